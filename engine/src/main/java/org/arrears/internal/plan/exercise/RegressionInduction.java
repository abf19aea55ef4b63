package org.arrears.internal.plan.exercise;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.arrears.internal.kernel.ParallelMap;
import org.arrears.internal.kernel.Tile;
import org.arrears.internal.program.Program;
import org.arrears.internal.program.Registers;

/**
 * Fits what holding is worth on each date by regression (Longstaff and Schwartz 2001), on paths of
 * its own. Each conditional mean, in the fit and in the martingale, comes from branches that run to
 * the next date.
 */
final class RegressionInduction implements Induction {
  /** The tiles of the fit are spread by these in turn, so that it holds in the tails too. */
  private static final double[] SPREADS = {1.1, 1.9, 1.4, 1.1};

  private static final double LIGHTEST = 0.05;

  private final Stages stages;
  private final int branches;
  private final Regression[] holding;
  private final Boundary[] boundaries;

  /** What is known on a tile of paths on one date. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Seen(
      double[] gain, double[] fixed, double[] deflator, double[] swapRate, double[][] regressors) {}

  RegressionInduction(Stages stages, int tiles, int patches, int branches) {
    this.stages = stages;
    this.branches = branches;
    holding = new Regression[stages.dates()];
    boundaries = new Boundary[stages.dates()];
    List<Branches> sample =
        IntStream.range(0, tiles)
            .mapToObj(tile -> new Branches(-1L - tile, SPREADS[tile % SPREADS.length]))
            .toList();
    for (int k = stages.dates() - 1; k >= 0; k--) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      int date = k;
      List<Seen> seen = sample.stream().map(paths -> seen(date, paths, new Registers())).toList();
      List<double[]> held =
          ParallelMap.mapLarge(
              tiles,
              tile -> held(date, sample.get(tile), new Registers(), Math.max(2, branches / 4)));
      double[] targets = new double[tiles * Tile.SIZE];
      double[] losses = new double[targets.length];
      for (int i = 0; i < targets.length; i++) {
        Seen own = seen.get(i / Tile.SIZE);
        int path = i % Tile.SIZE;
        targets[i] = (held.get(i / Tile.SIZE)[path] - own.fixed[path]) / own.deflator[path];
        losses[i] = (own.gain[path] - own.fixed[path]) / own.deflator[path] - targets[i];
      }
      double[][] regressors =
          IntStream.range(0, seen.get(0).regressors.length)
              .mapToObj(
                  r ->
                      seen.stream()
                          .flatMapToDouble(tile -> Arrays.stream(tile.regressors[r]))
                          .toArray())
              .toArray(double[][]::new);
      holding[k] = new Regression(new Patch.Sample(regressors, targets, weights(losses)), patches);
      boundaries[k] = boundary(seen.get(0).swapRate, losses);
    }
  }

  /**
   * Where exercise is far better than holding, it matters little by how much. The scale is what
   * holding usually gains, where it does.
   */
  private static double[] weights(double[] losses) {
    double[] sorted = Arrays.stream(losses).sorted().toArray();
    int gaining = (int) Arrays.stream(sorted).filter(loss -> loss < 0).count();
    double scale = Double.MIN_NORMAL + Math.max(-sorted[gaining / 2], sorted[sorted.length / 8]);
    return Arrays.stream(losses)
        .map(loss -> loss / scale)
        .map(loss -> Math.max(LIGHTEST, loss > 0 ? 1 / (1 + loss * loss) : 1 / (1 - loss / 4)))
        .toArray();
  }

  /** The swap rate that best parts the paths on which exercise is better from the others. */
  private static Boundary boundary(double[] swapRates, double[] losses) {
    List<Integer> order =
        IntStream.range(0, Tile.SIZE)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> swapRates[i]))
            .toList();
    int[] signs = order.stream().mapToInt(i -> losses[i] > 0 ? 1 : -1).toArray();
    int total = Arrays.stream(signs).sum();
    int best = Math.abs(total);
    Boundary found = new Boundary(Double.NaN, false);
    int below = 0;
    for (int i = 0; i < signs.length; i++) {
      below += signs[i];
      if (Math.abs(total - 2 * below) > best) {
        best = Math.abs(total - 2 * below);
        found = new Boundary(swapRates[order.get(i)], total > 2 * below);
      }
    }
    return found;
  }

  private Seen seen(int date, Branches paths, Registers registers) {
    paths.follow();
    Program program = stages.program(date);
    program.run(paths, registers);
    return new Seen(
        program.output(Stages.GAIN, registers).clone(),
        program.output(Stages.FIXED, registers).clone(),
        program.output(Stages.DEFLATOR, registers).clone(),
        program.output(Stages.SWAP_RATE, registers).clone(),
        Arrays.stream(regressors(program, registers))
            .map(double[]::clone)
            .toArray(double[][]::new));
  }

  private static double[][] regressors(Program program, Registers registers) {
    return IntStream.range(Stages.REGRESSORS, program.outputCount())
        .mapToObj(i -> program.output(i, registers))
        .toArray(double[][]::new);
  }

  /**
   * The mean over branches from a date of what holding brings, and of the approximate value on the
   * next.
   */
  private double[] held(int date, Branches paths, Registers registers, int count) {
    Program program = stages.program(date + 1);
    Regression next = date + 1 < holding.length ? holding[date + 1] : null;

    double[] value = Tile.create();
    double[] mean = Tile.create();
    paths.split(stages.known(date), count);
    for (int branch = 0; branch < count; branch++) {
      paths.take(branch);
      double[] paid = program.run(paths, registers);
      if (next != null) {
        next.predict(regressors(program, registers), value);
        Tile.multiply(1, value, 0, 1, program.output(Stages.DEFLATOR, registers), 0, value);
        Tile.combine(0, 1, value, 1, program.output(Stages.FIXED, registers), value);
        Tile.larger(1, value, 0, 1, program.output(Stages.GAIN, registers), 0, value);
      }
      Tile.combine(0, 1, mean, 1.0 / count, paid, 1.0 / count, value, mean);
    }
    return mean;
  }

  @Override
  public PathBounds run(long seed, int count, double spread) {
    Branches paths = new Branches(seed, spread);
    Registers registers = new Registers();
    PathBounds bounds = new PathBounds(held(-1, paths, registers, 4 * branches), count);
    double[] fitted = Tile.create();
    for (int k = 0; k < holding.length; k++) {
      Seen seen = seen(k, paths, registers);
      holding[k].predict(seen.regressors, fitted);
      double[] held = held(k, paths, registers, branches);
      bounds.weigh(seen.deflator);
      for (int i = 0; i < count; i++) {
        double stay = seen.fixed[i] + fitted[i] * seen.deflator[i];
        bounds.date(k, i, seen.gain[i], Math.max(seen.gain[i], stay), held[i], seen.gain[i] > stay);
      }
    }
    return bounds;
  }

  /**
   * The martingale does not rest on any formula's digits, so there is only the rounding of the cash
   * flows.
   */
  @Override
  public double bias() {
    return 0;
  }

  @Override
  public List<Boundary> boundaries() {
    return List.of(boundaries);
  }
}
