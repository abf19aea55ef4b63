package org.arrears.internal.plan.exercise;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * What the holder earns on each of some paths, less a martingale. By the rule, its mean is a lower
 * bound on the right's value. At the best date in hindsight, its mean is an upper bound (Rogers
 * 2002; Haugh and Kogan 2004). All amounts are discounted to today.
 */
public final class PathBounds {
  private static final int NEVER = -1;
  private static final int WEIGHED = 128;

  private final double[] running;
  private final double[] lower;
  private final double[] upper;
  private final int[] exercised;
  private double tilt;

  /** Starts from an unbiased estimate, on each path, of the approximate value on the first date. */
  PathBounds(double[] start, int count) {
    running = Arrays.copyOf(start, count);
    lower = new double[count];
    upper = new double[count];
    exercised = new int[count];
    Arrays.fill(upper, Double.NEGATIVE_INFINITY);
    Arrays.fill(exercised, NEVER);
  }

  /**
   * One path's next date.
   *
   * @param gain what exercise brings
   * @param approximation the approximate value, whose mean was counted on the date before
   * @param held an unbiased estimate, given the path so far, of what holding brings up to the next
   *     date and of the approximate value there
   * @param exercise what the rule does, which must not have seen any noise in that estimate
   */
  void date(int date, int path, double gain, double approximation, double held, boolean exercise) {
    double now = running[path] + (gain - approximation);
    upper[path] = Math.max(upper[path], now);
    if (exercise && exercised[path] == NEVER) {
      exercised[path] = date;
      lower[path] = now;
    }
    running[path] += held - approximation;
  }

  /** Notes what a unit that is paid on a date counts for on each path. */
  void weigh(double[] weights) {
    double sum = 0;
    double squares = 0;
    int count = Math.min(WEIGHED, running.length);
    for (int i = 0; i < count; i++) {
      double log = FastMath.log(weights[i]);
      sum += log;
      squares += log * log;
    }
    tilt = Math.max(tilt, Math.sqrt(Math.max(0, squares - sum * sum / count) / count));
  }

  /** The largest deviation of the log of those weights. */
  public double tilt() {
    return tilt;
  }

  /** By the rule. */
  public double lower(int path) {
    return exercised[path] == NEVER ? running[path] : lower[path];
  }

  /** In hindsight. */
  public double upper(int path) {
    return Math.max(upper[path], running[path]);
  }

  /**
   * With no exercise. Its mean is the value of all that is held, whatever the approximate values
   * are.
   */
  public double unexercised(int path) {
    return running[path];
  }

  /** The position of the date on which the rule exercises, or -1. */
  public int exercised(int path) {
    return exercised[path];
  }
}
