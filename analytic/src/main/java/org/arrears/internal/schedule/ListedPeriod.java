package org.arrears.internal.schedule;

import java.time.LocalDate;
import java.util.Objects;
import org.arrears.internal.flow.Expression;
import org.jspecify.annotations.Nullable;

/**
 * One calculation period or one exchange, as a leg's terms alone give it.
 *
 * @param type what it pays, such as {@code floating}, {@code fixed}, {@code caplet} or {@code
 *     principal}
 * @param start null for an exchange, as are the end and the accrual
 * @param notional negative if we pay. Where it resets, it is the other currency's amount.
 * @param fixedRate a fixed rate, a strike, or the rate that was agreed for a stub
 * @param reset the day of the FX fixing that multiplies the notional, if there is one
 * @param terms the leg's, with this period's steps taken
 */
public record ListedPeriod(
    String leg,
    String type,
    String currency,
    @Nullable LocalDate start,
    @Nullable LocalDate end,
    LocalDate payment,
    @Nullable LocalDate fixing,
    @Nullable Double accrual,
    double notional,
    @Nullable Double fixedRate,
    @Nullable LocalDate reset,
    Terms terms) {

  /** Whether it is an amount on one day, and not a period. */
  public boolean isExchange() {
    return start == null;
  }

  /** Whether its rate is known from the terms. */
  public boolean isFixed() {
    return type.equals("fixed");
  }

  /** Whether it only makes up an option's swap, and is not itself paid. */
  public boolean isUnderlying() {
    return terms.product().isSwaption() && !isExchange();
  }

  /**
   * The rate that it pays on its notional and its accrual, if its index has some value; NaN if that
   * alone does not say.
   */
  public double coupon(double index) {
    double rate = Coupons.rate(Expression.of(index), terms).asSum().constant();
    double strike = fixedRate == null ? 0 : fixedRate;
    return switch (type) {
      case "fixed" -> strike;
      case "floating" -> rate;
      case "caplet" -> Math.max(rate - strike, 0);
      case "floorlet" -> Math.max(strike - rate, 0);
      case "digital" -> rate > strike ? 1 : 0;
      case "fra" -> discounted(strike - rate, rate);
      default -> Double.NaN;
    };
  }

  /** A FRA's difference of rates, as it is paid at the period's start. */
  public double discounted(double difference, double index) {
    double length = Objects.requireNonNull(accrual);
    return difference
        / (1 + length * index)
        / (LegFlows.DISCOUNT_EACH_SIDE.contains(terms.indexCurrency().orElse(""))
            ? 1 + length * Objects.requireNonNull(fixedRate)
            : 1);
  }
}
