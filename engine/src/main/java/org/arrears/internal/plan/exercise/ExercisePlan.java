package org.arrears.internal.plan.exercise;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.arrears.internal.chain.Chain;
import org.arrears.internal.flow.Bends;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.EarlyExercise;
import org.arrears.internal.kernel.Tile;
import org.arrears.internal.plan.piece.Outline;
import org.arrears.internal.plan.piece.ShortRatePlanner;
import org.arrears.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * A right of early exercise in one market, which can be given a rule of any fineness. The usual
 * levels start from 0.
 */
public final class ExercisePlan {
  /**
   * A payoff that is steeper than this in its rates, or has a larger constant, could hide a spike
   * between two nodes.
   */
  private static final double STEEPEST = 20;

  private static final double LARGEST = 1e4;

  private final Model model;
  private final EarlyExercise right;
  private final Function<List<CashFlow>, ShortRatePlanner> planners;
  private final @Nullable Chain chain;

  /** The plan of a right, given the planner of any cash flows in its market. */
  public ExercisePlan(
      Model model, EarlyExercise right, Function<List<CashFlow>, ShortRatePlanner> planners) {
    this.model = model;
    this.right = right;
    this.planners = planners;
    double shortest = Double.POSITIVE_INFINITY;
    double before = 0;
    for (EarlyExercise.Call call : right.calls()) {
      shortest =
          DoubleStream.concat(
                  DoubleStream.of(call.time() - before),
                  call.held().stream().mapToDouble(flow -> flow.seen() - call.time()))
              .filter(step -> step > 0)
              .reduce(shortest, Math::min);
      before = call.time();
    }
    chain =
        planners
            .apply(List.of(right.calls().get(0).marker()))
            .chain(shortest)
            .filter(own -> GridInduction.covers(own, right))
            .orElse(null);
  }

  /** The right. */
  public EarlyExercise right() {
    return right;
  }

  /** Whether its rule comes from regression, and not from a grid. */
  public boolean regresses() {
    return chain == null;
  }

  /** The finest level. */
  public int finest() {
    return chain == null ? 2 : chain.factors() == 1 ? 4 : 3;
  }

  /** About as many paths as take the time that making the rule of a level does. */
  public int pathsWorthARule(int level) {
    return Math.max(
        Tile.SIZE,
        (int)
            Math.scalb(
                chain == null ? 4096.0 : chain.factors() == 1 ? 512 : 1024,
                chain != null && chain.factors() == 1 ? level : 2 * level));
  }

  /** About how many European paths one of its own costs. */
  public int cost() {
    return 256 * right.calls().size();
  }

  /**
   * The rule of a level. Each has twice the nodes, or more paths, patches and branches, than the
   * one before.
   */
  public Induction at(int level) {
    if (chain != null) {
      return new GridInduction(
          chain, right, (int) Math.scalb(chain.factors() == 1 ? 256.0 : 64, level));
    }
    return new RegressionInduction(
        new Stages(model, right, planners),
        Math.max(1, (int) Math.scalb(2.0, 2 * level)),
        (int) Math.scalb(8.0, 2 * level),
        Math.max(2, (int) Math.scalb(32.0, level)));
  }

  /** The cash flows that could hide something between the nodes, or between far-flung paths. */
  public List<CashFlow> opaque() {
    boolean cutAtEveryBend = chain != null && chain.factors() == 1;
    return right.atStake().stream()
        .filter(
            flow ->
                Outline.of(List.of(flow)).largest() > LARGEST
                    || !(Bends.slope(flow.payoff()) <= STEEPEST
                        || (cutAtEveryBend
                            && flow.rates().size() <= 1
                            && Bends.isPiecewiseLinear(flow.payoff()))))
        .toList();
  }
}
