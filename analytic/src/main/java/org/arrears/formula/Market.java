package org.arrears.formula;

import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.pow;

import org.apache.commons.math3.special.Erf;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.pricing.law.RateLaw;
import org.arrears.internal.pricing.payoff.BrokenLine;
import org.arrears.internal.pricing.payoff.Pricer;
import org.arrears.model.Lognormal;
import org.arrears.model.Model;

/** What a desk would read off a model for one period: the curve, and an at-the-money volatility. */
record Market(Model model, Pricer pricer, CashFlow flow) {
  Rate index() {
    return flow.rates().get(0);
  }

  /** The time at which the index is read, or for an overnight rate that of the same variance. */
  double seen() {
    return index().varianceTime();
  }

  double payment() {
    return flow.payment();
  }

  /** The strike of a caplet or a floorlet. */
  double strike() {
    return BrokenLine.of(flow).orElseThrow().strike();
  }

  /** The index's law when it fixes, in units of its annuity. */
  RateLaw naturalLaw() {
    return pricer.naturalLaw(index().fixing());
  }

  double forward() {
    return pricer.forward(index());
  }

  double fraction() {
    return index().yearFraction();
  }

  double linearShare() {
    return pricer.linearShare(index(), payment());
  }

  /** The rate for which {@code 1 + fraction R} is today's forward growth times {@code exp(x)}. */
  double rateAfter(double x) {
    return forward() + (forward() + 1 / fraction()) * expm1(x);
  }

  /** Black's variance up to the observation, implied by the at-the-money vanilla option. */
  double blackVariance() {
    if (model instanceof Lognormal lognormal) {
      return pow(lognormal.dynamics(index()).volatility(), 2) * seen();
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
    return Math.max(0, naturalLaw().call(forward()));
  }

  private double overObservation(double varianceToFixing) {
    double fixing = index().fixing().varianceTime();
    return fixing == 0 ? 0 : varianceToFixing * seen() / fixing;
  }
}
