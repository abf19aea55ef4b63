package org.arrears.internal.schedule;

import static org.arrears.model.InvalidInputException.requirePositive;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.arrears.contract.BusinessCalendar;
import org.arrears.contract.Currency;
import org.arrears.contract.DayCount;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Fx;
import org.arrears.model.InvalidInputException;
import org.arrears.term.AmountTerms;
import org.arrears.term.CurrencyPair;
import org.arrears.term.CurrencyTerms;
import org.arrears.term.MarketTerms;
import org.arrears.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The currencies of one trade: which is the model's domestic one, which its value is in, and their
 * exchange rate.
 */
public final class Denomination {
  /** A resetting notional fixes this many of the pair's business days before its period. */
  private static final int RESET_LAG = 2;

  private final List<Terms> legs;
  private final LocalDate today;
  private final @Nullable CurrencyPair pair;

  /**
   * That of some legs.
   *
   * @throws InvalidInputException if they are in several currencies, and those are not a pair that
   *     one of them names
   */
  public Denomination(List<Terms> legs, LocalDate today) {
    this.legs = legs;
    this.today = today;
    pair = ofTrade(legs, CurrencyTerms.PAIR).orElse(null);
    Set<String> codes = codes(legs);
    if (legs.stream().map(leg -> leg.get(AmountTerms.CURRENCY)).distinct().count() > 1
        || (pair != null && legs.get(0).has(AmountTerms.CURRENCY))) {
      throw new InvalidInputException(
          "currency",
          pair != null
              ? "is an ISO code beside pair, and not foreign"
              : "the legs of one trade must be in one currency, but some are domestic and some"
                  + " foreign; for two, give ISO codes and a pair");
    }
    if (codes.size() > (pair == null ? 1 : 2)) {
      List<String> ofIndices =
          legs.stream()
              .flatMap(leg -> leg.projections().stream())
              .map(own -> own.index().currency())
              .filter(code -> !code.isEmpty())
              .distinct()
              .toList();
      throw new InvalidInputException(
          ofIndices.size() > 1 ? "index" : "currency",
          (ofIndices.size() > 1
                  ? "the legs are in several currencies: their indices are in "
                      + String.join(" and ", ofIndices)
                  : ofIndices.size() == 1 && pair == null
                      ? notThatOfIndex(codes, ofIndices.get(0))
                      : "the trade is in " + String.join(" and ", codes))
              + (pair == null && codes.size() == 2
                  ? "; give a market, or a pair and a model of two currencies"
                  : ", and may have only the two of its pair"));
    }
  }

  private String notThatOfIndex(Set<String> codes, String ofIndex) {
    return String.join(" and ", codes.stream().filter(code -> !code.equals(ofIndex)).toList())
        + " is not that of "
        + legs.stream()
            .flatMap(leg -> leg.projections().stream())
            .map(Terms.Projection::index)
            .filter(index -> index.currency().equals(ofIndex))
            .findFirst()
            .orElseThrow()
            .name();
  }

  /**
   * The ISO codes that some legs name: of their payments, their indices, their value and their
   * pair.
   */
  public static Set<String> codes(List<Terms> legs) {
    Set<String> codes = new TreeSet<>();
    for (Terms leg : legs) {
      leg.paidIn().ifPresent(codes::add);
      leg.projections().forEach(own -> codes.add(own.index().currency()));
      leg.find(CurrencyTerms.CLAIM_CURRENCY).ifPresent(codes::add);
      leg.find(CurrencyTerms.PAIR)
          .ifPresent(own -> codes.addAll(List.of(own.first(), own.second())));
    }
    codes.remove("");
    return codes;
  }

  /** The value of a term that any one leg gives for all. */
  public static <T> Optional<T> ofTrade(List<Terms> legs, Term<T> term) {
    List<T> given =
        legs.stream().filter(leg -> leg.has(term)).map(leg -> leg.get(term)).distinct().toList();
    if (given.size() > 1) {
      throw new InvalidInputException(term.name(), "must be the same on every leg of a trade");
    }
    return given.stream().findFirst().or(term::otherwise);
  }

  LocalDate today() {
    return today;
  }

  /** The pair, if the trade has one. */
  public Optional<CurrencyPair> pair() {
    return Optional.ofNullable(pair);
  }

  /**
   * The ISO code of a leg's payments, or an empty text. A leg that names none is in that of the
   * first which does.
   */
  public String code(Terms leg) {
    if (leg.has(AmountTerms.CURRENCY)) {
      return "";
    }
    return pair != null && leg.product().isFxOption()
        ? pair.second()
        : leg.paidIn()
            .or(() -> legs.stream().flatMap(other -> other.paidIn().stream()).findFirst())
            .orElse("");
  }

  /** The currency of a leg's payments. */
  public Currency paidIn(Terms leg) {
    if (pair != null && !leg.product().isFxOption() && leg.paidIn().isEmpty()) {
      throw new InvalidInputException(
          "currency", "is missing, and the leg may be in either currency of the pair " + pair);
    }
    return pair == null ? leg.get(AmountTerms.CURRENCY) : of(code(leg));
  }

  /** The currency of a leg's index. */
  Currency indexIn(Terms leg) {
    return pair == null ? Currency.DOMESTIC : of(leg.indexCurrency().orElse(code(leg)));
  }

  /** The currency of the trade's value. */
  public Currency valuedIn() {
    return ofTrade(legs, CurrencyTerms.CLAIM_CURRENCY)
        .filter(code -> pair != null)
        .map(this::of)
        .orElseGet(() -> paidIn(legs.get(0)));
  }

  /** Whether every leg is paid in the value's currency, on a domestic index. */
  public boolean isOneSided() {
    return pair == null
        || legs.stream()
            .allMatch(
                leg ->
                    paidIn(leg) == valuedIn()
                        && (leg.projections().isEmpty() || indexIn(leg) == Currency.DOMESTIC)
                        && !leg.readsFx());
  }

  /** The model's side that has an ISO code. */
  public Currency of(String code) {
    return pair != null && pair.first().equals(code) ? Currency.FOREIGN : Currency.DOMESTIC;
  }

  /** The time of the delivery that today's spot rate is for. */
  public double spotTime() {
    return pair == null ? 0 : time(delivery(today));
  }

  /** The business days of the pair. */
  public BusinessCalendar calendar() {
    CurrencyPair own = requirePair();
    return ofTrade(legs, CurrencyTerms.PAIR_CALENDAR)
        .orElseGet(() -> Conventions.centres(own.first(), own.second()));
  }

  /** The day on which the notional of a period that starts on a date is fixed. */
  LocalDate resetDay(LocalDate start) {
    return new Days(calendar()).shift(start, -RESET_LAG);
  }

  /** The leg whose notional a resetting one follows. */
  Terms opposite(Terms resetting) {
    requirePair();
    return legs.stream()
        .filter(
            leg ->
                leg.product().accrues()
                    && paidIn(leg) != paidIn(resetting)
                    && !leg.get(CurrencyTerms.FX_RESET))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "fx_reset",
                    "needs another leg whose currency is the other one, and which does not reset"));
  }

  /**
   * The pair's fixing of a day, in one of its currencies for a unit of the other. It is a constant
   * once it is known.
   */
  Expression fx(Terms leg, LocalDate day, Currency quotedIn) {
    String name = requirePair().toString();
    LocalDate fixing = leg.product().isFxOption() ? day : new Days(calendar()).previousOrSame(day);
    Double known =
        fixing.isAfter(today)
            ? null
            : leg.get(MarketTerms.OTHER_FIXINGS).getOrDefault(name, Map.of()).get(fixing);
    if (known == null && fixing.isBefore(today)) {
      throw new InvalidInputException(
          "fixings", name + " fixed on " + fixing + ", and that fixing is missing");
    }
    if (known == null) {
      return new Fx(time(fixing), time(delivery(fixing)), quotedIn).asRate();
    }
    requirePositive("fixings", known);
    return Expression.of(quotedIn == Currency.DOMESTIC ? known : 1 / known);
  }

  /** The day of the delivery that a day's spot rate is for. */
  public LocalDate delivery(LocalDate day) {
    return new Days(calendar()).shift(day, ofTrade(legs, CurrencyTerms.SPOT_LAG).orElseThrow());
  }

  private CurrencyPair requirePair() {
    return pair()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "pair", "is missing, and the leg reads an exchange rate"));
  }

  /** Times are ACT/365F from today. */
  public double time(LocalDate date) {
    return DayCount.ACT_365F.yearFraction(today, date);
  }
}
