package org.arrears.internal.plan.exercise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.arrears.contract.Currency;
import org.arrears.internal.flow.Carried;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.EarlyExercise;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Fx;
import org.arrears.internal.flow.Growth;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.plan.piece.Envelope;
import org.arrears.internal.plan.piece.ShortRatePlanner;
import org.arrears.internal.program.Program;
import org.arrears.internal.program.ProgramBuilder;
import org.arrears.internal.program.Quantity;
import org.arrears.model.G2;
import org.arrears.model.Model;
import org.arrears.model.TwoCurrency;

/**
 * A path as one program for each exercise date, all on the same numbered normals. A date's program
 * gives what holding brought since the date before, and then what is known on its own. A last one
 * gives only the first of those.
 */
final class Stages {
  /** The positions of a program's outputs, after what holding brought. */
  static final int GAIN = 1;

  static final int DEFLATOR = 2;
  static final int SWAP_RATE = 3;

  /** The part of what holding brings that has fixed already. */
  static final int FIXED = 4;

  static final int REGRESSORS = 5;

  private static final int MOST_REMEMBERED = 2;

  private final List<Program> programs = new ArrayList<>();
  private final List<Double> shockDates = new ArrayList<>();
  private final EarlyExercise right;

  Stages(Model model, EarlyExercise right, Function<List<CashFlow>, ShortRatePlanner> planners) {
    this.right = right;
    List<List<CashFlow>> gains = new ArrayList<>();
    List<List<CashFlow>> held = new ArrayList<>();
    List<CashFlow> units = new ArrayList<>();
    List<List<Expression>> regressors = new ArrayList<>();
    for (int k = 0; k < right.calls().size(); k++) {
      EarlyExercise.Call call = right.calls().get(k);
      gains.add(notBefore(call.exercised(), call));
      held.add(notBefore(call.held(), call));
      List<Rate> state = state(model, call.time());
      units.add(
          new CashFlow(call.time(), Currency.DOMESTIC, 1, Expression.of(1), state, List.of()));
      regressors.add(Stream.<Expression>concat(state.stream(), remembered(k).stream()).toList());
    }
    List<CashFlow> all =
        Stream.concat(
                units.stream(), Stream.concat(gains.stream(), held.stream()).flatMap(List::stream))
            .toList();
    List<CashFlow> markers = right.calls().stream().map(EarlyExercise.Call::marker).toList();
    ProgramBuilder builder = ProgramBuilder.numbering(shockDates);
    ShortRatePlanner.Path path =
        planners
            .apply(Stream.concat(all.stream(), markers.stream()).toList())
            .path(builder, new Envelope(builder, List.of(), false));
    for (int k = 0; k <= units.size(); k++) {
      List<Quantity> outputs =
          new ArrayList<>(List.of(worth(k == 0 ? List.of() : held.get(k - 1), builder, path)));
      if (k < units.size()) {
        outputs.add(worth(gains.get(k), builder, path));
        outputs.add(path.weights().apply(units.get(k)));
        outputs.add(path.translator().of(right.calls().get(k).swapRate()));
        double time = right.calls().get(k).time();
        outputs.add(
            worth(
                held.get(k).stream().filter(flow -> flow.seen() <= time).toList(), builder, path));
        regressors.get(k).forEach(regressor -> outputs.add(path.translator().of(regressor)));
      }
      programs.add(builder.build(outputs));
    }
  }

  /** How many exercise dates there are. */
  int dates() {
    return programs.size() - 1;
  }

  Program program(int date) {
    return programs.get(date);
  }

  /** How many of the normals are known on a date. Before the first, none is. */
  int known(int date) {
    return date < 0
        ? 0
        : (int) shockDates.stream().filter(time -> time <= right.calls().get(date).time()).count();
  }

  /**
   * A cash flow is discounted to when it is seen, and a choice needs what it is worth when that is
   * made.
   */
  private static List<CashFlow> notBefore(List<CashFlow> flows, EarlyExercise.Call call) {
    return flows.stream()
        .map(
            flow ->
                new CashFlow(
                    flow.payment(),
                    flow.currency(),
                    flow.amount(),
                    flow.payoff(),
                    Stream.concat(flow.rates().stream(), Stream.of(call.swapRate())).toList(),
                    flow.carried()))
        .toList();
  }

  private static Quantity worth(
      List<CashFlow> flows, ProgramBuilder builder, ShortRatePlanner.Path path) {
    Quantity sum = Quantity.of(0);
    for (CashFlow flow : flows) {
      sum =
          builder.add(
              sum,
              flow.amount(),
              builder.multiply(path.translator().of(flow.payoff()), path.weights().apply(flow)));
    }
    return sum;
  }

  /** Rates that together tell the model's state. */
  private static List<Rate> state(Model model, double time) {
    Rate near = deposit(time, 1, Currency.DOMESTIC);
    if (model instanceof TwoCurrency) {
      return List.of(
          new Fx(time, time, Currency.DOMESTIC).asRate(), near, deposit(time, 1, Currency.FOREIGN));
    }
    return model instanceof G2
        ? List.of(deposit(time, 10, Currency.DOMESTIC), near)
        : List.of(near);
  }

  private static Rate deposit(double time, double years, Currency currency) {
    return new Rate(
        Rate.Kind.TERM,
        time,
        time,
        List.of(new Rate.Payment(time + years, years)),
        Rate.simple(Growth.bond(time, time, time + years, currency), years));
  }

  /**
   * The latest of what is known on a date and that later payments read: what periods carry, or else
   * rates that fixed before it.
   */
  private List<Expression> remembered(int date) {
    double time = right.calls().get(date).time();
    List<CashFlow> later =
        right.calls().subList(date, right.calls().size()).stream()
            .flatMap(call -> call.held().stream())
            .toList();
    IdentityHashMap<Carried, Boolean> done = new IdentityHashMap<>();
    List<Carried> carried = new ArrayList<>();
    for (CashFlow flow : later) {
      for (Carried last : flow.carried()) {
        for (Carried own : last.history(done::containsKey)) {
          done.put(own, true);
          if (own.seen() <= time) {
            carried.add(own);
          }
        }
      }
    }
    double latest = carried.stream().mapToDouble(Carried::seen).max().orElse(0);
    return Stream.<Expression>concat(
            carried.stream().filter(own -> own.seen() == latest),
            later.stream()
                .filter(flow -> flow.seen() > time)
                .flatMap(flow -> flow.rates().stream())
                .filter(rate -> !rate.known() && rate.seen() < time)
                .sorted(Comparator.comparingDouble(rate -> -rate.seen())))
        .limit(MOST_REMEMBERED)
        .toList();
  }
}
