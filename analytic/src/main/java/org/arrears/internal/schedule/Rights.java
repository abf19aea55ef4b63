package org.arrears.internal.schedule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arrears.contract.Currency;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.EarlyExercise;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Growth;
import org.arrears.internal.flow.Rate;
import org.arrears.model.InvalidInputException;
import org.arrears.term.OptionTerms;
import org.arrears.term.Party;
import org.arrears.term.ScheduleTerms;
import org.arrears.term.Term;

/** Resolves a trade's right of early exercise: a Bermudan swaption, or the right to cancel it. */
public final class Rights {
  private final List<LegFlows> legs;
  private final LegFlows own;
  private final Denomination trade;
  private final List<ExerciseSchedule.Occasion> occasions;

  private Rights(List<LegFlows> legs, LegFlows own, Denomination trade) {
    this.legs = legs;
    this.own = own;
    this.trade = trade;
    occasions = ExerciseSchedule.after(own.terms(), trade.today());
  }

  /**
   * The right of some legs, if they have one with a date left. The first leg that gives it has its
   * dates.
   */
  public static Optional<EarlyExercise> of(List<LegFlows> legs, Denomination trade) {
    List<LegFlows> giving = legs.stream().filter(leg -> leg.terms().hasEarlyExercise()).toList();
    if (giving.isEmpty()) {
      return Optional.empty();
    }
    List<Terms> terms = giving.stream().map(LegFlows::terms).toList();
    boolean swaption = terms.stream().anyMatch(leg -> leg.product().isSwaption());
    if (swaption && giving.size() > 1) {
      throw new InvalidInputException(
          "exercise",
          "a trade has one right of early exercise at most, by exercise or by cancellable; give"
              + " each its own id");
    }
    for (Term<?> term :
        List.of(
            OptionTerms.CANCELLABLE,
            OptionTerms.FIRST_CALL,
            OptionTerms.NOTICE,
            OptionTerms.EXERCISE_DATES)) {
      if (terms.stream()
          .anyMatch(leg -> leg.has(term) && !leg.find(term).equals(terms.get(0).find(term)))) {
        throw new InvalidInputException(
            term.name(),
            "must stand on the first row that is cancellable, and be the same on any other");
      }
    }
    Rights right = new Rights(legs, giving.get(0), trade);
    return right.occasions.isEmpty()
        ? Optional.empty()
        : Optional.of(swaption ? right.toEnter() : right.toCancel());
  }

  private EarlyExercise toEnter() {
    List<CashFlow> kept = new ArrayList<>();
    for (LegFlows leg : legs) {
      leg.lines().stream()
          .filter(line -> !leg.equals(own) || !line.type().equals(Swaption.TYPE))
          .forEach(line -> kept.addAll(line.flows()));
    }
    List<EarlyExercise.Call> calls = new ArrayList<>();
    for (ExerciseSchedule.Occasion occasion : occasions) {
      requirePar(occasion);
      Swaption swap = own.swaption(occasion);
      List<CashFlow> exercised = fee(occasion);
      exercised.add(
          new CashFlow(
              trade.time(occasion.date()),
              trade.paidIn(own.terms()),
              own.terms().size(),
              swap.entered()));
      calls.add(
          new EarlyExercise.Call(
              occasion.date(), trade.time(occasion.date()), exercised, List.of(), swap.par()));
    }
    return new EarlyExercise(own.statement().sign(), kept, calls);
  }

  private EarlyExercise toCancel() {
    double holder = own.terms().get(OptionTerms.CANCELLABLE) == Party.US ? 1 : -1;
    List<CashFlow> kept = new ArrayList<>();
    List<EarlyExercise.Call> calls = new ArrayList<>();
    List<Schedule.Accrual> periods =
        new Schedule(own.terms()).periods(own.terms().product().hasTwoSides());
    for (ExerciseSchedule.Occasion occasion : occasions) {
      List<CashFlow> exercised = fee(occasion);
      List<CashFlow> repaid =
          legs.stream().flatMap(leg -> redemption(leg, occasion).stream()).toList();
      if (repaid.isEmpty()) {
        requirePar(occasion);
      }
      repaid.forEach(flow -> exercised.add(flow.times(holder)));
      calls.add(
          new EarlyExercise.Call(
              occasion.date(),
              trade.time(occasion.date()),
              exercised,
              new ArrayList<>(),
              swapRate(periods, occasion)));
    }
    for (LegFlows leg : legs) {
      requirePeriods(leg);
      for (CashFlows.Line line : leg.lines()) {
        int last = occasions.size() - 1;
        while (last >= 0 && !leg.statement().fallsAway(line, occasions.get(last).start())) {
          last--;
        }
        for (CashFlow flow : line.flows()) {
          (last < 0 ? kept : calls.get(last).held()).add(last < 0 ? flow : flow.times(holder));
        }
      }
    }
    return new EarlyExercise(holder, kept, calls);
  }

  private List<CashFlow> fee(ExerciseSchedule.Occasion occasion) {
    double fee = occasion.terms().fee();
    return new ArrayList<>(
        fee == 0
            ? List.of()
            : List.of(
                new CashFlow(
                    trade.time(occasion.start().adjusted()),
                    trade.paidIn(own.terms()),
                    -fee,
                    Expression.of(1))));
  }

  /**
   * The principal that would have been repaid later. A notional that resets is repaid with each
   * period anyway.
   */
  private Optional<CashFlow> redemption(LegFlows leg, ExerciseSchedule.Occasion occasion) {
    List<CashFlows.Line> later =
        leg.lines().stream()
            .filter(
                line ->
                    leg.statement().repays()
                        && line.type().equals(Statement.PRINCIPAL)
                        && line.reset() == null
                        && leg.statement().fallsAway(line, occasion.start()))
            .toList();
    double outstanding = later.stream().mapToDouble(CashFlows.Line::notional).sum();
    if (Math.abs(outstanding) <= 1e-12 * leg.terms().size()) {
      return Optional.empty();
    }
    // It goes with the last coupon that is kept, which may be paid with a lag, or after the first
    // row's.
    double lastCoupon =
        leg.lines().stream()
            .filter(
                line ->
                    line.dates().start() != null
                        && !leg.statement().fallsAway(line, occasion.start()))
            .mapToDouble(line -> line.dates().time())
            .reduce(trade.time(occasion.start().adjusted()), Math::max);
    return Optional.of(
        new CashFlow(
            lastCoupon,
            trade.paidIn(leg.terms()),
            outstanding * occasion.terms().redemption(),
            Expression.of(1)));
  }

  private static void requirePar(ExerciseSchedule.Occasion occasion) {
    if (occasion.terms().redemption() != 1) {
      throw new InvalidInputException(
          "exercise_dates",
          "has a redemption for "
              + occasion.terms().date()
              + ", and no leg has a principal outstanding then; give principal: final, or a fee");
    }
  }

  /** It would be a guess whether something that has no period is cancelled with the rest. */
  private void requirePeriods(LegFlows leg) {
    Product product = leg.terms().product();
    LocalDate first = occasions.get(0).start().later();
    if (product.isSwaption()
        || (!product.hasStart() && leg.terms().get(ScheduleTerms.MATURITY).isAfter(first))) {
      throw new InvalidInputException(
          "cancellable",
          "ends periods, and the product "
              + product
              + " on another leg has none to end; write a redemption as principal: final, and give"
              + " anything else its own id");
    }
  }

  /** On the discount curve alone. It only names a state of the market. */
  private Rate swapRate(List<Schedule.Accrual> periods, ExerciseSchedule.Occasion occasion) {
    double seen = trade.time(occasion.date());
    double start = trade.time(occasion.start().adjusted());
    Currency currency = trade.indexIn(own.terms());
    List<Rate.Payment> annuity =
        periods.stream()
            .filter(period -> period.from().hasReached(occasion.start()))
            .map(period -> new Rate.Payment(trade.time(period.end()), period.fraction()))
            .toList();
    Expression floating =
        Growth.bond(seen, annuity.get(annuity.size() - 1).time(), start, currency)
            .times(-1)
            .plus(1);
    return new Rate(
        Rate.Kind.UNDERLYING,
        seen,
        start,
        annuity,
        Rate.par(floating, annuity, seen, start, currency));
  }
}
