package org.arrears.internal.sde;

import static java.lang.StrictMath.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The joint law of some functionals of an SDE that starts at zero, under the measure whose density
 * is proportional to {@code exp(tilt)}. The tilt shifts each step's mean, and leaves its
 * covariance.
 */
public final class JointLaw {
  private final double[] means;
  private final double[] magnitudes;
  private final double[][] loadings;

  /** Steps back through the dates that the functionals and the tilt read. */
  public JointLaw(LinearSde sde, List<Functional> functionals, Functional tilt) {
    int count = functionals.size();
    TreeMap<Double, List<Integer>> readers = new TreeMap<>();
    means = new double[count];
    magnitudes = new double[count];
    for (int f = 0; f <= count; f++) {
      for (Double date : (f < count ? functionals.get(f) : tilt).readings.keySet()) {
        readers.computeIfAbsent(date, key -> new ArrayList<>()).add(f);
      }
      if (f < count) {
        means[f] = functionals.get(f).constant;
        magnitudes[f] = functionals.get(f).magnitude;
      }
    }
    double[][] exposures = new double[count + 1][sde.size()];
    boolean[] all = new boolean[sde.size()];
    Arrays.fill(all, true);
    List<double[]> shocks = new ArrayList<>();
    for (Map.Entry<Double, List<Integer>> date :
        readers.tailMap(0.0, false).descendingMap().entrySet()) {
      for (int f : date.getValue()) {
        Functional reader = f < count ? functionals.get(f) : tilt;
        exposures[f] =
            Matrices.plus(
                exposures[f], 1, Objects.requireNonNull(reader.readings.get(date.getKey())));
      }
      Step step =
          sde.over(
              Math.max(0, Objects.requireNonNullElse(readers.lowerKey(date.getKey()), 0.0)),
              date.getKey());
      double[] shift =
          Matrices.plus(step.drift, 1, Matrices.times(step.covariance, exposures[count]));
      for (double[] column : Cholesky.columns(step.covariance, all)) {
        shocks.add(Matrices.times(exposures, column));
      }
      for (int f = 0; f <= count; f++) {
        if (!Matrices.isZero(exposures[f])) {
          if (f < count) {
            double move = Matrices.dot(exposures[f], shift);
            means[f] += move;
            magnitudes[f] = Math.max(magnitudes[f], Math.abs(move));
          }
          exposures[f] = Matrices.times(exposures[f], step.transition);
        }
      }
    }
    loadings = new double[count][shocks.size()];
    for (int k = 0; k < shocks.size(); k++) {
      for (int f = 0; f < count; f++) {
        loadings[f][k] = shocks.get(k)[f];
      }
    }
  }

  /** The number of functionals. */
  public int size() {
    return means.length;
  }

  /** The mean of the functional at a position in the list. */
  public double mean(int functional) {
    return means[functional];
  }

  /** Its coefficients on independent standard normals, which the caller must not change. */
  public double[] loadings(int functional) {
    return loadings[functional];
  }

  /** Its standard deviation. */
  public double deviation(int functional) {
    return sqrt(Matrices.dot(loadings[functional], loadings[functional]));
  }

  /** The largest number that went into its mean. */
  public double magnitude(int functional) {
    return magnitudes[functional];
  }
}
