package org.arrears.internal.schedule;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.arrears.contract.BusinessCalendar;
import org.arrears.contract.BusinessDay;
import org.arrears.contract.CouponRate;
import org.arrears.contract.Currency;
import org.arrears.contract.DayCount;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.contract.Stub;
import org.arrears.contract.Tenor;
import org.arrears.contract.WrittenPayoff;
import org.arrears.model.Curve;
import org.arrears.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The terms of one leg. Each has a typed key, which names it as files do. */
public final class Terms {
  public static final Key<String> NAME = new Key<>("leg", "");
  public static final Key<Product> PRODUCT = new Key<>("product", null);
  public static final Key<Boolean> SHORT = new Key<>("side", false);
  public static final Key<Double> STRIKE = new Key<>("strike", null);
  public static final Key<Double> NOTIONAL = new Key<>("notional", null);
  public static final Key<NavigableMap<LocalDate, Double>> NOTIONALS =
      new Key<>("notionals", Collections.emptyNavigableMap());
  public static final Key<Currency> CURRENCY = new Key<>("currency", Currency.DOMESTIC);
  public static final Key<LocalDate> START = new Key<>("start", null);
  public static final Key<LocalDate> MATURITY = new Key<>("maturity", null);
  public static final Key<LocalDate> EXPIRY = new Key<>("expiry", null);
  public static final Key<Tenor> FREQUENCY = new Key<>("payment_frequency", null);
  public static final Key<Tenor> FIXED_FREQUENCY = new Key<>("fixed_frequency", null);
  public static final Key<DayCount> DAY_COUNT = new Key<>("day_count", null);
  public static final Key<DayCount> FIXED_DAY_COUNT = new Key<>("fixed_day_count", null);
  public static final Key<BusinessCalendar> CALENDAR = new Key<>("calendar", null);
  public static final Key<BusinessDay> BUSINESS_DAY =
      new Key<>("business_day", BusinessDay.MODIFIED_FOLLOWING);
  public static final Key<Stub> STUB = new Key<>("stub", Stub.SHORT_FIRST);
  public static final Key<Boolean> END_OF_MONTH = new Key<>("end_of_month", false);
  public static final Key<Boolean> PAID_AT_START = new Key<>("paid_at_start", false);
  public static final Key<Integer> PAYMENT_LAG = new Key<>("payment_lag", 0);
  public static final Key<Boolean> INCLUDE_TODAY = new Key<>("include_today", true);
  public static final Key<Boolean> INCLUDE_FIRST = new Key<>("include_first", true);
  public static final Key<MarketIndex> INDEX = new Key<>("index", null);
  public static final Key<CouponRate> RATE = new Key<>("spread", CouponRate.PLAIN);
  public static final Key<Boolean> IN_ARREARS = new Key<>("reset", false);
  public static final Key<Integer> FIXING_LAG = new Key<>("fixing_lag", null);
  public static final Key<Boolean> ACCRUAL_FORWARDS = new Key<>("forward_period", false);
  public static final Key<Boolean> AVERAGED = new Key<>("averaging", false);
  public static final Key<Integer> LOOKBACK = new Key<>("lookback", 0);
  public static final Key<Boolean> OBSERVATION_SHIFT = new Key<>("observation_shift", false);
  public static final Key<Integer> LOCKOUT = new Key<>("lockout", 0);
  public static final Key<Curve> INDEX_CURVE = new Key<>("index_curve", null);
  public static final Key<Map<LocalDate, Double>> FIXINGS = new Key<>("fixings", Map.of());

  public static final Key<WrittenPayoff> PAYOFF = new Key<>("payoff", null);
  public static final Key<Tenor> OBSERVATIONS = new Key<>("observations", null);
  public static final Key<MarketIndex> INDEX_2 = new Key<>("index_2", null);
  public static final Key<Curve> INDEX_CURVE_2 = new Key<>("index_2_curve", null);
  public static final Key<Map<LocalDate, Double>> FIXINGS_2 = new Key<>("fixings_2", Map.of());

  private static final int USUAL_SPOT_LAG = 2;

  private final Map<Key<?>, Object> values;

  /** One term, and its value where a leg does not give it, if there is such a value. */
  public record Key<T>(String name, @Nullable T otherwise) {}

  private Terms(Map<Key<?>, Object> values) {
    this.values = values;
  }

  /** The terms that say only what the product is. */
  public static Terms of(Product product) {
    return new Terms(Map.of(PRODUCT, product));
  }

  /** These terms, with one set. */
  public <T> Terms with(Key<T> key, T value) {
    Map<Key<?>, Object> more = new LinkedHashMap<>(values);
    more.put(key, Objects.requireNonNull(value, key.name()));
    more.remove(key, key.otherwise());
    return new Terms(more);
  }

  /** These terms, with one at its default. */
  public Terms without(Key<?> key) {
    Map<Key<?>, Object> fewer = new LinkedHashMap<>(values);
    fewer.remove(key);
    return new Terms(fewer);
  }

  /** Whether the term is given, and is not its default. */
  public boolean has(Key<?> key) {
    return values.containsKey(key);
  }

  /** The term's value, if it is given or has a default. */
  @SuppressWarnings("unchecked") // Only with() adds values, and it checks their type.
  public <T> Optional<T> find(Key<T> key) {
    return Optional.ofNullable((T) values.getOrDefault(key, key.otherwise()));
  }

  /** The value of a term that the leg cannot do without. */
  public <T> T get(Key<T> key) {
    return find(key).orElseThrow(() -> new InvalidInputException(key.name(), "is missing"));
  }

  /** The index, closed also on the days that the leg adds to its calendar. */
  MarketIndex index() {
    Set<LocalDate> closures = find(CALENDAR).map(BusinessCalendar::holidays).orElse(Set.of());
    return closures.isEmpty() ? get(INDEX) : get(INDEX).closedOn(closures);
  }

  /**
   * These terms, with the second index, its fixings and any curve of its own in place of the
   * first's.
   */
  Terms onSecondIndex() {
    Terms second = with(INDEX, get(INDEX_2)).with(FIXINGS, get(FIXINGS_2));
    second = has(INDEX_CURVE_2) ? second.with(INDEX_CURVE, get(INDEX_CURVE_2)) : second;
    return second.get(INDEX).type() == Index.Type.TERM ? second : second.without(ACCRUAL_FORWARDS);
  }

  /** The value of a term whose default is the index's. */
  <T> T orOfIndex(Key<T> key, Function<MarketIndex, T> ofIndex) {
    return find(key)
        .or(() -> find(INDEX).map(ofIndex))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    key.name(), "is missing, and there is no index to take it from"));
  }

  Days days() {
    return new Days(orOfIndex(CALENDAR, MarketIndex::calendar));
  }

  /** The date on which a leg that is traded today would start. */
  public LocalDate spot(LocalDate today) {
    Days days =
        new Days(
            has(INDEX) ? index().fixingCalendar() : orOfIndex(CALENDAR, MarketIndex::calendar));
    return days()
        .nextOrSame(
            days.shift(
                days.nextOrSame(today),
                find(INDEX).map(MarketIndex::fixingLag).orElse(USUAL_SPOT_LAG)));
  }

  /** The date, moved to a business day as the leg's own dates are. */
  public LocalDate adjusted(LocalDate date) {
    return days().adjust(date, get(BUSINESS_DAY));
  }

  /**
   * Whether most systems value the leg from the curves alone: it has no option, swap index, quanto,
   * future or reset in arrears. An FRA is the one written payoff that is paid at its start.
   */
  public boolean isPlain() {
    boolean linear =
        switch (get(PRODUCT)) {
          case FIXED, FLOATING, SWAP -> true;
          case CUSTOM -> get(PAID_AT_START);
          case CAP, FLOOR, DIGITAL, PAYER_SWAPTION, RECEIVER_SWAPTION, FUTURE -> false;
        };
    Index.Type type = get(PRODUCT) == Product.FIXED ? Index.Type.OVERNIGHT : get(INDEX).type();
    return linear
        && get(RATE).floor() == null
        && get(RATE).cap() == null
        && get(CURRENCY) == Currency.DOMESTIC
        && (type == Index.Type.OVERNIGHT || (type == Index.Type.TERM && !get(IN_ARREARS)));
  }

  /** The size of the notional of which the tolerance is a share. */
  public double size() {
    return Math.abs(
        find(NOTIONAL)
            .orElseGet(
                () -> get(NOTIONALS).values().stream().mapToDouble(Math::abs).max().orElse(1)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Terms terms && values.equals(terms.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.entrySet().stream()
        .filter(
            entry ->
                !List.of(FIXINGS, FIXINGS_2, INDEX_CURVE, INDEX_CURVE_2).contains(entry.getKey()))
        .map(
            entry ->
                entry.getKey().name()
                    + "="
                    + (entry.getValue() instanceof MarketIndex index
                        ? index.name()
                        : entry.getValue()))
        .collect(Collectors.joining(", ", "[", "]"));
  }
}
