package org.arrears.internal.pricing.law;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.sqrt;

import java.util.function.DoubleUnaryOperator;

/**
 * A rate that rises smoothly with CIR's short rate r. By parts, the mean of its excess over its
 * value at some r is the integral from there of its slope times the probability of a higher r.
 */
public record RisingLaw(ScaledChiSquare shortRate, DoubleUnaryOperator rate) implements RateLaw {
  private static final double STEP = 2e-4;

  public RisingLaw {
    if (rate.applyAsDouble(shortRate.highest()) < rate.applyAsDouble(shortRate.lowest())) {
      throw new NoClosedForm(
          "a swap rate that falls as the short rate rises has no closed form here");
    }
  }

  @Override
  public double mean() {
    return rate.applyAsDouble(shortRate.lowest()) + excess(shortRate.lowest());
  }

  @Override
  public double call(double strike) {
    double from = crossing(strike);
    return excess(from) + Math.max(0, rate.applyAsDouble(from) - strike);
  }

  @Override
  public double put(double strike) {
    return Math.max(0, call(strike) - (mean() - strike));
  }

  @Override
  public double probabilityAbove(double strike) {
    return rate.applyAsDouble(shortRate.lowest()) > strike
        ? 1
        : shortRate.probabilityAbove(crossing(strike));
  }

  private double crossing(double strike) {
    return QuadratureLaw.crossing(rate, strike, shortRate.lowest(), shortRate.highest());
  }

  /** With {@code r = from + u^4}, which smooths the law's singularity at zero. */
  private double excess(double from) {
    double end = shortRate.highest();
    if (!(Math.abs(slope(end)) * exp(-50) < 1e-12)) {
      throw new NoClosedForm("the swap rate grows too fast for its quadrature");
    }
    return Quadrature.adaptive(
        u ->
            4
                * u
                * u
                * u
                * slope(from + u * u * u * u)
                * shortRate.probabilityAbove(from + u * u * u * u),
        0,
        sqrt(sqrt(end - from)),
        1e-12);
  }

  private double slope(double r) {
    return (8 * (rate.applyAsDouble(r + STEP) - rate.applyAsDouble(r - STEP))
            - (rate.applyAsDouble(r + 2 * STEP) - rate.applyAsDouble(r - 2 * STEP)))
        / (12 * STEP);
  }
}
