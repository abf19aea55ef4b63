package org.arrears.internal.fpml;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.arrears.contract.Coupon;
import org.arrears.contract.Index;
import org.arrears.contract.Stub;
import org.arrears.contract.Tenor;
import org.arrears.internal.format.Xml;
import org.arrears.internal.outside.Streams;
import org.arrears.internal.schedule.DateShift;
import org.arrears.internal.schedule.PeriodListing;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.terms.TermReader;
import org.arrears.term.PeriodDates;
import org.arrears.term.RateTerms;
import org.arrears.term.RollDay;
import org.arrears.term.ScheduleTerms;
import org.jspecify.annotations.Nullable;

/** The calculation periods of one stream. */
final class FpmlPeriods {
  private final Xml stream;
  private final List<LocalDate> unadjusted = new ArrayList<>();
  private final List<PeriodDates> periods = new ArrayList<>();
  private final DateShift paid;
  private Terms rules;

  /** Those of a stream, given the terms that say what it pays on. */
  FpmlPeriods(Xml stream, Terms leg) {
    this.stream = stream;
    Xml dates = stream.get("calculationPeriodDates");
    FpmlDates.Adjustable start =
        FpmlDates.adjustable(
            dates.find("relativeEffectiveDate").orElseGet(() -> dates.get("effectiveDate")));
    FpmlDates.Adjustable end =
        FpmlDates.adjustable(
            dates.find("relativeTerminationDate").orElseGet(() -> dates.get("terminationDate")));
    DateShift regular = FpmlDates.adjustment(dates.get("calculationPeriodDatesAdjustments"));
    Tenor length = FpmlDates.length(dates.get("calculationPeriodFrequency"));
    if (!end.unadjusted().isAfter(start.unadjusted())) {
      throw dates.fault("must end after it starts");
    }
    rules =
        rolling(
            dates,
            Streams.adjusted(leg, regular)
                .with(ScheduleTerms.START, start.unadjusted())
                .with(ScheduleTerms.MATURITY, end.unadjusted())
                .with(ScheduleTerms.FREQUENCY, length));
    unadjusted.addAll(PeriodListing.rolls(rules, length));
    if (unadjusted.size() > Coupon.MAX_PERIODS) {
      throw dates.fault("has more periods than the limit of " + Coupon.MAX_PERIODS);
    }
    List<LocalDate> bounds = new ArrayList<>(unadjusted.stream().map(regular::of).toList());
    bounds.set(
        0, dates.find("firstPeriodStartDate").map(FpmlDates::adjustable).orElse(start).adjusted());
    bounds.set(bounds.size() - 1, end.adjusted());

    Xml payments =
        stream.get("paymentDates").pass("calculationPeriodDatesReference", "resetDatesReference");
    paid = FpmlDates.adjustment(payments.get("paymentDatesAdjustments"));
    DateShift offset =
        payments.find("paymentDaysOffset").map(own -> FpmlDates.offset(own, paid)).orElse(paid);
    Xml relativeTo = payments.get("payRelativeTo");
    if (!relativeTo.text().matches("CalculationPeriod(Start|End)Date")) {
      throw relativeTo.fault(relativeTo.text() + " is not carried");
    }
    rules = Streams.lagged(rules, ScheduleTerms.PAYMENT_LAG, offset.days());
    Function<List<LocalDate>, @Nullable LocalDate> fixing = fixings();
    List<Integer> ends = paymentEnds(payments, length);
    for (int i = 0, first = 0, group = 0; i < bounds.size() - 1; i++) {
      if (i == ends.get(group)) {
        first = i;
        group++;
      }
      LocalDate payment =
          offset.of(bounds.get(relativeTo.text().contains("Start") ? first : ends.get(group)));
      periods.add(
          new PeriodDates(
              bounds.get(i),
              bounds.get(i + 1),
              payment,
              fixing.apply(bounds.subList(i, i + 2)),
              null));
    }
  }

  /** The leg, with these periods. */
  Terms leg(UnaryOperator<Terms> rest) {
    return Streams.dated(rest.apply(rules), periods);
  }

  List<PeriodDates> periods() {
    return periods;
  }

  /** How a payment moves off a holiday. */
  DateShift paid() {
    return paid;
  }

  /**
   * The value of a schedule for each period. A step holds from the period whose unadjusted start
   * has reached it.
   */
  List<Double> values(Xml schedule) {
    NavigableMap<LocalDate, Double> steps =
        new TreeMap<>(Map.of(LocalDate.MIN, schedule.get("initialValue").number()));
    schedule
        .all("step")
        .forEach(
            step ->
                steps.put(FpmlDates.date(step.get("stepDate")), step.get("stepValue").number()));
    return IntStream.range(0, periods.size())
        .mapToObj(
            i ->
                steps
                    .floorEntry(Collections.max(List.of(unadjusted.get(i), periods.get(i).start())))
                    .getValue())
        .toList();
  }

  private static Terms rolling(Xml dates, Terms leg) {
    Optional<Xml> roll =
        dates
            .find("calculationPeriodFrequency", "rollConvention")
            .filter(
                own -> !own.text().equals("NONE") && leg.get(ScheduleTerms.FREQUENCY).months() > 0);
    dates
        .find("calculationPeriodFrequency", "rollConvention")
        .filter(
            own ->
                leg.get(ScheduleTerms.FREQUENCY).days() > 0
                    && !own.text().matches("NONE|MON|TUE|WED|THU|FRI|SAT|SUN"))
        .ifPresent(
            own -> {
              throw own.fault(own.text() + " is not carried");
            });
    return leg.withAny(ScheduleTerms.ROLL_DAY, roll.map(own -> own.as(RollDay::of)))
        .withAny(
            ScheduleTerms.FIRST_REGULAR,
            dates.find("firstRegularPeriodStartDate").map(FpmlDates::date))
        .withAny(
            ScheduleTerms.LAST_REGULAR, dates.find("lastRegularPeriodEndDate").map(FpmlDates::date))
        .withAny(
            ScheduleTerms.STUB,
            dates
                .find("stubPeriodType")
                .map(own -> own.as(text -> TermReader.word(ScheduleTerms.STUB, text))));
  }

  /**
   * The positions of the bounds at which a payment period ends. A stub is paid by itself, unless
   * the first or the last payment date says otherwise.
   */
  private List<Integer> paymentEnds(Xml payments, Tenor length) {
    Tenor frequency = FpmlDates.length(payments.get("paymentFrequency"));
    int last = unadjusted.size() - 1;
    if (frequency.equals(length)) {
      payments.pass("firstPaymentDate", "lastRegularPaymentDate");
    } else {
      rules = rules.with(ScheduleTerms.FREQUENCY, frequency);
      rules =
          rules.isOn(Index.Type.OVERNIGHT)
              ? rules
              : rules.with(ScheduleTerms.RESET_FREQUENCY, length);
    }
    int size =
        frequency.equals(Tenor.TERM)
            ? last
            : length.months() > 0
                ? frequency.months() / length.months()
                : length.days() > 0 ? frequency.days() / length.days() : 0;
    if (!frequency.equals(Tenor.TERM)
        && (size == 0
            || !frequency.equals(new Tenor(size * length.months(), size * length.days())))) {
      throw payments.fault("the paymentFrequency must be a whole number of calculation periods");
    }
    Optional<Integer> first =
        payments
            .find("firstPaymentDate")
            .map(FpmlDates::date)
            .or(() -> rules.find(ScheduleTerms.FIRST_REGULAR))
            .map(this::nearest);
    Optional<Integer> regular =
        payments
            .find("lastRegularPaymentDate")
            .map(FpmlDates::date)
            .or(() -> rules.find(ScheduleTerms.LAST_REGULAR))
            .map(this::nearest);
    boolean forwards =
        Set.of(Stub.SHORT_LAST, Stub.LONG_LAST).contains(rules.get(ScheduleTerms.STUB));
    int anchor = first.or(() -> regular).orElse(forwards ? 0 : last);
    return IntStream.rangeClosed(1, last)
        .filter(
            i ->
                i == last
                    || (!frequency.equals(Tenor.TERM)
                        && (i - anchor) % size == 0
                        && i >= first.orElse(0)
                        && i <= regular.orElse(last)))
        .boxed()
        .toList();
  }

  private int nearest(LocalDate date) {
    return IntStream.range(0, unadjusted.size())
        .boxed()
        .min(
            Comparator.comparingLong(
                i -> Math.abs(ChronoUnit.DAYS.between(unadjusted.get(i), date))))
        .orElseThrow();
  }

  /**
   * Gives the fixing of a period from its two bounds. As in Strata, the offset counts from the
   * bound itself, with no second adjustment. An overnight index has none, and its offset is not an
   * offset of each day.
   */
  private Function<List<LocalDate>, @Nullable LocalDate> fixings() {
    Xml resets = stream.find("resetDates").orElse(null);
    if (resets == null || !rules.product().readsIndex()) {
      return bounds -> null;
    }
    boolean late =
        resets
            .pass("calculationPeriodDatesReference")
            .optional("resetRelativeTo")
            .filter("CalculationPeriodEndDate"::equals)
            .isPresent();
    Xml fixing = resets.get("fixingDates").pass("dateRelativeTo");
    DateShift offset = FpmlDates.offset(fixing);
    resets.pass("resetDatesAdjustments");
    if (rules.isOn(Index.Type.OVERNIGHT)) {
      return bounds -> null;
    }
    rules =
        Streams.lagged(
            rules.with(RateTerms.IN_ARREARS, late), RateTerms.FIXING_LAG, -offset.days());
    return bounds -> offset.of(bounds.get(late ? 1 : 0));
  }
}
