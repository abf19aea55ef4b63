package org.arrears.internal.market;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.arrears.internal.format.BadText;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.Fields;
import org.arrears.term.PeriodDates;

/** A table of a leg's own periods. */
public final class PeriodTable {
  static final Vocabulary COLUMNS =
      Vocabulary.of(
          "start|start_date|accrual_start|accrual_start_date"
              + " end|end_date|accrual_end|accrual_end_date payment|payment_date|pay_date"
              + " fixing|fixing_date|reset_date accrual|year_fraction id|trade_id leg");

  private PeriodTable() {}

  /** Reads one row, and gives what tells it from the others. */
  static List<Object> parse(Fields fields) {
    Stream.of("payment", "fixing").filter(fields::has).forEach(fields::date);
    fields.date("end");
    fields.number("accrual", 0);
    return List.of(
        fields.has("id") ? fields.text("id") : "",
        fields.has("leg") ? fields.text("leg") : "",
        fields.date("start"));
  }

  /**
   * The periods of some stored rows, of which there must be some. One with no payment pays at its
   * end.
   */
  public static List<PeriodDates> periods(List<Map<String, Object>> rows) {
    if (rows.isEmpty()) {
      throw new BadText("has no row for this leg");
    }
    return rows.stream()
        .map(
            row ->
                new PeriodDates(
                    MarketFiles.date(row, "start"),
                    MarketFiles.date(row, "end"),
                    MarketFiles.date(row, row.containsKey("payment") ? "payment" : "end"),
                    row.containsKey("fixing") ? MarketFiles.date(row, "fixing") : null,
                    row.containsKey("accrual") ? MarketFiles.number(row, "accrual") : null))
        .sorted(Comparator.comparing(PeriodDates::start))
        .toList();
  }

  /** The stored row of a period. */
  public static Map<String, Object> row(PeriodDates period) {
    Map<String, Object> row =
        new TreeMap<>(
            Map.of(
                "start",
                period.start().toString(),
                "end",
                period.end().toString(),
                "payment",
                period.payment().toString()));
    Optional.ofNullable(period.fixing()).ifPresent(day -> row.put("fixing", day.toString()));
    Optional.ofNullable(period.accrual()).ifPresent(fraction -> row.put("accrual", fraction));
    return row;
  }
}
