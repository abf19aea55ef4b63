package org.arrears.internal.keys;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.arrears.internal.format.BadText;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.NumberText;
import org.arrears.internal.spelling.Vocabulary;

/**
 * A case before its lists are expanded: its own keys, over its named model's, over the defaults.
 */
public record Grid(Row own, Map<String, List<Cell>> values, Set<String> defaulted, Names names) {
  public static Map<String, List<Cell>> single(Row row) {
    Map<String, List<Cell>> values = new LinkedHashMap<>();
    row.cells().forEach((key, cell) -> values.put(key, List.of(cell)));
    return values;
  }

  /** One grid for each model that the case names. */
  public static List<Grid> of(
      Row own, Map<String, List<Cell>> values, Map<String, List<Cell>> defaults, Names known) {
    List<Cell> names = values.getOrDefault("model", defaults.getOrDefault("model", List.of()));
    if (names.isEmpty()) {
      return List.of(layered(own, values, defaults, known));
    }
    List<Grid> grids = new ArrayList<>();
    for (Cell name : names) {
      Map<String, List<Cell>> named =
          known.models().getOrDefault(Vocabulary.squeeze(name.text()), Map.of());
      Map<String, List<Cell>> upper = Row.layer(values, named);
      upper.put("model", named.getOrDefault("model", List.of(name)));
      Row marked =
          names.size() == 1
              ? own
              : new Row(
                  own.place(),
                  own.cells(),
                  own.extra(),
                  own.ignored(),
                  Set.of(),
                  null,
                  "[model=" + name.text() + "]",
                  null);
      grids.add(layered(marked, upper, defaults, known));
    }
    return grids;
  }

  private static Grid layered(
      Row own, Map<String, List<Cell>> upper, Map<String, List<Cell>> defaults, Names known) {
    if (defaults.isEmpty()) {
      return new Grid(own, upper, Set.of(), known);
    }
    Set<String> defaulted = new HashSet<>(defaults.keySet());
    defaulted.removeAll(upper.keySet());
    return new Grid(own, Row.layer(upper, defaults), Set.copyOf(defaulted), known);
  }

  /** How many cases it expands to, which may be more than a long can hold. */
  public double size() {
    double size = 1;
    for (List<Cell> choices : values.values()) {
      size *= choices.size();
    }
    return size;
  }

  /** Every combination, with the last list changing fastest. */
  public List<Row> expand(Cell defaultId) {
    int size = (int) size();
    List<String> axes =
        size == 1
            ? List.of()
            : values.keySet().stream()
                .filter(key -> Objects.requireNonNull(values.get(key)).size() > 1)
                .toList();
    Cell id = values.getOrDefault("id", List.of(defaultId)).get(0);
    Origin.Sweep sweep = axes.isEmpty() ? null : new Origin.Sweep(id.text() + own.idSuffix(), axes);
    List<Row> rows = new ArrayList<>();
    for (int number = 0; number < size; number++) {
      Map<String, Cell> cells = new LinkedHashMap<>(2 * values.size());
      cells.put("id", id);
      List<String> point = new ArrayList<>();
      int stride = size;
      for (Map.Entry<String, List<Cell>> entry : values.entrySet()) {
        List<Cell> choices = entry.getValue();
        stride /= choices.size();
        Cell cell = choices.get(number / stride % choices.size());
        cells.put(entry.getKey(), cell);
        if (choices.size() > 1) {
          point.add(entry.getKey() + "=" + label(cell));
        }
      }
      names.addIndices(cells);
      rows.add(
          new Row(
              own.place(),
              cells,
              own.extra(),
              own.ignored(),
              defaulted,
              sweep,
              own.idSuffix() + (point.isEmpty() ? "" : "[" + String.join(",", point) + "]"),
              names.market()));
    }
    return rows;
  }

  /** A number in its clean spelling, so that 5% and 0.05 give one id and so the same paths. */
  public static String label(Cell cell) {
    try {
      return NumberText.parse(cell.text(), cell.dialect().mark())
          .value()
          .stripTrailingZeros()
          .toPlainString();
    } catch (BadText e) {
      return cell.text();
    }
  }
}
