package org.arrears.formula;

import static java.lang.StrictMath.log;
import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;

import java.util.function.DoubleUnaryOperator;
import org.arrears.contract.Currency;
import org.arrears.internal.pricing.law.Quadrature;
import org.arrears.internal.pricing.law.StandardNormal;
import org.arrears.internal.pricing.payoff.Decay;
import org.arrears.model.OneFactorRate;
import org.arrears.model.TwoCurrency;
import org.arrears.model.Vasicek;

/**
 * The quanto formulas of Kulikov et al. (2022), from the volatilities of bonds. The paper
 * correlates bond prices, so each of its correlations with FX has the opposite sign to the model's.
 */
final class QuantoPaper {
  private static final Scope SCOPE =
      Scope.model(
              "vasicek in two currencies",
              m ->
                  m instanceof TwoCurrency two
                      && two.domestic() instanceof Vasicek
                      && two.foreign() instanceof Vasicek)
          .and(Scope.QUANTO)
          .and(Scope.TERM)
          .and(Scope.IN_ARREARS)
          .and(Scope.TEXTBOOK);

  static final Formula RATE =
      Formula.ofRate(
          "kulikov_quanto_rate",
          Kind.EXACT,
          "Kulikov et al. (2022), section 6, corrected",
          SCOPE,
          market -> new QuantoPaper(market).rate());

  static final Formula RATE_AS_PRINTED =
      Formula.ofRate(
          "kulikov_quanto_rate_as_printed",
          Kind.ERRATUM,
          "Kulikov et al. (2022), section 6",
          SCOPE,
          market -> new QuantoPaper(market).printedRate());

  static final Formula CAPLET_AS_PRINTED =
      Formula.ofPayoff(
          "kulikov_quanto_caplet_as_printed",
          Kind.ERRATUM,
          "Kulikov et al. (2022), section 7",
          SCOPE.and(Scope.SINGLE).and(Scope.payoffs("caplet", payoff -> payoff.isOption(1))),
          market -> new QuantoPaper(market).printedCaplet(market.strike()));

  private final Market market;
  private final TwoCurrency model;
  private final double fixing;
  private final double end;

  private QuantoPaper(Market market) {
    this.market = market;
    model = (TwoCurrency) market.model();
    fixing = market.index().start();
    end = market.index().end();
  }

  private double rate() {
    return market.rateAfter(
        integral(
            t ->
                (bond(model.domestic(), fixing - t) - bond(model.domestic(), end - t))
                    * loading(0, end, t)));
  }

  private double printedRate() {
    double forwardFx =
        model.fxSpot()
            * market.pricer().discount(Currency.FOREIGN, fixing)
            / market.pricer().discount(fixing);
    return rate() + (1 - 1 / forwardFx) / market.fraction();
  }

  private double printedCaplet(double strike) {
    double variance = VasicekPapers.variance((Vasicek) model.domestic(), market.index());
    double struck = 1 + market.fraction() * strike;
    double boundary =
        (log(struck) - log1p(market.fraction() * market.forward()) + variance / 2) / sqrt(variance);
    return (rate() + 1 / market.fraction()) * product(end, boundary)
        - struck / market.fraction() * product(fixing, boundary);
  }

  /** The printed product of three probabilities, one for each independent driver. */
  private double product(double maturity, double boundary) {
    double product = 1;
    for (int i = 0; i < 3; i++) {
      int driver = i;
      product *=
          StandardNormal.cdf(sqrt(integral(t -> pow(loading(driver, maturity, t), 2))) - boundary);
    }
    return product;
  }

  /** How the converted foreign bond, over the domestic bond of a maturity, loads on one driver. */
  private double loading(int driver, double maturity, double t) {
    double rates = model.corrDomesticForeign();
    double fxFirst = -model.corrDomesticFx();
    double foreignSecond = sqrt(1 - rates * rates);
    double fxSecond =
        foreignSecond == 0 ? 0 : (-model.corrForeignFx() - rates * fxFirst) / foreignSecond;
    double foreign = bond(model.foreign(), fixing - t);
    return switch (driver) {
      case 0 ->
          -bond(model.domestic(), maturity - t) + foreign * rates + model.fxVolatility() * fxFirst;
      case 1 -> foreign * foreignSecond + model.fxVolatility() * fxSecond;
      default ->
          model.fxVolatility() * sqrt(Math.max(0, 1 - fxFirst * fxFirst - fxSecond * fxSecond));
    };
  }

  private static double bond(OneFactorRate rate, double life) {
    return rate.volatility() * Decay.duration(rate.meanReversion(), life);
  }

  private double integral(DoubleUnaryOperator f) {
    double speed =
        Math.max(
            Math.abs(model.domestic().meanReversion()), Math.abs(model.foreign().meanReversion()));
    return Quadrature.panels(f, 0, fixing, 1 + (int) Math.min(10_000, speed * fixing / 4));
  }
}
