package org.arrears.internal.chain;

import org.arrears.internal.sampling.NormalTail;

/**
 * What an option on a standard normal is worth above its intrinsic value, by Taylor series about
 * the points of a table.
 */
public final class TimeValue {
  /** Beyond this many deviations it is under 1e-17. */
  public static final double REACH = 8.25;

  private static final int PER_UNIT = 64;
  private static final int TERMS = 7;
  private static final double[] SERIES = tabulate();

  private TimeValue() {}

  /** At a strike this far from the mean, on either side. */
  public static double at(double distance) {
    double z = Math.abs(distance);
    if (!(z < REACH)) {
      return 0;
    }
    int point = (int) (z * PER_UNIT + 0.5);
    double d = z - (double) point / PER_UNIT;
    int i = TERMS * point;
    double[] c = SERIES;
    return c[i]
        + d
            * (c[i + 1]
                + d * (c[i + 2] + d * (c[i + 3] + d * (c[i + 4] + d * (c[i + 5] + d * c[i + 6])))));
  }

  /** The second derivative is the density, whose own follow Hermite's recurrence. */
  private static double[] tabulate() {
    double[] series = new double[TERMS * ((int) (REACH * PER_UNIT) + 2)];
    for (int point = 0; TERMS * point < series.length; point++) {
      double z = (double) point / PER_UNIT;
      double tail = NormalTail.probability(z);
      double before = 0;
      double derivative = NormalTail.density(z);
      series[TERMS * point] = derivative - z * tail;
      series[TERMS * point + 1] = -tail;
      double factorial = 1;
      for (int order = 2; order < TERMS; order++) {
        factorial *= order;
        series[TERMS * point + order] = derivative / factorial;
        double next = -z * derivative - (order - 2) * before;
        before = derivative;
        derivative = next;
      }
    }
    return series;
  }
}
