package org.arrears.internal.schedule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.arrears.contract.BusinessDay;
import org.arrears.contract.Coupon;
import org.arrears.contract.DayCount;
import org.arrears.contract.Index;
import org.arrears.contract.Tenor;
import org.arrears.model.InvalidInputException;
import org.arrears.term.ScheduleTerms;

/** Cuts a leg's life into periods. */
final class Schedule {
  private final Terms terms;
  private final Days days;
  private final BusinessDay rule;

  /** A date as it was rolled, and as it is once moved off a holiday. */
  record Bound(LocalDate unadjusted, LocalDate adjusted) {
    /** A step holds from the period whose start, adjusted or not, has reached it. */
    LocalDate later() {
      return unadjusted.isAfter(adjusted) ? unadjusted : adjusted;
    }
  }

  /** One period, with its year fraction. */
  record Accrual(Bound from, Bound to, LocalDate payment, double fraction) {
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

  List<Accrual> periods(Tenor frequency, DayCount dayCount) {
    List<Bound> bounds =
        bounds(
            days.unadjusted(
                terms.get(ScheduleTerms.START),
                terms.get(ScheduleTerms.MATURITY),
                frequency,
                terms.get(ScheduleTerms.STUB),
                terms.get(ScheduleTerms.END_OF_MONTH)));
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
    for (int i = terms.get(ScheduleTerms.INCLUDE_FIRST) ? 1 : 2; i < bounds.size(); i++) {
      Bound paid = bounds.get(terms.product() == Product.FRA ? i - 1 : i);
      periods.add(
          new Accrual(
              bounds.get(i - 1),
              bounds.get(i),
              days.shift(paid.adjusted, terms.get(ScheduleTerms.PAYMENT_LAG)),
              fraction(bounds, i, frequency, dayCount)));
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
        dayCount == DayCount.ACT_ACT_ICMA ? Bound::unadjusted : Bound::adjusted;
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
            terms.get(ScheduleTerms.END_OF_MONTH)));
  }
}
