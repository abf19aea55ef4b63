package org.arrears.internal.schedule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.arrears.contract.BusinessCalendar;
import org.arrears.contract.DayCount;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Growth;
import org.arrears.internal.flow.Memo;
import org.arrears.internal.flow.Nights;
import org.arrears.internal.flow.Rate;
import org.arrears.model.InvalidInputException;
import org.arrears.term.RateTerms;
import org.jspecify.annotations.Nullable;

/**
 * An overnight index, compounded or averaged. Each business day's rate r is the simple rate to the
 * next business day, set at the day's start, and accrues for a year fraction d.
 */
final class DailyFixings implements PeriodRates {
  private static final Memo<Map.Entry<BusinessCalendar, LocalDate>, Nights> NIGHTS =
      new Memo<>(64, key -> new Days(key.getKey()).nightsAfter(key.getValue()));

  private final Fixings fixings;
  private final Terms terms;
  private final Days days;
  private final boolean asPublished;

  /** Null unless a period may be a plain run of them. */
  private final @Nullable Nights nights;

  /** The day whose rate is taken, and the year fraction for which it accrues. */
  private record Day(LocalDate fixing, double fraction) {}

  DailyFixings(Fixings fixings) {
    this.fixings = fixings;
    terms = fixings.terms();
    days = new Days(fixings.index().fixingCalendar());
    asPublished =
        !terms.has(RateTerms.DAILY_FLOOR)
            && !terms.has(RateTerms.DAILY_CAP)
            && !Coupons.hasDailySpread(terms);
    DayCount count = fixings.index().dayCount();
    nights =
        asPublished
                && !terms.get(RateTerms.AVERAGED)
                && terms.get(RateTerms.LOCKOUT) == 0
                && fixings.expiry() == null
                && (count == DayCount.ACT_360 || count == DayCount.ACT_365F)
            ? NIGHTS.get(Map.entry(fixings.index().fixingCalendar(), fixings.today()))
            : null;
  }

  @Override
  public Optional<LocalDate> fixing(LocalDate start, LocalDate end) {
    return Optional.empty();
  }

  @Override
  public Rate rate(LocalDate start, LocalDate end) {
    int shift = terms.get(RateTerms.OBSERVATION_SHIFT) ? terms.get(RateTerms.LOOKBACK) : 0;
    LocalDate from = days.shift(start, -shift);
    LocalDate to = days.shift(end, -shift);
    if (!from.isBefore(to)) {
      throw new InvalidInputException(
          "observation_shift",
          "the period from " + start + " to " + end + " has no business day to observe");
    }
    Nights.Run run = plainRun(from, to, shift).orElse(null);
    if (run != null) {
      Growth growth = fixings.growth(run);
      double whole = fraction(from, to);
      return new Rate(
          Rate.Kind.OVERNIGHT,
          growth.seen(),
          run.from(),
          List.of(new Rate.Payment(run.to(), whole)),
          Rate.simple(growth, whole));
    }
    List<Day> observed = observe(from, to, terms.get(RateTerms.LOOKBACK) - shift);
    double total = observed.stream().mapToDouble(Day::fraction).sum();
    Expression definition =
        terms.get(RateTerms.AVERAGED)
            ? Expression.sum(observed.stream().map(this::interest).toList()).times(1 / total)
            : Rate.simple(compounded(observed), total);
    double seen = definition.find(Growth.class).stream().mapToDouble(Growth::seen).max().orElse(0);
    return new Rate(
        Rate.Kind.OVERNIGHT,
        seen,
        fixings.time(from),
        List.of(new Rate.Payment(fixings.time(to), total)),
        definition);
  }

  /**
   * A period's nights, if all are to come and each is compounded as it is published, for just as
   * long as it runs.
   */
  private Optional<Nights.Run> plainRun(LocalDate from, LocalDate to, int shift) {
    long today = fixings.today().toEpochDay();
    return nights == null || shift != terms.get(RateTerms.LOOKBACK)
        ? Optional.empty()
        : nights.between(from.toEpochDay() - today, to.toEpochDay() - today);
  }

  /** An observation is of one day's rate. */
  @Override
  public Rate observed(LocalDate day, long periodDays) {
    return rate(days.previousOrSame(day), days.next(day));
  }

  /**
   * A period that starts on a holiday takes the rate of the business day before, up to the next.
   */
  private List<Day> observe(LocalDate from, LocalDate to, int lookback) {
    List<Day> observed = new ArrayList<>();
    for (LocalDate day = from; day.isBefore(to); day = days.next(day)) {
      LocalDate next = days.next(day);
      observed.add(
          new Day(
              days.shift(days.previousOrSame(day), -lookback),
              fraction(day, next.isAfter(to) ? to : next)));
    }
    int lockout = terms.get(RateTerms.LOCKOUT);
    LocalDate locked = days.shift(observed.get(observed.size() - 1).fixing(), -lockout);
    for (int i = Math.max(0, observed.size() - lockout); i < observed.size(); i++) {
      observed.set(i, new Day(locked, observed.get(i).fraction()));
    }
    return observed;
  }

  /**
   * The product of {@code 1 + r d}. Days whose rate runs for just as long as it accrues are one
   * growth factor.
   */
  private Expression compounded(List<Day> observed) {
    double past = 1;
    List<Growth.Span> plain = new ArrayList<>();
    List<Expression> factors = new ArrayList<>();
    for (Day day : observed) {
      if (fixings.known(day.fixing()).isPresent()) {
        past *= 1 + interest(day).asSum().constant();
      } else if (asPublished && day.fraction() == ownFraction(day)) {
        plain.add(span(day));
      } else {
        factors.add(interest(day).plus(1));
      }
    }
    if (!plain.isEmpty()) {
      factors.add(fixings.growth(plain));
    }
    return Expression.product(factors).times(past);
  }

  /** {@code r d}, with any floor, cap or spread that each day has. */
  private Expression interest(Day day) {
    Expression rate =
        fixings
            .known(day.fixing())
            .<Expression>map(Expression::of)
            .orElseGet(() -> Rate.simple(fixings.growth(List.of(span(day))), ownFraction(day)));
    if (!asPublished) {
      rate = Coupons.limited(rate, terms, RateTerms.DAILY_FLOOR, RateTerms.DAILY_CAP);
      rate = Coupons.hasDailySpread(terms) ? Coupons.geared(rate, terms) : rate;
    }
    return rate.times(day.fraction());
  }

  private Growth.Span span(Day day) {
    return fixings.span(
        fixings.seen(day.fixing(), day.fixing()), day.fixing(), days.next(day.fixing()));
  }

  private double ownFraction(Day day) {
    return fraction(day.fixing(), days.next(day.fixing()));
  }

  private double fraction(LocalDate from, LocalDate to) {
    return fixings.index().dayCount().yearFraction(from, to);
  }
}
