package org.arrears.contract;

import static org.arrears.model.InvalidInputException.requireFinite;

import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import org.arrears.internal.schedule.Product;
import org.arrears.internal.schedule.Terms;
import org.arrears.model.Curve;
import org.arrears.model.InvalidInputException;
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
    requireFinite("strike", strike);
    return new Leg(Terms.of(product).with(Terms.STRIKE, strike));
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
    return new Leg(Terms.of(Product.CUSTOM).with(Terms.PAYOFF, payoff))
        .withIndex(MarketIndex.named(index));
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
    if (terms.get(Terms.PRODUCT) != Product.SWAP) {
      throw new InvalidInputException("expiry", "only a swap can be made a swaption");
    }
    return new Leg(
        terms
            .without(Terms.SHORT)
            .with(Terms.EXPIRY, expiry)
            .with(
                Terms.PRODUCT,
                terms.get(Terms.SHORT) ? Product.RECEIVER_SWAPTION : Product.PAYER_SWAPTION));
  }

  /** The other side: paid for received, or sold for bought. */
  public Leg reversed() {
    return with(Terms.SHORT, !terms.get(Terms.SHORT));
  }

  /** With a name that tells it from the other legs of its trade. */
  public Leg named(String name) {
    return with(Terms.NAME, name);
  }

  /** From this unadjusted date. */
  public Leg from(LocalDate start) {
    return with(Terms.START, start);
  }

  /** To this unadjusted date. */
  public Leg to(LocalDate maturity) {
    return with(Terms.MATURITY, maturity);
  }

  /** On this notional. A negative one is short, whichever the side. */
  public Leg withNotional(double amount) {
    Coupon.requireNotional(amount);
    return with(Terms.NOTIONAL, amount);
  }

  /** Each period takes the last of these notionals that is dated on or before its start. */
  public Leg withNotionals(Map<LocalDate, Double> amounts) {
    amounts.values().forEach(amount -> requireFinite("notionals", amount));
    return with(Terms.NOTIONALS, new TreeMap<>(amounts));
  }

  /** With the notional and the payments in the foreign currency. */
  public Leg asQuanto() {
    return with(Terms.CURRENCY, Currency.FOREIGN);
  }

  /** With periods of this length, or one period for {@link Tenor#TERM}. */
  public Leg withFrequency(Tenor frequency) {
    return with(Terms.FREQUENCY, frequency("payment_frequency", frequency));
  }

  /** With fixed periods of this length. */
  public Leg withFixedFrequency(Tenor frequency) {
    return with(Terms.FIXED_FREQUENCY, frequency("fixed_frequency", frequency));
  }

  /** With coupons that accrue by this day count. */
  public Leg withDayCount(DayCount count) {
    return with(Terms.DAY_COUNT, count);
  }

  /** With fixed coupons that accrue by this day count. */
  public Leg withFixedDayCount(DayCount count) {
    return with(Terms.FIXED_DAY_COUNT, count);
  }

  /** With dates on this calendar. The days that it adds to its markets close the index too. */
  public Leg withCalendar(BusinessCalendar calendar) {
    return with(Terms.CALENDAR, calendar);
  }

  /** With dates that move to business days by this rule. */
  public Leg withBusinessDay(BusinessDay rule) {
    return with(Terms.BUSINESS_DAY, rule);
  }

  /** With the odd days placed so. */
  public Leg withStub(Stub stub) {
    return with(Terms.STUB, stub);
  }

  /** Rolling on month ends, if the date that the others are counted from ends its month. */
  public Leg onMonthEnds() {
    return with(Terms.END_OF_MONTH, true);
  }

  /** Paid this many business days after each period's end. */
  public Leg withPaymentLag(int days) {
    return withLag(Terms.PAYMENT_LAG, days);
  }

  /** Without a payment that is due on the valuation date. */
  public Leg withoutToday() {
    return with(Terms.INCLUDE_TODAY, false);
  }

  /** Without its first period, as spot-starting caps are quoted. */
  public Leg withoutFirst() {
    return with(Terms.INCLUDE_FIRST, false);
  }

  /** On another index, such as one of your own. */
  public Leg withIndex(MarketIndex index) {
    return with(Terms.INDEX, index);
  }

  /** Paying on a gearing times the index plus a spread, between a floor and a cap. */
  public Leg withRate(CouponRate rate) {
    return with(Terms.RATE, rate);
  }

  /** With this spread over the index. */
  public Leg withSpread(double spread) {
    CouponRate rate = terms.get(Terms.RATE);
    return withRate(new CouponRate(rate.gearing(), spread, rate.floor(), rate.cap()));
  }

  /** Fixing before each period's end, and not before its start. */
  public Leg inArrears() {
    return with(Terms.IN_ARREARS, true);
  }

  /** Fixing this many business days before the period's start or end. */
  public Leg withFixingLag(int days) {
    return withLag(Terms.FIXING_LAG, days);
  }

  /** With each forward rate taken over the period's own dates, and not over the index's tenor. */
  public Leg withAccrualForwards() {
    return with(Terms.ACCRUAL_FORWARDS, true);
  }

  /** With the overnight rates averaged, and not compounded. */
  public Leg averaged() {
    return with(Terms.AVERAGED, true);
  }

  /** With each day taking the overnight rate of this many business days before. */
  public Leg withLookback(int days) {
    return withLag(Terms.LOOKBACK, days);
  }

  /** With the days' weights, too, taken from the days that are looked back to. */
  public Leg withObservationShift() {
    return with(Terms.OBSERVATION_SHIFT, true);
  }

  /** With this many last days repeating the overnight rate of the day before them. */
  public Leg withLockout(int days) {
    return withLag(Terms.LOCKOUT, days);
  }

  /** With the index projected from this curve, while the model's own discounts. */
  public Leg withIndexCurve(Curve curve) {
    return with(Terms.INDEX_CURVE, curve);
  }

  /** With a written payoff's second index projected from this curve, and not from the first's. */
  public Leg withSecondIndexCurve(Curve curve) {
    return with(Terms.INDEX_CURVE_2, curve);
  }

  /** With the index's past fixings. */
  public Leg withFixings(Map<LocalDate, Double> rates) {
    rates.values().forEach(rate -> requireFinite("fixings", rate));
    return with(Terms.FIXINGS, Map.copyOf(rates));
  }

  /** With this index for a written payoff's {@code rate_2}, and these past fixings of it. */
  public Leg withSecondIndex(MarketIndex index, Map<LocalDate, Double> fixings) {
    fixings.values().forEach(rate -> requireFinite("fixings", rate));
    return with(Terms.INDEX_2, index).with(Terms.FIXINGS_2, Map.copyOf(fixings));
  }

  /**
   * With a written payoff's {@code average} over fixings this far apart. One day means each
   * business day.
   */
  public Leg withObservations(Tenor interval) {
    if (interval.equals(Tenor.TERM)) {
      throw new InvalidInputException("observations", "must be a length above zero");
    }
    return with(Terms.OBSERVATIONS, interval);
  }

  /** Internal: the terms. */
  public Terms terms() {
    return terms;
  }

  private Leg withLag(Terms.Key<Integer> key, int days) {
    return with(key, MarketIndex.requireLag(key.name(), days));
  }

  private <T> Leg with(Terms.Key<T> key, T value) {
    return new Leg(terms.with(key, value));
  }

  private static Tenor frequency(String key, Tenor length) {
    if ((length.months() > 0 && length.days() > 0) || length.months() > 12_000) {
      throw new InvalidInputException(
          key, "must be in whole months up to 1,000 years, or in weeks or days, not " + length);
    }
    return length;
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
