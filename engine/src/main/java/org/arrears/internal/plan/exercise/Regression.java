package org.arrears.internal.plan.exercise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.arrears.internal.kernel.Tile;
import org.jspecify.annotations.Nullable;

/**
 * A function that is fitted to a sample in patches. The patch that fits worst is halved, along the
 * regressor that helps most.
 */
final class Regression {
  /** A patch keeps this many points for each of its terms. */
  private static final int POINTS_FOR_A_TERM = 6;

  private final Patch.Monomials monomials;
  private final Cell root;

  /** A patch, until it is cut in two. */
  private static final class Cell {
    final Patch patch;
    int[] points;
    @Nullable Cut cut;

    Cell(Patch.Monomials monomials, Patch.Sample sample, int[] points) {
      this.points = points;
      patch = new Patch(monomials, sample, points);
    }
  }

  private record Cut(int regressor, double at, Cell below, Cell above) {
    double squares() {
      return below.patch.squares() + above.patch.squares();
    }
  }

  Regression(Patch.Sample sample, int mostPatches) {
    int regressors = sample.regressors().length;
    monomials = Patch.Monomials.of(regressors, regressors == 1 ? 4 : regressors <= 3 ? 3 : 2);
    int[] all = new int[sample.targets().length];
    Arrays.setAll(all, i -> i);
    root = new Cell(monomials, sample, all);
    List<Cell> open = new ArrayList<>(List.of(root));
    for (int patches = 1; patches < mostPatches && !open.isEmpty(); ) {
      Cell worst =
          open.stream().max(Comparator.comparingDouble(cell -> cell.patch.squares())).orElseThrow();
      open.remove(worst);
      Cut cut = bestCut(worst.points, sample);
      worst.cut = cut;
      worst.points = new int[0];
      if (cut != null) {
        open.addAll(List.of(cut.below, cut.above));
        patches++;
      }
    }
  }

  private @Nullable Cut bestCut(int[] points, Patch.Sample sample) {
    Cut best = null;
    for (int r = 0; r < monomials.regressors(); r++) {
      double[] column = sample.regressors()[r];
      double median =
          Arrays.stream(points).mapToDouble(i -> column[i]).sorted().toArray()[points.length / 2];
      int[] below = Arrays.stream(points).filter(i -> column[i] <= median).toArray();
      int[] above = Arrays.stream(points).filter(i -> column[i] > median).toArray();
      if (Math.min(below.length, above.length) >= POINTS_FOR_A_TERM * monomials.size()) {
        Cut cut =
            new Cut(
                r, median, new Cell(monomials, sample, below), new Cell(monomials, sample, above));
        best = best == null || cut.squares() < best.squares() ? cut : best;
      }
    }
    return best;
  }

  /** Its value on a tile of paths. */
  void predict(double[][] regressors, double[] out) {
    double[] terms = new double[monomials.size()];
    for (int i = 0; i < Tile.SIZE; i++) {
      Cell cell = root;
      for (Cut cut = cell.cut; cut != null; cut = cell.cut) {
        cell = regressors[cut.regressor][i] <= cut.at ? cut.below : cut.above;
      }
      out[i] = cell.patch.at(regressors, i, terms);
    }
  }
}
