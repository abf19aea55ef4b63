package org.arrears.internal.estimation;

import static java.lang.StrictMath.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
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

  private final Budget budget;
  private final double errorRate;
  private final Map<Long, Double> quantiles = new ConcurrentHashMap<>();

  /** The rule for a run of {@code cases} cases. */
  public StoppingRule(Budget budget, double confidence, long cases) {
    this.budget = budget;
    errorRate = (1 - confidence) / cases / budget.mostLooks();
  }

  /**
   * Estimates the simulation's mean to within {@code target}, or as well as the budget allows.
   *
   * @throws InvalidInputException if the payoff overflows
   */
  public Estimate estimate(Simulation simulation, double target, Block.Runner runner) {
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
      double halfWidth = quantile(sample.units()) * sample.error() + sample.allowance() + rounding;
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
      if (sample.last() || (!budget.fixed() && (halfWidth <= target || settled))) {
        return new Estimate(
            value,
            sample.error(),
            halfWidth,
            sample.allowance() / halfWidth,
            sample.paths(),
            history);
      }
    }
  }

  private double quantile(long units) {
    return quantiles.computeIfAbsent(
        Math.min(units - 1, MOST_DEGREES),
        degrees ->
            -new TDistribution(null, (double) degrees).inverseCumulativeProbability(errorRate / 2));
  }
}
