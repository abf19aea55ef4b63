package org.arrears.formula;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.sqrt;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.pricing.law.QuadratureLaw;
import org.arrears.internal.pricing.law.RateLaw;
import org.arrears.internal.pricing.payoff.Decay;
import org.arrears.model.Model;
import org.arrears.model.OneFactorRate;
import org.arrears.model.Smile;
import org.arrears.model.TwoCurrency;

/**
 * Hagan's (2003) four models of G(S), the payment's bond over the annuity as a function of the swap
 * rate S, which is lognormal. G's mean is not quite G(forward), so the weight {@code G(S) /
 * G(forward)} is put on options alone, and never on a certain amount.
 */
final class Hagan {
  static final Formula STANDARD =
      formula("hagan_standard", "flat yield, regular periods", Hagan::standard);
  static final Formula EXACT_YIELD =
      formula(
          "hagan_exact_yield",
          "flat yield, true accruals",
          market -> flatYield(market, market.fraction() / market.index().annuity().size()));
  static final Formula PARALLEL =
      formula("hagan_parallel", "parallel shifts", market -> shifts(market, 0));
  static final Formula NON_PARALLEL =
      formula(
          "hagan_non_parallel",
          "shifts that decay at the model's mean reversion",
          market -> shifts(market, meanReversion(market.model())));

  static final Formula WEIGHT_AS_PRINTED =
      Formula.ofRate(
          "zeng_2_9_as_printed",
          Kind.ERRATUM,
          "Zeng (2015), eq. (2.9), with the standard model",
          Scope.SWAP.and(Scope.DOMESTIC),
          market -> weighted(market, standard(market)).mean());

  private Hagan() {}

  /** The forward, plus the caplet less the floorlet that are struck at it. */
  private record Law(RateLaw weighted, double forward) implements RateLaw {
    @Override
    public double mean() {
      return forward + weighted.call(forward) - weighted.put(forward);
    }

    @Override
    public double call(double strike) {
      return strike <= 0 ? mean() - strike : weighted.call(strike);
    }

    @Override
    public double put(double strike) {
      return weighted.put(strike);
    }

    @Override
    public double probabilityAbove(double strike) {
      return weighted.probabilityAbove(strike)
          + (strike < forward ? 1 - weighted.probabilityAbove(0) : 0);
    }
  }

  private static RateLaw weighted(Market market, DoubleUnaryOperator g) {
    double forward = market.forward();
    double variance = market.blackVariance();
    double today = g.applyAsDouble(forward);
    DoubleUnaryOperator rate = z -> forward * exp(sqrt(variance) * z - variance / 2);
    return new QuadratureLaw(rate, z -> g.applyAsDouble(rate.applyAsDouble(z)) / today);
  }

  private static DoubleUnaryOperator standard(Market market) {
    return flatYield(market, 1 / Math.max(1, Math.rint(1 / market.index().step())));
  }

  private static Formula formula(
      String name, String curveModel, Function<Market, DoubleUnaryOperator> ratio) {
    return Formula.ofLaw(
        name,
        Kind.APPROXIMATION,
        "Hagan (2003): " + curveModel,
        Scope.ONE_RATE.and(Scope.SWAP).and(Scope.DOMESTIC),
        market -> new Law(weighted(market, ratio.apply(market)), market.forward()));
  }

  private static DoubleUnaryOperator flatYield(Market market, double accrual) {
    Rate index = market.index();
    double delay = (market.payment() - index.start()) / index.step();
    return rate -> {
      double yield = log1p(accrual * rate);
      return rate * exp(-delay * yield) / -expm1(-index.annuity().size() * yield);
    };
  }

  /**
   * Every bond moves by {@code exp(-B(speed, life) x)}, with the one x that gives the swap rate.
   */
  private static DoubleUnaryOperator shifts(Market market, double speed) {
    Rate index = market.index();
    double[] bonds = new double[index.annuity().size()];
    double[] durations = new double[bonds.length];
    for (int k = 0; k < bonds.length; k++) {
      bonds[k] =
          market.pricer().discount(index.annuity().get(k).time())
              / market.pricer().discount(index.start());
      durations[k] = Decay.duration(speed, index.annuity().get(k).time() - index.start());
    }
    DoubleUnaryOperator annuity =
        x -> {
          double sum = 0;
          for (int k = 0; k < bonds.length; k++) {
            sum += index.annuity().get(k).accrual() * bonds[k] * exp(-durations[k] * x);
          }
          return sum;
        };
    int last = bonds.length - 1;
    double paymentDuration = Decay.duration(speed, market.payment() - index.start());
    double zeroRateShift = log(bonds[last]) / durations[last];
    return rate -> {
      double x =
          new BrentSolver(1e-15, 1e-16, 0)
              .solve(
                  1000,
                  shift ->
                      log(
                          rate * annuity.applyAsDouble(shift)
                              + bonds[last] * exp(-durations[last] * shift)),
                  zeroRateShift - 1e-6,
                  (1 + log1p(rate * annuity.applyAsDouble(0))) / durations[0]);
      return exp(-paymentDuration * x) / annuity.applyAsDouble(x);
    };
  }

  private static double meanReversion(Model model) {
    if ((model instanceof TwoCurrency two ? two.domestic() : model) instanceof OneFactorRate rate) {
      return rate.meanReversion();
    }
    if (model instanceof Smile smile && smile.meanReversion() != null) {
      return smile.meanReversion();
    }
    throw new NotApplicableException("it needs a model with a single mean reversion");
  }
}
