package org.arrears.internal.flows;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.function.Function;
import org.arrears.internal.format.BadText;
import org.arrears.internal.market.MarketFiles;
import org.arrears.internal.spelling.DateText;
import org.jspecify.annotations.Nullable;

/** One row of another system's flows. Whatever it does not give is NaN, or empty. */
record TheirPeriod(Map<String, Object> row) {
  String text(String key) {
    return String.valueOf(row.getOrDefault(key, ""));
  }

  boolean has(String key) {
    return row.containsKey(key);
  }

  double number(String key) {
    return has(key) ? written(key).doubleValue() : Double.NaN;
  }

  /** How far rounding may have moved a number. Few digits excuse no more than the given most. */
  double rounding(String key, double most) {
    return has(key)
        ? Math.min(most, written(key).ulp().doubleValue() / 2) + 1e-11 * Math.abs(number(key))
        : 0;
  }

  private BigDecimal written(String key) {
    try {
      return new BigDecimal(text(key));
    } catch (NumberFormatException e) {
      throw new BadText("a stored row has no " + key);
    }
  }

  LocalDate payment() {
    return DateText.require(MarketFiles.clean(text(has("payment") ? "payment" : "end")));
  }

  /** Whether it is an amount on one day, and not a period. */
  boolean isExchange() {
    return !has("accrual")
        && !has("rate")
        && (!has("start") || text("start").equals(text("end")))
        && (has("type")
            ? !text("type").matches("(?i)fixed|float.*|caplet|floorlet|fra|interest|coupon")
            : !has("end") || has("start"));
  }

  /** What is paid: as it is given, or else as its value and discount factor imply. */
  double amount() {
    return has("amount")
        ? number("amount")
        : isExchange() && has("notional") ? number("notional") : Double.NaN;
  }

  /** Its present value: as it is given, or else as its amount and discount factor imply. */
  double value() {
    return has("value") ? number("value") : amount() * number("discount_factor");
  }

  Reconciliation.Period shown() {
    Function<String, @Nullable Double> given = key -> has(key) ? number(key) : null;
    return new Reconciliation.Period(
        text("leg"),
        text("type"),
        text("currency"),
        text("start"),
        text("end"),
        text("payment"),
        text("fixing"),
        given.apply("accrual"),
        given.apply("notional"),
        given.apply(has("fixed_rate") ? "fixed_rate" : "rate"),
        given.apply("amount"),
        given.apply("value"));
  }
}
