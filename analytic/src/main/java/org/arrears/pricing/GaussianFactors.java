package org.arrears.pricing;

import static java.lang.StrictMath.exp;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.arrears.contract.Currency;
import org.arrears.model.G2;
import org.arrears.model.Model;
import org.arrears.model.OneFactorRate;
import org.arrears.model.TwoCurrency;

/**
 * The zero-mean factors of a Gaussian model, {@code dx = -a x dt + s dW}. The domestic ones come
 * first; a two-currency model adds the foreign rate's and then FX's, whose speed a is zero.
 */
record GaussianFactors(List<Factor> factors, int domesticCount) {
  static final int FOREIGN = 1;
  static final int FX = 2;

  /** One factor, and its row of the correlation matrix. */
  record Factor(double speed, double volatility, List<Double> correlations) {}

  /** A linear combination of the factors and of their time integrals. */
  static final class Exposure {
    final double[] level;
    final double[] integral;

    Exposure(int size) {
      level = new double[size];
      integral = new double[size];
    }
  }

  static GaussianFactors of(Model model) {
    if (model instanceof G2 g2) {
      return new GaussianFactors(
          List.of(
              new Factor(g2.meanReversion(), g2.volatility(), List.of(1.0, g2.correlation())),
              new Factor(g2.meanReversion2(), g2.volatility2(), List.of(g2.correlation(), 1.0))),
          2);
    }
    if (model instanceof TwoCurrency two) {
      return new GaussianFactors(
          List.of(
              factor(two.domestic(), 1.0, two.corrDomesticForeign(), two.corrDomesticFx()),
              factor(two.foreign(), two.corrDomesticForeign(), 1.0, two.corrForeignFx()),
              new Factor(
                  0, two.fxVolatility(), List.of(two.corrDomesticFx(), two.corrForeignFx(), 1.0))),
          1);
    }
    return new GaussianFactors(List.of(factor((OneFactorRate) model, 1.0)), 1);
  }

  private static Factor factor(OneFactorRate rate, Double... correlations) {
    return new Factor(rate.meanReversion(), rate.volatility(), List.of(correlations));
  }

  Exposure none() {
    return new Exposure(factors.size());
  }

  /** The random part of {@code log(P(t, t + near) / P(t, t + far))}, for domestic bonds. */
  Exposure bondRatio(double near, double far) {
    Exposure ratio = none();
    for (int i = 0; i < domesticCount; i++) {
      double speed = factors.get(i).speed();
      double gap = exp(-speed * Math.min(near, far)) * Decay.duration(speed, Math.abs(far - near));
      ratio.level[i] = Math.copySign(gap, far - near);
    }
    return ratio;
  }

  /** As {@link #bondRatio}, with the first bond in any currency and converted at FX. */
  Exposure numeraireRatio(Currency currency, double payment, double reference) {
    if (currency == Currency.DOMESTIC) {
      return bondRatio(payment, reference);
    }
    Exposure ratio = bondRatio(0, reference);
    ratio.level[FOREIGN] = -Decay.duration(factors.get(FOREIGN).speed(), payment);
    ratio.level[FX] = 1;
    ratio.integral[0] = 1;
    ratio.integral[FOREIGN] = -1;
    return ratio;
  }

  /** The random part of the domestic short rate's integral. */
  Exposure compounding() {
    Exposure sum = none();
    Arrays.fill(sum.integral, 0, domesticCount, 1);
    return sum;
  }

  /** The covariance of two exposures after time t. */
  double covariance(Exposure u, Exposure v, double t) {
    double sum = 0;
    for (int i = 0; i < factors.size(); i++) {
      for (int j = 0; j < factors.size(); j++) {
        Factor first = factors.get(i);
        Factor second = factors.get(j);
        double a = first.speed();
        double b = second.speed();
        double kernel =
            term(u.level[i] * v.level[j], () -> Decay.duration(a + b, t))
                + term(u.level[i] * v.integral[j], () -> Decay.decayedDurationIntegral(a, b, t))
                + term(u.integral[i] * v.level[j], () -> Decay.decayedDurationIntegral(b, a, t))
                + term(u.integral[i] * v.integral[j], () -> Decay.durationProductIntegral(a, b, t));
        sum += first.correlations().get(j) * first.volatility() * second.volatility() * kernel;
      }
    }
    return sum;
  }

  private static double term(double coefficient, DoubleSupplier integral) {
    return coefficient == 0 ? 0 : coefficient * integral.getAsDouble();
  }
}
