package org.arrears.internal.plan.exercise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import org.arrears.internal.chain.Chain;
import org.arrears.internal.flow.Bends;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.EarlyExercise;
import org.arrears.internal.flow.Evaluator;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Monomial;
import org.arrears.internal.kernel.Tile;
import org.arrears.internal.sampling.PseudoNormals;

/**
 * Holds the right's value on each date as a broken line in the model's state, or a mesh in two
 * factors, whose mean over the exact step before it is a short sum. A path is discounted from each
 * date to the next by the bond between them.
 */
final class GridInduction implements Induction {
  private static final double CHARTED = 5;
  private static final int CHART_POINTS = 100;

  private final Chain chain;
  private final EarlyExercise right;
  private final int nodes;
  private final double horizon;
  private final Stage[] stages;

  /** A step, and a function of the state after it as it is held. */
  private record Leap(Chain.Move move, DoubleBinaryOperator discount, Chain.Held held) {
    double worth(double x, double y) {
      return discount.applyAsDouble(x, y) * held.mean().applyAsDouble(x, y);
    }
  }

  /** Coupons that fix after an exercise date, and are not linear. */
  private record Option(Leap leap, DoubleBinaryOperator value) {}

  private record Stage(
      Leap arrival, DoubleBinaryOperator gain, DoubleBinaryOperator held, List<Option> options) {}

  GridInduction(Chain chain, EarlyExercise right, int nodes) {
    this.chain = chain;
    this.right = right;
    this.nodes = nodes;
    horizon = right.horizon();
    stages = new Stage[right.calls().size()];
    for (int k = stages.length - 1; k >= 0; k--) {
      stages[k] = stage(k);
    }
  }

  /** Whether the state on each date tells what all later payments are worth. */
  static boolean covers(Chain chain, EarlyExercise right) {
    return right.calls().stream()
        .allMatch(
            call ->
                call.exercised().stream().allMatch(flow -> isKnown(flow, call.time()))
                    && call.held().stream()
                        .allMatch(
                            flow ->
                                flow.isCertain()
                                    || flow.seenAtOnce().orElse(-1) >= call.time()
                                    || linear(chain, flow, call.time()).isPresent()));
  }

  private static boolean isKnown(CashFlow flow, double time) {
    return flow.isCertain() || flow.seenAtOnce().orElse(-1) == time;
  }

  private static Optional<DoubleBinaryOperator> linear(Chain chain, CashFlow flow, double time) {
    List<Monomial> terms = Monomial.of(flow.payoff()).orElse(List.of());
    List<DoubleBinaryOperator> parts = new ArrayList<>();
    for (Monomial term : terms) {
      if (term.isSeenFrom(time)) {
        chain
            .worth(term.factors(), flow.payment(), time)
            .ifPresent(
                unit ->
                    parts.add(
                        (x, y) -> flow.amount() * term.coefficient() * unit.applyAsDouble(x, y)));
      }
    }
    return terms.isEmpty() || parts.size() < terms.size()
        ? Optional.empty()
        : Optional.of(sum(parts));
  }

  private Stage stage(int k) {
    EarlyExercise.Call call = right.calls().get(k);
    double time = call.time();
    List<DoubleBinaryOperator> tests = new ArrayList<>();
    List<DoubleBinaryOperator> held = new ArrayList<>();
    Map<Double, List<CashFlow>> later = new TreeMap<>();
    for (CashFlow flow : call.held()) {
      Optional<DoubleBinaryOperator> worth =
          isKnown(flow, time)
              ? Optional.of(known(List.of(flow), time, tests))
              : linear(chain, flow, time);
      worth.ifPresentOrElse(
          held::add, () -> later.computeIfAbsent(flow.seen(), seen -> new ArrayList<>()).add(flow));
    }
    List<Option> options = new ArrayList<>();
    later.forEach(
        (seen, flows) -> {
          List<DoubleBinaryOperator> bends = new ArrayList<>();
          DoubleBinaryOperator value = known(flows, seen, bends);
          options.add(new Option(leap(time, seen, List.of(value), bends), value));
        });
    options.forEach(option -> held.add(option.leap::worth));
    if (k + 1 < stages.length) {
      held.add(stages[k + 1].arrival::worth);
    }
    DoubleBinaryOperator gain = known(call.exercised(), time, tests);
    return new Stage(
        leap(k == 0 ? 0 : right.calls().get(k - 1).time(), time, List.of(gain, sum(held)), tests),
        gain,
        sum(held),
        options);
  }

  private Leap leap(
      double from,
      double to,
      List<DoubleBinaryOperator> choices,
      List<DoubleBinaryOperator> tests) {
    Chain.Move move = chain.move(from, to, horizon);
    return new Leap(move, bond(from, to), move.hold(choices, tests, nodes));
  }

  /** What some cash flows are worth when they fix. Their tests are added to a list. */
  private DoubleBinaryOperator known(
      List<CashFlow> flows, double time, List<DoubleBinaryOperator> tests) {
    List<DoubleBinaryOperator> parts = new ArrayList<>();
    for (CashFlow flow : flows) {
      DoubleBinaryOperator payoff = function(flow.payoff());
      DoubleBinaryOperator bond = bond(time, flow.payment());
      parts.add((x, y) -> flow.amount() * payoff.applyAsDouble(x, y) * bond.applyAsDouble(x, y));
      Bends.tests(flow.payoff()).forEach(test -> tests.add(function(test)));
    }
    return sum(parts);
  }

  private DoubleBinaryOperator bond(double time, double maturity) {
    return chain.worth(List.of(), maturity, time).orElseThrow();
  }

  private DoubleBinaryOperator function(Expression expression) {
    return expression.accept(new Evaluator(chain::growth));
  }

  private static DoubleBinaryOperator sum(List<DoubleBinaryOperator> list) {
    DoubleBinaryOperator[] parts = list.toArray(DoubleBinaryOperator[]::new);
    return (x, y) -> {
      double sum = 0;
      for (DoubleBinaryOperator part : parts) {
        sum += part.applyAsDouble(x, y);
      }
      return sum;
    };
  }

  @Override
  public PathBounds run(long seed, int count, double spread) {
    Paths paths = new Paths(seed, count, spread);
    double[] x = new double[count];
    double[] y = new double[count];
    double[] discount = new double[count];
    double[] noise = new double[count];
    Arrays.fill(x, chain.today());
    Arrays.fill(discount, 1);
    Arrays.fill(noise, stages[0].arrival.worth(chain.today(), 0));
    PathBounds bounds = new PathBounds(noise, count);
    for (int k = 0; k < stages.length; k++) {
      Stage stage = stages[k];
      paths.leap(stage.arrival, x, y, discount);
      Arrays.fill(noise, 0);
      for (Option option : stage.options) {
        // A branch of its own gives what the option's line misses, with no bias.
        double[] u = x.clone();
        double[] v = y.clone();
        double[] further = discount.clone();
        paths.leap(option.leap, u, v, further);
        for (int i = 0; i < count; i++) {
          noise[i] +=
              further[i]
                  * (option.value.applyAsDouble(u[i], v[i])
                      - option.leap.held.value().applyAsDouble(u[i], v[i]));
        }
      }
      for (int i = 0; i < count; i++) {
        double gain = discount[i] * stage.gain.applyAsDouble(x[i], y[i]);
        double held = discount[i] * stage.held.applyAsDouble(x[i], y[i]);
        bounds.date(
            k,
            i,
            gain,
            discount[i] * stage.arrival.held.value().applyAsDouble(x[i], y[i]),
            held + noise[i],
            gain > held);
      }
    }
    DoubleBinaryOperator last = bond(right.calls().get(stages.length - 1).time(), horizon);
    Arrays.setAll(discount, i -> discount[i] * last.applyAsDouble(x[i], y[i]));
    bounds.weigh(discount);
    return bounds;
  }

  /** The random numbers of one run. */
  private static final class Paths {
    private static final ThreadLocal<PseudoNormals> NORMALS =
        ThreadLocal.withInitial(PseudoNormals::new);

    private final PseudoNormals normals = NORMALS.get();
    private final int count;
    private final double spread;

    Paths(long seed, int count, double spread) {
      this.count = count;
      this.spread = spread;
      normals.start(seed);
    }

    void leap(Leap leap, double[] x, double[] y, double[] discount) {
      double[][] shocks = new double[leap.move.normals()][Tile.SIZE];
      for (double[] shock : shocks) {
        normals.next(shock);
        Tile.combine(0, spread, shock, shock);
      }
      for (int i = 0; i < count; i++) {
        discount[i] *= leap.discount.applyAsDouble(x[i], y[i]);
      }
      leap.move.draw(x, y, shocks, count);
    }
  }

  @Override
  public double bias() {
    double sum = 0;
    for (Stage stage : stages) {
      sum +=
          stage.arrival.held.bias()
              + stage.options.stream().mapToDouble(option -> option.leap.held.bias()).sum();
    }
    return sum;
  }

  @Override
  public List<Boundary> boundaries() {
    List<Boundary> all = new ArrayList<>();
    for (int k = 0; k < stages.length; k++) {
      all.add(boundary(stages[k], function(right.calls().get(k).swapRate())));
    }
    return all;
  }

  /** The change that is nearest to the centre. */
  private static Boundary boundary(Stage stage, DoubleBinaryOperator swapRate) {
    for (int step = 0; step < CHART_POINTS; step++) {
      double z = CHARTED * 2 / CHART_POINTS * (step % 2 == 0 ? step / 2 : -1 - step / 2);
      double[] from = stage.arrival.move.state(z);
      double[] to = stage.arrival.move.state(z + CHARTED * 2 / CHART_POINTS);
      double before =
          stage.gain.applyAsDouble(from[0], from[1]) - stage.held.applyAsDouble(from[0], from[1]);
      double after =
          stage.gain.applyAsDouble(to[0], to[1]) - stage.held.applyAsDouble(to[0], to[1]);
      if ((before > 0) != (after > 0)) {
        double low = swapRate.applyAsDouble(from[0], from[1]);
        return new Boundary(
            low + before / (before - after) * (swapRate.applyAsDouble(to[0], to[1]) - low),
            after > 0);
      }
    }
    return new Boundary(Double.NaN, false);
  }
}
