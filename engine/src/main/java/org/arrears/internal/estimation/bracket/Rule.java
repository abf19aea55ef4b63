package org.arrears.internal.estimation.bracket;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.arrears.internal.kernel.ParallelMap;
import org.arrears.internal.kernel.Tile;
import org.arrears.internal.plan.exercise.ExercisePlan;
import org.arrears.internal.plan.exercise.Induction;
import org.arrears.internal.plan.exercise.PathBounds;
import org.arrears.internal.sampling.NormalTail;
import org.jspecify.annotations.Nullable;

/** One level's exercise rule in each of a case's markets, which all follow the same paths. */
final class Rule {
  /** Far-flung paths have their normals multiplied by these. */
  private static final double[] SHELLS = {1.3, 1.7, 2.3, 3.2};

  /**
   * Some of a probe's paths pass this many deviations in any direction that matters, before they
   * are flung.
   */
  private static final double PROBED = 2.5;

  private static final int PROBE = 256;

  /** With a discount factor whose log varies by more than this, paths miss the mass. */
  private static final double MOST_TILT = 2.5;

  private final List<Induction> inductions;
  private final List<Double> signs = new ArrayList<>();

  private final int probe;
  private final Bounds pilot;
  private volatile double @Nullable [] widths;

  /**
   * Each path's two bounds on the weighted sum of the markets' values, and the first market's own
   * record.
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Bounds(double[] lower, double[] upper, PathBounds first) {
    double centre() {
      return Tile.sum(lower, lower.length) / lower.length;
    }

    double gap() {
      return Tile.sum(upper, upper.length) / upper.length - centre();
    }

    double deviation() {
      double centre = centre();
      double squares = 0;
      for (double value : lower) {
        squares += (value - centre) * (value - centre);
      }
      return Math.sqrt(squares / lower.length);
    }

    double width() {
      DoubleSummaryStatistics range = new DoubleSummaryStatistics();
      for (int i = 0; i < lower.length; i++) {
        range.accept(lower[i]);
        range.accept(upper[i]);
      }
      return range.getMax() - range.getMin();
    }
  }

  Rule(List<ExercisePlan> rights, List<Double> weights, int level) {
    inductions = rights.stream().map(right -> right.at(level)).toList();
    for (int i = 0; i < rights.size(); i++) {
      signs.add(weights.get(i) * rights.get(i).right().holder());
    }

    probe = rights.get(0).regresses() ? Tile.SIZE : PROBE;
    pilot = run(0, probe, 1);
  }

  /** A few paths, which choose the level and play no part in any interval. */
  Bounds pilot() {
    return pilot;
  }

  /** Where a value is taken away, its upper bound serves for the lower one. */
  Bounds run(long seed, int count, double spread) {
    List<PathBounds> all =
        inductions.stream().map(induction -> induction.run(seed, count, spread)).toList();
    Bounds sum = new Bounds(new double[count], new double[count], all.get(0));
    for (int side = 0; side < all.size(); side++) {
      double sign = signs.get(side);
      PathBounds own = all.get(side);
      for (int i = 0; i < count; i++) {
        sum.lower[i] += sign * (sign > 0 ? own.lower(i) : own.upper(i));
        sum.upper[i] += sign * (sign > 0 ? own.upper(i) : own.lower(i));
      }
    }
    return sum;
  }

  /**
   * The most that events of some probability in all could add to either bound, by what far-flung
   * paths show, shell by shell.
   */
  double allowance(double probability) {
    double[] known = widths;
    if (known == null) {
      known =
          ParallelMap.mapLarge(SHELLS.length, shell -> run(1 + shell, probe, SHELLS[shell]).width())
              .stream()
              .mapToDouble(Double::doubleValue)
              .toArray();
      widths = known;
    }
    double sum = probability * Math.max(pilot.width(), known[0]);
    for (int shell = 1; shell < SHELLS.length; shell++) {
      sum +=
          Math.min(probability, 2 * NormalTail.probability(PROBED * SHELLS[shell - 1]))
              * known[shell];
    }
    return sum;
  }

  boolean reachesTheMass() {
    return pilot.first.tilt() <= MOST_TILT;
  }

  double bias() {
    double sum = 0;
    for (int side = 0; side < signs.size(); side++) {
      sum += Math.abs(signs.get(side)) * inductions.get(side).bias();
    }
    return sum;
  }

  /** Those of a price. A sensitivity has none. */
  List<Induction.Boundary> boundaries() {
    return inductions.size() == 1 ? inductions.get(0).boundaries() : List.of();
  }
}
