package org.arrears.internal.pricing;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.arrears.contract.Currency;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Rate;
import org.arrears.model.Lognormal;

/** The lognormal market model, whose rate is a mixture of two lognormals where it is paid. */
public record LognormalPricer(Lognormal model) implements Pricer {
  /** The two rates of a payoff {@code max(bought - sold, 0)}. */
  public record Spread(Rate sold, Rate bought) {
    /** The cash flow's payoff, if it has this shape. */
    public static Optional<Spread> of(CashFlow flow) {
      if (flow.rates().size() != 2) {
        return Optional.empty();
      }
      Rate bought = flow.rates().get(0);
      Rate sold = flow.rates().get(1);
      return flow.payoff().equals(Expression.sum(List.of(bought, sold.times(-1))).atLeast(0))
          ? Optional.of(new Spread(sold, bought))
          : Optional.empty();
    }

    /** The log variance of the two rates' ratio. */
    public double variance(Lognormal model) {
      Lognormal.SecondRate second = Objects.requireNonNull(model.second());
      return pow(model.volatility(), 2) * sold.seen()
          + pow(second.volatility(), 2) * bought.seen()
          - 2
              * second.correlation()
              * model.volatility()
              * second.volatility()
              * Math.min(sold.seen(), bought.seen());
    }
  }

  @Override
  public double logDiscount(Currency currency, double maturity) {
    return model.curve().logDiscount(maturity);
  }

  @Override
  public RateLaw law(Rate rate, Numeraire numeraire) {
    double link = Objects.requireNonNullElse(model.stubVolatility(), model.volatility());
    return MixedLaw.reweighted(
        forward(rate),
        pow(model.volatility(), 2) * rate.seen(),
        linearShare(rate, numeraire.maturity()),
        model.volatility() * link * rate.seen());
  }

  @Override
  public RateLaw naturalLaw(Rate rate) {
    return new LognormalLaw(forward(rate), 0, pow(model.volatility(), 2) * rate.seen());
  }

  @Override
  public boolean covers(CashFlow flow) {
    return Spread.of(flow).isPresent() || Pricer.super.covers(flow);
  }

  @Override
  public double expectation(CashFlow flow, Numeraire numeraire) {
    return Spread.of(flow)
        .map(spread -> exchange(spread, flow.payment()))
        .orElseGet(() -> Pricer.super.expectation(flow, numeraire));
  }

  /**
   * Each rate keeps its own mixture, and the two mix independently, which gives four of Margrabe's
   * options.
   */
  private double exchange(Spread spread, double payment) {
    double secondVolatility = Objects.requireNonNull(model.second()).volatility();
    RateLaw bought =
        MixedLaw.reweighted(
            forward(spread.bought()),
            spread.variance(model),
            linearShare(spread.bought(), payment),
            pow(secondVolatility, 2) * spread.bought().seen());
    double sold = forward(spread.sold());
    double share = linearShare(spread.sold(), payment);
    return (1 - share) * bought.call(sold)
        + share * bought.call(sold * exp(pow(model.volatility(), 2) * spread.sold().seen()));
  }
}
