package org.arrears.internal.cases;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.Row;
import org.arrears.internal.market.Context;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Dialect;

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

  /** A curve of dates or tenors is another curve under each {@link Context#reading}. */
  public static String curveKey(String key, String reading) {
    return key + " " + reading;
  }

  /** A model's key reaches the cases whose model has it, in either spelling. Others reach all. */
  public static boolean reaches(String key, Set<String> keys) {
    return !Keys.MODEL_KEYS.contains(key) || Row.spellings(key).stream().anyMatch(keys::contains);
  }

  /** A row of a case that reads files in the given way, under this scenario. */
  Row over(Row row, String reading) {
    Map<String, Cell> overrides = new LinkedHashMap<>();
    values.forEach(
        (key, value) -> {
          if (reaches(key, row.cells().keySet())) {
            String text = curves.getOrDefault(curveKey(key, reading), value.text());
            overrides.put(key, new Cell(text, value.dialect(), Path.of(""), place));
          }
        });

    Map<String, String> extra = new LinkedHashMap<>(row.extra());
    extra.put("scenario", name);
    Set<String> added = new HashSet<>(overrides.keySet());
    added.removeAll(row.cells().keySet());
    return row.derived("[scenario=" + name + "]", Row.layer(overrides, row.cells()), extra, added);
  }
}
