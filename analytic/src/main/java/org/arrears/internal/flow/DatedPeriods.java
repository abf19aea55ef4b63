package org.arrears.internal.flow;

import static org.arrears.model.InvalidInputException.requirePositive;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.arrears.contract.DayCount;
import org.arrears.contract.Index;
import org.arrears.contract.Tenor;
import org.jspecify.annotations.Nullable;

/**
 * The periods of a strip whose times are dates. They roll by calendar months where they are about a
 * whole number of months long, and otherwise by days, with no regard to holidays.
 *
 * @param second the second index of the first period, if the payoff reads one
 * @param secondDates the same on the calendar, if it has dates
 * @param payment the first payment: a date, or else years from today
 * @param accrual null for each period's own year fraction
 */
public record DatedPeriods(
    Dated index,
    @Nullable Cover second,
    @Nullable Dated secondDates,
    Object payment,
    @Nullable Double accrual,
    int periods)
    implements Timetable {
  /** How far a date may be from a whole number of months, for weekends and holidays. */
  private static final int SLACK_DAYS = 5;

  /**
   * An index between two dates.
   *
   * @param step the time between its own payments
   * @param dayCount null for ACT/365F, or for equal shares of a year on a swap index
   */
  public record Dated(
      Index.Type type,
      LocalDate today,
      LocalDate fixing,
      LocalDate end,
      Tenor step,
      int payments,
      @Nullable DayCount dayCount) {
    /** The length of a period: whole months if it is near that, and otherwise days. */
    public static Tenor length(LocalDate from, LocalDate to) {
      long days = ChronoUnit.DAYS.between(from, to);
      int months = (int) Math.round(days / 30.4375);
      boolean monthly =
          months > 0
              && Math.abs(ChronoUnit.DAYS.between(from.plusMonths(months), to)) <= SLACK_DAYS;
      return monthly ? new Tenor(months, 0) : new Tenor(0, (int) days);
    }

    /** What the index covers after it has moved on by some steps. */
    public Cover cover(int steps) {
      List<Rate.Payment> own = new ArrayList<>();
      for (int k = steps + 1; k <= steps + payments; k++) {
        own.add(new Rate.Payment(time(date(k)), fraction(date(k - 1), date(k))));
      }
      return new Cover(
          type,
          time(date(steps)),
          own,
          date(steps).isBefore(today) ? fraction(date(steps), today) : 0);
    }

    /**
     * The bound of the index's own periods that has this number. A short month does not move later
     * ones.
     */
    private LocalDate date(int number) {
      if (number == payments) {
        return end;
      }
      boolean endsShortMonth =
          end.getDayOfMonth() > fixing.getDayOfMonth() && move(end, -payments).equals(fixing);
      return endsShortMonth ? move(end, number - payments) : move(fixing, number);
    }

    private LocalDate move(LocalDate date, int steps) {
      return date.plusMonths((long) steps * step.months()).plusDays((long) steps * step.days());
    }

    private double fraction(LocalDate from, LocalDate to) {
      if (dayCount == null && type == Index.Type.SWAP) {
        return step.months() / 12.0;
      }
      return Objects.requireNonNullElse(dayCount, DayCount.ACT_365F).yearFraction(from, to);
    }

    private double time(LocalDate date) {
      return DayCount.ACT_365F.yearFraction(today, date);
    }
  }

  @Override
  public List<Slot> slots() {
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < periods; i++) {
      Cover cover = index.cover(i);
      requirePositive("day_count", cover.payments().get(0).accrual());
      Object paid =
          payment instanceof LocalDate date
              ? paymentDate(date, i)
              : (Double) payment + cover.fixing() - index.time(index.fixing());
      slots.add(
          new Slot(
              cover,
              second(i),
              new CashFlows.Dates(
                  index.date(i),
                  index.date(i + 1),
                  paid,
                  index.date(i),
                  paid instanceof LocalDate date ? index.time(date) : (Double) paid),
              accrual == null ? cover.payments().get(0).accrual() : accrual));
    }
    return slots;
  }

  /** The second index moves on by the first one's steps. */
  private @Nullable Cover second(int steps) {
    if (secondDates == null) {
      return second == null
          ? null
          : second.later(index.time(index.date(steps)) - index.time(index.fixing()));
    }
    boolean together = secondDates.fixing().equals(index.fixing());
    return new Dated(
            secondDates.type(),
            secondDates.today(),
            together ? index.date(steps) : index.move(secondDates.fixing(), steps),
            index.move(secondDates.end(), steps),
            secondDates.step(),
            secondDates.payments(),
            secondDates.dayCount())
        .cover(0);
  }

  /** A payment on or near one of the period's own dates stays as many days from it. */
  private LocalDate paymentDate(LocalDate first, int steps) {
    return IntStream.of(0, 1, index.payments())
        .boxed()
        .min(
            Comparator.comparingLong(
                bound -> Math.abs(ChronoUnit.DAYS.between(index.date(bound), first))))
        .filter(bound -> Math.abs(ChronoUnit.DAYS.between(index.date(bound), first)) <= SLACK_DAYS)
        .map(
            bound ->
                index
                    .date(bound + steps)
                    .plusDays(ChronoUnit.DAYS.between(index.date(bound), first)))
        .orElseGet(() -> index.move(first, steps));
  }
}
