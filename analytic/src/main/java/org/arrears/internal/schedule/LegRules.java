package org.arrears.internal.schedule;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import org.arrears.contract.Index;
import org.arrears.contract.Stub;
import org.arrears.contract.Tenor;
import org.arrears.contract.WrittenPayoff;
import org.arrears.internal.script.Script;
import org.arrears.model.InvalidInputException;
import org.arrears.term.AmountTerms;
import org.arrears.term.Compounding;
import org.arrears.term.CurrencyTerms;
import org.arrears.term.OptionTerms;
import org.arrears.term.RateTerms;
import org.arrears.term.RollDay;
import org.arrears.term.ScheduleTerms;
import org.arrears.term.Term;

/** The terms that cannot stand together on one leg. A term that would be ignored is refused. */
final class LegRules {
  private static final Tenor DAY = new Tenor(0, 1);

  private LegRules() {}

  static void require(Terms terms, LocalDate today) {
    LocalDate maturity = terms.get(ScheduleTerms.MATURITY);
    if (terms.product().hasStart() && !maturity.isAfter(terms.get(ScheduleTerms.START))) {
      throw new InvalidInputException(
          "maturity",
          "must be after the start (" + terms.get(ScheduleTerms.START) + "), but is " + maturity);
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
    requireAgreement(terms);
    requireCompounding(terms);
    if (product.isFxOption() && terms.get(OptionTerms.EXPIRY).isAfter(maturity)) {
      throw new InvalidInputException(
          "expiry", "must not be after the maturity (" + maturity + "), when the option pays");
    }
    if (product == Product.FUTURE && (terms.isQuanto() || terms.has(CurrencyTerms.PAIR))) {
      throw new InvalidInputException(
          "currency", "a future is the plain mean of its index, in the index's own currency");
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
          List.of(ScheduleTerms.INCLUDE_FIRST),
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

  private static void requireExpiry(Terms terms, LocalDate today) {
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
  }

  private static void requireSwaption(Terms terms, LocalDate today) {
    if (!terms.hasEarlyExercise()) {
      requireExpiry(terms, today);
    } else if (terms.product() == Product.STRADDLE) {
      throw new InvalidInputException(
          "exercise",
          "a Bermudan is one right, and the product straddle is two; write a payer and a receiver"
              + " swaption as two trades");
    }
    Terms.LIMITS.stream()
        .filter(terms::hasEver)
        .findFirst()
        .ifPresent(
            limit -> {
              throw new InvalidInputException(
                  limit.name(),
                  "a swaption's swap is valued from forward rates, which cannot value an option"
                      + " inside it");
            });
    if (terms.isQuanto()) {
      throw new InvalidInputException(
          "currency",
          "a swaption delivers a swap in the index's own currency, so it has no quanto");
    }
  }

  /** The terms that say one thing twice, or that need another. */
  private static void requireAgreement(Terms terms) {
    if (terms.has(AmountTerms.PREMIUM) && !terms.has(AmountTerms.PREMIUM_DATE)) {
      throw new InvalidInputException(
          "premium",
          "needs its premium_date. If it is the trade's price, pass --map claimed=COLUMN, and if it"
              + " was paid, --ignore it");
    }
    if (terms.has(AmountTerms.PRINCIPAL)) {
      refuse(
          terms,
          List.of(AmountTerms.INITIAL_EXCHANGE, AmountTerms.FINAL_EXCHANGE),
          "cannot stand beside principal; give one of them");
    }
    if (terms.get(ScheduleTerms.END_OF_MONTH)
        && !terms
            .find(ScheduleTerms.ROLL_DAY)
            .orElse(RollDay.END_OF_MONTH)
            .equals(RollDay.END_OF_MONTH)) {
      throw new InvalidInputException("roll_day", "contradicts end_of_month: yes");
    }
    Stub stub = terms.get(ScheduleTerms.STUB);
    if ((stub == Stub.SHORT_LAST || stub == Stub.LONG_LAST)
        && !terms.has(ScheduleTerms.FIRST_REGULAR)) {
      refuse(
          terms,
          List.of(RateTerms.FIRST_STUB_RATE),
          "is for a first stub, but stub puts it last; give last_stub_rate, or first_regular");
    }
    if (terms.get(CurrencyTerms.FX_RESET)) {
      refuse(
          terms,
          List.of(AmountTerms.NOTIONALS),
          "cannot stand beside fx_reset; step the other leg's notional");
    }
    for (Term<Double> term : terms.get(AmountTerms.STEPS).keySet()) {
      boolean struck =
          terms.product().isStruck()
              || terms
                  .find(OptionTerms.PAYOFF)
                  .filter(payoff -> payoff.script().reads(Script.Name.STRIKE))
                  .isPresent();
      if (term.equals(AmountTerms.STRIKE) ? !struck : !term.applies().test().test(terms)) {
        throw new InvalidInputException(
            "steps",
            "has "
                + term
                + ", and the product "
                + terms.product()
                + " has none; in a table for several legs, name each row's leg");
      }
    }
    for (Terms.Projection other : terms.projections()) {
      if (!other.index().currency().isEmpty()
          && !terms
              .indexCurrency()
              .orElse(other.index().currency())
              .equals(other.index().currency())) {
        throw new InvalidInputException(
            "index",
            "is in "
                + terms.indexCurrency().orElseThrow()
                + ", and the leg reads "
                + other.index().name()
                + " too; one leg's indices share a currency");
      }
    }
  }

  private static void requireCompounding(Terms terms) {
    Compounding method = terms.get(RateTerms.COMPOUNDING);
    if (terms.isOn(Index.Type.OVERNIGHT)) {
      if (method == Compounding.FLAT) {
        throw new InvalidInputException(
            "compounding",
            "flat is for the parts of a term index's period, and the index is overnight; give"
                + " straight or spread_exclusive");
      }
      if (!terms.find(ScheduleTerms.RESET_FREQUENCY).orElse(DAY).equals(DAY)) {
        throw new InvalidInputException(
            "reset_frequency",
            "is for a fixed leg or a term index, and the index is overnight, which resets each"
                + " day");
      }
      if (method == Compounding.STRAIGHT) {
        refuse(
            terms,
            List.of(RateTerms.INDEX_FLOOR, RateTerms.INDEX_CAP, OptionTerms.INDEX_2),
            "cannot stand beside compounding: straight, which leaves no index apart from the"
                + " spread");
      }
    } else if ((method == Compounding.FLAT || method == Compounding.SPREAD_EXCLUSIVE)
        && (terms.hasEver(RateTerms.FLOOR_RATE) || terms.hasEver(RateTerms.CAP_RATE))) {
      throw new InvalidInputException(
          "compounding",
          "parts the spread from the index, so floor_rate and cap_rate have nothing to hold; give"
              + " index_floor or index_cap");
    }
  }

  private static void refuse(Terms terms, List<Term<?>> keys, String reason) {
    for (Term<?> key : keys) {
      if (terms.has(key)) {
        throw new InvalidInputException(key.name(), reason);
      }
    }
  }
}
