package org.arrears.internal.bootstrap;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.arrears.contract.Currency;
import org.arrears.contract.Leg;
import org.arrears.contract.Trade;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.Evaluator;
import org.arrears.internal.flow.Growth;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.schedule.Denomination;
import org.arrears.internal.schedule.LegFlows;
import org.arrears.internal.schedule.Terms;
import org.arrears.model.Curve;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Model;
import org.arrears.pricing.ClosedForm;
import org.arrears.term.RateTerms;
import org.arrears.term.ScheduleTerms;

/** A quote as a trade, with the names of the curves that it is valued on. */
public final class QuotedTrade {
  private final Quote quote;
  private final Surroundings market;
  private final List<Terms> legs;
  private final Denomination trade;
  private final List<List<CashFlows.Line>> lines = new ArrayList<>();
  private final List<String> projections = new ArrayList<>();
  private final Map<Currency, String> discounts = new EnumMap<>(Currency.class);
  private final double spot;
  private double last;

  QuotedTrade(Quote quote, Surroundings market) {
    this.quote = quote;
    this.market = market;
    legs = new QuoteLegs(quote, market).legs();
    trade = new Denomination(legs, market.today());
    spot = trade.pair().map(pair -> market.spot(pair).rate()).orElse(1.0);
    for (Terms leg : legs) {
      lines.add(LegFlows.of(leg, trade).lines());
      projections.add(
          leg.product().readsIndex()
              ? market.projectionCurve(leg.get(RateTerms.INDEX))
              : quote.curve());
      boolean onOwnCurve =
          quote.instrument() == Instrument.DEPOSIT
              || isFuture()
              || !trade.code(leg).equals(quote.collateral());
      discounts.put(
          trade.paidIn(leg), onOwnCurve ? quote.curve() : market.discountCurve(quote.collateral()));
    }
    lines.stream()
        .flatMap(List::stream)
        .map(CashFlows.Line::flow)
        .filter(Objects::nonNull)
        .forEach(this::reach);
    if (last <= 0
        || (!isFuture()
            && legs.get(0).find(ScheduleTerms.START).filter(market.today()::isAfter).isPresent())) {
      throw new InvalidInputException("start", "is in the past");
    }
  }

  private void reach(CashFlow flow) {
    last = Math.max(last, flow.payment());
    for (Rate rate : flow.rates()) {
      rate.definition()
          .find(Growth.class)
          .forEach(growth -> growth.spans().forEach(span -> last = Math.max(last, span.end())));
    }
  }

  public Quote quote() {
    return quote;
  }

  /** Its legs, with no curves. */
  public List<Terms> legs() {
    return legs;
  }

  /** The name of the curve that discounts one of the model's sides. */
  public String discountCurve(Currency side) {
    return Objects.requireNonNull(discounts.get(side));
  }

  /** The name of the curve that projects a leg. */
  public String projectionCurve(int leg) {
    return projections.get(leg);
  }

  /** The last day that it reads or pays on. */
  public LocalDate pillar() {
    return market.today().plusDays(Math.round(last * 365));
  }

  double time() {
    return last;
  }

  /** The names of all the curves that it reads. */
  Set<String> curves() {
    Set<String> names = new TreeSet<>(projections);
    names.addAll(discounts.values());
    return names;
  }

  boolean isFuture() {
    return quote.instrument() == Instrument.FUTURE;
  }

  /**
   * With its quote moved as a rate. An FX swap's far rate moves as it would for such a spread on
   * the currency whose curve it gives.
   */
  QuotedTrade moved(double amount) {
    double move = amount;
    if (quote.instrument() == Instrument.FX_SWAP) {
      double length = last - trade.time(legs.get(2).get(ScheduleTerms.MATURITY));
      move =
          (spot + quote.value())
              * expm1(
                  (trade.of(quote.collateral()) == Currency.DOMESTIC ? -amount : amount) * length);
    }
    return new QuotedTrade(quote.at(quote.value() + move), market);
  }

  /**
   * The quote that some curves imply, less the one that was given. A future's is as a rate, under
   * its model.
   */
  double residual(Function<String, Curve> curves, Function<String, Model> models) {
    return isFuture()
        ? ClosedForm.value(
                models.apply(quote.collateral()),
                Trade.of(
                    market.today(),
                    new Leg(legs.get(0)).withIndexCurve(curves.apply(quote.curve()))))
            - quote.value()
        : forwardValue(curves) / annuity(curves);
  }

  /** A future's rate less its forward rate, once the curves meet its quote. */
  double convexityAdjustment(Function<String, Curve> curves) {
    return quote.value()
        - Objects.requireNonNull(lines.get(0).get(0).rate())
            .forward(curves.apply(quote.curve())::logDiscount);
  }

  /**
   * The trade's own cash flows, with each rate at its forward. They are resolved once, for all
   * trial curves.
   */
  private double forwardValue(Function<String, Curve> curves) {
    double sum = 0;
    for (int leg = 0; leg < legs.size(); leg++) {
      Curve projection = curves.apply(projections.get(leg));
      Evaluator forwards =
          new Evaluator(
              growth -> (x, y) -> exp(growth.logForward(projection::logDiscount)),
              fx ->
                  (x, y) ->
                      StrictMath.pow(
                          bond(curves, Currency.FOREIGN, fx.delivery())
                              / bond(curves, Currency.DOMESTIC, fx.delivery()),
                          fx.currency() == Currency.DOMESTIC ? 1 : -1));
      for (CashFlows.Line line : lines.get(leg)) {
        CashFlow flow = line.flow();
        sum +=
            flow == null
                ? 0
                : flow.amount()
                    * bond(curves, flow.currency(), flow.payment())
                    * flow.payoff().accept(forwards).applyAsDouble(0, 0);
      }
    }
    return sum;
  }

  /** What a unit of the quote is worth. */
  private double annuity(Function<String, Curve> curves) {
    boolean twoSides = legs.get(0).product().hasTwoSides();
    double sum = 0;
    for (CashFlows.Line line : lines.get(0)) {
      if (twoSides ? line.type().equals("fixed") : !line.type().equals("principal")) {
        sum += line.accrual() * bond(curves, trade.paidIn(legs.get(0)), line.dates().time());
      }
    }
    return sum;
  }

  /** Today's price of a bond, in domestic units. */
  private double bond(Function<String, Curve> curves, Currency side, double time) {
    Curve own = curves.apply(discountCurve(side));
    if (side == Currency.DOMESTIC) {
      return exp(own.logDiscount(time));
    }
    double delivery = trade.spotTime();
    return spot
        * exp(
            own.logDiscount(time)
                - own.logDiscount(delivery)
                + curves.apply(discountCurve(Currency.DOMESTIC)).logDiscount(delivery));
  }
}
