package org.arrears.internal.estimation.grid;

import org.arrears.internal.estimation.Budget;
import org.arrears.internal.kernel.Tile;
import org.jspecify.annotations.Nullable;

/** One axis of a lattice, cut at some places, and the share of the points that each part gets. */
final class Stretches {
  /** The spacing that resolves the normal density on an even grid. */
  private static final double EVEN = 0.7;

  /** The same on a grid that crowds into its ends. */
  private static final double CROWDED = 0.65;

  /** A stretch gets points in proportion to its length plus this. */
  private static final double CROWDING = 8;

  /** The fewest points of a scan that show a stretch to be empty. */
  private static final int SHOWN = 8;

  private final double[] ends;

  /** The points that the stretches need, up to the end of each. */
  private final double[] needed;

  /**
   * @param cuts in order
   * @param scan the payoff at evenly spaced points from {@code low} to {@code high}, if it is
   *     smooth between the cuts. A stretch on which that is zero keeps just one point in a
   *     replicate, and so the estimate stays unbiased.
   */
  Stretches(double low, double high, double[] cuts, double @Nullable [] scan) {
    ends = new double[cuts.length + 2];
    needed = new double[cuts.length + 1];
    ends[0] = low;
    double perUnit = (Tile.SIZE - 1) / (high - low);
    double sum = 0;
    for (int k = 0; k < needed.length; k++) {
      ends[k + 1] = k < cuts.length ? Math.max(low, Math.min(high, cuts[k])) : high;
      if (cuts.length == 0) {
        sum = fewestPoints(high - low, 0, false);
      } else if (scan != null
          && isEmpty(scan, (ends[k] - low) * perUnit, (ends[k + 1] - low) * perUnit)) {
        sum += 1;
      } else {
        sum += fewestPoints(ends[k + 1] - ends[k], 0, true);
      }
      needed[k] = sum;
    }
  }

  private static boolean isEmpty(double[] scan, double from, double to) {
    int first = (int) Math.ceil(from);
    int end = Math.min(Tile.SIZE, (int) to + 1);
    return end - first >= SHOWN && Tile.isZero(scan, first, end);
  }

  /** The points that resolve the density along an axis with so many cuts, wherever they are. */
  static double fewestPoints(double length, int cuts, boolean crowded) {
    return crowded ? (length + (cuts + 1) * CROWDING) / CROWDED : length / EVEN;
  }

  /** The points that resolve the density along this one. */
  double fewestPoints() {
    return needed[needed.length - 1];
  }

  /** The number of each stretch's first point, and then the number of points. */
  long[] firstPoints(long points) {
    long[] first = new long[needed.length + 1];
    for (int k = 0; k < needed.length; k++) {
      // The nudge keeps rounding from taking a stretch's only point.
      first[k + 1] = Math.round(points * needed[k] / fewestPoints() + 1e-9 * k);
    }
    return first;
  }

  /** So many points, dealt to the stretches. */
  Grid grid(long points) {
    return new Grid(ends, firstPoints(points));
  }

  /** The points along one axis. */
  static final class Grid {
    private final double[] ends;
    private final long[] first;

    private Grid(double[] ends, long[] first) {
      this.ends = ends;
      this.first = first;
    }

    /**
     * Gives some lanes one point of the grid, each at its replicate's shift: its stretch, its share
     * of the way along that, and its weight. A point past the last weighs nothing.
     */
    void place(long point, double[] shifts, int from, int count, double[] shares, Lanes lanes) {
      int stretch = 0;
      while (stretch + 2 < first.length && point >= first[stretch + 1]) {
        stretch++;
      }
      boolean real = point < first[stretch + 1];
      double cell = real ? 1.0 / (first[stretch + 1] - first[stretch]) : 0;
      double start = (double) (point - first[stretch]);
      double low = ends[stretch];
      double length = ends[stretch + 1] - low;
      for (int lane = from; lane < from + count; lane++) {
        shares[lane] = (start + shifts[lane & (Budget.REPLICATES - 1)]) * cell;
        lanes.from[lane] = low;
        lanes.length[lane] = length;
        lanes.weight[lane] = cell * length;
      }
    }
  }
}
