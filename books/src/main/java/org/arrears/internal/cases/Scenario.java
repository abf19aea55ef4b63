package org.arrears.internal.cases;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.MarketKey;
import org.arrears.internal.keys.Row;
import org.arrears.internal.market.Context;
import org.arrears.internal.market.MarketFiles;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Dialect;
import org.arrears.internal.spelling.NumberText;

/**
 * One row of overrides, to be laid over each case.
 *
 * @param place its file and row
 * @param curves the run's name for each file that it gives, by {@link #curveKey}
 */
public record Scenario(
    String name, String place, Map<String, Value> values, Map<String, String> curves) {

  /** A value as it was written. */
  public record Value(String text, Dialect dialect) {}

  /**
   * A curve of dates or tenors is another curve under each {@link Context#reading}. Quotes give
   * other curves in place of each stored table.
   */
  public static String curveKey(String key, String reading) {
    return key + " " + reading;
  }

  /** A model's key reaches the cases whose model has it, in either spelling. Others reach all. */
  public static boolean reaches(String key, Set<String> keys) {
    return !(Keys.MODEL_KEYS.contains(key) || key.equals(Keys.QUOTES))
        || Row.spellings(key).stream().anyMatch(keys::contains);
  }

  /**
   * The keys of one of a case's rows that a scenario's key reaches. One of the market's reaches
   * only those that have its name.
   */
  public static List<String> reached(
      String key, Map<String, Object> row, Map<String, Object> first) {
    return MarketKey.parse(key).map(named -> named.on(row, first)).orElse(List.of(key)).stream()
        .filter(own -> reaches(own, row.keySet()))
        .toList();
  }

  /** A row of a case that reads files in the given way, under this scenario. */
  Row over(Row row, Row first, String reading) {
    Map<String, Cell> overrides = new LinkedHashMap<>();
    Map<String, Object> own = texts(row);
    Map<String, Object> whole = texts(first);
    values.forEach(
        (key, value) -> {
          Cell cell =
              new Cell(
                  curves.getOrDefault(
                      curveKey(
                          key, key.equals(Keys.QUOTES) ? String.valueOf(whole.get(key)) : reading),
                      value.text()),
                  value.dialect(),
                  Path.of(""),
                  place);
          for (String reached : reached(key, own, whole)) {
            boolean inverted =
                reached.equals(Keys.PAIR_SPOT)
                    && MarketKey.parse(key)
                        .filter(named -> named.inverts(String.valueOf(whole.get("pair"))))
                        .isPresent();
            overrides.put(
                reached,
                inverted
                    ? MarketFiles.clean(
                        1
                            / NumberText.parse(cell.text(), cell.dialect().mark())
                                .value()
                                .doubleValue())
                    : cell);
          }
        });
    Map<String, String> extra = new LinkedHashMap<>(row.extra());
    extra.put("scenario", name);
    Set<String> added = new HashSet<>(overrides.keySet());
    added.removeAll(row.cells().keySet());
    return row.derived("[scenario=" + name + "]", Row.layer(overrides, row.cells()), extra, added);
  }

  private static Map<String, Object> texts(Row row) {
    Map<String, Object> texts = new HashMap<>();
    row.cells().forEach((key, cell) -> texts.put(key, cell.text()));
    return texts;
  }
}
