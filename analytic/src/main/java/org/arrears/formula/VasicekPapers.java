package org.arrears.formula;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.pow;
import static org.arrears.internal.pricing.payoff.Decay.duration;

import org.arrears.contract.Currency;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.pricing.law.LognormalLaw;
import org.arrears.internal.pricing.payoff.Numeraire;
import org.arrears.internal.pricing.payoff.Pricer;
import org.arrears.model.Vasicek;

/** The one-currency formulas of Malykh and Postevoy (2019) and Kulikov et al. (2022). */
final class VasicekPapers {
  private static final Scope TERM = Scope.VASICEK.and(Scope.TERM).and(Scope.TEXTBOOK);
  private static final Scope PLAIN_OPTION =
      TERM.and(Scope.IN_ARREARS)
          .and(Scope.SINGLE)
          .and(
              Scope.payoffs(
                  "caplet or floorlet", payoff -> payoff.isOption(1) || payoff.isOption(-1)));
  private static final String LIMIT_SOURCE =
      "Malykh and Postevoy (2019), section 4; Kulikov et al. (2022), section 5";

  static final Formula MALYKH_RATE =
      Formula.ofRate(
          "malykh_rate",
          Kind.EXACT,
          "Malykh and Postevoy (2019), eq. (6)",
          TERM.and(Scope.IN_ARREARS),
          market -> market.rateAfter(variance((Vasicek) market.model(), market.index())));

  static final Formula MALYKH_OPTION =
      Formula.ofLaw(
          "malykh_option",
          Kind.EXACT,
          "Malykh and Postevoy (2019), section 5",
          PLAIN_OPTION,
          market -> {
            double variance = variance((Vasicek) market.model(), market.index());
            return new LognormalLaw(market.rateAfter(variance), 1 / market.fraction(), variance);
          });

  static final Formula KULIKOV_RATE =
      Formula.ofRate(
          "kulikov_rate",
          Kind.EXACT,
          "Kulikov et al. (2022), sections 4.1 to 4.3",
          TERM,
          market ->
              market.rateAfter(
                  exponent(
                      market,
                      duration(2 * ((Vasicek) market.model()).meanReversion(), market.seen()))));

  static final Formula LIMIT =
      Formula.ofRate(
          "distant_limit",
          Kind.APPROXIMATION,
          LIMIT_SOURCE + ", corrected",
          TERM,
          market -> limit(market, 2));

  static final Formula LIMIT_AS_PRINTED =
      Formula.ofRate(
          "distant_limit_as_printed", Kind.ERRATUM, LIMIT_SOURCE, TERM, market -> limit(market, 1));

  /** The least that the option could be worth if it never cost less than its vanilla twin. */
  static final Formula BOUND_AS_PRINTED =
      Formula.ofPayoff(
          "malykh_bound_as_printed",
          Kind.ERRATUM,
          "Malykh and Postevoy (2019), section 6",
          PLAIN_OPTION,
          market -> {
            Pricer pricer = market.pricer();
            double end = market.index().end();
            return Math.max(
                pricer.expectation(
                    market.flow(), Numeraire.bond(Currency.DOMESTIC, market.payment())),
                pricer.expectation(market.flow(), Numeraire.bond(Currency.DOMESTIC, end))
                    * pricer.discount(end)
                    / pricer.discount(market.payment()));
          });

  private VasicekPapers() {}

  /** The papers' I: the variance of {@code log P(fixing, end)}. */
  static double variance(Vasicek model, Rate index) {
    double a = model.meanReversion();
    return pow(model.volatility() * duration(a, index.step()), 2) * duration(2 * a, index.start());
  }

  /** The integral of {@code (z_payment - z_end)(z_fixing - z_end)}, z being a bond's volatility. */
  private static double exponent(Market market, double rateVariancePerUnit) {
    Vasicek model = (Vasicek) market.model();
    double a = model.meanReversion();
    double t = market.seen();
    double toEnd = duration(a, market.index().end() - t);
    return pow(model.volatility(), 2)
        * rateVariancePerUnit
        * (toEnd - duration(a, market.payment() - t))
        * (toEnd - duration(a, market.index().start() - t));
  }

  /** The long rate is {@code c / a - s^2 / (2 a^2)}; the papers print a to the power 1. */
  private static double limit(Market market, int power) {
    Vasicek model = (Vasicek) market.model();
    double a = model.meanReversion();
    if (a <= 0) {
      throw new NotApplicableException("the limit exists only for a positive mean reversion");
    }
    double longRate = model.driftIntercept() / a - pow(model.volatility(), 2) / (2 * pow(a, power));
    return market.forward()
        + exp(longRate * market.index().step())
            * expm1(exponent(market, 1 / (2 * a)))
            / market.fraction();
  }
}
