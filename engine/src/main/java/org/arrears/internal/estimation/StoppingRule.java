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
import org.arrears.simulation.Sampler;

/**
 * Samples until the interval is narrow enough. The run's error rate is split evenly among its cases
 * and among the looks that the budget allows, so all the intervals hold together. The rule never
 * sees a value that is being judged.
 */
public final class StoppingRule {
  /** The most blocks in flight for one case, which bounds memory for any number of paths. */
  private static final int WAVE = 4096;

  private static final long MOST_DEGREES = 1000;

  /** What is known where the simulator cannot vouch for any interval. */
  private static final Estimate UNBOUNDED =
      new Estimate(0, 0, Double.POSITIVE_INFINITY, 0, 0, List.of());

  private final Budget budget;
  private final List<Long> looks;
  private final double errorRate;
  private final Map<Long, Double> quantiles = new ConcurrentHashMap<>();

  /** The rule for a run of {@code cases} cases. */
  public StoppingRule(Budget budget, double confidence, long cases) {
    this.budget = budget;
    looks = budget.looks();
    errorRate = (1 - confidence) / cases / (budget.fixed() ? 1 : looks.size());
  }

  /**
   * Estimates the experiment's mean to within {@code target}, or as well as the budget allows.
   *
   * @throws InvalidInputException if the payoff overflows
   */
  public Estimate estimate(Simulation experiment, double target, Block.Runner runner) {
    if (experiment.doubt().isPresent()) {
      return UNBOUNDED;
    }
    Totals totals = new Totals(budget.streams());
    List<Estimate.Look> history = new ArrayList<>();
    for (int look = 0; ; look++) {
      long length = looks.get(look);
      sample(experiment, look == 0 ? 0 : looks.get(look - 1), length, runner, totals);
      long paths = length * budget.streams();
      long units = budget.sampler() == Sampler.ANTITHETIC ? paths / 2 : paths;
      boolean replicated = budget.sampler() == Sampler.SOBOL;
      double value = experiment.probe().centre() + totals.sum() / units;
      double error =
          replicated ? totals.errorAcrossStreams(length) : totals.errorAcrossUnits(units);
      double allowance = experiment.probe().allowance(-log(errorRate / 2) / units, length);
      double rounding = experiment.bias() + 1e-12 * Math.abs(value);
      double halfWidth =
          quantile(replicated ? budget.streams() : units) * error + allowance + rounding;
      if (!Double.isFinite(halfWidth) && (experiment.mayOverflow() || Double.isFinite(rounding))) {
        return UNBOUNDED;
      }
      if (!Double.isFinite(halfWidth)) {
        throw new InvalidInputException(
            "model", "the payoff overflows or is not a number at these parameters");
      }
      history.add(new Estimate.Look(paths, value, halfWidth));
      if (look == looks.size() - 1
          || (!budget.fixed()
              && (halfWidth <= target
                  || (rounding > target && isSettled(halfWidth, rounding, value))))) {
        return new Estimate(value, error, halfWidth, allowance / halfWidth, paths, history);
      }
    }
  }

  /**
   * Where rounding alone is wider than the target, more paths are of use only until the value's
   * size is plain.
   */
  private static boolean isSettled(double halfWidth, double rounding, double value) {
    return halfWidth <= Math.max(2 * rounding, 1e-3 * Math.abs(value));
  }

  private void sample(
      Simulation experiment, long from, long to, Block.Runner runner, Totals totals) {
    List<Block> wave = new ArrayList<>();
    for (long first = from; first < to; first += Block.SIZE) {
      for (int stream = 0; stream < budget.streams(); stream++) {
        wave.add(new Block(stream, first, (int) Math.min(Block.SIZE, to - first)));
      }
      if (wave.size() >= WAVE || first + Block.SIZE >= to) {
        totals.add(wave, runner.run(experiment, wave));
        wave = new ArrayList<>();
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
