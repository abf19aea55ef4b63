package org.arrears.internal.ore;

import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.arrears.contract.BusinessDay;
import org.arrears.contract.Coupon;
import org.arrears.contract.Stub;
import org.arrears.contract.Tenor;
import org.arrears.internal.format.Xml;
import org.arrears.internal.outside.Streams;
import org.arrears.internal.schedule.DateShift;
import org.arrears.internal.schedule.Days;
import org.arrears.internal.schedule.Terms;
import org.arrears.term.ScheduleTerms;

/**
 * The adjusted dates of a {@code ScheduleData}, as QuantLib generates them.
 *
 * @param moved how its regular dates move off holidays
 * @param rules sets the terms that come nearest to it
 */
record OreSchedule(List<LocalDate> dates, DateShift moved, UnaryOperator<Terms> rules) {

  /** That of one or several sets of rules or dates, each of which starts where the last ends. */
  static OreSchedule of(Xml data, OreCalendars calendars) {
    List<OreSchedule> parts =
        Stream.concat(
                data.all("Rules").stream().map(own -> byRules(own, calendars)),
                data.all("Dates").stream().map(own -> listed(own, calendars)))
            .sorted(Comparator.comparing(part -> part.dates.get(0)))
            .toList();
    List<LocalDate> dates = parts.stream().flatMap(part -> part.dates.stream()).distinct().toList();
    if (dates.size() < 2 || dates.size() > Coupon.MAX_PERIODS) {
      throw data.fault("must have Rules or Dates, of 1 to " + Coupon.MAX_PERIODS + " periods");
    }
    return new OreSchedule(dates, parts.get(0).moved, parts.get(0).rules);
  }

  private static DateShift moved(Xml data, BusinessDay usual, OreCalendars calendars) {
    return DateShift.off(
        data.find("Convention").map(own -> own.as(OreWords::rule)).orElse(usual),
        data.find("Calendar").map(own -> own.as(calendars::named)).orElse(DateShift.EVERY_DAY));
  }

  private static OreSchedule listed(Xml data, OreCalendars calendars) {
    DateShift moved = moved(data.pass("EndOfMonth"), BusinessDay.UNADJUSTED, calendars);
    List<LocalDate> dates =
        data.get("Dates").all("Date").stream()
            .map(date -> moved.of(date.as(OreWords::date)))
            .toList();
    if (dates.isEmpty()) {
      throw data.fault("has no Date");
    }
    Tenor length = data.find("Tenor").map(own -> own.as(OreWords::length)).orElse(Tenor.TERM);
    return new OreSchedule(
        dates,
        moved,
        leg ->
            Streams.adjusted(leg, moved)
                .with(ScheduleTerms.FREQUENCY, length)
                .with(ScheduleTerms.START, dates.get(0))
                .with(ScheduleTerms.MATURITY, dates.get(dates.size() - 1)));
  }

  private static OreSchedule byRules(Xml data, OreCalendars calendars) {
    DateShift moved = moved(data, BusinessDay.MODIFIED_FOLLOWING, calendars);
    LocalDate start = data.get("StartDate").as(OreWords::date);
    LocalDate end = data.get("EndDate").as(OreWords::date);
    String rule = data.optional("Rule").orElse("Forward");
    Tenor length = rule.equals("Zero") ? Tenor.TERM : data.get("Tenor").as(OreWords::length);
    if (!rule.matches("Forward|Backward|Zero") || !end.isAfter(start)) {
      throw data.fault(
          end.isAfter(start) ? "the Rule " + rule + " is not carried" : "must end after it starts");
    }
    Optional<LocalDate> first =
        data.pass("Tenor").find("FirstDate").map(own -> own.as(OreWords::date));
    Optional<LocalDate> last = data.find("LastDate").map(own -> own.as(OreWords::date));
    boolean forwards = rule.equals("Forward");
    Days days = new Days(moved.closed());
    LocalDate seed = forwards ? first.orElse(start) : last.orElse(end);
    boolean monthEnds =
        OreWords.says(data, "EndOfMonth")
            && length.days() == 0
            && length.months() > 0
            && days.endsMonth(seed);
    NavigableSet<LocalDate> between = new TreeSet<>();
    Stream.of(first, last).flatMap(Optional::stream).forEach(between::add);
    for (long n = 1; !length.equals(Tenor.TERM) && n <= Coupon.MAX_PERIODS; n++) {
      LocalDate date =
          seed.plusMonths((forwards ? n : -n) * length.months())
              .plusDays((forwards ? n : -n) * length.days());
      if (date.isBefore(first.orElse(start)) || date.isAfter(last.orElse(end))) {
        break;
      }
      between.add(date);
    }
    DateShift atEnd =
        DateShift.off(
            data.find("TermConvention").map(own -> own.as(OreWords::rule)).orElse(moved.rule()),
            moved.closed());
    BiFunction<LocalDate, DateShift, LocalDate> monthEnd =
        (date, shift) ->
            DateShift.off(
                    shift.rule() == BusinessDay.UNADJUSTED ? shift.rule() : BusinessDay.PRECEDING,
                    shift.closed())
                .of(date.with(TemporalAdjusters.lastDayOfMonth()));
    LocalDate from = moved.of(start);
    LocalDate to = atEnd.of(end);
    List<LocalDate> dates =
        Stream.of(
                Stream.of(from),
                between.stream()
                    .filter(
                        date ->
                            !moved.of(date).equals(from) && !moved.of(date).equals(moved.of(end)))
                    .map(date -> monthEnds ? monthEnd.apply(date, moved) : moved.of(date))
                    .filter(date -> date.isAfter(from) && date.isBefore(to)),
                Stream.of(to))
            .flatMap(Function.identity())
            .distinct()
            .toList();
    return new OreSchedule(
        dates,
        moved,
        leg ->
            Streams.adjusted(leg, moved)
                .with(ScheduleTerms.START, start)
                .with(ScheduleTerms.MATURITY, end)
                .with(ScheduleTerms.FREQUENCY, length)
                .with(ScheduleTerms.STUB, forwards ? Stub.SHORT_LAST : Stub.SHORT_FIRST)
                .with(ScheduleTerms.END_OF_MONTH, monthEnds)
                .withAny(ScheduleTerms.FIRST_REGULAR, first)
                .withAny(ScheduleTerms.LAST_REGULAR, last));
  }

  /**
   * The value of a list for each period. Its items are one for each period, the last of which holds
   * on, or else each holds for the periods that start on or after its {@code startDate}.
   */
  List<Double> values(Xml holder, String list, String item) {
    List<Xml> items = holder.find(list).map(own -> own.all(item)).orElse(List.of());
    if (items.stream().allMatch(own -> own.attribute("startDate").isEmpty())) {
      if (items.size() >= dates.size()) {
        throw holder.get(list).fault("has more values than the leg has periods");
      }
      return items.stream().map(Xml::number).toList();
    }
    NavigableMap<LocalDate, Double> steps =
        new TreeMap<>(Map.of(LocalDate.MIN, items.get(0).number()));
    for (Xml own : items.subList(1, items.size())) {
      steps.put(own.as(text -> OreWords.date(own.attribute("startDate").orElse(""))), own.number());
    }
    return dates.subList(0, dates.size() - 1).stream()
        .map(start -> steps.floorEntry(start).getValue())
        .toList();
  }
}
