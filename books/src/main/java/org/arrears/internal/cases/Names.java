package org.arrears.internal.cases;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Vocabulary;
import org.jspecify.annotations.Nullable;

/** The models and the indices that suites have named, each by its squeezed name. */
record Names(
    Map<String, Map<String, List<Cell>>> models, Map<String, Map<String, List<Cell>>> indices) {
  Names() {
    this(new HashMap<>(), new HashMap<>());
  }

  /**
   * Adds the keys that define a row's index, if it has one of these names. The row's own keys win.
   */
  void addIndex(Map<String, Cell> cells) {
    index(cells.get("index"))
        .forEach((key, values) -> cells.putIfAbsent("index_" + key, values.get(0)));
    Cell floating = cells.get("index_floating");
    Map<String, List<Cell>> own = index(floating);
    if (floating != null && !own.isEmpty()) {
      cells.put("index_floating", own.getOrDefault("tenor", List.of(floating.with("1D"))).get(0));
      Map.of(
              "day_count",
              "floating_day_count",
              "calendar",
              "calendar",
              "fixing_lag",
              "fixing_lag",
              "currency",
              "currency")
          .forEach(
              (key, as) ->
                  own.getOrDefault(key, List.of())
                      .forEach(cell -> cells.putIfAbsent("index_" + as, cell)));
    }
  }

  private Map<String, List<Cell>> index(@Nullable Cell name) {
    return name == null || indices.isEmpty()
        ? Map.of()
        : indices.getOrDefault(Vocabulary.squeeze(name.text()), Map.of());
  }
}
