package org.arrears.internal.pricing.law;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * A law that depends on a standard normal y, averaged over y by the trapezoid rule. Its error falls
 * exponentially, so halving the step squares it, and the step is halved until the sum has settled.
 */
public record NormalMixture(DoubleFunction<RateLaw> given) implements Mixture {
  private static final int NEAREST = 7;
  private static final int FARTHEST = 30;
  private static final int MOST_POINTS_IN_A_UNIT = 16;

  @Override
  public double mix(ToDoubleFunction<RateLaw> quantity) {
    DoubleUnaryOperator term =
        y -> StandardNormal.density(y) * quantity.applyAsDouble(given.apply(y));
    double sum = term.applyAsDouble(0);
    int reach = 0;
    for (double outer = 1; reach < NEAREST || Math.abs(outer) > 1e-12 * Math.abs(sum) + 1e-14; ) {
      if (++reach > FARTHEST) {
        throw new NoClosedForm("the value lies too far out for its quadrature at these parameters");
      }
      outer = term.applyAsDouble(reach) + term.applyAsDouble(-reach);
      sum += outer;
    }
    for (int points = 1; points < MOST_POINTS_IN_A_UNIT; points *= 2) {
      double between = 0;
      for (int i = -reach * points; i < reach * points; i++) {
        between += term.applyAsDouble((i + 0.5) / points) / points;
      }
      if (!(Math.abs(between - sum) > 1e-7 * Math.abs(sum) + 1e-13)) {
        return (sum + between) / 2;
      }
      sum = (sum + between) / 2;
    }
    throw new NoClosedForm("its quadrature does not converge at these parameters");
  }
}
