package org.arrears.formula;

import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.arrears.contract.Currency;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.Growth;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.pricing.payoff.BrokenLine;
import org.arrears.model.Model;
import org.arrears.model.Vasicek;

/** A set of cases, in words and as a test, and what is said of a case outside it. */
record Scope(String description, String refusal, BiPredicate<Model, CashFlows> test) {
  Scope(String description, BiPredicate<Model, CashFlows> test) {
    this(description, "it is for: " + description, test);
  }

  static final Scope ONE_RATE = payoffs("one rate", payoff -> true);
  static final Scope LINEAR = payoffs("rate or fra", BrokenLine::isStraight);
  static final Scope OPTION =
      payoffs("caplet, floorlet or digital", payoff -> !payoff.isStraight());
  static final Scope TERM = rates("term index", rate -> rate.kind() == Rate.Kind.TERM);
  static final Scope SWAP = rates("swap index", rate -> rate.kind() == Rate.Kind.SWAP);
  static final Scope TERM_OR_SWAP =
      rates(
          "term or swap index",
          rate -> rate.kind() == Rate.Kind.TERM || rate.kind() == Rate.Kind.SWAP);
  static final Scope IN_ARREARS =
      flows("paid at the fixing", flow -> flow.payment() == flow.rates().get(0).start());
  static final Scope DOMESTIC = flows("domestic", flow -> flow.currency() == Currency.DOMESTIC);
  static final Scope QUANTO = flows("quanto", flow -> flow.currency() == Currency.FOREIGN);
  static final Scope VASICEK = model("vasicek", m -> m instanceof Vasicek);
  static final Scope TERM_IN_ARREARS = TERM.and(IN_ARREARS).and(DOMESTIC);

  static final Scope SINGLE =
      new Scope(
          "one period, yet to fix",
          (model, cashFlows) ->
              cashFlows.flows().size() == 1
                  && cashFlows.readsRates()
                  && cashFlows.flows().get(0).rates().get(0).start() >= 0);

  /**
   * The papers' setting, in which a rate starts when it fixes and one curve discounts and projects.
   */
  static final Scope TEXTBOOK =
      rates(
          "one curve, no fixing lag",
          rate ->
              rate.known()
                  || (rate.fixing().seen() == rate.start()
                      && rate.find(Growth.class).stream()
                          .allMatch(growth -> growth.projected() == null)));

  /**
   * The cases that are not futures and read some rate and no foreign index, where each cash flow
   * that does meets the test.
   */
  static Scope flows(String description, Predicate<CashFlow> test) {
    return new Scope(
        description,
        (model, cashFlows) ->
            cashFlows.quote() != CashFlows.Quote.FUTURES
                && cashFlows.readsRates()
                && cashFlows.allMatch(
                    flow ->
                        flow.carried().isEmpty()
                            && (cashFlows.valuedIn() == null
                                || flow.rates().stream()
                                    .allMatch(rate -> rate.currency() == Currency.DOMESTIC))
                            && (flow.rates().isEmpty() || test.test(flow))));
  }

  static Scope payoffs(String description, Predicate<BrokenLine> test) {
    return flows(description, flow -> BrokenLine.of(flow).filter(test).isPresent());
  }

  private static Scope rates(String description, Predicate<Rate> test) {
    return flows(description, flow -> flow.rates().stream().allMatch(test));
  }

  static Scope model(String description, Predicate<Model> test) {
    return new Scope(description, (model, cashFlows) -> test.test(model));
  }

  Scope and(Scope other) {
    return new Scope(description + "; " + other.description, test.and(other.test));
  }
}
