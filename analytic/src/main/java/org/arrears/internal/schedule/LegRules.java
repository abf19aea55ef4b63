package org.arrears.internal.schedule;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import org.arrears.contract.CouponRate;
import org.arrears.contract.Index;
import org.arrears.contract.WrittenPayoff;
import org.arrears.internal.script.Script;
import org.arrears.model.InvalidInputException;
import org.arrears.term.AmountTerms;
import org.arrears.term.OptionTerms;
import org.arrears.term.RateTerms;
import org.arrears.term.ScheduleTerms;
import org.arrears.term.Term;

/** The terms that cannot stand together on one leg. A term that would be ignored is refused. */
final class LegRules {
  private LegRules() {}

  static void require(Terms terms, LocalDate today) {
    LocalDate start = terms.get(ScheduleTerms.START);
    LocalDate maturity = terms.get(ScheduleTerms.MATURITY);
    if (!maturity.isAfter(start)) {
      throw new InvalidInputException(
          "maturity", "must be after the start (" + start + "), but is " + maturity);
    }
    for (Term<?> term : terms.given()) {
      if (!term.applies().test().test(terms)) {
        term.applies()
            .refusal()
            .apply(terms)
            .ifPresent(
                reason -> {
                  throw new InvalidInputException(term.name(), reason);
                });
      }
    }
    Product product = terms.product();
    if (terms.isOn(Index.Type.OVERNIGHT)
        && terms.has(RateTerms.OBSERVATION_SHIFT)
        && !terms.has(RateTerms.LOOKBACK)) {
      throw new InvalidInputException(
          "observation_shift", "needs a lookback: the number of days to shift by");
    }
    if (product == Product.CUSTOM) {
      requireWritten(terms, terms.get(OptionTerms.PAYOFF));
    }
    if (product.isSwaption()) {
      requireSwaption(terms, today);
    }
    if (product == Product.FUTURE) {
      refuse(
          terms,
          List.of(AmountTerms.CURRENCY, ScheduleTerms.INCLUDE_FIRST),
          "a future is the plain mean of its index, in the index's own currency");
    }
    Collection<Double> amounts = terms.get(AmountTerms.NOTIONALS).values();
    if (amounts.stream().anyMatch(amount -> amount < 0)
        && (amounts.stream().anyMatch(amount -> amount > 0)
            || terms.find(AmountTerms.NOTIONAL).orElse(0.0) > 0)) {
      throw new InvalidInputException(
          "notionals", "the notional changes its sign; write the two sides as two legs");
    }
    if (terms.size() == 0) {
      throw new InvalidInputException(
          "notional", "must not be 0, since the tolerance is a share of it");
    }
  }

  private static void requireWritten(Terms terms, WrittenPayoff payoff) {
    if (payoff.second() != null) {
      throw new InvalidInputException(
          "index_2", "on a leg is a named index, and not one between two times");
    }
    if (payoff.observations() > 0) {
      refuse(terms, List.of(OptionTerms.OBSERVATIONS), "is given both as a number and as a length");
    }
    if (payoff.script().reads(Script.Name.AVERAGE)) {
      refuse(
          terms,
          List.of(RateTerms.LOCKOUT),
          "has no meaning for the single days that average reads");
    }
  }

  private static void requireSwaption(Terms terms, LocalDate today) {
    LocalDate expiry = terms.get(OptionTerms.EXPIRY);
    LocalDate start = terms.adjusted(terms.get(ScheduleTerms.START));
    if (expiry.isBefore(today)) {
      throw new InvalidInputException(
          "expiry", "is past (" + expiry + "); if the swaption was exercised, write it as a swap");
    }
    if (expiry.isAfter(start)) {
      throw new InvalidInputException(
          "expiry", "must not be after the swap's start (" + start + "), but is " + expiry);
    }
    CouponRate rate = RateTerms.couponRate(terms);
    if (rate.floor() != null || rate.cap() != null) {
      throw new InvalidInputException(
          rate.cap() != null ? "cap_rate" : "floor_rate",
          "a swaption's swap is valued from forward rates, which cannot value an option inside it");
    }
    refuse(
        terms,
        List.of(AmountTerms.CURRENCY),
        "a swaption delivers a swap in the index's own currency, so it has no quanto");
  }

  private static void refuse(Terms terms, List<Term<?>> keys, String reason) {
    for (Term<?> key : keys) {
      if (terms.has(key)) {
        throw new InvalidInputException(key.name(), reason);
      }
    }
  }
}
