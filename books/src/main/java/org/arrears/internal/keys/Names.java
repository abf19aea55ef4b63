package org.arrears.internal.keys;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Vocabulary;
import org.jspecify.annotations.Nullable;

/** The models and the indices that suites have named, each by its squeezed name, and the market. */
public record Names(
    Map<String, Map<String, List<Cell>>> models,
    Map<String, Map<String, List<Cell>>> indices,
    @Nullable MarketEntries market) {
  public Names() {
    this(new HashMap<>(), new HashMap<>(), null);
  }

  /** The same names, on another market. */
  public Names on(@Nullable MarketEntries other) {
    return new Names(models, indices, other);
  }

  /**
   * Adds the keys that define a row's indices, if they have one of these names. The row's own keys
   * win.
   */
  public void addIndices(Map<String, Cell> cells) {
    if (!indices.isEmpty()) {
      List.of("index", "index_2").forEach(which -> addIndex(cells, which));
    }
  }

  private void addIndex(Map<String, Cell> cells, String which) {
    index(cells.get(which))
        .forEach((key, values) -> cells.putIfAbsent(which + "_" + key, values.get(0)));
    Cell floating = cells.get(which + "_floating");
    Map<String, List<Cell>> own = index(floating);
    if (floating != null && !own.isEmpty()) {
      cells.put(
          which + "_floating", own.getOrDefault("tenor", List.of(floating.with("1D"))).get(0));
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
                      .forEach(cell -> cells.putIfAbsent(which + "_" + as, cell)));
    }
  }

  private Map<String, List<Cell>> index(@Nullable Cell name) {
    return name == null
        ? Map.of()
        : indices.getOrDefault(Vocabulary.squeeze(name.text()), Map.of());
  }
}
