package org.arrears.internal.schedule;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.arrears.contract.Stub;
import org.arrears.contract.Tenor;
import org.arrears.model.InvalidInputException;
import org.arrears.term.RollDay;
import org.arrears.term.ScheduleTerms;
import org.jspecify.annotations.Nullable;

/**
 * The unadjusted dates that bound a leg's periods, by its stub, its roll day and its regular dates.
 */
final class Rolls {
  private final Terms terms;
  private final Days days;
  private final Tenor frequency;

  private Rolls(Terms terms, Days days, Tenor frequency) {
    this.terms = terms;
    this.days = days;
    this.frequency = frequency;
  }

  static List<LocalDate> of(Terms terms, Days days, Tenor frequency) {
    return new Rolls(terms, days, frequency).dates();
  }

  private List<LocalDate> dates() {
    LocalDate start = terms.get(ScheduleTerms.START);
    LocalDate end = terms.get(ScheduleTerms.MATURITY);
    LocalDate first = terms.find(ScheduleTerms.FIRST_REGULAR).orElse(start);
    LocalDate last = terms.find(ScheduleTerms.LAST_REGULAR).orElse(end);
    if (first.isBefore(start) || first.isAfter(last) || last.isAfter(end)) {
      throw new InvalidInputException(
          first.isBefore(start) || !terms.has(ScheduleTerms.LAST_REGULAR)
              ? "first_regular"
              : "last_regular",
          "must lie in order: start, first_regular, last_regular, maturity");
    }
    if (frequency.equals(Tenor.TERM)) {
      return List.of(start, end);
    }
    List<LocalDate> dates = new ArrayList<>(regular(first, last));

    if (first.isAfter(start)) {
      dates.add(0, start);
    }
    if (last.isBefore(end)) {
      dates.add(end);
    }
    return dates;
  }

  private List<LocalDate> regular(LocalDate first, LocalDate last) {
    boolean fromFirst = terms.has(ScheduleTerms.FIRST_REGULAR);
    boolean toLast = terms.has(ScheduleTerms.LAST_REGULAR);
    RollDay day = terms.find(ScheduleTerms.ROLL_DAY).orElse(null);
    Stub stub = terms.get(ScheduleTerms.STUB);
    boolean forwards =
        fromFirst == toLast ? stub == Stub.SHORT_LAST || stub == Stub.LONG_LAST : fromFirst;
    LocalDate from = first;
    LocalDate to = last;
    if (day != null) {
      if (frequency.days() > 0) {
        throw new InvalidInputException(
            "roll_day", "needs a payment_frequency in months, not " + frequency);
      }
      from = onRollDay(first, day);
      to = onRollDay(last, day);
      boolean starts = from.equals(day.in(from));
      boolean ends = to.equals(day.in(to));
      if ((fromFirst && !starts) || (toLast && !ends) || !(starts || ends)) {
        throw new InvalidInputException(
            "roll_day",
            day
                + (fromFirst && !starts
                    ? " is not the day of first_regular"
                    : toLast
                        ? " is not the day of last_regular"
                        : " is the day of neither start nor maturity; give first_regular or"
                            + " last_regular"));
      }
      forwards = starts && (forwards || !ends);
    } else if (fromFirst && toLast) {
      // Of two month ends, the longer month has the day that both roll on.
      forwards = first.getDayOfMonth() >= last.getDayOfMonth();
    }
    Stub placed =
        forwards
            ? (stub == Stub.LONG_LAST ? stub : Stub.SHORT_LAST)
            : (stub == Stub.LONG_FIRST ? stub : Stub.SHORT_FIRST);
    List<LocalDate> dates =
        day == null
            ? days.unadjusted(from, to, frequency, placed, terms.get(ScheduleTerms.END_OF_MONTH))
            : Days.roll(from, to, frequency, placed, day);
    if (fromFirst && toLast && frequency.days() == 0 && !isWhole(from, to, day)) {
      throw new InvalidInputException(
          "last_regular",
          "is not a whole number of periods of " + frequency + " after first_regular");
    }
    return dates;
  }

  private boolean isWhole(LocalDate from, LocalDate to, @Nullable RollDay day) {
    RollDay implied = new RollDay(Math.max(from.getDayOfMonth(), to.getDayOfMonth()));
    return ChronoUnit.MONTHS.between(YearMonth.from(from), YearMonth.from(to)) % frequency.months()
            == 0
        && (day != null
            || (implied.in(from).equals(from) && implied.in(to).equals(to))
            || (terms.get(ScheduleTerms.END_OF_MONTH)
                && days.endsMonth(from)
                && days.endsMonth(to)));
  }

  /** The roll day that a date is the adjusted form of, or else the date itself. */
  private LocalDate onRollDay(LocalDate date, RollDay day) {
    return Stream.of(date, date.minusMonths(1), date.plusMonths(1))
        .map(day::in)
        .filter(rolled -> rolled.equals(date) || terms.adjusted(rolled).equals(date))
        .findFirst()
        .orElse(date);
  }
}
