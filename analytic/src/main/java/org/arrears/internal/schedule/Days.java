package org.arrears.internal.schedule;

import com.opengamma.strata.basics.date.BusinessDayAdjustment;
import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import com.opengamma.strata.basics.schedule.Frequency;
import com.opengamma.strata.basics.schedule.PeriodicSchedule;
import com.opengamma.strata.basics.schedule.RollConvention;
import com.opengamma.strata.basics.schedule.RollConventions;
import com.opengamma.strata.basics.schedule.ScheduleException;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.arrears.contract.BusinessCalendar;
import org.arrears.contract.BusinessDay;
import org.arrears.contract.MarketIndex;
import org.arrears.contract.Stub;
import org.arrears.contract.Tenor;
import org.arrears.internal.flow.Nights;
import org.arrears.model.InvalidInputException;
import org.arrears.term.RollDay;
import org.jspecify.annotations.Nullable;

/** A calendar's business days, and the schedules that fall on them. */
public final class Days implements HolidayCalendar {
  private static final int FIRST_YEAR = 1950;
  private static final int LAST_YEAR = 2099;

  private final BusinessCalendar calendar;
  private final List<HolidayCalendar> markets;
  private final boolean bounded;

  public Days(BusinessCalendar calendar) {
    this.calendar = calendar;
    List<String> names =
        calendar.markets().isEmpty() ? List.of(Conventions.WEEKENDS) : calendar.markets();
    markets = names.stream().map(Conventions::holidays).toList();
    bounded = !List.of(Conventions.WEEKENDS, Conventions.NONE).containsAll(names);
  }

  /** Beyond its years Strata quietly knows only weekends, so such a date is refused. */
  @Override
  public boolean isHoliday(LocalDate date) {
    if (bounded && (date.getYear() < FIRST_YEAR || date.getYear() > LAST_YEAR)) {
      throw new InvalidInputException(
          date.getYear() < FIRST_YEAR ? "start" : "maturity",
          "needs the date "
              + date
              + ", but the holidays of "
              + String.join("+", calendar.markets())
              + " are known only from "
              + FIRST_YEAR
              + " to "
              + LAST_YEAR);
    }
    for (HolidayCalendar market : markets) {
      if (market.isHoliday(date)) {
        return true;
      }
    }
    return calendar.holidays().contains(date);
  }

  @Override
  public HolidayCalendarId getId() {
    return HolidayCalendarId.of("Arrears");
  }

  public LocalDate adjust(LocalDate date, BusinessDay rule) {
    return Conventions.of(rule).adjust(date, this);
  }

  /** The day that is some business days on, or back. */
  public LocalDate businessDaysAfter(LocalDate date, int count) {
    return count == 0 ? nextOrSame(date) : shift(date, count);
  }

  /** The day on which a deposit on an index's conventions ends. */
  public LocalDate maturity(MarketIndex of, LocalDate from, Tenor length) {
    LocalDate plain = length.after(from);
    return of.endOfMonth() && length.days() == 0 && endsMonth(from)
        ? lastBusinessDayOfMonth(plain)
        : adjust(plain, of.businessDay());
  }

  /**
   * The nights after a day, for as long as all but the longest trades run and the holidays are
   * known.
   */
  Nights nightsAfter(LocalDate today) {
    return new Nights(
        IntStream.rangeClosed(1, 64 * 365)
            .filter(
                count -> {
                  LocalDate day = today.plusDays(count);
                  return day.getYear() >= FIRST_YEAR
                      && day.getYear() <= LAST_YEAR
                      && !isHoliday(day);
                })
            .toArray());
  }

  /** Whether no business day follows the date in its month. */
  public boolean endsMonth(LocalDate date) {
    return !date.isBefore(lastBusinessDayOfMonth(date));
  }

  /** The adjusted dates that bound the periods. Two that adjust to one day count once. */
  List<LocalDate> schedule(
      LocalDate start,
      LocalDate end,
      Tenor frequency,
      Stub stub,
      boolean endOfMonth,
      BusinessDay rule) {
    return unadjusted(start, end, frequency, stub, endOfMonth).stream()
        .map(date -> adjust(date, rule))
        .distinct()
        .toList();
  }

  /** The dates that bound the periods, before any is moved off a holiday. */
  List<LocalDate> unadjusted(
      LocalDate start, LocalDate end, Tenor frequency, Stub stub, boolean endOfMonth) {
    List<LocalDate> dates = new ArrayList<>(List.of(start));
    if (!frequency.equals(Tenor.TERM)) {
      boolean backwards = Conventions.of(stub).isCalculateBackwards();
      boolean monthEnds = endOfMonth && frequency.days() == 0 && endsMonth(backwards ? end : start);
      List<LocalDate> rolled =
          roll(
              monthEnd(start, monthEnds),
              monthEnd(end, monthEnds),
              frequency,
              stub,
              monthEnds ? RollDay.END_OF_MONTH : null);
      dates.addAll(rolled.subList(1, rolled.size() - 1));
    }
    dates.add(end);
    return dates;
  }

  private LocalDate monthEnd(LocalDate date, boolean monthEnds) {
    return monthEnds && endsMonth(date) ? date.with(TemporalAdjusters.lastDayOfMonth()) : date;
  }

  /** With a null for the day of the date that the others are counted from. */
  static List<LocalDate> roll(
      LocalDate start, LocalDate end, Tenor frequency, Stub stub, @Nullable RollDay day) {
    if (!start.isBefore(end)) {
      return List.of(start, end);
    }
    try {
      return PeriodicSchedule.builder()
          .startDate(start)
          .endDate(end)
          .frequency(Conventions.of(frequency))
          .businessDayAdjustment(BusinessDayAdjustment.NONE)
          .stubConvention(Conventions.of(stub))
          .rollConvention(
              day != null
                  ? (day.equals(RollDay.IMM)
                      ? RollConventions.IMM
                      : RollConvention.ofDayOfMonth(day.day()))
                  : Conventions.of(stub)
                      .toRollConvention(
                          start, end, frequency.days() == 0 ? Frequency.P1M : Frequency.P1D, false))
          .build()
          .createUnadjustedDates();
    } catch (ScheduleException e) {
      throw new InvalidInputException(
          "payment_frequency", frequency + " gives no schedule from " + start + " to " + end);
    }
  }
}
