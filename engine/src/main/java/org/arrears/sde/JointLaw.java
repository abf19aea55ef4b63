package org.arrears.sde;

import static java.lang.StrictMath.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.ejml.simple.SimpleMatrix;

/**
 * The joint law of a few functionals of an SDE that starts at zero, under the measure whose density
 * is proportional to {@code exp(tilt)}. The tilt shifts each step's mean, and leaves its
 * covariance.
 */
public final class JointLaw {
  private final double[] means;
  private final List<SimpleMatrix> loadings = new ArrayList<>();

  /** Steps back through the dates that the functionals and the tilt read. */
  public JointLaw(LinearSde sde, List<Functional> functionals, Functional tilt) {
    TreeSet<Double> dates = new TreeSet<>(tilt.readings().keySet());
    functionals.forEach(f -> dates.addAll(f.readings().keySet()));
    dates.add(0.0);
    int count = functionals.size();
    means = functionals.stream().mapToDouble(Functional::constant).toArray();
    SimpleMatrix exposures = new SimpleMatrix(count + 1, sde.size());
    for (double date : dates.tailSet(0.0, false).descendingSet()) {
      for (int f = 0; f <= count; f++) {
        SimpleMatrix row = (f < count ? functionals.get(f) : tilt).readings().get(date);
        for (int i = 0; row != null && i < sde.size(); i++) {
          exposures.set(f, i, exposures.get(f, i) + row.get(i));
        }
      }
      LinearSde.Step step = sde.over(date - Objects.requireNonNull(dates.lower(date)));
      SimpleMatrix shift =
          exposures.mult(
              step.drift().plus(step.covariance().mult(exposures.getRow(count).transpose())));
      for (int f = 0; f < count; f++) {
        means[f] += shift.get(f);
      }
      for (SimpleMatrix column : Cholesky.columns(step.covariance())) {
        loadings.add(exposures.mult(column));
      }
      exposures = exposures.mult(step.transition());
    }
  }

  /** The mean of the functional at a position in the list. */
  public double mean(int functional) {
    return means[functional];
  }

  /** Its coefficients on independent standard normals. */
  public double[] loadings(int functional) {
    return loadings.stream().mapToDouble(column -> column.get(functional)).toArray();
  }

  /** Its standard deviation. */
  public double deviation(int functional) {
    double variance = 0;
    for (double loading : loadings(functional)) {
      variance += loading * loading;
    }
    return sqrt(variance);
  }
}
