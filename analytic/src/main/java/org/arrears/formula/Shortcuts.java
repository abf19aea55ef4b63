package org.arrears.formula;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.sqrt;

import java.util.Objects;
import org.arrears.model.Lognormal;
import org.arrears.model.TwoCurrency;
import org.arrears.pricing.LognormalLaw;
import org.arrears.pricing.NormalLaw;
import org.arrears.pricing.RateLaw;

/** The adjustments that desks apply to a forward, and making none at all. */
final class Shortcuts {
  static final Formula UNADJUSTED =
      Formula.ofLaw(
          "unadjusted_forward",
          Kind.APPROXIMATION,
          "the vanilla value, discounted to the payment",
          Scope.ONE_RATE,
          market -> new Unadjusted(market.forward(), market.pricer().naturalLaw(market.index())));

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
            TwoCurrency model = (TwoCurrency) market.model();
            double variance = market.blackVariance();
            double drift =
                model.corrDomesticFx()
                    * model.fxVolatility()
                    * sqrt(variance * market.period().observation());
            return new LognormalLaw(market.linearAdjustedForward() * exp(drift), 0, variance);
          });

  static final Formula FINPRICING =
      Formula.ofRate(
          "finpricing_12",
          Kind.EXACT,
          "FinPricing, Arrear Forward Rate Agreement Model, eq. (12)",
          Scope.model("lognormal", m -> m instanceof Lognormal)
              .and(Scope.TERM)
              .and(
                  Scope.coupon(
                      "paid inside the period",
                      c -> c.payment() >= c.index().fixing() && c.payment() <= c.index().end())),
          market -> {
            Lognormal model = (Lognormal) market.model();
            double stubVolatility =
                Objects.requireNonNullElse(model.stubVolatility(), model.volatility());
            double stubInterest =
                market.pricer().discount(market.period().payment())
                        / market.pricer().discount(market.index().end())
                    - 1;
            return market.forward()
                * (1
                    + stubInterest
                        * expm1(model.volatility() * stubVolatility * market.index().fixing())
                        / (1 + stubInterest));
          });

  private Shortcuts() {}

  /**
   * The limit of the linear model's slope on a flat curve: the annuity's duration past the payment.
   */
  private static double slopeAtZero(Market market) {
    return (market.index().paymentTime(1) + market.index().end()) / 2 - market.period().payment();
  }

  /** The natural law, whose mean is known from the curve. */
  private record Unadjusted(double mean, RateLaw natural) implements RateLaw {
    @Override
    public double call(double strike) {
      return natural.call(strike);
    }

    @Override
    public double put(double strike) {
      return natural.put(strike);
    }

    @Override
    public double probabilityAbove(double strike) {
      return natural.probabilityAbove(strike);
    }
  }
}
