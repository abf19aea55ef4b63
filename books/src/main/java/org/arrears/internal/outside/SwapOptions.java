package org.arrears.internal.outside;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.arrears.internal.format.BadText;
import org.arrears.internal.schedule.PeriodListing;
import org.arrears.internal.schedule.Product;
import org.arrears.internal.schedule.Terms;
import org.arrears.model.InvalidInputException;
import org.arrears.term.AmountTerms;
import org.arrears.term.ExerciseDate;
import org.arrears.term.OptionTerms;
import org.arrears.term.Party;
import org.arrears.term.PeriodDates;
import org.arrears.term.RateTerms;
import org.arrears.term.ScheduleTerms;
import org.arrears.term.Settlement;

/** Makes a swaption, or a swap that can be cancelled, of streams. */
public final class SwapOptions {
  private static final int HOLIDAYS = 10;

  private SwapOptions() {}

  /**
   * The bought right to enter two streams, which have the buyer's sides.
   *
   * @throws BadText if they are not one fixed stream against one floating
   */
  public static Terms swaption(
      List<Terms> streams, List<ExerciseDate> dates, Settlement settlement) {
    Terms swap = swap(streams);
    Terms whole =
        swap.without(AmountTerms.SHORT)
            .with(OptionTerms.SETTLEMENT, settlement)
            .with(
                AmountTerms.PRODUCT,
                swap.get(AmountTerms.SHORT) ? Product.RECEIVER_SWAPTION : Product.PAYER_SWAPTION);
    LocalDate start = whole.adjusted(whole.get(ScheduleTerms.START));
    return dates.size() == 1 && dates.get(0).fee() == 0 && !dates.get(0).date().isAfter(start)
        ? whole.with(OptionTerms.EXPIRY, dates.get(0).date())
        : whole.with(
            OptionTerms.EXERCISE_DATES,
            onStarts(dates, PeriodListing.dates(swap, true), PeriodListing.dates(swap, false)));
  }

  /**
   * Some streams as one swap, where they are one and its rules give their dates. Otherwise they
   * stay apart.
   */
  public static List<Terms> joined(List<Terms> streams) {
    try {
      Terms swap = swap(streams);
      return swap.has(ScheduleTerms.PERIOD_DATES) || swap.has(ScheduleTerms.FIXED_PERIOD_DATES)
          ? streams
          : List.of(swap);
    } catch (BadText | InvalidInputException notOne) {
      return streams;
    }
  }

  private static Terms swap(List<Terms> streams) {
    Terms fixed = only(streams, Product.FIXED);
    Terms floating = only(streams, Product.FLOATING);
    if (streams.size() != 2
        || fixed.get(AmountTerms.SHORT).equals(floating.get(AmountTerms.SHORT))
        || !fixed.paidIn().equals(floating.paidIn())
        || fixed.has(RateTerms.COMPOUNDING)
        || streams.stream().anyMatch(leg -> leg.has(AmountTerms.PRINCIPAL))) {
      throw notPlain();
    }
    List<PeriodDates> periods = PeriodListing.dates(fixed, true);
    Terms swap =
        floating
            .with(AmountTerms.PRODUCT, Product.SWAP)
            .with(ScheduleTerms.FIXED_FREQUENCY, fixed.get(ScheduleTerms.FREQUENCY))
            .with(ScheduleTerms.FIXED_DAY_COUNT, fixed.get(ScheduleTerms.DAY_COUNT));
    swap =
        Streams.stepped(
            swap,
            AmountTerms.STRIKE,
            periods.stream()
                .map(period -> fixed.from(period.start()).get(AmountTerms.STRIKE))
                .toList(),
            periods);
    Terms whole =
        sharingNotionals(
            Streams.dated(swap, periods, true, ScheduleTerms.FIXED_PERIOD_DATES), fixed, periods);
    PeriodListing.dates(whole, true);
    return whole;
  }

  /** A swap has one schedule of notionals. Each step is dated so that both sides take it. */
  private static Terms sharingNotionals(Terms swap, Terms fixed, List<PeriodDates> periods) {
    NavigableMap<LocalDate, Double> steps = new TreeMap<>();
    swap.get(AmountTerms.NOTIONALS)
        .forEach(
            (date, amount) ->
                steps.put(
                    periods.stream()
                        .map(PeriodDates::start)
                        .filter(
                            start ->
                                start.isBefore(date) && start.isAfter(date.minusDays(HOLIDAYS)))
                        .findFirst()
                        .orElse(date),
                    amount));
    Terms shared = swap.with(AmountTerms.NOTIONALS, steps);
    if (periods.stream()
        .anyMatch(period -> shared.notional(period.start()) != fixed.notional(period.start()))) {
      throw new BadText(
          "the two legs of a swaption's swap have different notionals, which is not carried");
    }
    return shared;
  }

  private static Terms only(List<Terms> streams, Product product) {
    return streams.stream()
        .filter(leg -> leg.product() == product)
        .findFirst()
        .orElseThrow(SwapOptions::notPlain);
  }

  private static BadText notPlain() {
    return new BadText(
        "a swaption is carried only on one fixed leg against one floating leg, in one currency and"
            + " with no principal");
  }

  /**
   * The dates that have a period left. We enter both legs from a fixed period's start, so a date
   * that would enter the floating leg earlier is refused.
   */
  private static List<ExerciseDate> onStarts(
      List<ExerciseDate> dates, List<PeriodDates> fixed, List<PeriodDates> floating) {
    List<ExerciseDate> left =
        dates.stream()
            .filter(
                date ->
                    next(floating, date.date()).isPresent() || next(fixed, date.date()).isPresent())
            .toList();
    for (ExerciseDate date : left) {
      LocalDate start = next(fixed, date.date()).orElse(LocalDate.MAX);
      if (!next(floating, date.date())
          .filter(own -> Math.abs(ChronoUnit.DAYS.between(own, start)) <= HOLIDAYS)
          .isPresent()) {
        throw new BadText(
            "the exercise on "
                + date.date()
                + " enters the two legs from different days, which is not carried");
      }
    }
    if (left.isEmpty()) {
      throw new BadText("no period starts on or after any of its exercise dates");
    }
    return left;
  }

  private static List<PeriodDates> periods(Terms leg) {
    return leg.product().accrues() ? PeriodListing.dates(leg) : List.of();
  }

  /** The first start on or after a day. */
  public static Optional<LocalDate> next(List<PeriodDates> periods, LocalDate day) {
    return periods.stream()
        .map(PeriodDates::start)
        .filter(start -> !start.isBefore(day))
        .findFirst();
  }

  /** Some legs, of which a party may end the periods that start on or after any of some days. */
  public static List<Terms> cancellable(List<Terms> legs, Party holder, List<ExerciseDate> dates) {
    // The leg with the most periods is the first to start one after any day.
    Terms finest =
        legs.stream()
            .max(Comparator.comparingInt(leg -> periods(leg).size()))
            .orElseThrow(() -> new BadText("has no leg"));
    List<PeriodDates> periods = periods(finest);
    List<ExerciseDate> left =
        dates.stream().filter(date -> next(periods, date.date()).isPresent()).toList();
    List<Terms> all = new ArrayList<>(legs);
    if (!left.isEmpty()) {
      all.set(
          legs.indexOf(finest),
          finest.with(OptionTerms.CANCELLABLE, holder).with(OptionTerms.EXERCISE_DATES, left));
    }
    return all;
  }

  /** Refuses an exercise whose notice and whose own date would reach different periods. */
  public static void requireSamePeriods(
      List<Terms> streams, LocalDate notice, LocalDate effective) {
    for (Terms leg : streams) {
      if (next(periods(leg), notice)
          .filter(start -> start.isBefore(effective.minusDays(HOLIDAYS)))
          .isPresent()) {
        throw new BadText(
            "a period starts between the notice on "
                + notice
                + " and its effect on "
                + effective
                + ", which is not carried");
      }
    }
  }

  /** The same, and one that takes effect inside a period. */
  public static void requireOnStart(List<Terms> streams, LocalDate notice, LocalDate effective) {
    requireSamePeriods(streams, notice, effective);
    if (PeriodListing.of(streams).stream()
        .anyMatch(
            period ->
                period.start() != null
                    && period.start().isBefore(effective.minusDays(HOLIDAYS))
                    && period.payment().isAfter(effective.plusDays(HOLIDAYS)))) {
      throw new BadText(
          "the exercise on "
              + notice
              + " takes effect on "
              + effective
              + ", inside a period, which is not carried");
    }
  }
}
