package org.arrears.internal.market;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arrears.internal.format.BadText;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.Fields;
import org.arrears.term.Term;

/**
 * A table of the dates on which a leg's amounts and rates change. An empty cell leaves the value.
 */
public final class StepsTable {
  static final Vocabulary COLUMNS =
      Vocabulary.of(
          "date|step_date|start|start_date|effective_date|from notional|nominal|notional_amount"
              + " strike|fixed_rate spread|margin gearing cap_rate floor_rate id|trade_id leg");

  private StepsTable() {}

  /** Reads one row, and gives what tells it from the others. */
  static List<Object> parse(Fields fields) {
    List<String> given = Terms.STEPPING.stream().map(Term::name).filter(fields::has).toList();
    given.forEach(
        key ->
            fields.rate(
                key,
                key.equals("notional") || key.equals("gearing")
                    ? Double.POSITIVE_INFINITY
                    : Fields.SUSPECT_RATE));
    return List.of(
        fields.has("id") ? fields.text("id") : "",
        fields.has("leg") ? fields.text("leg") : "",
        fields.date("date"),
        given);
  }

  /** Each term's steps in some stored rows. */
  public static Map<Term<Double>, Map<LocalDate, Double>> steps(List<Map<String, Object>> rows) {
    Map<Term<Double>, Map<LocalDate, Double>> steps = new LinkedHashMap<>();
    for (Term<Double> term : Terms.STEPPING) {
      for (Map<String, Object> row : rows) {
        if (row.containsKey(term.name())) {
          double value = MarketFiles.number(row, term.name());
          Double earlier =
              steps
                  .computeIfAbsent(term, key -> new HashMap<>())
                  .put(MarketFiles.date(row, "date"), value);
          if (earlier != null && earlier != value) {
            throw new BadText("has two values of " + term + " for " + row.get("date"));
          }
        }
      }
    }
    return steps;
  }
}
