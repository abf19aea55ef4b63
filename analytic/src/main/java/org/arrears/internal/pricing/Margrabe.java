package org.arrears.internal.pricing;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;

import java.util.Objects;
import java.util.Optional;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.pricing.law.LognormalLaw;
import org.arrears.internal.pricing.law.MixedLaw;
import org.arrears.internal.pricing.law.RateLaw;
import org.arrears.internal.pricing.payoff.Pricer;
import org.arrears.model.Lognormal;

/**
 * An exchange option with no strike in the lognormal model: it pays {@code max(bought - sold, 0)}.
 */
public record Margrabe(Rate sold, Rate bought) {
  /** The cash flow's payoff, if it has this shape. */
  public static Optional<Margrabe> of(CashFlow flow) {
    if (flow.rates().size() != 2) {
      return Optional.empty();
    }
    Rate bought = flow.rates().get(0);
    Rate sold = flow.rates().get(1);
    return bought.second() && flow.payoff().equals(bought.minus(sold).atLeast(0))
        ? Optional.of(new Margrabe(sold, bought))
        : Optional.empty();
  }

  /** The log variance of the two rates' ratio. */
  public double variance(Lognormal model) {
    Lognormal.SecondRate second = Objects.requireNonNull(model.second());
    return variance(model, sold)
        + variance(model, bought)
        - 2
            * second.correlation()
            * model.volatility()
            * second.volatility()
            * Math.min(sold.seen(), bought.seen());
  }

  /**
   * Each rate keeps its own mixture, and the two mix independently, which gives four of Margrabe's
   * options.
   */
  double mean(Lognormal model, Pricer pricer, double payment) {
    RateLaw law =
        MixedLaw.reweighted(
            new LognormalLaw(pricer.forward(bought), 0, variance(model)),
            pricer.linearShare(bought, payment),
            variance(model, bought));
    double share = pricer.linearShare(sold, payment);
    return (1 - share) * law.call(pricer.forward(sold))
        + share * law.call(pricer.forward(sold) * exp(variance(model, sold)));
  }

  private static double variance(Lognormal model, Rate rate) {
    return pow(model.dynamics(rate).volatility(), 2) * rate.seen();
  }
}
