package org.arrears.internal.estimation.bracket;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.arrears.internal.estimation.Budget;
import org.arrears.internal.estimation.Simulation;
import org.arrears.internal.kernel.Tile;
import org.arrears.internal.plan.exercise.Induction;
import org.arrears.simulation.Block;
import org.arrears.simulation.Bracket;
import org.jspecify.annotations.Nullable;

/**
 * Narrows one bracket: by more paths while their error is most of it, and by a finer rule while the
 * gap between the bounds is.
 */
final class Refinement implements Simulation.Sampling {
  /**
   * About how many standard errors an end of the interval lies beyond its bound. It only guides the
   * effort.
   */
  private static final double ERRORS = 4;

  private static final long FEWEST = 4096;
  private static final int MOST_GROWTH = 16;

  private final Rules rules;
  private final Budget budget;
  private final Simulation.@Nullable Sampling kept;
  private final Function<List<Block>, List<Block.Tally>> runner;
  private final long mostPaths;
  private Simulation.Sample certain = new Simulation.Sample(0, 0, 0, Long.MAX_VALUE, 0, false);
  private int looks;
  private int level;
  private long paths;
  private long wanted;
  private double[] sums = {};

  Refinement(
      Rules rules,
      Budget budget,
      Simulation.@Nullable Sampling kept,
      Function<List<Block>, List<Block.Tally>> runner) {
    this.rules = rules;
    this.budget = budget;
    this.kept = kept;
    this.runner = runner;
    mostPaths =
        budget.fixed()
            ? budget.paths()
            : Math.max(Math.min(budget.paths(), FEWEST), budget.paths() / rules.first().cost());
  }

  @Override
  public Simulation.Sample next(double goal, double unseen) {
    double target = ERRORS * goal;
    if (looks++ == 0) {
      level = rules.coarsest();
      while (canRefine() && foreseen(unseen) > target) {
        level++;
      }
      wanted = rules.first().pathsWorthARule(level) / 2;
    }
    if (kept != null
        && !certain.last()
        && (looks == 1 || ERRORS * certain.error() + certain.allowance() > target / 4)) {
      certain = kept.next(goal / 4, unseen);
    }
    boolean lastLook = looks >= budget.mostLooks();
    take(lastLook ? mostPaths : Math.min(mostPaths, Math.max(wanted, Tile.SIZE)));
    Rule rule = rules.at(level);
    double error = Math.max(error(0), error(2));
    double allowance = rule.allowance(unseen / paths) + rules.hidden(unseen / paths);
    double centre = certain.value() + rule.pilot().centre();
    Bracket bracket =
        new Bracket(
            centre + sums[0] / paths,
            centre + sums[2] / paths,
            rules.first().regresses(),
            dates(rule));
    double fixed = (bracket.upper() - bracket.lower()) / 2 + rule.bias();
    double sampled = ERRORS * error + allowance;
    long taken = paths;
    // With a gap that is too wide to decide, more paths are of use only until the gap itself is
    // plain.
    boolean spent = paths >= mostPaths || (fixed > target && sampled < fixed / 4);
    boolean refine =
        canRefine()
            && (spent
                || fixed > 0.7 * target
                || paths >= 4L * rules.first().pathsWorthARule(level));
    if (refine) {
      level++;
      paths = 0;
      wanted = rules.first().pathsWorthARule(level);
    } else {
      wanted =
          Long.highestOneBit(
                  (long)
                      Math.max(
                          2, Math.min(MOST_GROWTH, sampled / Math.max(target - fixed, fixed / 4))))
              * paths;
    }
    return new Simulation.Sample(
        taken,
        (bracket.lower() + bracket.upper()) / 2,
        StrictMath.hypot(error, certain.error()),
        Math.min(taken, certain.units()),
        allowance + rule.bias() + certain.allowance(),
        lastLook || (spent && !refine),
        bracket);
  }

  private boolean canRefine() {
    return level < rules.finest()
        && rules.first().pathsWorthARule(level + 1) <= Math.max(mostPaths, budget.paths() / 8);
  }

  /** The half-width that a level promises, from as many paths as it is worth. */
  private double foreseen(double unseen) {
    Rule.Bounds pilot = rules.at(level).pilot();
    double count = Math.min((double) mostPaths, 2.0 * rules.first().pathsWorthARule(level));
    return pilot.gap() / 2
        + ERRORS * pilot.deviation() / Math.sqrt(count)
        + 2 * pilot.width() * unseen / count;
  }

  private void take(long total) {
    if (paths == 0) {
      sums = new double[4 + rules.first().right().calls().size()];
    }
    int size = rules.first().regresses() ? Tile.SIZE : Tile.SIZE / 4;
    while (paths < total) {
      List<Block> wave = new ArrayList<>();
      for (;
          paths < total && wave.size() < Budget.WAVE;
          paths += wave.get(wave.size() - 1).count()) {
        wave.add(BracketSimulation.block(level, paths, (int) Math.min(size, total - paths)));
      }
      for (Block.Tally tally : runner.apply(wave)) {
        sums[0] += tally.sum();
        sums[1] += tally.sumOfSquares();
        for (int i = 2; i < sums.length; i++) {
          sums[i] += tally.replicates().get(i - 2);
        }
      }
    }
  }

  private double error(int bound) {
    return Math.sqrt(
        Math.max(0, sums[bound + 1] - sums[bound] / paths * sums[bound]) / (paths - 1) / paths);
  }

  private List<Bracket.Exercise> dates(Rule rule) {
    List<Bracket.Exercise> dates = new ArrayList<>();
    for (Induction.Boundary boundary : rule.boundaries()) {
      int k = dates.size();
      dates.add(
          new Bracket.Exercise(
              rules.first().right().calls().get(k).date().toString(),
              sums[4 + k] / paths,
              Double.isFinite(boundary.rate()) ? boundary.rate() : null,
              boundary.above()));
    }
    return dates;
  }
}
