package org.arrears.internal.market;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arrears.model.Curve;

/**
 * What the files that cases name hold, by the names in the cases' inputs.
 *
 * @param tables fixings, notionals, volatilities and holidays, each as rows in clean spelling
 */
public record MarketData(
    Map<String, List<Curve.Pillar>> curves, Map<String, List<Map<String, Object>>> tables) {
  /** Only the files that some of the given values name. */
  public MarketData namedBy(Stream<String> values) {
    Set<String> names =
        values.flatMap(MarketData::withParts).collect(Collectors.toCollection(HashSet::new));
    // A table of quotes names the curves that come of it, and the files that those rest on.
    tables.forEach(
        (name, rows) -> {
          if (names.contains(name) && isOfQuotes(rows)) {
            rows.forEach(
                row ->
                    row.values()
                        .forEach(value -> names.addAll(withParts(value.toString()).toList())));
          }
        });
    MarketData needed = new MarketData(new TreeMap<>(curves), new TreeMap<>(tables));
    needed.curves.keySet().retainAll(names);
    needed.tables.keySet().retainAll(names);
    return needed;
  }

  private static Stream<String> withParts(String value) {
    return Stream.concat(Stream.of(value), MarketFiles.parts(value).stream());
  }

  /** Whether some rows are quotes. Those follow the entries of the market that they rest on. */
  public static boolean isOfQuotes(List<Map<String, Object>> rows) {
    return !rows.isEmpty() && rows.get(0).containsKey("entry");
  }

  /** Whether some rows are the options of a fit. Those follow a row for the fit itself. */
  public static boolean isOfFit(List<Map<String, Object>> rows) {
    return !rows.isEmpty() && rows.get(0).containsKey("method");
  }
}
