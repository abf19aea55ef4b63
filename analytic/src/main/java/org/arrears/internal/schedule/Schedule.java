package org.arrears.internal.schedule;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.arrears.contract.BusinessDay;
import org.arrears.contract.Coupon;
import org.arrears.contract.DayCount;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.contract.Tenor;
import org.arrears.model.InvalidInputException;
import org.arrears.term.PeriodDates;
import org.arrears.term.RateTerms;
import org.arrears.term.RollDay;
import org.arrears.term.ScheduleTerms;
import org.arrears.term.Term;
import org.jspecify.annotations.Nullable;

/** Cuts a leg's life into periods. */
final class Schedule {
  private static final Tenor YEAR = new Tenor(12, 0);

  /** No run of holidays moves a date by more days than this. */
  private static final int HOLIDAYS = 10;

  private final Terms terms;
  private final Days days;
  private final BusinessDay rule;

  /** A date as it was rolled, and as it is once moved off a holiday. */
  record Bound(LocalDate unadjusted, LocalDate adjusted) {
    /** Whether it is on or after another, which may have been moved by another calendar. */
    boolean hasReached(Bound other) {
      return !unadjusted.isBefore(other.unadjusted) || !adjusted.isBefore(other.adjusted);
    }

    /** A step holds from the period whose start, adjusted or not, has reached it. */
    LocalDate later() {
      return unadjusted.isAfter(adjusted) ? unadjusted : adjusted;
    }
  }

  /** One period, with its year fraction. */
  record Accrual(
      Bound from, Bound to, LocalDate payment, double fraction, boolean isFirst, boolean isLast) {
    LocalDate start() {
      return from.adjusted;
    }

    LocalDate end() {
      return to.adjusted;
    }
  }

  Schedule(Terms terms) {
    this.terms = terms;
    days = terms.days();
    // An exchange fixes the days of an overnight future, holidays or not.
    rule =
        terms.product() == Product.FUTURE && terms.isOn(Index.Type.OVERNIGHT)
            ? BusinessDay.UNADJUSTED
            : terms.get(ScheduleTerms.BUSINESS_DAY);
  }

  /** The periods of a leg's floating coupons, or of its fixed ones. */
  List<Accrual> periods(boolean fixed) {
    Tenor frequency = frequency(fixed);
    List<Accrual> all =
        terms.has(table(fixed))
            ? joined(listed(fixed), isCut(fixed))
            : cut(bounds(Rolls.of(terms, days, frequency)), frequency, dayCount(fixed));
    return terms.get(ScheduleTerms.INCLUDE_FIRST) ? all : all.subList(1, all.size());
  }

  /** The parts of each period, which are paid with it. A swap's fixed periods are not cut. */
  Function<Accrual, List<Accrual>> parts(boolean fixed) {
    if (terms.has(table(fixed)) && isCut(fixed)) {
      return within(listed(fixed));
    }
    Tenor length = isCut(fixed) ? partLength() : null;
    if (length == null) {
      return List::of;
    }
    Tenor whole = frequency(fixed);
    if (!whole.equals(Tenor.TERM)
        && length.after(LocalDate.EPOCH).isAfter(whole.after(LocalDate.EPOCH))) {
      throw new InvalidInputException(
          "reset_frequency",
          "must not be longer than payment_frequency (" + whole + "), but is " + length);
    }
    TreeSet<LocalDate> dates = new TreeSet<>(Rolls.of(terms, days, length));
    dates.addAll(Rolls.of(terms, days, whole));
    return within(cut(bounds(List.copyOf(dates)), length, dayCount(fixed)));
  }

  private boolean isCut(boolean fixed) {
    return !(fixed && terms.product() != Product.FIXED) && !terms.isOn(Index.Type.OVERNIGHT);
  }

  private Term<List<PeriodDates>> table(boolean fixed) {
    return fixed && terms.product().hasTwoSides()
        ? ScheduleTerms.FIXED_PERIOD_DATES
        : ScheduleTerms.PERIOD_DATES;
  }

  /**
   * The periods of a table, which must run from the leg's start to its maturity, give or take a
   * holiday.
   */
  private List<Accrual> listed(boolean fixed) {
    List<PeriodDates> rows = terms.get(table(fixed));
    List<Bound> bounds =
        new ArrayList<>(List.of(new Bound(rows.get(0).start(), rows.get(0).start())));
    for (PeriodDates row : rows) {
      if (!row.start().equals(bounds.get(bounds.size() - 1).adjusted)) {
        throw new InvalidInputException(
            table(fixed).name(),
            "the period from " + row.start() + " must start where the one before it ends");
      }
      bounds.add(new Bound(row.end(), row.end()));
    }
    if (rows.size() > (terms.product().accrues() ? Coupon.MAX_PERIODS : 1)
        || Math.abs(ChronoUnit.DAYS.between(rows.get(0).start(), terms.get(ScheduleTerms.START)))
            > HOLIDAYS
        || Math.abs(
                ChronoUnit.DAYS.between(
                    rows.get(rows.size() - 1).end(), terms.get(ScheduleTerms.MATURITY)))
            > HOLIDAYS) {
      throw new InvalidInputException(
          table(fixed).name(),
          "has "
              + rows.size()
              + " periods from "
              + rows.get(0).start()
              + " to "
              + rows.get(rows.size() - 1).end()
              + ", which are not those of a "
              + terms.product()
              + " from its start to its maturity");
    }
    return IntStream.range(0, rows.size())
        .mapToObj(
            i ->
                new Accrual(
                    bounds.get(i),
                    bounds.get(i + 1),
                    rows.get(i).payment(),
                    Optional.ofNullable(rows.get(i).accrual())
                        .orElseGet(
                            () -> fraction(bounds, i + 1, frequency(fixed), dayCount(fixed))),
                    i == 0,
                    i == rows.size() - 1))
        .toList();
  }

  /** The periods that some parts make up. */
  private static List<Accrual> joined(List<Accrual> parts, boolean byPayment) {
    List<Accrual> periods = new ArrayList<>();
    for (Accrual part : parts) {
      Accrual last = periods.isEmpty() ? null : periods.get(periods.size() - 1);
      if (byPayment && last != null && last.payment.equals(part.payment)) {
        periods.set(
            periods.size() - 1,
            new Accrual(
                last.from,
                part.to,
                last.payment,
                last.fraction + part.fraction,
                last.isFirst,
                part.isLast));
      } else {
        periods.add(part);
      }
    }
    return periods;
  }

  private static Function<Accrual, List<Accrual>> within(List<Accrual> all) {
    return period ->
        all.stream()
            .filter(
                part -> !part.start().isBefore(period.start()) && !part.end().isAfter(period.end()))
            .map(
                part ->
                    new Accrual(
                        part.from,
                        part.to,
                        period.payment,
                        part.fraction,
                        part.isFirst,
                        part.isLast))
            .toList();
  }

  private @Nullable Tenor partLength() {
    if (terms.has(ScheduleTerms.RESET_FREQUENCY) || !terms.has(RateTerms.COMPOUNDING)) {
      return terms
          .find(ScheduleTerms.RESET_FREQUENCY)
          .filter(length -> !length.equals(Tenor.TERM))
          .orElse(null);
    }
    if (!terms.isOn(Index.Type.TERM)) {
      throw new InvalidInputException(
          "reset_frequency", "is missing, and compounding needs it on a leg with no term index");
    }
    return terms.get(RateTerms.INDEX).tenor();
  }

  Tenor frequency(boolean fixed) {
    if (!terms.product().accrues()) {
      return Tenor.TERM;
    }
    return terms
        .find(ScheduleTerms.FIXED_FREQUENCY)
        .filter(own -> fixed)
        .orElseGet(
            () ->
                terms.orOfIndex(
                    ScheduleTerms.FREQUENCY,
                    index -> index.type() == Index.Type.TERM ? index.tenor() : YEAR));
  }

  DayCount dayCount(boolean fixed) {
    return terms
        .find(ScheduleTerms.FIXED_DAY_COUNT)
        .filter(own -> fixed)
        .orElseGet(() -> terms.orOfIndex(ScheduleTerms.DAY_COUNT, MarketIndex::dayCount));
  }

  private List<Accrual> cut(List<Bound> bounds, Tenor frequency, DayCount dayCount) {
    if (bounds.size() < 2) {
      throw new InvalidInputException(
          "maturity", "adjusts to the same day as the start, " + bounds.get(0).adjusted);
    }
    if (bounds.size() > Coupon.MAX_PERIODS + 1) {
      throw new InvalidInputException(
          "payment_frequency",
          "gives " + (bounds.size() - 1) + " periods, past the limit of " + Coupon.MAX_PERIODS);
    }
    List<Accrual> periods = new ArrayList<>();
    for (int i = 1; i < bounds.size(); i++) {
      Bound paid = bounds.get(terms.product() == Product.FRA ? i - 1 : i);
      periods.add(
          new Accrual(
              bounds.get(i - 1),
              bounds.get(i),
              days.shift(paid.adjusted, terms.get(ScheduleTerms.PAYMENT_LAG)),
              fraction(bounds, i, frequency, dayCount),
              i == 1,
              i == bounds.size() - 1));
    }
    return periods;
  }

  /** Two dates that adjust to one day count once. */
  private List<Bound> bounds(List<LocalDate> dates) {
    List<Bound> bounds = new ArrayList<>();
    for (LocalDate date : dates) {
      LocalDate adjusted = days.adjust(date, rule);
      if (bounds.isEmpty() || adjusted.isAfter(bounds.get(bounds.size() - 1).adjusted)) {
        bounds.add(new Bound(date, adjusted));
      }
    }
    return bounds;
  }

  /** The year fraction of the period that ends at a bound. */
  private double fraction(List<Bound> bounds, int end, Tenor frequency, DayCount dayCount) {
    // Under ICMA's count a regular period is its share of a year, wherever holidays move its dates.
    Function<Bound, LocalDate> date =
        dayCount == DayCount.ACT_ACT_ICMA || terms.get(ScheduleTerms.UNADJUSTED_ACCRUAL)
            ? Bound::unadjusted
            : Bound::adjusted;
    LocalDate to = date.apply(bounds.get(end));
    return Conventions.yearFraction(
        dayCount,
        date.apply(bounds.get(end - 1)),
        to,
        new Conventions.Span(
            date.apply(bounds.get(0)),
            date.apply(bounds.get(bounds.size() - 1)),
            to,
            frequency,
            terms.get(ScheduleTerms.END_OF_MONTH)
                || terms.find(ScheduleTerms.ROLL_DAY).equals(Optional.of(RollDay.END_OF_MONTH))));
  }
}
