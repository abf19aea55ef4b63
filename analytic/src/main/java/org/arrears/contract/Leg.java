package org.arrears.contract;

import static org.arrears.model.InvalidInputException.requireFinite;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.arrears.internal.schedule.Product;
import org.arrears.internal.schedule.Terms;
import org.arrears.model.Curve;
import org.arrears.model.InvalidInputException;
import org.arrears.term.AmountTerms;
import org.arrears.term.CurrencyPair;
import org.arrears.term.CurrencyTerms;
import org.arrears.term.Exercise;
import org.arrears.term.MarketTerms;
import org.arrears.term.OptionTerms;
import org.arrears.term.Party;
import org.arrears.term.RateTerms;
import org.arrears.term.ScheduleTerms;
import org.arrears.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A product on a schedule of dates. A leg is immutable: each method gives another, with one term
 * set. A term that is not set takes the default of the key with the same name in a file.
 *
 * <pre>{@code
 * Trade cap = Leg.cap(0.03, "EURIBOR-6M").from(start).to(maturity).withNotional(1e6).asOf(today);
 * }</pre>
 */
public final class Leg {
  private final Terms terms;

  /** Internal: the leg with the given terms. */
  public Leg(Terms terms) {
    this.terms = terms;
  }

  static Leg struck(Product product, double strike) {

    return new Leg(Terms.of(product).with(AmountTerms.STRIKE, strike));
  }

  /** Coupons on a {@linkplain MarketIndex#named named index}, received. */
  public static Leg floating(String index) {
    return floating(MarketIndex.named(index));
  }

  /** Coupons on any index, received. */
  public static Leg floating(MarketIndex index) {
    return new Leg(Terms.of(Product.FLOATING)).withIndex(index);
  }

  /**
   * Coupons at a fixed rate, received. It needs a frequency, a calendar and a day count, or an
   * index to take them from.
   */
  public static Leg fixed(double rate) {
    return struck(Product.FIXED, rate);
  }

  /** A caplet on each period, bought. */
  public static Leg cap(double strike, String index) {
    return struck(Product.CAP, strike).withIndex(MarketIndex.named(index));
  }

  /** A floorlet on each period, bought. */
  public static Leg floor(double strike, String index) {
    return struck(Product.FLOOR, strike).withIndex(MarketIndex.named(index));
  }

  /** Each period's accrual if its rate is above the strike, bought. */
  public static Leg digital(double strike, String index) {
    return struck(Product.DIGITAL, strike).withIndex(MarketIndex.named(index));
  }

  /** A written payoff on each period, received. */
  public static Leg custom(WrittenPayoff payoff, String index) {
    return new Leg(Terms.of(Product.CUSTOM).with(OptionTerms.PAYOFF, payoff))
        .withIndex(MarketIndex.named(index));
  }

  /** A forward rate agreement, which pays at its start. It is bought: it pays the fixed rate. */
  public static Leg fra(double rate, String index) {
    return struck(Product.FRA, rate).withIndex(MarketIndex.named(index));
  }

  /** An amount in a currency on a date, received. */
  public static Leg payment(double amount, String currency, LocalDate date) {
    return new Leg(Terms.of(Product.PAYMENT)).withNotional(amount).in(currency).to(date);
  }

  /**
   * A call on a pair such as {@code EUR/USD}, bought. Its notional is in the first currency, and it
   * is paid on its maturity.
   */
  public static Leg fxCall(double strike, String pair, LocalDate expiry) {
    return struck(Product.FX_CALL, strike)
        .with(CurrencyTerms.PAIR, CurrencyPair.of(pair))
        .with(OptionTerms.EXPIRY, expiry);
  }

  /** The put likewise. */
  public static Leg fxPut(double strike, String pair, LocalDate expiry) {
    return fxCall(strike, pair, expiry).with(AmountTerms.PRODUCT, Product.FX_PUT);
  }

  /** The futures rate of an index: its mean under the risk-neutral measure. */
  public static Leg future(String index) {
    return new Leg(Terms.of(Product.FUTURE)).withIndex(MarketIndex.named(index));
  }

  /** The trade of this one leg, on a valuation date. */
  public Trade asOf(LocalDate today) {
    return Trade.of(today, this);
  }

  /** The right to enter this swap, bought. */
  public Leg optionAt(LocalDate expiry) {
    if (terms.product() != Product.SWAP) {
      throw new InvalidInputException("expiry", "only a swap can be made a swaption");
    }
    return new Leg(
        terms
            .without(AmountTerms.SHORT)
            .with(OptionTerms.EXPIRY, expiry)
            .with(
                AmountTerms.PRODUCT,
                terms.get(AmountTerms.SHORT) ? Product.RECEIVER_SWAPTION : Product.PAYER_SWAPTION));
  }

  /** With any term, such as one that has no method of its own here. */
  public <T> Leg with(Term<T> term, T value) {
    return new Leg(terms.with(term, value));
  }

  /** The right to enter this swap on either side, bought. */
  public Leg straddleAt(LocalDate expiry) {
    return optionAt(expiry).with(AmountTerms.PRODUCT, Product.STRADDLE);
  }

  /**
   * The right to enter what is left of this swap before any of its fixed periods, from a first
   * expiry on, bought.
   */
  public Leg bermudanFrom(LocalDate expiry) {
    return optionAt(expiry).with(OptionTerms.EXERCISE, Exercise.BERMUDAN);
  }

  /**
   * With one party's right to end the whole trade, before any of this leg's periods from a first
   * call on.
   */
  public Leg cancellableBy(Party holder, LocalDate firstCall) {
    return with(OptionTerms.CANCELLABLE, holder).with(OptionTerms.FIRST_CALL, firstCall);
  }

  /** Paid in the currency of this ISO code. */
  public Leg in(String currency) {
    return with(CurrencyTerms.PAID_IN, currency.toUpperCase(Locale.ROOT));
  }

  /**
   * With a notional, strike, spread, gearing, cap or floor that changes for the periods from some
   * dates on.
   */
  public Leg withSteps(Term<Double> term, Map<LocalDate, Double> steps) {
    return new Leg(terms.withSteps(term, steps));
  }

  /** The other side: paid for received, or sold for bought. */
  public Leg reversed() {
    return with(AmountTerms.SHORT, !terms.get(AmountTerms.SHORT));
  }

  /** With a name that tells it from the other legs of its trade. */
  public Leg named(String name) {
    return with(AmountTerms.NAME, name);
  }

  /** From this unadjusted date. */
  public Leg from(LocalDate start) {
    return with(ScheduleTerms.START, start);
  }

  /** To this unadjusted date. */
  public Leg to(LocalDate maturity) {
    return with(ScheduleTerms.MATURITY, maturity);
  }

  /** On this notional. A negative one is short, whichever the side. */
  public Leg withNotional(double amount) {
    Coupon.requireNotional(amount);
    return with(AmountTerms.NOTIONAL, amount);
  }

  /** Each period takes the last of these notionals that is dated on or before its start. */
  public Leg withNotionals(Map<LocalDate, Double> amounts) {
    amounts.values().forEach(amount -> requireFinite("notionals", amount));
    return with(AmountTerms.NOTIONALS, new TreeMap<>(amounts));
  }

  /** With the notional and the payments in the foreign currency. */
  public Leg asQuanto() {
    return with(AmountTerms.CURRENCY, Currency.FOREIGN);
  }

  /** With periods of this length, or one period for {@link Tenor#TERM}. */
  public Leg withFrequency(Tenor frequency) {
    return with(ScheduleTerms.FREQUENCY, frequency);
  }

  /** With fixed periods of this length. */
  public Leg withFixedFrequency(Tenor frequency) {
    return with(ScheduleTerms.FIXED_FREQUENCY, frequency);
  }

  /** With coupons that accrue by this day count. */
  public Leg withDayCount(DayCount count) {
    return with(ScheduleTerms.DAY_COUNT, count);
  }

  /** With fixed coupons that accrue by this day count. */
  public Leg withFixedDayCount(DayCount count) {
    return with(ScheduleTerms.FIXED_DAY_COUNT, count);
  }

  /** With dates on this calendar. The days that it adds to its markets close the index too. */
  public Leg withCalendar(BusinessCalendar calendar) {
    return with(ScheduleTerms.CALENDAR, calendar);
  }

  /** With dates that move to business days by this rule. */
  public Leg withBusinessDay(BusinessDay rule) {
    return with(ScheduleTerms.BUSINESS_DAY, rule);
  }

  /** With the odd days placed so. */
  public Leg withStub(Stub stub) {
    return with(ScheduleTerms.STUB, stub);
  }

  /** Rolling on month ends, if the date that the others are counted from ends its month. */
  public Leg onMonthEnds() {
    return with(ScheduleTerms.END_OF_MONTH, true);
  }

  /** Paid this many business days after each period's end. */
  public Leg withPaymentLag(int days) {
    return with(ScheduleTerms.PAYMENT_LAG, days);
  }

  /** Without a payment that is due on the valuation date. */
  public Leg withoutToday() {
    return with(ScheduleTerms.INCLUDE_TODAY, false);
  }

  /** Without its first period, as spot-starting caps are quoted. */
  public Leg withoutFirst() {
    return with(ScheduleTerms.INCLUDE_FIRST, false);
  }

  /** On another index, such as one of your own. */
  public Leg withIndex(MarketIndex index) {
    return with(RateTerms.INDEX, index);
  }

  /** Paying on a gearing times the index plus a spread, between a floor and a cap. */
  public Leg withRate(CouponRate rate) {
    return new Leg(
        terms
            .with(RateTerms.GEARING, rate.gearing())
            .with(RateTerms.SPREAD, rate.spread())
            .without(RateTerms.FLOOR_RATE)
            .withAny(RateTerms.FLOOR_RATE, Optional.ofNullable(rate.floor()))
            .without(RateTerms.CAP_RATE)
            .withAny(RateTerms.CAP_RATE, Optional.ofNullable(rate.cap())));
  }

  /** With this spread over the index. */
  public Leg withSpread(double spread) {
    return with(RateTerms.SPREAD, spread);
  }

  /** Fixing before each period's end, and not before its start. */
  public Leg inArrears() {
    return with(RateTerms.IN_ARREARS, true);
  }

  /** Fixing this many business days before the period's start or end. */
  public Leg withFixingLag(int days) {
    return with(RateTerms.FIXING_LAG, days);
  }

  /** With each forward rate taken over the period's own dates, and not over the index's tenor. */
  public Leg withAccrualForwards() {
    return with(RateTerms.ACCRUAL_FORWARDS, true);
  }

  /** With the overnight rates averaged, and not compounded. */
  public Leg averaged() {
    return with(RateTerms.AVERAGED, true);
  }

  /** With each day taking the overnight rate of this many business days before. */
  public Leg withLookback(int days) {
    return with(RateTerms.LOOKBACK, days);
  }

  /** With the days' weights, too, taken from the days that are looked back to. */
  public Leg withObservationShift() {
    return with(RateTerms.OBSERVATION_SHIFT, true);
  }

  /** With this many last days repeating the overnight rate of the day before them. */
  public Leg withLockout(int days) {
    return with(RateTerms.LOCKOUT, days);
  }

  /** With the index projected from this curve, while the model's own discounts. */
  public Leg withIndexCurve(Curve curve) {
    return with(MarketTerms.INDEX_CURVE, curve);
  }

  /** With a written payoff's second index projected from this curve, and not from the first's. */
  public Leg withSecondIndexCurve(Curve curve) {
    return with(MarketTerms.INDEX_CURVE_2, curve);
  }

  /** With the index's past fixings. */
  public Leg withFixings(Map<LocalDate, Double> rates) {
    rates.values().forEach(rate -> requireFinite("fixings", rate));
    return with(MarketTerms.FIXINGS, Map.copyOf(rates));
  }

  /** With this index for a written payoff's {@code rate_2}, and these past fixings of it. */
  public Leg withSecondIndex(MarketIndex index, Map<LocalDate, Double> fixings) {
    fixings.values().forEach(rate -> requireFinite("fixings", rate));
    return new Leg(
        terms.with(OptionTerms.INDEX_2, index).withFixings(index.name(), Map.copyOf(fixings)));
  }

  /**
   * With a written payoff's {@code average} over fixings this far apart. One day means each
   * business day.
   */
  public Leg withObservations(Tenor interval) {
    if (interval.equals(Tenor.TERM)) {
      throw new InvalidInputException("observations", "must be a length above zero");
    }
    return with(OptionTerms.OBSERVATIONS, interval);
  }

  /** Internal: the terms. */
  public Terms terms() {
    return terms;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Leg leg && terms.equals(leg.terms);
  }

  @Override
  public int hashCode() {
    return terms.hashCode();
  }

  @Override
  public String toString() {
    return "Leg" + terms;
  }
}
