package org.arrears.internal.sde;

import static java.lang.StrictMath.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The joint law of some functionals of an SDE that starts at zero, under the measure whose density
 * is proportional to {@code exp(tilt)}. The tilt shifts each step's mean, and leaves its
 * covariance.
 */
public final class JointLaw {
  private final double[] means;
  private double magnitude;
  private final double[][] loadings;

  /** Steps back through the dates that the functionals and the tilt read. */
  public JointLaw(LinearSde sde, List<Functional> functionals, Functional tilt) {
    int count = functionals.size();
    Functional[] readers = new Functional[count + 1];
    int[] unread = new int[count + 1];
    double[][] exposures = new double[count + 1][];
    double[] none = new double[sde.size()];
    means = new double[count];

    for (int f = 0; f <= count; f++) {
      readers[f] = f < count ? functionals.get(f) : tilt;
      unread[f] = readers[f].dates.length;
      exposures[f] = none;
      if (f < count) {
        means[f] = readers[f].constant;
        magnitude = Math.max(magnitude, readers[f].magnitude);
      }
    }
    List<double[]> shocks = new ArrayList<>();
    for (double date = latest(readers, unread); date > 0; ) {
      for (int f = 0; f <= count; f++) {
        if (unread[f] > 0 && readers[f].dates[unread[f] - 1] == date) {
          exposures[f] = Matrices.plus(exposures[f], 1, readers[f].rows[--unread[f]]);
        }
      }
      double end = date;
      date = latest(readers, unread);
      Step step = sde.over(date, end);
      double[] shift =
          Matrices.plus(step.drift, 1, Matrices.times(step.covariance, exposures[count]));
      for (double[] column : step.shocks()) {
        shocks.add(Matrices.times(exposures, column));
      }
      for (int f = 0; f <= count; f++) {
        if (!Matrices.isZero(exposures[f])) {
          if (f < count) {
            double move = Matrices.dot(exposures[f], shift);
            means[f] += move;
            magnitude = Math.max(magnitude, Math.abs(move));
          }
          exposures[f] = Matrices.times(exposures[f], step.transition);
        }
      }
    }
    loadings = new double[count][];
    for (int f = 0; f < count; f++) {
      loadings[f] = new double[shocks.size()];
      for (int k = 0; k < shocks.size(); k++) {
        loadings[f][k] = shocks.get(k)[f];
      }
    }
  }

  /** The last of the dates that are still to be read, or else today. */
  private static double latest(Functional[] readers, int[] unread) {
    double latest = 0;
    for (int f = 0; f < readers.length; f++) {
      latest = unread[f] == 0 ? latest : Math.max(latest, readers[f].dates[unread[f] - 1]);
    }
    return latest;
  }

  /** The number of functionals. */
  public int size() {
    return means.length;
  }

  /** The mean of the functional at a position in the list. */
  public double mean(int functional) {
    return means[functional];
  }

  /** Axes for the functionals' deviations from their means, with none laid yet. */
  public Axes axes() {
    return new Axes(Arrays.asList(loadings));
  }

  /** Its standard deviation. */
  public double deviation(int functional) {
    return sqrt(Matrices.dot(loadings[functional], loadings[functional]));
  }

  /** The largest number that went into any of the means. */
  public double magnitude() {
    return magnitude;
  }
}
