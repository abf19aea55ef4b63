package org.arrears.internal.market;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Findings;

/**
 * A table that may serve a whole book, by the {@code id} and the {@code leg} of its rows. A row
 * with neither is every leg's.
 */
final class RowsByLeg {
  private final Map<String, List<Map<String, Object>>> byId = new LinkedHashMap<>();
  private final Map<String, Set<String>> asked = new HashMap<>();

  RowsByLeg(List<Map<String, Object>> rows) {
    rows.forEach(row -> byId.computeIfAbsent(text(row, "id"), id -> new ArrayList<>()).add(row));
  }

  /**
   * The rows of one leg. A case that is made from another, such as its DV01, has that one's id
   * before a bracket.
   */
  List<Map<String, Object>> of(String caseId, String leg) {
    String id = caseId;
    while (!byId.containsKey(id) && id.lastIndexOf('[') > 0) {
      id = id.substring(0, id.lastIndexOf('['));
    }
    List<String> ids = Stream.of("", id).distinct().filter(byId::containsKey).toList();
    ids.forEach(own -> asked.computeIfAbsent(own, key -> new HashSet<>()).add(leg));
    return ids.stream()
        .flatMap(own -> byId.getOrDefault(own, List.of()).stream())
        .filter(row -> !row.containsKey("leg") || text(row, "leg").equals(leg))
        .toList();
  }

  /**
   * Records the rows that no leg has taken. Those of a trade that is in the run are a fault, since
   * it has lost a term.
   */
  void account(String name, Findings findings) {
    byId.forEach(
        (id, rows) -> {
          Set<String> legs = asked.get(id);
          if (legs == null) {
            findings.warning(
                name + " (id " + id + ")",
                "has rows that belong to no trade which names the table");
            return;
          }
          rows.stream()
              .map(row -> text(row, "leg"))
              .filter(leg -> !leg.isEmpty() && !legs.contains(leg))
              .findFirst()
              .ifPresent(
                  leg ->
                      findings.fileError(
                          name,
                          "has rows for the leg "
                              + BadText.quote(leg)
                              + (id.isEmpty() ? "" : " of " + id)
                              + ", but no such leg names the table"));
        });
  }

  private static String text(Map<String, Object> row, String key) {
    return String.valueOf(row.getOrDefault(key, ""));
  }
}
