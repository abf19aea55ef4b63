package org.arrears.internal.schedule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.contract.Stub;
import org.arrears.contract.Tenor;
import org.arrears.model.InvalidInputException;
import org.arrears.term.AmountTerms;
import org.arrears.term.ExerciseDate;
import org.arrears.term.MarketTerms;
import org.arrears.term.OptionTerms;
import org.arrears.term.RateTerms;
import org.arrears.term.RollDay;
import org.arrears.term.ScheduleTerms;
import org.arrears.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The European swaptions into what is left of a trade's own swap, one for each day on which it may
 * be exercised.
 */
public final class CoTerminals {
  private static final List<Term<?>> OF_DATES =
      List.of(
          ScheduleTerms.START,
          ScheduleTerms.MATURITY,
          ScheduleTerms.CALENDAR,
          ScheduleTerms.BUSINESS_DAY,
          ScheduleTerms.STUB,
          ScheduleTerms.END_OF_MONTH,
          ScheduleTerms.ROLL_DAY,
          ScheduleTerms.FIRST_REGULAR,
          ScheduleTerms.LAST_REGULAR,
          ScheduleTerms.UNADJUSTED_ACCRUAL,
          ScheduleTerms.PAYMENT_LAG);

  /** Spreads and steps of rates are not here, as they only move the strike. */
  private static final List<Term<?>> OF_COUPONS =
      List.of(
          RateTerms.INDEX,
          MarketTerms.INDEX_CURVE,
          ScheduleTerms.FREQUENCY,
          ScheduleTerms.DAY_COUNT,
          ScheduleTerms.RESET_FREQUENCY,
          RateTerms.COMPOUNDING,
          RateTerms.ACCRUAL_FORWARDS,
          RateTerms.AVERAGED);

  private final List<Terms> legs;
  private final Denomination trade;
  private final Terms right;

  private CoTerminals(List<Terms> legs, Denomination trade, Terms right) {
    this.legs = legs;
    this.trade = trade;
    this.right = right;
  }

  /**
   * Those of a trade, on a unit notional; none if it has no swaption and no right to cancel.
   *
   * @param atOwnStrike whether they have the trade's strike, or have none
   * @param usual the market's swap in the trade's currency, for a trade with no plain floating leg
   */
  public static List<Terms> of(
      List<Terms> legs, LocalDate today, boolean atOwnStrike, Supplier<Terms> usual) {
    Denomination trade = new Denomination(legs, today);
    SortedMap<LocalDate, Terms> byExpiry = new TreeMap<>();
    for (Terms leg : legs) {
      if (leg.hasEarlyExercise() || leg.product().isSwaption()) {
        new CoTerminals(legs, trade, leg)
            .swaptions(atOwnStrike, usual)
            .forEach(own -> byExpiry.putIfAbsent(own.get(OptionTerms.EXPIRY), own));
      }
    }
    return List.copyOf(byExpiry.tailMap(today.plusDays(1)).values());
  }

  private List<Terms> swaptions(boolean atOwnStrike, Supplier<Terms> usual) {
    Terms floating =
        right.product().hasTwoSides() && isPlain(right)
            ? right
            : legs.stream().filter(CoTerminals::isPlain).findFirst().orElse(null);
    Terms fixed =
        right.product().hasTwoSides()
            ? right
            : legs.stream()
                .filter(leg -> leg.product().hasTwoSides() || leg.product() == Product.FIXED)
                .findFirst()
                .orElse(null);
    if (atOwnStrike && fixed == null) {
      throw new InvalidInputException(
          "calibration_strike", "is trade, but the trade has no fixed rate; give atm");
    }
    Terms swap = swap(floating == null ? usual.get() : floating, fixed);
    List<Schedule.Accrual> periods = new Schedule(right).periods(right.product().hasTwoSides());
    List<ExerciseSchedule.Occasion> occasions =
        right.hasEarlyExercise()
            ? ExerciseSchedule.after(right, trade.today())
            : List.of(
                new ExerciseSchedule.Occasion(
                    right.get(OptionTerms.EXPIRY),
                    periods.get(0).from(),
                    ExerciseDate.of(right.get(OptionTerms.EXPIRY))));
    List<Terms> swaptions = new ArrayList<>();
    for (ExerciseSchedule.Occasion occasion : occasions) {
      Terms own =
          from(swap, occasion.start().unadjusted()).with(OptionTerms.EXPIRY, occasion.date());
      if (own.notional(occasion.start().later()) > 0) {
        swaptions.add(
            atOwnStrike && fixed != null
                ? own.with(AmountTerms.STRIKE, strike(own, fixed, floating))
                : own);
      }
    }
    return swaptions;
  }

  private static boolean isPlain(Terms leg) {
    return (leg.product().hasTwoSides() || leg.product() == Product.FLOATING)
        && !leg.isOn(Index.Type.SWAP);
  }

  private Terms swap(Terms floating, @Nullable Terms fixed) {
    Terms swap =
        Terms.of(Product.PAYER_SWAPTION).taking(right, OF_DATES).taking(floating, OF_COUPONS);
    swap =
        swap.with(
            ScheduleTerms.CALENDAR, right.orOfIndex(ScheduleTerms.CALENDAR, MarketIndex::calendar));
    Schedule paid = new Schedule(fixed == null ? right : fixed);
    swap =
        fixed == null || paid.frequency(true).equals(Tenor.TERM)
            ? swap.taking(
                SwapConventions.swap(swap.get(RateTerms.INDEX)),
                List.of(ScheduleTerms.FIXED_FREQUENCY, ScheduleTerms.FIXED_DAY_COUNT))
            : swap.with(ScheduleTerms.FIXED_FREQUENCY, paid.frequency(true))
                .with(ScheduleTerms.FIXED_DAY_COUNT, paid.dayCount(true));
    NavigableMap<LocalDate, Double> shares = new TreeMap<>(right.get(AmountTerms.NOTIONALS));
    shares.replaceAll((date, amount) -> Math.abs(amount) / right.size());
    return swap.with(AmountTerms.NOTIONAL, 1.0).with(AmountTerms.NOTIONALS, shares);
  }

  /**
   * The swap from one of its own dates on. Dates that were counted from its start keep their day.
   */
  private static Terms from(Terms swap, LocalDate start) {
    LocalDate counted =
        swap.find(ScheduleTerms.FIRST_REGULAR).orElse(swap.get(ScheduleTerms.START));
    if (start.isBefore(counted) || start.equals(swap.get(ScheduleTerms.START))) {
      return swap;
    }
    Terms later =
        swap.with(ScheduleTerms.START, start)
            .withAny(
                ScheduleTerms.FIRST_REGULAR,
                swap.find(ScheduleTerms.FIRST_REGULAR).map(old -> start));
    if (swap.find(ScheduleTerms.LAST_REGULAR).filter(last -> !last.isAfter(start)).isPresent()) {
      return later
          .without(ScheduleTerms.FIRST_REGULAR)
          .without(ScheduleTerms.LAST_REGULAR)
          .without(ScheduleTerms.ROLL_DAY)
          .with(ScheduleTerms.STUB, Stub.LONG_LAST);
    }
    RollDay day = new RollDay(counted.getDayOfMonth());
    boolean forwards =
        swap.has(ScheduleTerms.FIRST_REGULAR)
            || List.of(Stub.SHORT_LAST, Stub.LONG_LAST).contains(swap.get(ScheduleTerms.STUB));
    return forwards
            && start.getDayOfMonth() != day.day()
            && day.in(start).equals(start)
            && !swap.has(ScheduleTerms.ROLL_DAY)
            && !swap.has(ScheduleTerms.END_OF_MONTH)
        ? later.with(ScheduleTerms.ROLL_DAY, day)
        : later;
  }

  /**
   * The one fixed rate at which the plain swap is worth as much as with the trade's steps and
   * spread.
   */
  private double strike(Terms plain, Terms fixed, @Nullable Terms floating) {
    Terms own = plain.with(AmountTerms.STRIKE, fixed.get(AmountTerms.STRIKE));
    Terms whole =
        own.withAny(
            RateTerms.SPREAD,
            Optional.ofNullable(floating).flatMap(leg -> leg.find(RateTerms.SPREAD)));
    whole = withSteps(withSteps(whole, fixed, AmountTerms.STRIKE), floating, RateTerms.SPREAD);
    // A level curve weights the steps nearly as any other would, and the strike need be no closer.
    ToDoubleFunction<Terms> par =
        terms -> LegFlows.of(terms, trade).firstSwaption().par().forward(time -> 0);
    return own.get(AmountTerms.STRIKE)
        - (whole.equals(own) ? 0 : par.applyAsDouble(whole) - par.applyAsDouble(own));
  }

  private static Terms withSteps(Terms terms, @Nullable Terms from, Term<Double> term) {
    Map<LocalDate, Double> steps = from == null ? null : from.get(AmountTerms.STEPS).get(term);
    return steps == null ? terms : terms.withSteps(term, steps);
  }
}
