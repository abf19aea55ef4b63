package org.arrears.internal.schedule;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.arrears.contract.Currency;
import org.arrears.contract.Index;
import org.arrears.contract.Tenor;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.flow.Readings;
import org.arrears.model.InvalidInputException;
import org.arrears.term.MarketTerms;
import org.arrears.term.OptionTerms;
import org.arrears.term.RateTerms;
import org.jspecify.annotations.Nullable;

/**
 * What a leg's payoff reads in one period: at its own fixing, or as if it started on a later day.
 */
final class LegReadings extends Readings {
  private static final Tenor DAILY = new Tenor(0, 1);

  private final Fixings fixings;
  private final PeriodRates rates;
  private final Schedule.Accrual period;
  private final LocalDate start;
  private final LocalDate end;
  private final @Nullable LocalDate observed;
  private @Nullable Rate index;

  /** With a null for {@code observed} at the period's own fixing. */
  LegReadings(
      Fixings fixings, PeriodRates rates, Schedule.Accrual period, @Nullable LocalDate observed) {
    this.fixings = fixings;
    this.rates = rates;
    this.period = period;
    start = period.start();
    end = period.end();
    this.observed = observed;
  }

  /** The index itself, with no gearing or spread. */
  Rate index() {
    index =
        index != null
            ? index
            : observed == null ? Coupons.index(fixings, rates, period) : fix(rates);
    return index;
  }

  @Override
  protected Expression readRate() {
    if (!fixings.terms().has(RateTerms.INDEX)) {
      throw missing("index", "rate");
    }
    return Coupons.rate(index(), fixings.terms());
  }

  @Override
  protected Expression readSecond() {
    if (!fixings.terms().has(OptionTerms.INDEX_2)) {
      throw missing("index_2", "rate_2");
    }
    Rate rate =
        fix(
            PeriodRates.of(
                fixings.on(
                    new Terms.Projection(
                        fixings.terms().get(OptionTerms.INDEX_2), MarketTerms.INDEX_CURVE_2))));
    return new Rate(
        rate.kind(), rate.seen(), rate.start(), rate.annuity(), rate.definition(), true, null);
  }

  /** An overnight rate has no one fixing, so FX is read on its first day. */
  @Override
  protected Expression readFx() {
    LocalDate from = Objects.requireNonNullElse(observed, start);
    LocalDate day =
        rates.fixing(from, end.plusDays(ChronoUnit.DAYS.between(start, from))).orElse(from);
    double time = paidAfter(fixings.time(day));
    return fixings.trade().pair().isPresent()
        ? fixings.trade().fx(fixings.terms(), day, Currency.DOMESTIC)
        : unnamedFx(time);
  }

  @Override
  protected List<Readings> observe() {
    Terms terms = fixings.terms();
    Days days = new Days(fixings.index().fixingCalendar());
    int count = terms.get(OptionTerms.PAYOFF).observations();
    Tenor interval = terms.find(OptionTerms.OBSERVATIONS).orElse(null);
    if (count == 0 && interval == null) {
      throw missing("observations", "average");
    }
    long length = ChronoUnit.DAYS.between(start, end);
    Stream<LocalDate> later =
        interval == null
            ? LongStream.range(1, count).mapToObj(k -> start.plusDays(k * length / count))
            : interval.equals(DAILY)
                ? Stream.iterate(days.next(start), day -> day.isBefore(end), days::next)
                : LongStream.iterate(1, k -> k + 1)
                    .mapToObj(
                        k -> start.plusMonths(k * interval.months()).plusDays(k * interval.days()))
                    .takeWhile(day -> day.isBefore(end));
    boolean firstIsOwn =
        rates.fixing(start, end).isPresent()
            && terms
                .find(OptionTerms.INDEX_2)
                .filter(second -> second.type() == Index.Type.OVERNIGHT)
                .isEmpty();
    return Stream.concat(
            Stream.of(firstIsOwn ? this : on(start)),
            later.limit(MOST_OBSERVATIONS).map(days::nextOrSame).map(this::on))
        .toList();
  }

  private Readings on(LocalDate day) {
    return new LegReadings(fixings, rates, period, day);
  }

  private Rate fix(PeriodRates of) {
    Rate rate =
        observed == null
            ? of.rate(start, end)
            : of.observed(observed, ChronoUnit.DAYS.between(start, end));
    if (observed != null && !rate.known()) {
      paidAfter(rate.seen());
    }
    return rate;
  }

  private double paidAfter(double time) {
    if (time > fixings.time(period.payment())) {
      throw new InvalidInputException(
          "observations",
          "start at the period's own fixing, and so run past its payment on "
              + period.payment()
              + "; reset in advance");
    }
    return time;
  }
}
