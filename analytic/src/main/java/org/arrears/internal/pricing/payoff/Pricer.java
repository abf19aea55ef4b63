package org.arrears.internal.pricing.payoff;

import static java.lang.StrictMath.exp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.arrears.contract.Currency;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.Evaluator;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.pricing.law.MixedLaw;
import org.arrears.internal.pricing.law.NoClosedForm;
import org.arrears.internal.pricing.law.RateLaw;

/** What a model gives in closed form: today's bonds, and the law of a rate where it is paid. */
public interface Pricer {
  /** The logarithm of today's price of a bond, in its own currency. */
  double logDiscount(Currency currency, double maturity);

  /** The law of a rate that has yet to fix. */
  RateLaw law(Rate rate, Numeraire numeraire);

  /** Whether the cash flow has a closed form. */
  default boolean covers(CashFlow flow) {
    return BrokenLine.of(flow).isPresent() || Reciprocal.of(flow).isPresent();
  }

  /** Whether all of a contract has one. */
  default boolean covers(CashFlows cashFlows) {
    return cashFlows.exercise() == null && cashFlows.allMatch(this::covers);
  }

  /** Where the model stops making sense for the cash flows, by more than the tolerance. */
  default List<String> warnings(CashFlows cashFlows, double tolerance) {
    return List.of();
  }

  /** The exact mean of a cash flow's payoff. */
  default double expectation(CashFlow flow, Numeraire numeraire) {
    return expectation(flow, rate -> law(rate, numeraire));
  }

  /** The mean of a cash flow's payoff, if its rate has the given law. */
  default double expectation(CashFlow flow, Function<Rate, RateLaw> laws) {
    if (flow.isCertain()) {
      return Evaluator.value(flow.payoff(), growth -> Double.NaN);
    }
    Optional<BrokenLine> line = BrokenLine.of(flow);
    return line.isPresent()
        ? line.get().expectation(laws.apply(flow.rates().get(0)))
        : Reciprocal.of(flow)
            .orElseThrow(() -> new NoClosedForm("this payoff has no closed form"))
            .expectation(laws.apply(flow.rates().get(0)));
  }

  /** The exact value of the cash flows. */
  default double value(CashFlows cashFlows) {
    return value(cashFlows, flow -> expectation(flow, Numeraire.of(cashFlows.quote(), flow)));
  }

  /** The value of the cash flows, given each payoff's mean. */
  default double value(CashFlows cashFlows, ToDoubleFunction<CashFlow> expectation) {
    if (cashFlows.exercise() != null) {
      throw new NoClosedForm("early exercise has no exact value under this model");
    }
    double sum = 0;
    for (CashFlow flow : cashFlows.flows()) {
      double discount =
          cashFlows.quote() == CashFlows.Quote.PRESENT_VALUE
              ? discount(flow.currency(), flow.payment())
              : 1;
      sum +=
          flow.amount()
              * discount
              * cashFlows.conversion(flow.currency(), fxSpot())
              * expectation.applyAsDouble(flow);
    }
    return sum;
  }

  /** Today's exchange rate, in domestic units for a foreign one. */
  default double fxSpot() {
    return 1;
  }

  /** The currency that its formulas take for the domestic one. */
  default Currency home() {
    return Currency.DOMESTIC;
  }

  /** The logarithm of today's price of a domestic bond. */
  default double logDomestic(double maturity) {
    return logDiscount(home(), maturity);
  }

  /** Today's price of a bond, in its own currency. */
  default double discount(Currency currency, double maturity) {
    return exp(logDiscount(currency, maturity));
  }

  /** Today's price of a domestic bond. */
  default double discount(double maturity) {
    return discount(home(), maturity);
  }

  /** Today's forward value of the rate. */
  default double forward(Rate rate) {
    return Affine.of(rate.definition())
        .map(affine -> affine.at(affine.growth().logForward(this::logDomestic)))
        .orElseGet(() -> rate.forward(this::logDomestic));
  }

  /**
   * The law of the rate in units of its annuity, which mixes the measures of the annuity's
   * payments.
   */
  default RateLaw naturalLaw(Rate rate) {
    double annuity = rate.annuityValue(this::logDomestic);
    List<MixedLaw.Part> parts = new ArrayList<>();
    for (Rate.Payment payment : rate.annuity()) {
      parts.add(
          new MixedLaw.Part(
              payment.accrual() * discount(payment.time()) / annuity,
              law(rate, Numeraire.bond(home(), payment.time()))));
    }
    return new MixedLaw(parts);
  }

  /** The slope of the linear rate model: see {@link Rate#linearShare}. */
  default double linearShare(Rate rate, double payment) {
    return rate.linearShare(payment, this::logDomestic);
  }
}
