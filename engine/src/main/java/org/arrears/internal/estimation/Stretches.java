package org.arrears.internal.estimation;

import java.util.List;
import org.arrears.internal.kernel.Tile;
import org.jspecify.annotations.Nullable;

/**
 * The first axis of a lattice, cut at its kinks, and the share of the points that each part gets.
 */
final class Stretches {
  /** The spacing that resolves the normal density on an even grid. */
  private static final double EVEN = 0.7;

  /** The same on a grid that crowds into its ends. */
  private static final double CROWDED = 0.65;

  /** A stretch gets points in proportion to its length plus this. */
  private static final double CROWDING = 8;

  /** The fewest points of a scan that show a stretch to be empty. */
  private static final int SHOWN = 8;

  /** The points that the stretches need, up to the end of each. */
  private final double[] needed;

  /**
   * @param scan the payoff at evenly spaced points from {@code low} to {@code high}, if it is sure
   *     to have no spike between them. A stretch on which that is zero keeps just one point in a
   *     replicate, and so the estimate stays unbiased.
   */
  Stretches(double low, double high, List<Kink> kinks, double @Nullable [] scan) {
    needed = new double[kinks.size() + 1];
    double perUnit = (Tile.SIZE - 1) / (high - low);
    double from = 0;
    double sum = 0;
    for (int k = 0; k < needed.length; k++) {
      double to = (k < kinks.size() ? kinks.get(k).place() : high) - low;
      if (kinks.isEmpty()) {
        sum = to / EVEN;
      } else if (scan != null && isEmpty(scan, from * perUnit, to * perUnit)) {
        sum += 1;
      } else {
        sum += (to - from + CROWDING) / CROWDED;
      }
      needed[k] = sum;
      from = to;
    }
  }

  private static boolean isEmpty(double[] scan, double from, double to) {
    int first = (int) Math.ceil(from);
    int end = Math.min(Tile.SIZE, (int) to + 1);
    return end - first >= SHOWN && Tile.isZero(scan, first, end);
  }

  /** The points that resolve the density along the whole axis. */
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
}
