package org.arrears.internal.pricing;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.arrears.contract.Currency;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.CashFlows;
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
      return bought.second() && flow.payoff().equals(bought.minus(sold).atLeast(0))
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
    double volatility = model.volatilityOf(rate);
    double link = Objects.requireNonNullElse(model.stubVolatility(), volatility);
    return MixedLaw.reweighted(
        forward(rate),
        pow(volatility, 2) * rate.seen(),
        linearShare(rate, numeraire.maturity()),
        volatility * link * rate.seen());
  }

  @Override
  public RateLaw naturalLaw(Rate rate) {
    return new LognormalLaw(forward(rate), 0, pow(model.volatilityOf(rate), 2) * rate.seen());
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
   * For a late payment the weight {@code 1 - b + b R / F} falls with the rate, and so turns
   * negative.
   */
  @Override
  public List<String> warnings(CashFlows cashFlows, double tolerance) {
    double mass = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (CashFlow flow : cashFlows.flows()) {
      for (Rate rate : flow.rates()) {
        double share = rate.known() ? 0 : linearShare(rate, flow.payment());
        if (share < 0) {
          double volatility = model.volatilityOf(rate);
          double variance = volatility * volatility * rate.seen();
          double turn = 1 - 1 / share;
          // The negative weights on a certain payment, and on the rate itself.
          double negative =
              new LognormalLaw(1, 0, variance).call(turn)
                  + forward(rate) * new LognormalLaw(exp(variance), 0, variance).call(turn);
          mass += Math.abs(flow.amount()) * -share * negative;
          lowest = Math.min(lowest, forward(rate) * turn);
        }
      }
    }
    return mass <= tolerance
        ? List.of()
        : List.of(
            String.format(
                Locale.ROOT,
                "the linear rate model's weight goes negative here, for rates above %.3g%%, so the"
                    + " model's own value admits arbitrage; use a short-rate model for a payment"
                    + " this late",
                100 * lowest));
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
