package org.arrears.internal.pricing;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.sqrt;

import java.util.function.DoubleBinaryOperator;
import org.arrears.contract.Currency;
import org.arrears.internal.flow.Evaluator;
import org.arrears.internal.flow.Growth;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.pricing.law.NormalLaw;
import org.arrears.internal.pricing.law.Quadrature;
import org.arrears.internal.pricing.law.RateLaw;
import org.arrears.internal.pricing.law.RisingLaw;
import org.arrears.internal.pricing.law.ScaledChiSquare;
import org.arrears.internal.pricing.payoff.Affine;
import org.arrears.internal.pricing.payoff.Decay;
import org.arrears.internal.pricing.payoff.Numeraire;
import org.arrears.internal.pricing.payoff.Pricer;
import org.arrears.model.Cir;

/**
 * The CIR model. A bond is {@code exp(-c I(t) - B(t) r)}, where I is the integral of B, and the
 * short rate is a scaled non-central chi-square under every forward measure (Brigo and Mercurio
 * 2006, section 3.2.3). The forms here never divide by the volatility.
 */
final class CirPricer implements Pricer {
  private final Cir model;
  private final double variance;
  private final double gamma;
  private final double halfSum;
  private final double halfGap;

  CirPricer(Cir model) {
    this.model = model;
    double a = model.meanReversion();
    variance = model.volatility() * model.volatility();
    gamma = sqrt(a * a + 2 * variance);
    // (gamma + a) / 2 and (gamma - a) / 2 have the product variance / 2.
    double larger = (gamma + Math.abs(a)) / 2;
    double smaller = larger == 0 ? 0 : variance / (2 * larger);
    halfSum = a >= 0 ? larger : smaller;
    halfGap = a >= 0 ? smaller : larger;
  }

  @Override
  public double logDiscount(Currency currency, double maturity) {
    return -model.driftIntercept() * durationIntegral(maturity) - duration(maturity) * model.r0();
  }

  @Override
  public RateLaw law(Rate rate, Numeraire numeraire) {
    ScaledChiSquare shortRate = shortRate(rate.seen(), numeraire);
    Affine simple = Affine.of(rate.definition()).orElse(null);
    if (simple != null) {
      double level = level(simple.growth());
      double slope = slope(simple.growth());
      return slope == 0
          ? new NormalLaw(simple.at(level), 0)
          : new Law(shortRate, level, slope, 1 / simple.scale());
    }
    DoubleBinaryOperator value =
        rate.accept(
            new Evaluator(
                growth -> {
                  double level = level(growth);
                  double slope = slope(growth);
                  return (r, unused) -> exp(level + slope * r);
                }));
    return new RisingLaw(shortRate, r -> value.applyAsDouble(r, 0));
  }

  private ScaledChiSquare shortRate(double t, Numeraire numeraire) {
    double speed = numeraire.bank() ? model.meanReversion() : gamma;
    double decayed = Decay.duration(speed, t);
    double spread =
        numeraire.bank()
            ? 1
            : exp(-gamma * t)
                + decayed * (halfSum + variance * duration(numeraire.maturity() - t) / 2);
    return new ScaledChiSquare(
        variance * decayed / (4 * spread),
        model.driftIntercept() * decayed / spread,
        model.r0() * exp(-speed * t) / (spread * spread));
  }

  /** The log of a growth factor that is seen at one time is {@code level + slope r}. */
  private double level(Growth growth) {
    double sum = 0;
    for (Growth.Span span : growth.spans()) {
      sum +=
          durationIntegral(span.end() - span.seen()) - durationIntegral(span.start() - span.seen());
    }
    return growth.logBasis(this::logDomestic) + model.driftIntercept() * sum;
  }

  /**
   * Two durations that have both reached their limit would differ only by rounding, of either sign.
   */
  private double slope(Growth growth) {
    double sum = 0;
    for (Growth.Span span : growth.spans()) {
      double near = Math.min(span.start(), span.end()) - span.seen();
      double length = span.end() - span.start();
      double gap =
          exp(-gamma * near)
              * Decay.duration(gamma, Math.abs(length))
              / denominator(near)
              / denominator(near + Math.abs(length));
      sum += Math.copySign(gap, length);
    }
    return sum;
  }

  private double denominator(double t) {
    return exp(-gamma * t) + halfSum * Decay.duration(gamma, t);
  }

  private double duration(double t) {
    return Decay.duration(gamma, t) / denominator(t);
  }

  private double durationIntegral(double t) {
    if (halfSum * t < 0.1 || halfGap > halfSum) {
      // The closed form below cancels here, while B is smooth on the scale of 1 / gamma.
      return Quadrature.panels(
          this::duration, 0, t, (int) Math.min(1000, Math.ceil(gamma * t) + 1));
    }
    double decayed = Decay.duration(gamma, t);
    return (t + (halfGap == 0 ? -decayed : log1p(-halfGap * decayed) / halfGap)) / halfSum;
  }

  /** The rate for which {@code 1 + fraction R = exp(level + slope r)}. */
  private record Law(ScaledChiSquare shortRate, double level, double slope, double fraction)
      implements RateLaw {
    private static final double LARGE_MEAN = 100;

    @Override
    public double mean() {
      return expm1(level + shortRate.logMomentFunction(slope)) / fraction;
    }

    @Override
    public double call(double strike) {
      double tilted = shortRate.tilted(slope).probabilityAbove(threshold(strike));
      return Math.max(
          0, (mean() + 1 / fraction) * tilted - (strike + 1 / fraction) * probabilityAbove(strike));
    }

    @Override
    public double put(double strike) {
      if (!(mean() < LARGE_MEAN)) {
        // A floorlet is bounded, so it has a value even where parity would lose it to rounding.
        double lowest = expm1(level) / fraction;
        return strike <= lowest
            ? 0
            : Quadrature.adaptive(k -> 1 - probabilityAbove(k), lowest, strike);
      }
      return Math.max(0, call(strike) - (mean() - strike));
    }

    @Override
    public double probabilityAbove(double strike) {
      return shortRate.probabilityAbove(threshold(strike));
    }

    private double threshold(double strike) {
      return fraction * strike <= -1 ? -1 : (log1p(fraction * strike) - level) / slope;
    }
  }
}
