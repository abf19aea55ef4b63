package org.arrears.internal.pricing;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * A rate that rises with a standard normal z, under a measure with the given density in z. Each
 * integral stops at the strike's own z, so that every integrand is smooth.
 */
public final class QuadratureLaw implements RateLaw {
  private static final double NEAREST = 9;
  private static final double FARTHEST = 36;
  private static final double PANEL = 4.5;
  private static final double NEGLIGIBLE = 1e-16;

  private final DoubleUnaryOperator rate;
  private final DoubleUnaryOperator density;
  private final double low;
  private final double high;

  /** Finds how far the mass reaches on each side. */
  public QuadratureLaw(DoubleUnaryOperator rate, DoubleUnaryOperator density) {
    this.rate = rate;
    this.density = density;
    low = reach(-1);
    high = reach(1);
  }

  @Override
  public double mean() {
    return integrate(rate, low, high);
  }

  @Override
  public double call(double strike) {
    return integrate(z -> rate.applyAsDouble(z) - strike, crossing(strike), high);
  }

  @Override
  public double put(double strike) {
    return integrate(z -> strike - rate.applyAsDouble(z), low, crossing(strike));
  }

  @Override
  public double probabilityAbove(double strike) {
    return integrate(z -> 1, crossing(strike), high);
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
    double crossing = crossing(rate, strike, low, high);
    for (int z = -6; z <= 6; z += 2) {
      if ((rate.applyAsDouble(z) - strike) * Math.signum(z - crossing) < -1e-13) {
        throw new NoClosedForm(
            "the rate crosses the strike more than once, so its quadrature does not apply");
      }
    }
    return crossing;
  }

  /** The z on one side from which the mass is negligible and falling. */
  private double reach(int side) {
    double before = size(side * (NEAREST - 1));
    for (double z = NEAREST; z <= FARTHEST; z += PANEL) {
      double size = size(side * z);
      if (size <= NEGLIGIBLE && size <= before) {
        return side * z;
      }
      before = size;
    }
    throw new NoClosedForm("the value lies too far out for its quadrature at these parameters");
  }

  private double size(double z) {
    return (1 + Math.abs(rate.applyAsDouble(z)))
        * Math.abs(density.applyAsDouble(z))
        * StandardNormal.density(z);
  }

  private double integrate(DoubleUnaryOperator payoff, double from, double to) {
    int count = (int) Math.ceil((to - from) / PANEL);
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum +=
          Quadrature.adaptive(
              z -> payoff.applyAsDouble(z) * density.applyAsDouble(z) * StandardNormal.density(z),
              from + (to - from) * i / count,
              from + (to - from) * (i + 1) / count,
              1e-13);
    }
    return sum;
  }
}
