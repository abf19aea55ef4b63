package org.arrears.internal.market;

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
        values
            .flatMap(value -> Stream.concat(Stream.of(value), MarketFiles.parts(value).stream()))
            .collect(Collectors.toSet());
    MarketData needed = new MarketData(new TreeMap<>(curves), new TreeMap<>(tables));
    needed.curves.keySet().retainAll(names);
    needed.tables.keySet().retainAll(names);
    return needed;
  }
}
