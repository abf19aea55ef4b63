package org.arrears.internal.pricing.gaussian;

import static java.lang.StrictMath.exp;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.arrears.contract.Currency;
import org.arrears.internal.dispatch.GaussianVisitor;
import org.arrears.internal.flow.Fx;
import org.arrears.internal.flow.Memo;
import org.arrears.internal.pricing.payoff.Decay;
import org.arrears.internal.pricing.payoff.Numeraire;
import org.arrears.model.G2;
import org.arrears.model.GaussianRate;
import org.arrears.model.HullWhite;
import org.arrears.model.TwoCurrency;
import org.arrears.model.Vasicek;

/**
 * A Gaussian model as today's bonds and some zero-mean factors, {@code dx = -a x dt + s dW}. The
 * domestic factors come first; a two-currency model adds the foreign rate's and then FX's, whose
 * speed a is zero.
 */
final class GaussianFactors {
  private static final int FOREIGN = 1;
  private static final int FX = 2;

  private final ShortRate domestic;
  private final ShortRate foreign;
  private final List<Factor> factors;
  private final double[][] correlations;
  private final double fxSpot;
  private final Currency home;
  private final TreeSet<Double> changes = new TreeSet<>();
  private final Memo<Double, Double> bonds;

  /** One factor, whose volatility holds up to each time and changes only at the given ones. */
  private record Factor(double speed, DoubleUnaryOperator volatility, List<Double> changes) {
    Factor(double speed, double volatility) {
      this(speed, time -> volatility, List.of());
    }
  }

  /**
   * A short rate: the log of its bonds today, its factors, and their correlation if there are two.
   */
  private record ShortRate(
      DoubleUnaryOperator logDiscount, List<Factor> factors, double correlation) {}

  /** A linear combination of the factors and of their time integrals. */
  static final class Exposure {
    final double[] level;
    final double[] integral;

    Exposure(int size) {
      level = new double[size];
      integral = new double[size];
    }
  }

  private GaussianFactors(
      ShortRate domestic,
      ShortRate foreign,
      List<Factor> factors,
      double[][] correlations,
      double fxSpot,
      Currency home) {
    this.home = home;
    this.fxSpot = fxSpot;
    this.domestic = domestic;
    bonds = new Memo<>(1 << 15, domestic.logDiscount()::applyAsDouble);
    this.foreign = foreign;
    this.factors = factors;
    this.correlations = correlations;
    factors.forEach(factor -> changes.addAll(factor.changes()));
  }

  static GaussianFactors of(GaussianRate model) {
    ShortRate rate = model.acceptGaussian(new ShortRates());
    return new GaussianFactors(
        rate,
        rate,
        rate.factors(),
        new double[][] {{1, rate.correlation()}, {rate.correlation(), 1}},
        1,
        Currency.DOMESTIC);
  }

  /**
   * The model as one of its currencies sees it. From abroad the rates change places, and FX is
   * inverted.
   */
  static GaussianFactors of(TwoCurrency model, Currency home) {
    TwoCurrency two =
        home == Currency.DOMESTIC
            ? model
            : new TwoCurrency(
                /* domestic= */ model.foreign(),
                /* foreign= */ model.domestic(),
                1 / model.fxSpot(),
                model.fxVolatility(),
                model.corrDomesticForeign(),
                -model.corrForeignFx(),
                -model.corrDomesticFx());
    ShortRate domestic = two.domestic().acceptGaussian(new ShortRates());
    ShortRate foreign = two.foreign().acceptGaussian(new ShortRates());
    return new GaussianFactors(
        domestic,
        foreign,
        List.of(
            domestic.factors().get(0), foreign.factors().get(0), new Factor(0, two.fxVolatility())),
        new double[][] {
          {1, two.corrDomesticForeign(), two.corrDomesticFx()},
          {two.corrDomesticForeign(), 1, two.corrForeignFx()},
          {two.corrDomesticFx(), two.corrForeignFx(), 1}
        },
        two.fxSpot(),
        home);
  }

  private static final class ShortRates implements GaussianVisitor<ShortRate> {
    @Override
    public ShortRate vasicek(Vasicek model) {
      double a = model.meanReversion();
      return new ShortRate(
          t ->
              -model.r0() * Decay.duration(a, t)
                  - model.driftIntercept() * Decay.decayedDurationIntegral(0, a, t)
                  + model.volatility()
                      * model.volatility()
                      / 2
                      * Decay.durationProductIntegral(a, a, t),
          List.of(new Factor(a, model.volatility())),
          0);
    }

    @Override
    public ShortRate hullWhite(HullWhite model) {
      return new ShortRate(
          model.curve()::logDiscount,
          List.of(
              new Factor(
                  model.meanReversion(),
                  model::volatilityUpTo,
                  model.earlier().stream().map(HullWhite.Step::until).toList())),
          0);
    }

    @Override
    public ShortRate g2(G2 model) {
      return new ShortRate(
          model.curve()::logDiscount,
          List.of(
              new Factor(model.meanReversion(), model.volatility()),
              new Factor(model.meanReversion2(), model.volatility2())),
          model.correlation());
    }
  }

  double logDiscount(Currency currency, double maturity) {
    return currency != home ? foreign.logDiscount().applyAsDouble(maturity) : bonds.get(maturity);
  }

  int domesticCount() {
    return domestic.factors().size();
  }

  /** What is left of a shock to a factor after some time. */
  double decay(int factor, double time) {
    return exp(-factors.get(factor).speed() * time);
  }

  /** One factor by itself. */
  Exposure factor(int factor) {
    Exposure unit = new Exposure(factors.size());
    unit.level[factor] = 1;
    return unit;
  }

  /** The random part of {@code log(P(t, t + near) / P(t, t + far))}, for domestic bonds. */
  Exposure bondRatio(double near, double far) {
    Exposure ratio = new Exposure(factors.size());
    for (int i = 0; i < domesticCount(); i++) {
      double gap =
          decay(i, Math.min(near, far))
              * Decay.duration(factors.get(i).speed(), Math.abs(far - near));
      ratio.level[i] = Math.copySign(gap, far - near);
    }
    return ratio;
  }

  /**
   * The random part, at t, of the log of a numeraire in domestic units over the bond {@code base}.
   */
  Exposure numeraireRatio(Numeraire numeraire, double base, double t) {
    if (numeraire.currency() == home && !numeraire.bank()) {
      return bondRatio(numeraire.maturity() - t, base - t);
    }
    Exposure ratio = bondRatio(0, base - t);
    Arrays.fill(ratio.integral, 0, domesticCount(), 1);
    if (numeraire.currency() != home) {
      ratio.level[FOREIGN] =
          -Decay.duration(factors.get(FOREIGN).speed(), numeraire.maturity() - t);
      ratio.level[FX] = 1;
      ratio.integral[FOREIGN] = -1;
    }
    return ratio;
  }

  double fxSpot() {
    return fxSpot;
  }

  Currency home() {
    return home;
  }

  /**
   * The random part of the log of an exchange rate: today's, times the ratio of the two bonds of
   * its delivery.
   */
  Exposure exchangeRate(Fx fx) {
    double sign = fx.currency() == home ? 1 : -1;
    Exposure own = new Exposure(factors.size());
    own.level[0] = sign * Decay.duration(factors.get(0).speed(), fx.delivery() - fx.seen());
    own.level[FOREIGN] =
        -sign * Decay.duration(factors.get(FOREIGN).speed(), fx.delivery() - fx.seen());
    own.level[FX] = sign;
    own.integral[0] = sign;
    own.integral[FOREIGN] = -sign;
    return own;
  }

  /** The covariance of two exposures, each at a time of its own. */
  double covariance(Exposure u, double first, Exposure v, double second) {
    double both = Math.min(first, second);
    return covariance(earlier(u, first - both), earlier(v, second - both), 0, both);
  }

  /** The random part of the domestic short rate's integral. */
  Exposure compounding() {
    Exposure sum = new Exposure(factors.size());
    Arrays.fill(sum.integral, 0, domesticCount(), 1);
    return sum;
  }

  /** The covariance of two exposures at {@code to}, from the shocks since {@code from}. */
  double covariance(Exposure u, Exposure v, double from, double to) {
    double sum = 0;
    for (double end = to; end > from; ) {
      double start = Math.max(from, Objects.requireNonNullElse(changes.lower(end), from));
      sum += overOnePiece(earlier(u, to - end), earlier(v, to - end), end - start, end);
      end = start;
    }
    return sum;
  }

  /** The exposure to the factors some time before. */
  private Exposure earlier(Exposure later, double time) {
    if (time == 0) {
      return later;
    }
    Exposure earlier = new Exposure(factors.size());
    for (int i = 0; i < factors.size(); i++) {
      earlier.level[i] =
          later.level[i] * decay(i, time)
              + later.integral[i] * Decay.duration(factors.get(i).speed(), time);
      earlier.integral[i] = later.integral[i];
    }
    return earlier;
  }

  private double overOnePiece(Exposure u, Exposure v, double t, double end) {
    double sum = 0;
    for (int i = 0; i < factors.size(); i++) {
      for (int j = 0; j < factors.size(); j++) {
        double a = factors.get(i).speed();
        double b = factors.get(j).speed();
        double kernel = 0;
        // Most exposures lack one kind or the other, and the integrals are dear.
        if (u.level[i] * v.level[j] != 0) {
          kernel += u.level[i] * v.level[j] * Decay.duration(a + b, t);
        }
        if (u.level[i] * v.integral[j] != 0) {
          kernel += u.level[i] * v.integral[j] * Decay.decayedDurationIntegral(a, b, t);
        }
        if (u.integral[i] * v.level[j] != 0) {
          kernel += u.integral[i] * v.level[j] * Decay.decayedDurationIntegral(b, a, t);
        }
        if (u.integral[i] * v.integral[j] != 0) {
          kernel += u.integral[i] * v.integral[j] * Decay.durationProductIntegral(a, b, t);
        }
        sum +=
            correlations[i][j]
                * factors.get(i).volatility().applyAsDouble(end)
                * factors.get(j).volatility().applyAsDouble(end)
                * kernel;
      }
    }
    return sum;
  }
}
