package org.arrears.internal.schedule;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.arrears.contract.BusinessDay;
import org.arrears.contract.DayCount;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.contract.Stub;
import org.arrears.term.AmountTerms;
import org.arrears.term.Compounding;
import org.arrears.term.CurrencyTerms;
import org.arrears.term.OptionTerms;
import org.arrears.term.Party;
import org.arrears.term.Principal;
import org.arrears.term.RateTerms;
import org.arrears.term.ScheduleTerms;
import org.arrears.term.Settlement;
import org.arrears.term.Term;

/** The ways in which another system may have read a leg, each with one convention changed. */
public final class Misreadings {
  private final Terms terms;
  private final Map<String, Terms> found = new LinkedHashMap<>();

  private Misreadings(Terms terms) {
    this.terms = terms;
  }

  /** The changed terms, by the name of the change. The likelier come first. */
  public static Map<String, Terms> of(Terms terms) {
    Misreadings all = new Misreadings(terms);
    all.ofTheRight();
    all.ofTheContract();
    all.ofTheAmounts();
    if (terms.product().hasStart()) {
      all.ofTheSchedule();
    }
    terms
        .find(RateTerms.INDEX)
        .filter(index -> terms.product().readsIndex())
        .ifPresent(all::ofTheIndex);
    return all.found;
  }

  private void ofTheRight() {
    if (terms.hasEarlyExercise()) {
      add("no notice (notice: 0)", terms.with(OptionTerms.NOTICE, 0));
    }
    if (terms.has(OptionTerms.CANCELLABLE)) {
      Party other = terms.get(OptionTerms.CANCELLABLE) == Party.US ? Party.THEM : Party.US;
      add(
          "the right on the other side (cancellable: " + spelling(other) + ")",
          terms.with(OptionTerms.CANCELLABLE, other));
    }
  }

  private void ofTheContract() {
    Product product = terms.product();
    flip(AmountTerms.SHORT, "the other side", "the other side");
    if (product.isFxOption()) {
      add(
          "a call for a put, or a put for a call",
          terms.with(
              AmountTerms.PRODUCT, product == Product.FX_CALL ? Product.FX_PUT : Product.FX_CALL));
    }
    if (product == Product.STRADDLE) {
      add("the payer swaption alone", terms.with(AmountTerms.PRODUCT, Product.PAYER_SWAPTION));
      add(
          "the receiver swaption alone",
          terms.with(AmountTerms.PRODUCT, Product.RECEIVER_SWAPTION));
    } else if (product.isSwaption()) {
      add(
          "the other side of the swap: payer and receiver are swapped",
          terms.with(
              AmountTerms.PRODUCT,
              product == Product.PAYER_SWAPTION
                  ? Product.RECEIVER_SWAPTION
                  : Product.PAYER_SWAPTION));
    }
    flip(
        ScheduleTerms.INCLUDE_TODAY,
        "today's payment counted (include_today: yes)",
        "today's payment left out (include_today: no)");
    if (product == Product.CAP || product == Product.FLOOR || product == Product.DIGITAL) {
      flip(
          ScheduleTerms.INCLUDE_FIRST,
          "the first caplet counted (include_first: yes)",
          "the first caplet left out (include_first: no)");
    }
    if (terms.has(AmountTerms.NOTIONAL)) {
      add("a constant notional: notionals is ignored", terms.without(AmountTerms.NOTIONALS));
    }
    add("no spread", terms.without(RateTerms.SPREAD));
    add(
        "no cap_rate or floor_rate",
        terms.without(RateTerms.CAP_RATE).without(RateTerms.FLOOR_RATE));
  }

  private void ofTheAmounts() {
    Terms bare =
        terms
            .without(AmountTerms.PRINCIPAL)
            .without(AmountTerms.INITIAL_EXCHANGE)
            .without(AmountTerms.FINAL_EXCHANGE);
    if (terms.product().isOneStream()) {
      add("no exchange of notional (principal: none)", bare);
      for (Principal which : List.of(Principal.FINAL, Principal.INITIAL, Principal.BOTH)) {
        add(
            "another exchange of notional (principal: " + spelling(which) + ")",
            bare.with(AmountTerms.PRINCIPAL, which));
      }
    }
    add("a notional that is not reset (fx_reset: no)", terms.without(CurrencyTerms.FX_RESET));
    add("no premium", terms.without(AmountTerms.PREMIUM));
    add(
        "the premium on the other side",
        terms.with(AmountTerms.PREMIUM, 0 - terms.get(AmountTerms.PREMIUM)));
    add("constant rates: the steps in them are ignored", terms.without(AmountTerms.STEPS));
    if (terms.product().isSwaption()) {
      each(OptionTerms.SETTLEMENT, Settlement.values(), "another settlement");
    }
    if (terms.has(RateTerms.COMPOUNDING)
        || terms.has(ScheduleTerms.RESET_FREQUENCY)
        || (terms.isOn(Index.Type.OVERNIGHT) && terms.has(RateTerms.SPREAD))) {
      each(RateTerms.COMPOUNDING, Compounding.values(), "another compounding method");
    }
    add(
        "the leg's own index in its stubs",
        terms.without(RateTerms.FIRST_STUB_RATE).without(RateTerms.LAST_STUB_RATE));
    add(
        "no floor or cap on the index",
        terms
            .without(RateTerms.INDEX_FLOOR)
            .without(RateTerms.INDEX_CAP)
            .without(RateTerms.DAILY_FLOOR)
            .without(RateTerms.DAILY_CAP));
    if (terms.has(RateTerms.DAILY_FLOOR)) {
      add(
          "the floor on the period's rate, and not on each day's",
          terms
              .without(RateTerms.DAILY_FLOOR)
              .with(RateTerms.INDEX_FLOOR, terms.get(RateTerms.DAILY_FLOOR)));
    }
    if (terms.has(RateTerms.INDEX_FLOOR)) {
      add(
          "the floor on the coupon, and not on the index",
          terms
              .without(RateTerms.INDEX_FLOOR)
              .with(RateTerms.FLOOR_RATE, terms.get(RateTerms.INDEX_FLOOR)));
    }
  }

  private <E extends Enum<E>> void each(Term<E> term, E[] values, String change) {
    for (E value : values) {
      add(change + " (" + term + ": " + spelling(value) + ")", terms.with(term, value));
    }
  }

  private static String spelling(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  private void ofTheSchedule() {
    for (DayCount count : DayCount.values()) {
      if (terms.product().hasTwoSides() || terms.has(ScheduleTerms.FIXED_DAY_COUNT)) {
        add(
            "another day count on the fixed leg (fixed_day_count: " + count + ")",
            terms.with(ScheduleTerms.FIXED_DAY_COUNT, count));
      }
      add(
          "another day count (day_count: " + count + ")",
          terms.with(ScheduleTerms.DAY_COUNT, count));
    }
    each(ScheduleTerms.STUB, Stub.values(), "another stub");
    each(ScheduleTerms.BUSINESS_DAY, BusinessDay.values(), "another business-day rule");
    flip(
        ScheduleTerms.UNADJUSTED_ACCRUAL,
        "unadjusted accruals (accrual_dates: unadjusted)",
        "adjusted accruals (accrual_dates: adjusted)");
    add("no roll_day", terms.without(ScheduleTerms.ROLL_DAY));
    add(
        "no first_regular or last_regular",
        terms.without(ScheduleTerms.FIRST_REGULAR).without(ScheduleTerms.LAST_REGULAR));
    flip(
        ScheduleTerms.END_OF_MONTH,
        "dates on month ends (end_of_month: yes)",
        "dates not on month ends (end_of_month: no)");
    add("no payment lag (payment_lag: 0)", terms.without(ScheduleTerms.PAYMENT_LAG));
  }

  private void ofTheIndex(MarketIndex index) {
    add(
        "one curve for two: the index is projected from the discount curve",
        terms.projections().stream()
            .reduce(terms, (rest, own) -> rest.without(own.curve()), (first, second) -> second));
    if (index.type() == Index.Type.OVERNIGHT) {
      flip(
          RateTerms.AVERAGED,
          "the days averaged (averaging: arithmetic)",
          "the days compounded (averaging: compound)");
      flip(
          RateTerms.OBSERVATION_SHIFT,
          "an observation shift (observation_shift: yes)",
          "no observation shift (observation_shift: no)");
      add(
          "no lookback (lookback: 0)",
          terms.without(RateTerms.LOOKBACK).without(RateTerms.OBSERVATION_SHIFT));
      add("no lockout (lockout: 0)", terms.without(RateTerms.LOCKOUT));
    } else {
      flip(
          RateTerms.IN_ARREARS,
          "the reset in arrears (reset: arrears)",
          "the reset in advance (reset: advance)");
      flip(
          RateTerms.ACCRUAL_FORWARDS,
          "forwards taken over the accrual period, as is QuantLib's default (forward_period:"
              + " accrual)",
          "forwards taken over the index's own tenor (forward_period: index)");
    }
  }

  private void flip(Term<Boolean> key, String ifSet, String ifCleared) {
    add(terms.get(key) ? ifCleared : ifSet, terms.with(key, !terms.get(key)));
  }

  private void add(String change, Terms other) {
    if (!other.equals(terms)) {
      found.put(change, other);
    }
  }
}
