package org.arrears.formula;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.sqrt;

import java.util.Objects;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.Compatibility;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.flow.Scaled;
import org.arrears.internal.pricing.Pricers;
import org.arrears.internal.pricing.law.LognormalLaw;
import org.arrears.internal.pricing.law.NormalLaw;
import org.arrears.internal.pricing.law.RateLaw;
import org.arrears.internal.pricing.payoff.BrokenLine;
import org.arrears.internal.pricing.payoff.Numeraire;
import org.arrears.model.Lognormal;
import org.arrears.model.MarketModel;
import org.arrears.model.TwoCurrency;

/** The adjustments that desks apply to a forward, and making none at all. */
final class Shortcuts {
  static final Formula UNADJUSTED =
      Formula.ofLaw(
          "unadjusted_forward",
          Kind.APPROXIMATION,
          "the vanilla value, discounted to the payment",
          new Scope(
              "one rate",
              (model, cashFlows) ->
                  cashFlows.readsRates()
                      && cashFlows.allMatch(
                          flow ->
                              BrokenLine.of(Scaled.of(flow).map(Scaled::rest).orElse(flow))
                                  .isPresent())),
          Unadjusted::new);

  static final Formula NORMAL =
      Formula.ofLaw(
          "normal_volatility",
          Kind.APPROXIMATION,
          "market practice: the linear rate model with a normal volatility",
          Scope.ONE_RATE.and(Scope.TERM_OR_SWAP).and(Scope.DOMESTIC),
          market -> {
            double variance = market.normalVariance();
            double slope =
                Math.abs(market.forward()) > 1e-9
                    ? market.linearShare() / market.forward()
                    : slopeAtZero(market);
            return new NormalLaw(market.forward() + slope * variance, sqrt(variance));
          });

  static final Formula QUANTO =
      Formula.ofLaw(
          "usual_quanto",
          Kind.APPROXIMATION,
          "market practice: the adjusted forward times exp(correlation x volatilities x time)",
          Scope.ONE_RATE.and(Scope.TERM_OR_SWAP).and(Scope.QUANTO),
          market -> {
            double lean =
                market.model() instanceof TwoCurrency two
                    ? two.corrDomesticFx() * two.fxVolatility()
                    : ((MarketModel) market.model())
                        .foreign()
                        .map(quanto -> quanto.correlation() * quanto.fxVolatility())
                        .orElseThrow();
            double variance = market.blackVariance();
            double drift = lean * sqrt(variance * market.seen());
            return new LognormalLaw(market.linearAdjustedForward() * exp(drift), 0, variance);
          });

  static final Formula FORWARD_FX =
      Formula.ofPayoff(
          "forward_fx",
          Kind.APPROXIMATION,
          "market practice: each notional that has yet to reset is set at today's forward exchange"
              + " rate",
          new Scope(
              "a notional that resets",
              (model, cashFlows) ->
                  cashFlows.lines().stream().anyMatch(line -> line.reset() != null)
                      && Pricers.of(model).covers(cashFlows)),
          market ->
              market.index().kind() == Rate.Kind.FX
                      && BrokenLine.of(market.flow()).filter(BrokenLine::isStraight).isPresent()
                  ? market
                      .pricer()
                      .expectation(market.flow(), fx -> new NormalLaw(market.forward(), 0))
                  : market
                      .pricer()
                      .expectation(
                          market.flow(),
                          Numeraire.of(CashFlows.Quote.PRESENT_VALUE, market.flow())));

  static final Formula FINPRICING =
      Formula.ofRate(
          "finpricing_12",
          Kind.EXACT,
          "FinPricing, Arrear Forward Rate Agreement Model, eq. (12)",
          Scope.model("lognormal", m -> m instanceof Lognormal)
              .and(Scope.TERM)
              .and(Scope.flows("paid inside the period", Compatibility::isPaidInsidePeriod))
              .and(Scope.TEXTBOOK),
          market -> {
            Lognormal model = (Lognormal) market.model();
            double stubVolatility =
                Objects.requireNonNullElse(model.stubVolatility(), model.volatility());
            double stubInterest =
                market.pricer().discount(market.payment())
                        / market.pricer().discount(market.index().end())
                    - 1;
            return market.forward()
                * (1
                    + stubInterest
                        * expm1(model.volatility() * stubVolatility * market.seen())
                        / (1 + stubInterest));
          });

  private Shortcuts() {}

  /**
   * The limit of the linear model's slope on a flat curve: the annuity's duration past the payment.
   */
  private static double slopeAtZero(Market market) {
    return (market.index().annuity().get(0).time() + market.index().end()) / 2 - market.payment();
  }

  /** The natural law, whose mean is known from the curve. */
  private record Unadjusted(Market market) implements RateLaw {
    @Override
    public double mean() {
      return market.forward();
    }

    @Override
    public double call(double strike) {
      return market.naturalLaw().call(strike);
    }

    @Override
    public double put(double strike) {
      return market.naturalLaw().put(strike);
    }

    @Override
    public double probabilityAbove(double strike) {
      return market.naturalLaw().probabilityAbove(strike);
    }
  }
}
