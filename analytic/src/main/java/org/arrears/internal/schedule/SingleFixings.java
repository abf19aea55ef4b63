package org.arrears.internal.schedule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.contract.Stub;
import org.arrears.contract.Tenor;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Rate;
import org.arrears.term.PeriodDates;
import org.arrears.term.RateTerms;
import org.arrears.term.ScheduleTerms;

/** A term or swap index, which fixes once for each period. */
final class SingleFixings implements PeriodRates {
  private final Fixings fixings;
  private final MarketIndex index;
  private final Days fixingDays;
  private final Days days;
  private final Map<LocalDate, LocalDate> listed = new HashMap<>();

  SingleFixings(Fixings fixings) {
    this.fixings = fixings;
    index = fixings.index();
    fixingDays = new Days(index.fixingCalendar());
    days = new Days(index.calendar());
    for (PeriodDates period : fixings.terms().get(ScheduleTerms.PERIOD_DATES)) {
      Optional.ofNullable(period.fixing()).ifPresent(day -> listed.put(period.start(), day));
    }
  }

  @Override
  public Optional<LocalDate> fixing(LocalDate start, LocalDate end) {
    Terms terms = fixings.terms();
    return Optional.ofNullable(listed.get(start))
        .or(
            () ->
                Optional.of(
                    before(
                        terms.get(RateTerms.IN_ARREARS) ? end : start,
                        terms.find(RateTerms.FIXING_LAG).orElse(index.fixingLag()))));
  }

  @Override
  public Rate rate(LocalDate start, LocalDate end) {
    LocalDate fixing = fixing(start, end).orElseThrow();
    LocalDate from = valueDate(fixing);
    double seen = fixings.seen(fixing, from);
    MarketIndex.Legs swap = index.swap();
    Rate.Kind kind = swap == null ? Rate.Kind.TERM : Rate.Kind.SWAP;
    List<LocalDate> dates =
        swap != null
            ? swapDates(from, swap.fixedFrequency())
            : List.of(
                from,
                fixings.terms().get(RateTerms.ACCRUAL_FORWARDS)
                    ? accrualEnd(from, end)
                    : maturity(index, from));
    List<Rate.Payment> annuity = new ArrayList<>();
    for (int i = 1; i < dates.size(); i++) {
      annuity.add(
          new Rate.Payment(
              fixings.time(dates.get(i)),
              index.dayCount().yearFraction(dates.get(i - 1), dates.get(i))));
    }
    Optional<Double> known = fixings.known(fixing);
    if (known.isPresent()) {
      return new Rate(kind, 0, fixings.time(from), annuity, Expression.of(known.get()));
    }
    return new Rate(
        kind,
        seen,
        fixings.time(from),
        annuity,
        swap == null
            ? forward(index, seen, from, dates.get(1))
            : Rate.par(
                floatingLeg(swap, seen, from),
                annuity,
                seen,
                fixings.time(from),
                fixings.currency()));
  }

  /** The day on which the deposit that fixes for a period ends. */
  LocalDate ownEnd(LocalDate start, LocalDate end) {
    return maturity(index, valueDate(fixing(start, end).orElseThrow()));
  }

  /** The value of a swap index's floating leg, in units of the bond of its start. */
  private Expression floatingLeg(MarketIndex.Legs swap, double seen, LocalDate from) {
    MarketIndex floating = swap.floating();
    boolean term = floating.type() == Index.Type.TERM;
    List<LocalDate> dates = swapDates(from, term ? floating.tenor() : swap.fixedFrequency());
    List<Expression> coupons = new ArrayList<>();
    for (int i = 1; i < dates.size(); i++) {
      LocalDate start = dates.get(i - 1);
      LocalDate end = dates.get(i);
      coupons.add(
          Expression.product(
              List.of(
                  forward(floating, seen, start, term ? maturity(floating, start) : end)
                      .times(floating.dayCount().yearFraction(start, end)),
                  fixings.bond(seen, end, fixings.time(from)))));
    }
    return Expression.sum(coupons);
  }

  private Expression forward(MarketIndex of, double seen, LocalDate from, LocalDate to) {
    return Rate.simple(
        fixings.growth(List.of(fixings.span(seen, from, to))),
        of.dayCount().yearFraction(from, to));
  }

  private List<LocalDate> swapDates(LocalDate from, Tenor frequency) {
    return days.schedule(
        from,
        index.tenor().after(from),
        frequency,
        Stub.SHORT_FIRST,
        index.endOfMonth(),
        index.businessDay());
  }

  private LocalDate maturity(MarketIndex of, LocalDate from) {
    return days.maturity(of, from, of.tenor());
  }

  /** Where the next period's rate would start, and at least a day on. */
  private LocalDate accrualEnd(LocalDate from, LocalDate end) {
    LocalDate next =
        valueDate(
            before(end, fixings.terms().find(RateTerms.FIXING_LAG).orElse(index.fixingLag())));
    return next.isAfter(from) ? next : from.plusDays(1);
  }

  private LocalDate before(LocalDate date, int lag) {
    return lag == 0 ? fixingDays.previousOrSame(date) : fixingDays.shift(date, -lag);
  }

  private LocalDate valueDate(LocalDate fixing) {
    return days.nextOrSame(fixingDays.shift(fixingDays.nextOrSame(fixing), index.fixingLag()));
  }
}
