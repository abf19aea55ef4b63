package org.arrears.internal.flow;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;

import java.util.function.DoubleUnaryOperator;
import org.arrears.model.Curve;
import org.arrears.model.InvalidInputException;

/**
 * The slope s of a payment's weight in a market model: its bond over the annuity is today's ratio
 * times {@code 1 + s (R - forward)}.
 */
public final class LinearWeight {
  /** Nearer to zero than this, a forward is too small to divide by. */
  private static final double ZERO = 1e-7;

  private LinearWeight() {}

  /**
   * The slope at which all bonds are equal when the rate is zero. At a forward of zero, its limit.
   */
  public static double throughZero(Rate rate, double payment, Curve curve) {
    double forward = rate.forward(curve::logDiscount);
    double share = rate.linearShare(payment, curve::logDiscount);
    if (Math.abs(forward) > ZERO) {
      return share / forward;
    }
    double limit = terminalSwapRate(rate, payment, curve, 0);
    if (Math.abs(share) > 10 * ZERO * (1 + Math.abs(limit))) {
      throw new InvalidInputException(
          "mean_reversion",
          "is missing: the forward is zero on a curve that is not flat, where the plain linear rate"
              + " model has no slope");
    }
    return limit;
  }

  /**
   * The linear terminal swap rate model's, as in QuantLib's LinearTsrPricer: {@code A (g - G(pay))
   * / (P(end) G(end) + forward A g)}. A is the annuity, {@code G(t) = (1 - exp(-k (t - fixing))) /
   * k}, and g is G's mean over the annuity.
   */
  public static double terminalSwapRate(Rate rate, double payment, Curve curve, double speed) {
    if (rate.kind() == Rate.Kind.UNDERLYING) {
      return 0;
    }
    DoubleUnaryOperator duration =
        time -> {
          double life = time - rate.fixing().seen();
          return speed * life == 0 ? life : -expm1(-speed * life) / speed;
        };
    double later = 0;
    double weighted = 0;
    for (Rate.Payment own : rate.annuity()) {
      double value = own.accrual() * exp(curve.logDiscount(own.time()));
      later += value * (duration.applyAsDouble(own.time()) - duration.applyAsDouble(payment));
      weighted += value * duration.applyAsDouble(own.time());
    }
    return later
        / (exp(curve.logDiscount(rate.end())) * duration.applyAsDouble(rate.end())
            + rate.forward(curve::logDiscount) * weighted);
  }
}
