package org.arrears.formula;

import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.pow;

import org.apache.commons.math3.special.Erf;
import org.arrears.contract.Index;
import org.arrears.contract.Period;
import org.arrears.model.Lognormal;
import org.arrears.model.Model;
import org.arrears.pricing.Pricer;

/** What a desk would read off a model for one period: the curve, and an at-the-money volatility. */
record Market(Model model, Pricer pricer, Period period) {
  Index index() {
    return period.index();
  }

  double forward() {
    return pricer.forward(index());
  }

  double fraction() {
    return index().yearFraction();
  }

  double linearShare() {
    return pricer.linearShare(period);
  }

  /** The rate for which {@code 1 + fraction R} is today's forward growth times {@code exp(x)}. */
  double rateAfter(double x) {
    return expm1(pricer.logGrowth(index()) + x) / fraction();
  }

  /** Black's variance up to the observation, implied by the at-the-money vanilla option. */
  double blackVariance() {
    if (model instanceof Lognormal lognormal) {
      return lognormal.volatility() * lognormal.volatility() * period.observation();
    }
    double forward = forward();
    if (forward <= 0) {
      throw new NotApplicableException("a lognormal rate needs a positive forward");
    }
    double share = atTheMoney() / forward;
    if (share >= 1) {
      throw new NotApplicableException(
          "the at-the-money option is worth more than the forward, so it has no Black volatility");
    }
    return overObservation(8 * pow(Erf.erfInv(share), 2));
  }

  /** Bachelier's variance up to the observation, implied by the same option. */
  double normalVariance() {
    return overObservation(2 * Math.PI * pow(atTheMoney(), 2));
  }

  /** The adjusted forward of the linear rate model for a lognormal rate. */
  double linearAdjustedForward() {
    return forward() * (1 + linearShare() * expm1(blackVariance()));
  }

  private double atTheMoney() {
    return Math.max(0, pricer.naturalLaw(index()).call(forward()));
  }

  private double overObservation(double varianceToFixing) {
    return index().fixing() == 0 ? 0 : varianceToFixing * period.observation() / index().fixing();
  }
}
