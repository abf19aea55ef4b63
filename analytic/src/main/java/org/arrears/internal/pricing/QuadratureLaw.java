package org.arrears.internal.pricing;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * A rate that rises with a standard normal z, under a measure with the given density in z. Each
 * integral stops at the strike's own z, so that every integrand is smooth.
 */
public record QuadratureLaw(DoubleUnaryOperator rate, DoubleUnaryOperator density)
    implements RateLaw {
  private static final double REACH = 12;

  @Override
  public double mean() {
    return integrate(rate, -REACH, REACH);
  }

  @Override
  public double call(double strike) {
    return integrate(z -> rate.applyAsDouble(z) - strike, crossing(strike), REACH);
  }

  @Override
  public double put(double strike) {
    return integrate(z -> strike - rate.applyAsDouble(z), -REACH, crossing(strike));
  }

  @Override
  public double probabilityAbove(double strike) {
    return integrate(z -> 1, crossing(strike), REACH);
  }

  /**
   * Where a rising function passes the strike, or else the end of the range that is nearer to that.
   */
  static double crossing(DoubleUnaryOperator rising, double strike, double from, double to) {
    if (!(rising.applyAsDouble(to) > strike)) {
      return to;
    }
    if (!(rising.applyAsDouble(from) < strike)) {
      return from;
    }
    return new BrentSolver(1e-15, 1e-14, 0)
        .solve(1000, z -> rising.applyAsDouble(z) - strike, from, to);
  }

  private double crossing(double strike) {
    return crossing(rate, strike, -REACH, REACH);
  }

  private double integrate(DoubleUnaryOperator payoff, double from, double to) {
    return Quadrature.panels(
        z -> payoff.applyAsDouble(z) * density.applyAsDouble(z) * StandardNormal.density(z),
        from,
        to,
        (int) Math.ceil((to - from) / 2));
  }
}
