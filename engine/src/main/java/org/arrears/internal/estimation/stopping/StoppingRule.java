package org.arrears.internal.estimation.stopping;

import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sqrt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.apache.commons.math3.distribution.TDistribution;
import org.arrears.internal.estimation.Budget;
import org.arrears.internal.estimation.Simulation;
import org.arrears.internal.flow.Memo;
import org.arrears.internal.plan.piece.StepRefinement;
import org.arrears.model.InvalidInputException;
import org.arrears.simulation.Block;
import org.arrears.simulation.Estimate;
import org.jspecify.annotations.Nullable;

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
        : new Sampled(simulation, runner).until(target, (value, halfWidth) -> false);
  }

  /**
   * Halves the steps until that changes the value by little enough, and adds the bound that follows
   * to the interval.
   */
  private Estimate stepped(SteppedSimulation simulation, double target, Block.Runner runner) {
    double allowed = FOR_STEPS * target / BIAS_IN_GAPS;
    BiPredicate<Double, Double> small = (gap, halfWidth) -> Math.abs(gap) + halfWidth <= allowed;
    BiPredicate<Double, Double> large = (gap, halfWidth) -> Math.abs(gap) - halfWidth > allowed / 2;
    Function<StepRefinement, Sampled> at =
        fineness -> new Sampled(simulation.at(fineness), simulation.runner(fineness, runner));
    List<Sampled> levels = new ArrayList<>();
    for (int halvings = 0; simulation.doubt().isEmpty(); halvings++) {
      Sampled level = at.apply(new StepRefinement(halvings, true));
      Estimate gap = level.until(allowed / 4, small.or(large));
      if (Double.isInfinite(gap.halfWidth())) {
        break;
      }
      levels.add(halvings == 0 ? at.apply(new StepRefinement(0, false)) : level);
      if (halvings == simulation.mostHalvings()
          || small.test(gap.value(), gap.halfWidth())
          || !large.test(gap.value(), gap.halfWidth())) {
        return multilevel(levels, BIAS_IN_GAPS * (Math.abs(gap.value()) + gap.halfWidth()), target);
      }
    }
    return UNBOUNDED;
  }

  /**
   * The value on the finest steps, as that on the coarsest plus what each halving adds (Giles
   * 2008). The gaps vary little, so few paths are fine ones. Paths go to the level where they
   * narrow the interval most for their cost.
   */
  private Estimate multilevel(List<Sampled> levels, double bias, double target) {
    double goal = Math.max(target - bias, bias / 2);
    List<Estimate.Look> history = new ArrayList<>();
    double quantile = Double.NaN;
    for (Sampled next = levels.get(0); ; ) {
      if (Double.isInfinite(next.look(goal).halfWidth())) {
        return UNBOUNDED;
      }
      if (Double.isNaN(quantile)) {
        // The levels' looks share the error rate of one.
        long units = levels.stream().mapToLong(level -> level.units).min().orElseThrow();
        quantile =
            -new TDistribution(null, (double) Math.min(units - 1, MOST_DEGREES))
                .inverseCumulativeProbability(errorRate / 2 / levels.size());
      }
      double value = 0;
      double variance = 0;
      double allowance = 0;
      double rounding = 0;
      for (Sampled level : levels) {
        value += level.last.value();
        variance += level.last.standardError() * level.last.standardError();
        allowance += level.last.rareShare() * level.last.halfWidth();
        rounding += level.rounding;
      }
      double halfWidth = quantile * sqrt(variance) + allowance + rounding;
      long paths = levels.get(0).last.paths();
      history.removeIf(look -> look.paths() == paths);
      history.add(new Estimate.Look(paths, value, halfWidth + bias));
      next =
          levels.stream()
              .filter(level -> !level.spent)
              .max(
                  Comparator.comparingDouble(
                      level ->
                          level.last.halfWidth()
                              * level.last.halfWidth()
                              / Math.scalb((double) level.last.paths(), levels.indexOf(level))))
              .orElse(null);
      if (next == null
          || halfWidth <= goal
          || levels.get(0).spent
          || isSettled(value, halfWidth, rounding, goal)) {
        return new Estimate(
            value,
            sqrt(variance),
            halfWidth + bias,
            allowance / (halfWidth + bias),
            paths,
            history,
            bias);
      }
    }
  }

  /**
   * Where rounding alone is wider than the target, more paths are of use only until the value's
   * size is plain.
   */
  private static boolean isSettled(double value, double halfWidth, double rounding, double target) {
    return rounding > target && halfWidth <= Math.max(2 * rounding, 1e-3 * Math.abs(value));
  }

  /** One simulation, as far as it has been sampled. */
  private final class Sampled {
    private final Simulation simulation;
    private final Simulation.@Nullable Sampling sampling;
    private final List<Estimate.Look> history = new ArrayList<>();
    private Estimate last = UNBOUNDED;
    private double rounding;
    private long units;
    private boolean spent;

    Sampled(Simulation simulation, Block.Runner runner) {
      this.simulation = simulation;
      sampling =
          simulation.doubt().isPresent()
              ? null
              : simulation.start(budget.with(simulation.sampler()), runner);
    }

    Estimate until(double target, BiPredicate<Double, Double> enough) {
      while (true) {
        Estimate estimate = look(target);
        double halfWidth = estimate.halfWidth();
        if (spent
            || halfWidth <= target
            || isSettled(estimate.value(), halfWidth, rounding, target)
            || enough.test(estimate.value(), halfWidth)) {
          return estimate;
        }
      }
    }

    /** Takes the next look, or all of them if the paths are fixed. */
    Estimate look(double target) {
      spent = true;
      if (sampling == null) {
        return UNBOUNDED;
      }
      Simulation.Sample sample =
          sampling.next(
              Math.max(target - simulation.bias(), simulation.bias() / 2)
                  / quantile(Budget.REPLICATES),
              -log(errorRate / 2));
      double value = sample.value();
      rounding = simulation.bias() + 1e-12 * Math.abs(value);
      units = sample.units();
      double halfWidth =
          quantile(units) * sample.error() + sample.allowance() + sample.halfGap() + rounding;
      if (!Double.isFinite(halfWidth)) {
        if (simulation.mayOverflow() || Double.isFinite(rounding)) {
          return UNBOUNDED;
        }
        throw new InvalidInputException(
            "model", "the payoff overflows or is not a number at these parameters");
      }
      history.add(new Estimate.Look(sample.paths(), value, halfWidth));
      spent = sample.last();
      last =
          new Estimate(
              value,
              sample.error(),
              halfWidth,
              sample.allowance() / halfWidth,
              sample.paths(),
              List.copyOf(history),
              0,
              sample.bracket());
      return budget.fixed() && !spent ? look(target) : last;
    }
  }

  private double quantile(long units) {
    return quantiles.get(Math.min(units - 1, MOST_DEGREES));
  }
}
