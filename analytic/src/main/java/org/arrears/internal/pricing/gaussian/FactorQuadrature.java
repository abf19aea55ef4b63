package org.arrears.internal.pricing.gaussian;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.sqrt;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import org.arrears.internal.flow.Evaluator;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Growth;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.pricing.law.NormalMixture;
import org.arrears.internal.pricing.law.QuadratureLaw;
import org.arrears.internal.pricing.law.RateLaw;
import org.arrears.internal.pricing.payoff.Numeraire;

/**
 * Any rate that is seen at one time in a Gaussian model, by quadrature over the factors. They are
 * written on two standard normals: z points where the rate rises fastest, and y is what a second
 * factor leaves over.
 */
final class FactorQuadrature {
  private static final double PROBE = 1e-3;

  private final GaussianPricer pricer;
  private final Rate rate;
  private final Numeraire numeraire;

  /** Each factor's loadings on two independent normals. */
  private final double[][] loadings = new double[2][2];

  FactorQuadrature(GaussianPricer pricer, Rate rate, Numeraire numeraire) {
    this.pricer = pricer;
    this.rate = rate;
    this.numeraire = numeraire;
    loadings[0][0] = sqrt(covariance(0, 0));
    if (pricer.factors().domesticCount() > 1) {
      loadings[1][0] = loadings[0][0] > 0 ? covariance(0, 1) / loadings[0][0] : 0;
      loadings[1][1] = sqrt(Math.max(0, covariance(1, 1) - loadings[1][0] * loadings[1][0]));
    }
  }

  /** The rate's law under the measure that has the given density against the numeraire's. */
  RateLaw law(Expression density) {
    DoubleBinaryOperator value = function(rate);
    DoubleBinaryOperator weight = function(density);
    double first = value.applyAsDouble(PROBE, 0) - value.applyAsDouble(-PROBE, 0);
    double second = value.applyAsDouble(0, PROBE) - value.applyAsDouble(0, -PROBE);
    double length = StrictMath.hypot(first, second);
    double cos = length > 0 ? first / length : 1;
    double sin = length > 0 ? second / length : 0;
    DoubleFunction<RateLaw> given =
        y ->
            new QuadratureLaw(
                z -> value.applyAsDouble(cos * z - sin * y, sin * z + cos * y),
                z -> weight.applyAsDouble(cos * z - sin * y, sin * z + cos * y));
    return loadings[1][1] == 0 ? given.apply(0) : new NormalMixture(given);
  }

  private double covariance(int first, int second) {
    GaussianFactors factors = pricer.factors();
    return factors.covariance(factors.factor(first), factors.factor(second), 0, rate.seen());
  }

  private DoubleBinaryOperator function(Expression expression) {
    return expression.accept(
        new Evaluator(
            growth -> {
              GaussianPricer.Moments moments = pricer.moments(growth, numeraire);
              double centre = moments.logMean() - moments.variance() / 2;
              double[] slopes = new double[2];
              for (Growth.Span span : growth.spans()) {
                double[] level =
                    pricer
                        .factors()
                        .bondRatio(span.start() - span.seen(), span.end() - span.seen())
                        .level;
                for (int f = 0; f < pricer.factors().domesticCount(); f++) {
                  slopes[0] += level[f] * loadings[f][0];
                  slopes[1] += level[f] * loadings[f][1];
                }
              }
              return (u, v) -> exp(centre + slopes[0] * u + slopes[1] * v);
            }));
  }
}
