package org.arrears.internal.pricing.law;

import static java.lang.StrictMath.exp;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** A weighted sum of laws. The weights add to 1, and may be negative. */
public record MixedLaw(List<Part> parts) implements Mixture {
  /** One law and its weight. */
  public record Part(double weight, RateLaw law) {}

  /**
   * A lognormal rate reweighted by {@code 1 - share + share M}, where M is a lognormal martingale
   * whose logarithm has the given covariance with the rate's.
   */
  public static MixedLaw reweighted(LognormalLaw natural, double share, double covariance) {
    double moved = (natural.mean() + natural.shift()) * exp(covariance) - natural.shift();
    return new MixedLaw(
        List.of(
            new Part(1 - share, natural),
            new Part(share, new LognormalLaw(moved, natural.shift(), natural.variance()))));
  }

  @Override
  public double mix(ToDoubleFunction<RateLaw> quantity) {
    double sum = 0;
    for (Part part : parts) {
      sum += part.weight() == 0 ? 0 : part.weight() * quantity.applyAsDouble(part.law());
    }
    return sum;
  }
}
