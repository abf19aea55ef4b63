package org.arrears.internal.schedule;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import org.arrears.contract.CouponRate;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.contract.WrittenPayoff;
import org.arrears.internal.script.Script;
import org.arrears.model.InvalidInputException;

/** The terms that cannot stand together on one leg. A term that would be ignored is refused. */
final class LegRules {
  private static final List<Terms.Key<?>> OVERNIGHT_ONLY =
      List.of(Terms.AVERAGED, Terms.LOOKBACK, Terms.OBSERVATION_SHIFT, Terms.LOCKOUT);
  private static final List<Terms.Key<?>> SINGLE_FIXING_ONLY =
      List.of(Terms.FIXING_LAG, Terms.ACCRUAL_FORWARDS);

  private LegRules() {}

  static void require(Terms terms, LocalDate today) {
    LocalDate start = terms.get(Terms.START);
    LocalDate maturity = terms.get(Terms.MATURITY);
    if (!maturity.isAfter(start)) {
      throw new InvalidInputException(
          "maturity", "must be after the start (" + start + "), but is " + maturity);
    }
    Product product = terms.get(Terms.PRODUCT);
    if (product == Product.FIXED) {
      refuse(
          terms,
          List.of(Terms.RATE, Terms.IN_ARREARS),
          "a fixed leg has no index for it to apply to");
    } else {
      requireIndex(terms);
    }
    if (!product.hasTwoSides() && product != Product.FIXED) {
      refuse(
          terms,
          List.of(Terms.FIXED_FREQUENCY, Terms.FIXED_DAY_COUNT),
          "the product " + product + " has no fixed leg");
    }
    if (product == Product.CUSTOM) {
      requireWritten(terms, terms.get(Terms.PAYOFF));
    } else {
      refuse(
          terms,
          List.of(Terms.INDEX_2, Terms.OBSERVATIONS),
          "the product " + product + " does not read it");
    }
    if (product.isSwaption()) {
      requireSwaption(terms, today);
    }
    if (product == Product.FUTURE) {
      refuse(
          terms,
          List.of(Terms.CURRENCY, Terms.RATE, Terms.IN_ARREARS, Terms.INCLUDE_FIRST),
          "a future is the plain mean of its index, in the index's own currency");
    }
    Collection<Double> amounts = terms.get(Terms.NOTIONALS).values();
    if (amounts.stream().anyMatch(amount -> amount < 0)
        && (amounts.stream().anyMatch(amount -> amount > 0)
            || terms.find(Terms.NOTIONAL).orElse(0.0) > 0)) {
      throw new InvalidInputException(
          "notionals", "the notional changes its sign; write the two sides as two legs");
    }
    if (terms.size() == 0) {
      throw new InvalidInputException(
          "notional", "must not be 0, since the tolerance is a share of it");
    }
  }

  private static void requireIndex(Terms terms) {
    MarketIndex index = terms.get(Terms.INDEX);
    if (index.type() == Index.Type.OVERNIGHT) {
      refuse(
          terms, SINGLE_FIXING_ONLY, index.name() + " fixes day by day; lookback moves its days");
      if (terms.has(Terms.OBSERVATION_SHIFT) && !terms.has(Terms.LOOKBACK)) {
        throw new InvalidInputException(
            "observation_shift", "needs a lookback: the number of days to shift by");
      }
      return;
    }
    refuse(
        terms,
        OVERNIGHT_ONLY,
        "applies to an overnight index, and " + index.name() + " is not one");
    if (index.type() == Index.Type.SWAP || terms.has(Terms.IN_ARREARS)) {
      refuse(
          terms,
          List.of(Terms.ACCRUAL_FORWARDS),
          "only a term index that resets in advance can run over the accrual period");
    }
  }

  private static void requireWritten(Terms terms, WrittenPayoff payoff) {
    if (payoff.second() != null) {
      throw new InvalidInputException(
          "index_2", "on a leg is a named index, and not one between two times");
    }
    if (payoff.observations() > 0) {
      refuse(terms, List.of(Terms.OBSERVATIONS), "is given both as a number and as a length");
    }
    if (payoff.script().reads(Script.Name.AVERAGE)) {
      refuse(
          terms, List.of(Terms.LOCKOUT), "has no meaning for the single days that average reads");
    }
  }

  private static void requireSwaption(Terms terms, LocalDate today) {
    LocalDate expiry = terms.get(Terms.EXPIRY);
    LocalDate start = terms.adjusted(terms.get(Terms.START));
    if (expiry.isBefore(today)) {
      throw new InvalidInputException(
          "expiry", "is past (" + expiry + "); if the swaption was exercised, write it as a swap");
    }
    if (expiry.isAfter(start)) {
      throw new InvalidInputException(
          "expiry", "must not be after the swap's start (" + start + "), but is " + expiry);
    }
    CouponRate rate = terms.get(Terms.RATE);
    if (rate.floor() != null || rate.cap() != null) {
      throw new InvalidInputException(
          rate.cap() != null ? "cap_rate" : "floor_rate",
          "a swaption's swap is valued from forward rates, which cannot value an option inside it");
    }
    refuse(
        terms,
        List.of(Terms.CURRENCY),
        "a swaption delivers a swap in the index's own currency, so it has no quanto");
  }

  private static void refuse(Terms terms, List<Terms.Key<?>> keys, String reason) {
    for (Terms.Key<?> key : keys) {
      if (terms.has(key)) {
        throw new InvalidInputException(key.name(), reason);
      }
    }
  }
}
