package org.arrears.contract;

import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.History;
import org.arrears.internal.flow.Readings;

/** The index's expectation under the payment's forward measure: a rate, not a present value. */
public record AdjustedRate() implements Payoff {
  /** The term rate paid when it fixes. */
  public static Coupon inArrears(double fixing, double end) {
    return paidAt(fixing, end, fixing);
  }

  /** The term rate paid at any time. */
  public static Coupon paidAt(double fixing, double end, double payment) {
    return Coupon.of(new AdjustedRate(), Index.term(fixing, end), payment);
  }

  @Override
  public Expression on(Readings readings, History history) {
    return readings.rate();
  }
}
