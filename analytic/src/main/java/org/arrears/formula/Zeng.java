package org.arrears.formula;

import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.log1p;

import java.util.Objects;
import org.arrears.contract.Currency;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.pricing.Margrabe;
import org.arrears.internal.pricing.law.LognormalLaw;
import org.arrears.internal.pricing.law.MixedLaw;
import org.arrears.model.Lognormal;
import org.arrears.model.Model;

/**
 * The market-model formulas in Zeng (2015), chapter 2. Most are exact in the lognormal model. In a
 * term-structure model they are approximations, fed that model's at-the-money volatility.
 */
final class Zeng {
  private static final String SOURCE = "Zeng (2015), ";
  private static final String EXACT = "; exact in the lognormal model";
  private static final Scope ANY_RATE = Scope.TERM_OR_SWAP.and(Scope.DOMESTIC);

  static final Formula VARIANCE =
      Formula.ofRate(
              "zeng_2_1",
              Kind.APPROXIMATION,
              SOURCE + "eq. (2.1)" + EXACT,
              Scope.TERM_IN_ARREARS.and(Scope.TEXTBOOK),
              market ->
                  market.forward()
                      + market.fraction()
                          * rateVariance(market)
                          / (1 + market.fraction() * market.forward()))
          .exactIn(Zeng::isLinearModel);

  static final Formula IN_ARREARS =
      Formula.ofRate(
              "zeng_2_2",
              Kind.APPROXIMATION,
              SOURCE + "eq. (2.2)" + EXACT,
              Scope.TERM_IN_ARREARS.and(Scope.TEXTBOOK),
              market -> inArrears(market, expm1(market.blackVariance())))
          .exactIn(Zeng::isLinearModel);

  static final Formula HULL =
      Formula.ofRate(
          "hull",
          Kind.APPROXIMATION,
          "Hull's first-order adjustment, in Zeng (2015)",
          Scope.TERM_IN_ARREARS,
          market -> inArrears(market, market.blackVariance()));

  static final Formula LINEAR_RATE =
      linear("zeng_2_4", "eq. (2.4), the linear rate model", Scope.TERM.and(Scope.DOMESTIC));
  static final Formula LINEAR_SWAP_RATE =
      linear("zeng_2_6", "eq. (2.6), the linear swap-rate model", Scope.SWAP.and(Scope.DOMESTIC));
  static final Formula UNIFIED = linear("zeng_2_8", "eq. (2.8)", ANY_RATE);

  static final Formula OPTION =
      Formula.ofLaw(
              "linear_model_option",
              Kind.APPROXIMATION,
              SOURCE + "options in the linear rate model" + EXACT,
              ANY_RATE.and(Scope.OPTION),
              market -> {
                double variance = market.blackVariance();
                return MixedLaw.reweighted(
                    new LognormalLaw(market.forward(), 0, variance),
                    market.linearShare(),
                    variance);
              })
          .exactIn(Zeng::isLinearModel);

  static final Formula BLACK =
      Formula.ofLaw(
          "black_adjusted_forward",
          Kind.APPROXIMATION,
          SOURCE + "Black's formula on the adjusted forward",
          ANY_RATE.and(Scope.OPTION),
          market -> new LognormalLaw(market.linearAdjustedForward(), 0, market.blackVariance()));

  static final Formula BLACK_ADJUSTED_VOLATILITY =
      Formula.ofLaw(
          "black_adjusted_volatility",
          Kind.APPROXIMATION,
          SOURCE + "eq. (2.10)",
          ANY_RATE.and(Scope.OPTION),
          market -> {
            double variance = market.blackVariance();
            double share = market.linearShare();
            double correction =
                log1p(share * expm1(2 * variance)) - 2 * log1p(share * expm1(variance));
            if (!(variance + correction >= 0)) {
              throw new NotApplicableException("the adjusted variance is negative");
            }
            return new LognormalLaw(market.linearAdjustedForward(), 0, variance + correction);
          });

  static final Formula EXCHANGE =
      Formula.ofPayoff(
          "zeng_exchange",
          Kind.APPROXIMATION,
          SOURCE + "Margrabe's formula on adjusted forwards",
          Scope.flows("exchange", flow -> Margrabe.of(flow).isPresent())
              .and(Scope.model("lognormal", model -> model instanceof Lognormal)),
          Zeng::exchange);

  private Zeng() {}

  private static Formula linear(String name, String place, Scope scope) {
    return Formula.ofRate(
            name, Kind.APPROXIMATION, SOURCE + place + EXACT, scope, Market::linearAdjustedForward)
        .exactIn(Zeng::isLinearModel);
  }

  private static double rateVariance(Market market) {
    return new LognormalLaw(market.forward(), 0, market.blackVariance()).rateVariance();
  }

  private static double inArrears(Market market, double relativeVariance) {
    double interest = market.fraction() * market.forward();
    return market.forward() * (1 + interest * relativeVariance / (1 + interest));
  }

  private static double exchange(Market market) {
    Lognormal model = (Lognormal) market.model();
    Margrabe spread = Margrabe.of(market.flow()).orElseThrow();
    double bought =
        adjusted(market, spread.bought(), Objects.requireNonNull(model.second()).volatility());
    return new LognormalLaw(bought, 0, spread.variance(model))
        .call(adjusted(market, spread.sold(), model.volatility()));
  }

  private static double adjusted(Market market, Rate rate, double volatility) {
    return new Market(
            new Lognormal(((Lognormal) market.model()).curve(), volatility),
            market.pricer(),
            new CashFlow(market.payment(), Currency.DOMESTIC, 1, rate))
        .linearAdjustedForward();
  }

  private static boolean isLinearModel(Model model) {
    return model instanceof Lognormal lognormal && lognormal.stubVolatility() == null;
  }
}
