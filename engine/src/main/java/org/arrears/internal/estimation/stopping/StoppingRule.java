package org.arrears.internal.estimation.stopping;

import static java.lang.StrictMath.log;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.apache.commons.math3.distribution.TDistribution;
import org.arrears.internal.estimation.Budget;
import org.arrears.internal.estimation.Simulation;
import org.arrears.internal.flow.Memo;
import org.arrears.internal.plan.piece.StepRefinement;
import org.arrears.model.InvalidInputException;
import org.arrears.simulation.Block;
import org.arrears.simulation.Estimate;

/**
 * Samples until the interval is narrow enough. The run's error rate is split evenly among its cases
 * and among the looks that the budget allows, so all the intervals hold together. The rule never
 * sees a value that is being judged.
 */
public final class StoppingRule {
  private static final long MOST_DEGREES = 1000;

  /** What is known where the simulator cannot vouch for any interval. */
  private static final Estimate UNBOUNDED =
      new Estimate(0, 0, Double.POSITIVE_INFINITY, 0, 0, List.of());

  /**
   * If the bias falls at least as the root of the step, it is at most this many times what the last
   * halving changed.
   */
  private static final double BIAS_IN_GAPS = 2.5;

  /** The share of the target that the bound on that bias may take. */
  private static final double FOR_STEPS = 0.6;

  private final Budget budget;
  private final double errorRate;
  private final Memo<Long, Double> quantiles;

  /** The rule for a run of {@code cases} cases. */
  public StoppingRule(Budget budget, double confidence, long cases) {
    this.budget = budget;
    errorRate = (1 - confidence) / cases / budget.mostLooks();
    quantiles =
        new Memo<>(
            (int) MOST_DEGREES,
            degrees ->
                -new TDistribution(null, (double) degrees)
                    .inverseCumulativeProbability(errorRate / 2));
  }

  /**
   * Estimates the simulation's mean to within {@code target}, or as well as the budget allows.
   *
   * @throws InvalidInputException if the payoff overflows
   */
  public Estimate estimate(Simulation simulation, double target, Block.Runner runner) {
    return simulation instanceof SteppedSimulation stepped
        ? stepped(stepped, target, runner)
        : sample(simulation, target, runner, (value, halfWidth) -> false);
  }

  /**
   * Halves the steps until that changes the value by little enough, and adds the bound that follows
   * to the interval.
   */
  private Estimate stepped(SteppedSimulation simulation, double target, Block.Runner runner) {
    double allowed = FOR_STEPS * target / BIAS_IN_GAPS;
    BiPredicate<Double, Double> small = (gap, halfWidth) -> Math.abs(gap) + halfWidth <= allowed;
    BiPredicate<Double, Double> large = (gap, halfWidth) -> Math.abs(gap) - halfWidth > allowed / 2;
    for (int halvings = 0; ; halvings++) {
      StepRefinement ofGap = new StepRefinement(halvings, true);
      Estimate gap =
          simulation.doubt().isPresent()
              ? UNBOUNDED
              : sample(
                  simulation.at(ofGap),
                  allowed / 4,
                  simulation.runner(ofGap, runner),
                  small.or(large));
      if (halvings == simulation.mostHalvings()
          || small.test(gap.value(), gap.halfWidth())
          || !large.test(gap.value(), gap.halfWidth())) {
        double bias = BIAS_IN_GAPS * (Math.abs(gap.value()) + gap.halfWidth());
        StepRefinement ofValue = new StepRefinement(halvings, false);
        Estimate value =
            Double.isInfinite(bias)
                ? UNBOUNDED
                : sample(
                    simulation.at(ofValue),
                    Math.max(target - bias, bias / 2),
                    simulation.runner(ofValue, runner),
                    (own, halfWidth) -> false);
        return Double.isInfinite(value.halfWidth())
            ? UNBOUNDED
            : new Estimate(
                value.value(),
                value.standardError(),
                value.halfWidth() + bias,
                value.rareShare() * value.halfWidth() / (value.halfWidth() + bias),
                value.paths(),
                value.looks().stream()
                    .map(
                        look ->
                            new Estimate.Look(look.paths(), look.value(), look.halfWidth() + bias))
                    .toList(),
                bias);
      }
    }
  }

  private Estimate sample(
      Simulation simulation,
      double target,
      Block.Runner runner,
      BiPredicate<Double, Double> enough) {
    if (simulation.doubt().isPresent()) {
      return UNBOUNDED;
    }
    Simulation.Sampling sampling = simulation.start(budget.with(simulation.sampler()), runner);
    List<Estimate.Look> history = new ArrayList<>();
    while (true) {
      Simulation.Sample sample =
          sampling.next(
              Math.max(target - simulation.bias(), simulation.bias() / 2)
                  / quantile(Budget.REPLICATES),
              -log(errorRate / 2));
      double value = sample.value();
      double rounding = simulation.bias() + 1e-12 * Math.abs(value);
      double halfWidth =
          quantile(sample.units()) * sample.error()
              + sample.allowance()
              + sample.halfGap()
              + rounding;
      if (!Double.isFinite(halfWidth)) {
        if (simulation.mayOverflow() || Double.isFinite(rounding)) {
          return UNBOUNDED;
        }
        throw new InvalidInputException(
            "model", "the payoff overflows or is not a number at these parameters");
      }
      history.add(new Estimate.Look(sample.paths(), value, halfWidth));
      // Where rounding alone is wider than the target, more paths are of use only until the value's
      // size is plain.
      boolean settled =
          rounding > target && halfWidth <= Math.max(2 * rounding, 1e-3 * Math.abs(value));
      if (sample.last()
          || (!budget.fixed()
              && (halfWidth <= target || settled || enough.test(value, halfWidth)))) {
        return new Estimate(
            value,
            sample.error(),
            halfWidth,
            sample.allowance() / halfWidth,
            sample.paths(),
            history,
            0,
            sample.bracket());
      }
    }
  }

  private double quantile(long units) {
    return quantiles.get(Math.min(units - 1, MOST_DEGREES));
  }
}
