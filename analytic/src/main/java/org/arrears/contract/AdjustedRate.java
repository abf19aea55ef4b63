package org.arrears.contract;

import java.util.function.Supplier;
import org.arrears.internal.flow.Expression;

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
  public Expression on(Expression rate, Supplier<Expression> second) {
    return rate;
  }
}
