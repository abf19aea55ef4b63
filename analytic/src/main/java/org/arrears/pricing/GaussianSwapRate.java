package org.arrears.pricing;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.sqrt;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.arrears.contract.Currency;
import org.arrears.contract.Index;
import org.arrears.contract.Period;
import org.arrears.pricing.GaussianFactors.Exposure;

/**
 * A swap rate in a Gaussian model, by quadrature. Each bond of the swap, over the bond of its
 * start, is {@code exp(mean - along z - across y)}: z drives the longest bond, and y is what a
 * second factor leaves over.
 */
final class GaussianSwapRate {
  private static final GaussIntegrator HERMITE = new GaussIntegratorFactory().hermite(24);

  private final double accrual;
  private final boolean twoFactors;
  private final double[] mean;
  private final double[] along;
  private final double[] across;

  GaussianSwapRate(Pricer pricer, GaussianFactors factors, Period period, Currency currency) {
    Index index = period.index();
    accrual = index.accrual();
    twoFactors = factors.domesticCount() > 1;
    mean = new double[index.payments()];
    along = new double[mean.length];
    across = new double[mean.length];
    double t = period.observation();
    double lead = index.fixing() - t;
    Exposure numeraire = factors.numeraireRatio(currency, period.payment() - t, lead);
    Exposure longest = factors.bondRatio(lead, index.end() - t);
    double deviation = sqrt(Math.max(0, factors.covariance(longest, longest, t)));
    Exposure rest = factors.none();
    rest.level[0] = 1;
    double overlap =
        deviation > 0 ? factors.covariance(rest, longest, t) / (deviation * deviation) : 0;
    for (int i = 0; i < factors.domesticCount(); i++) {
      rest.level[i] -= overlap * longest.level[i];
    }
    double restDeviation = sqrt(Math.max(0, factors.covariance(rest, rest, t)));
    for (int k = 0; k < mean.length; k++) {
      double time = index.paymentTime(k + 1);
      Exposure bond = factors.bondRatio(lead, time - t);
      mean[k] =
          pricer.logDiscount(Currency.DOMESTIC, time)
              - pricer.logDiscount(Currency.DOMESTIC, index.fixing())
              - factors.covariance(bond, bond, t) / 2
              - factors.covariance(bond, numeraire, t);
      along[k] = deviation > 0 ? factors.covariance(bond, longest, t) / deviation : 0;
      across[k] =
          twoFactors && restDeviation > 1e-7 * deviation
              ? factors.covariance(bond, rest, t) / restDeviation
              : 0;
    }
  }

  RateLaw law() {
    if (!twoFactors) {
      return given(0);
    }
    List<MixedLaw.Part> parts = new ArrayList<>();
    for (int i = 0; i < HERMITE.getNumberOfPoints(); i++) {
      parts.add(
          new MixedLaw.Part(
              HERMITE.getWeight(i) / sqrt(Math.PI), given(sqrt(2) * HERMITE.getPoint(i))));
    }
    return new MixedLaw(parts);
  }

  private RateLaw given(double y) {
    return new QuadratureLaw(z -> rate(z, y), z -> 1);
  }

  private double rate(double z, double y) {
    double sum = 0;
    double bond = 1;
    for (int k = 0; k < mean.length; k++) {
      bond = exp(mean[k] - along[k] * z - across[k] * y);
      sum += bond;
    }
    return (1 - bond) / (accrual * sum);
  }
}
