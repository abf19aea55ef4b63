package org.arrears.internal.schedule;

import static org.arrears.model.InvalidInputException.requireFinite;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.arrears.contract.BusinessCalendar;
import org.arrears.contract.Currency;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.internal.script.Script;
import org.arrears.model.Curve;
import org.arrears.model.InvalidInputException;
import org.arrears.term.AmountTerms;
import org.arrears.term.CurrencyPair;
import org.arrears.term.CurrencyTerms;
import org.arrears.term.MarketTerms;
import org.arrears.term.OptionTerms;
import org.arrears.term.RateTerms;
import org.arrears.term.ScheduleTerms;
import org.arrears.term.StubRate;
import org.arrears.term.Term;
import org.jspecify.annotations.Nullable;

/** The terms of one leg: the typed trade that every reader builds. */
public final class Terms {
  private static final int USUAL_SPOT_LAG = 2;

  /** The terms that may change from period to period. */
  public static final List<Term<Double>> STEPPING =
      List.of(
          AmountTerms.NOTIONAL,
          AmountTerms.STRIKE,
          RateTerms.SPREAD,
          RateTerms.GEARING,
          RateTerms.CAP_RATE,
          RateTerms.FLOOR_RATE);

  /** The terms that put an option into a coupon. */
  static final List<Term<Double>> LIMITS =
      List.of(
          RateTerms.FLOOR_RATE,
          RateTerms.CAP_RATE,
          RateTerms.INDEX_FLOOR,
          RateTerms.INDEX_CAP,
          RateTerms.DAILY_FLOOR,
          RateTerms.DAILY_CAP);

  private final Product product;
  private final Map<Term<?>, Object> values;

  /** An index that a leg reads, and the term of the curve that projects it. */
  public record Projection(MarketIndex index, Term<Curve> curve) {}

  private Terms(Map<Term<?>, Object> values) {
    this.values = values;
    product = (Product) Objects.requireNonNull(values.get(AmountTerms.PRODUCT));
  }

  /** The terms that say only what the product is. */
  public static Terms of(Product product) {
    return new Terms(Map.of(AmountTerms.PRODUCT, product));
  }

  /** These terms, with the values that others have for some, where they have any. */
  public Terms taking(Terms others, List<? extends Term<?>> terms) {
    Map<Term<?>, Object> more = new LinkedHashMap<>(values);
    terms.forEach(
        term ->
            Optional.ofNullable(others.values.get(term)).ifPresent(value -> more.put(term, value)));
    return new Terms(more);
  }

  /** These terms, with one set. */
  public <T> Terms with(Term<T> term, T value) {
    term.form().require(term.name(), Objects.requireNonNull(value, term.name()));
    Map<Term<?>, Object> more = new LinkedHashMap<>(values);
    more.put(term, value);
    term.otherwise().ifPresent(usual -> more.remove(term, usual));
    return new Terms(more);
  }

  /** These terms, with one set if there is a value for it. */
  public <T> Terms withAny(Term<T> term, Optional<T> value) {
    return value.isPresent() ? with(term, value.get()) : this;
  }

  /** These terms, with one at its default. */
  public Terms without(Term<?> term) {
    Map<Term<?>, Object> fewer = new LinkedHashMap<>(values);
    return fewer.remove(term) == null ? this : new Terms(fewer);
  }

  /** Whether the term is given, and is not its default. */
  public boolean has(Term<?> term) {
    return values.containsKey(term);
  }

  /** The terms that are given. */
  public Set<Term<?>> given() {
    return Collections.unmodifiableSet(values.keySet());
  }

  /** The term's value, if it is given or has a default. */
  @SuppressWarnings("unchecked") // Only with() adds values, and it checks their type.
  public <T> Optional<T> find(Term<T> term) {
    T value = (T) values.get(term);
    return value == null ? term.otherwise() : Optional.of(value);
  }

  /** The value of a term that the leg cannot do without. */
  public <T> T get(Term<T> term) {
    return find(term).orElseThrow(() -> new InvalidInputException(term.name(), "is missing"));
  }

  public Product product() {
    return product;
  }

  /** Whether the leg pays on an index of this type. */
  public boolean isOn(Index.Type type) {
    return product.readsIndex() && has(RateTerms.INDEX) && get(RateTerms.INDEX).type() == type;
  }

  /** Every index that the leg pays on, its own first. */
  public List<Projection> projections() {
    List<Projection> all = new ArrayList<>(2);
    if (product.readsIndex()) {
      find(RateTerms.INDEX)
          .ifPresent(index -> all.add(new Projection(index, MarketTerms.INDEX_CURVE)));
      find(OptionTerms.INDEX_2)
          .ifPresent(index -> all.add(new Projection(index, MarketTerms.INDEX_CURVE_2)));
      all.addAll(stubProjections(RateTerms.FIRST_STUB_RATE));
      all.addAll(stubProjections(RateTerms.LAST_STUB_RATE));
    }
    return all;
  }

  /** The indices of the first or of the last stub rate. */
  List<Projection> stubProjections(Term<StubRate> end) {
    List<Projection> all = new ArrayList<>();
    int curve = end.equals(RateTerms.FIRST_STUB_RATE) ? 0 : 2;
    for (MarketIndex index : find(end).map(StubRate::indices).orElse(List.of())) {
      all.add(new Projection(index, MarketTerms.STUB_CURVES.get(curve++)));
    }
    return all;
  }

  /** These terms, with each taking the value of its last step on or before a date. */
  public Terms from(LocalDate date) {
    Terms stepped = this;
    for (var steps : get(AmountTerms.STEPS).entrySet()) {
      stepped =
          stepped.withAny(
              steps.getKey(),
              Optional.ofNullable(steps.getValue().floorEntry(date)).map(Map.Entry::getValue));
    }
    return stepped;
  }

  /** These terms, with one changing on some dates. */
  public Terms withSteps(Term<Double> term, Map<LocalDate, Double> steps) {
    steps.values().forEach(value -> requireFinite("steps", value));
    if (term.equals(AmountTerms.NOTIONAL)) {
      return with(AmountTerms.NOTIONALS, new TreeMap<>(steps));
    }
    if (!STEPPING.contains(term)) {
      throw new InvalidInputException("steps", term + " cannot change from period to period");
    }
    Map<Term<Double>, NavigableMap<LocalDate, Double>> all =
        new LinkedHashMap<>(get(AmountTerms.STEPS));
    all.put(term, new TreeMap<>(steps));
    return with(AmountTerms.STEPS, all);
  }

  /** Whether a term is given, from the start or by a step. */
  public boolean hasEver(Term<Double> term) {
    return has(term) || get(AmountTerms.STEPS).containsKey(term);
  }

  /** The size of the notional of the period that starts on a date. */
  public double notional(LocalDate start) {
    Map.Entry<LocalDate, Double> step = get(AmountTerms.NOTIONALS).floorEntry(start);
    if (step == null && has(AmountTerms.NOTIONALS) && !has(AmountTerms.NOTIONAL)) {
      throw new InvalidInputException(
          "notional", "is missing, and notionals has none for the period from " + start);
    }
    return step == null ? size() : Math.abs(step.getValue());
  }

  /** The ISO code of the leg's index, if it is known. */
  public Optional<String> indexCurrency() {
    return find(RateTerms.INDEX).map(MarketIndex::currency).filter(code -> !code.isEmpty());
  }

  /** The ISO code of the leg's payments, if it is known. */
  public Optional<String> paidIn() {
    return product.isFxOption()
        ? find(CurrencyTerms.PAIR).map(CurrencyPair::second)
        : find(CurrencyTerms.PAID_IN).or(this::indexCurrency);
  }

  /** Whether it pays on an index of another currency than its payments'. */
  public boolean isQuanto() {
    return get(AmountTerms.CURRENCY) == Currency.FOREIGN
        || (product.readsIndex()
            && indexCurrency().filter(code -> !paidIn().orElse(code).equals(code)).isPresent());
  }

  /** Whether the leg gives a right that may be exercised on several dates. */
  public boolean hasEarlyExercise() {
    return has(OptionTerms.CANCELLABLE)
        || has(OptionTerms.EXERCISE)
        || has(OptionTerms.EXERCISE_DATES);
  }

  /** Whether any of its amounts depends on an FX fixing. */
  public boolean readsFx() {
    return product.isFxOption()
        || get(CurrencyTerms.FX_RESET)
        || find(OptionTerms.PAYOFF)
            .filter(payoff -> payoff.script().reads(Script.Name.FX))
            .isPresent();
  }

  /** These terms, with the past fixings of one of the leg's indices, unless it has some. */
  public Terms withFixings(Projection of, Map<LocalDate, Double> rates) {
    if (of.curve.equals(MarketTerms.INDEX_CURVE)) {
      return has(MarketTerms.FIXINGS) ? this : with(MarketTerms.FIXINGS, rates);
    }
    return get(MarketTerms.OTHER_FIXINGS).containsKey(of.index.name())
        ? this
        : withFixings(of.index.name(), rates);
  }

  /** These terms, with the past fixings of something other than the leg's own index. */
  public Terms withFixings(String name, Map<LocalDate, Double> rates) {
    Map<String, Map<LocalDate, Double>> all = new HashMap<>(get(MarketTerms.OTHER_FIXINGS));
    all.put(name, rates);
    return rates.isEmpty() ? this : with(MarketTerms.OTHER_FIXINGS, all);
  }

  /** The index, closed also on the days that the leg adds to its calendar. */
  MarketIndex index() {
    Set<LocalDate> closures =
        find(ScheduleTerms.CALENDAR).map(BusinessCalendar::holidays).orElse(Set.of());
    return closures.isEmpty() ? get(RateTerms.INDEX) : get(RateTerms.INDEX).closedOn(closures);
  }

  /**
   * These terms, with another index, its fixings and any curve of its own in place of the leg's.
   */
  Terms on(Projection other) {
    Terms terms =
        with(RateTerms.INDEX, other.index)
            .with(
                MarketTerms.FIXINGS,
                get(MarketTerms.OTHER_FIXINGS)
                    .getOrDefault(
                        other.index.name(),
                        other.index.equals(get(RateTerms.INDEX))
                            ? get(MarketTerms.FIXINGS)
                            : Map.of()))
            .withAny(MarketTerms.INDEX_CURVE, find(other.curve));
    return other.index.type() == Index.Type.TERM
        ? terms
        : terms.without(RateTerms.ACCRUAL_FORWARDS);
  }

  /** The value of a term whose default is the index's. */
  <T> T orOfIndex(Term<T> term, Function<MarketIndex, T> ofIndex) {
    return find(term)
        .or(() -> find(RateTerms.INDEX).map(ofIndex))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    term.name(), "is missing, and there is no index to take it from"));
  }

  Days days() {
    return new Days(orOfIndex(ScheduleTerms.CALENDAR, MarketIndex::calendar));
  }

  /** The date on which a leg that is traded today would start. */
  public LocalDate spot(LocalDate today) {
    Days days = has(RateTerms.INDEX) ? new Days(index().fixingCalendar()) : days();
    return days()
        .nextOrSame(
            days.shift(
                today, find(RateTerms.INDEX).map(MarketIndex::fixingLag).orElse(USUAL_SPOT_LAG)));
  }

  /**
   * The date, moved to a business day as the leg's own dates are. A single payment with no calendar
   * stays.
   */
  public LocalDate adjusted(LocalDate date) {
    return has(ScheduleTerms.CALENDAR) || has(RateTerms.INDEX) || product.hasStart()
        ? days().adjust(date, get(ScheduleTerms.BUSINESS_DAY))
        : date;
  }

  /**
   * Whether most systems value the leg from the curves alone: it has no option, swap index, quanto,
   * future or reset in arrears.
   */
  public boolean isPlain() {
    return product.isLinear()
        && !hasEarlyExercise()
        && LIMITS.stream().noneMatch(this::hasEver)
        && !isQuanto()
        && !isOn(Index.Type.SWAP)
        && !(isOn(Index.Type.TERM) && get(RateTerms.IN_ARREARS));
  }

  /** The size of the notional of which the tolerance is a share. */
  public double size() {
    return Math.abs(
        find(AmountTerms.NOTIONAL)
            .orElseGet(
                () ->
                    get(AmountTerms.NOTIONALS).values().stream()
                        .mapToDouble(Math::abs)
                        .max()
                        .orElse(1)));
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
                !(entry.getValue() instanceof Curve || entry.getKey().name().endsWith("fixings")))
        .map(
            entry ->
                entry.getKey()
                    + "="
                    + (entry.getValue() instanceof MarketIndex index
                        ? index.name()
                        : entry.getValue()))
        .collect(Collectors.joining(", ", "[", "]"));
  }
}
