package org.arrears.internal.schedule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.contract.Tenor;
import org.arrears.term.AmountTerms;
import org.arrears.term.MarketTerms;
import org.arrears.term.RateTerms;
import org.arrears.term.ScheduleTerms;
import org.arrears.term.Term;

/** The caplets of a trade's own periods. */
public final class Caplets {
  private static final List<Term<?>> KEPT =
      List.of(
          RateTerms.INDEX,
          MarketTerms.INDEX_CURVE,
          ScheduleTerms.CALENDAR,
          ScheduleTerms.BUSINESS_DAY,
          ScheduleTerms.PAYMENT_LAG,
          RateTerms.FIXING_LAG,
          RateTerms.ACCRUAL_FORWARDS,
          RateTerms.AVERAGED,
          RateTerms.LOOKBACK,
          RateTerms.OBSERVATION_SHIFT,
          RateTerms.LOCKOUT);

  private Caplets() {}

  /**
   * Those of the first leg that is a cap, a floor or a digital or that has a limit, on a unit
   * notional; none if there is no such leg.
   *
   * @param atOwnStrike whether they have the leg's strike, or have none
   */
  public static List<Terms> of(List<Terms> legs, LocalDate today, boolean atOwnStrike) {
    Terms leg =
        legs.stream()
            .filter(
                own ->
                    (isOption(own) || Terms.LIMITS.stream().anyMatch(own::hasEver))
                        && (own.isOn(Index.Type.TERM) || own.isOn(Index.Type.OVERNIGHT)))
            .findFirst()
            .orElse(null);
    if (leg == null) {
      return List.of();
    }
    Schedule schedule = new Schedule(leg);
    List<Terms> caplets = new ArrayList<>();
    for (Schedule.Accrual period :
        schedule.periods(false).stream()
            .map(schedule.parts(false))
            .flatMap(List::stream)
            .toList()) {
      // A rate that resets in arrears is that of the caplet which starts then.
      boolean late = leg.get(RateTerms.IN_ARREARS);
      LocalDate start = (late ? period.to() : period.from()).unadjusted();
      Terms caplet =
          Terms.of(Product.CAP)
              .taking(leg, KEPT)
              .with(ScheduleTerms.FREQUENCY, Tenor.TERM)
              .with(ScheduleTerms.START, start)
              .with(
                  ScheduleTerms.MATURITY,
                  late ? leg.get(RateTerms.INDEX).tenor().after(start) : period.to().unadjusted())
              .withAny(
                  AmountTerms.STRIKE,
                  atOwnStrike ? strike(leg.from(period.from().later())) : Optional.empty());
      if (isStillToFix(caplet, today)) {
        caplets.add(caplet);
      }
    }
    return caplets;
  }

  /** No part of its rate may be known, as a quote is for a whole period. */
  private static boolean isStillToFix(Terms caplet, LocalDate today) {
    MarketIndex index = caplet.index();
    int lag =
        caplet.isOn(Index.Type.TERM)
            ? caplet.find(RateTerms.FIXING_LAG).orElse(index.fixingLag())
            : caplet.get(RateTerms.LOOKBACK);
    Days days = new Days(index.fixingCalendar());
    LocalDate start = caplet.adjusted(caplet.get(ScheduleTerms.START));
    return (lag == 0 || caplet.isOn(Index.Type.OVERNIGHT))
        ? days.shift(days.previousOrSame(start), -lag).isAfter(today)
        : days.shift(start, -lag).isAfter(today);
  }

  private static boolean isOption(Terms leg) {
    return leg.product() == Product.CAP
        || leg.product() == Product.FLOOR
        || leg.product() == Product.DIGITAL;
  }

  /** The level of the index at which the period's option ends in the money. */
  private static Optional<Double> strike(Terms period) {
    return Stream.of(AmountTerms.STRIKE, RateTerms.CAP_RATE, RateTerms.FLOOR_RATE)
        .skip(isOption(period) ? 0 : 1)
        .flatMap(term -> period.find(term).stream())
        .map(rate -> (rate - period.get(RateTerms.SPREAD)) / period.get(RateTerms.GEARING))
        .filter(Double::isFinite)
        .findFirst()
        .or(
            () ->
                Stream.of(
                        RateTerms.INDEX_CAP,
                        RateTerms.INDEX_FLOOR,
                        RateTerms.DAILY_CAP,
                        RateTerms.DAILY_FLOOR)
                    .flatMap(term -> period.find(term).stream())
                    .findFirst());
  }
}
