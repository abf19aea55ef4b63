package org.arrears.internal.market;

import java.util.List;
import java.util.Map;
import org.arrears.internal.format.BadText;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.Fields;
import org.arrears.term.ExerciseDate;

/** A table of the days on which a right may be exercised, with what exercise costs on each. */
public final class ExerciseTable {
  static final Vocabulary COLUMNS =
      Vocabulary.of(
          "date|exercise_date|exercise_dates|call_date|call_dates|notice_date|dates"
              + " fee|exercise_fee redemption|call_price|redemption_price id|trade_id leg");

  /** No principal is repaid twice over, and no bond is called at under half of par. */
  private static final double MOST = 2;

  private ExerciseTable() {}

  /** Reads one row, and gives what tells it from the others. */
  static List<Object> parse(Fields fields) {
    if (fields.has("fee")) {
      if (fields.peek("fee").matches("(?i).*(%|bps?)")) {
        fields.fault("fee", "is an amount of money, and not a share of the notional");
      } else {
        fields.number("fee");
      }
    }
    if (fields.has("redemption")) {
      double written = fields.rate("redemption", Double.POSITIVE_INFINITY);
      double share = written > MOST ? written / 100 : written;
      if (share > MOST || share < 1 / MOST) {
        fields.fault(
            "redemption",
            "is a share of the principal, such as 101% or 101; give an amount as a fee");
      }
      fields.clean().put("redemption", share);
    }
    return List.of(
        fields.has("id") ? fields.text("id") : "",
        fields.has("leg") ? fields.text("leg") : "",
        fields.date("date"));
  }

  /** The dates of some stored rows, of which there must be some. */
  public static List<ExerciseDate> dates(List<Map<String, Object>> rows) {
    if (rows.isEmpty()) {
      throw new BadText("has no row for this trade");
    }
    return rows.stream()
        .map(
            row ->
                new ExerciseDate(
                    MarketFiles.date(row, "date"),
                    row.containsKey("fee") ? MarketFiles.number(row, "fee") : 0,
                    row.containsKey("redemption") ? MarketFiles.number(row, "redemption") : 1))
        .toList();
  }
}
