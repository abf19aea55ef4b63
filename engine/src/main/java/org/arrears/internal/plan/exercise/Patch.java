package org.arrears.internal.plan.exercise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * A polynomial that is fitted to some of a sample's points by weighted least squares. Beyond them
 * only its linear terms go on.
 */
final class Patch {
  /** Regressors are rates. One that spans less than this in a patch is not stretched to fill it. */
  private static final double NARROWEST = 0.002;

  private final Monomials monomials;
  private final double[] middles;
  private final double[] scales;
  private final double[] coefficients;
  private final double squares;

  /** Each regressor's values, and each point's target and weight. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Sample(double[][] regressors, double[] targets, double[] weights) {}

  /**
   * The monomials up to some degree: 1, the regressors, and then each an earlier one times a
   * regressor.
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Monomials(int regressors, int[] earlier, int[] factor) {
    static Monomials of(int regressors, int degree) {
      List<int[]> terms = new ArrayList<>(List.of(new int[] {0, 0, 0}));
      for (int t = 0; t < terms.size() && terms.get(t)[2] < degree; t++) {
        for (int r = terms.get(t)[1]; r < regressors; r++) {
          terms.add(new int[] {t, r, terms.get(t)[2] + 1});
        }
      }
      return new Monomials(
          regressors,
          terms.stream().mapToInt(term -> term[0]).toArray(),
          terms.stream().mapToInt(term -> term[1]).toArray());
    }

    int size() {
      return earlier.length;
    }
  }

  Patch(Monomials monomials, Sample sample, int[] points) {
    this.monomials = monomials;
    middles = new double[monomials.regressors];
    scales = new double[monomials.regressors];
    for (int r = 0; r < monomials.regressors; r++) {
      double[] column = sample.regressors[r];
      double low = Arrays.stream(points).mapToDouble(i -> column[i]).min().orElseThrow();
      double high = Arrays.stream(points).mapToDouble(i -> column[i]).max().orElseThrow();
      middles[r] = (low + high) / 2;
      scales[r] = high - low > 1e-9 * Math.abs(high) ? 2 / Math.max(high - low, NARROWEST) : 0;
    }
    DMatrixRMaj design = new DMatrixRMaj(points.length + monomials.size(), monomials.size());
    DMatrixRMaj observed = new DMatrixRMaj(design.numRows, 1);
    double[] terms = new double[monomials.size()];
    double heaviest = 0;
    for (int row = 0; row < points.length; row++) {
      double weight = sample.weights[points[row]];
      heaviest = Math.max(heaviest, weight);
      evaluate(sample.regressors, points[row], terms);
      observed.data[row] = weight * sample.targets[points[row]];
      for (int t = 0; t < terms.length; t++) {
        design.unsafe_set(row, t, weight * terms[t]);
      }
    }
    // A slight cost on each term keeps the polynomial tame in the corners where it has no points.
    for (int t = 1; t < terms.length; t++) {
      design.unsafe_set(points.length + t, t, (t > middles.length ? 3e-2 : 3e-3) * heaviest);
    }
    // Pivoting drops the terms that others repeat, as when a coupon is the same on every path.
    LinearSolverDense<DMatrixRMaj> solver =
        LinearSolverFactory_DDRM.leastSquaresQrPivot(false, false);
    DMatrixRMaj solution = new DMatrixRMaj(terms.length, 1);
    if (solver.setA(design)) {
      solver.solve(observed, solution);
    }
    coefficients =
        Arrays.stream(solution.data).allMatch(Double::isFinite)
            ? solution.data
            : new double[terms.length];
    double sum = 0;
    for (int point : points) {
      double residual =
          sample.weights[point] * (sample.targets[point] - at(sample.regressors, point, terms));
      sum += residual * residual;
    }
    squares = sum;
  }

  /** The sum of its weighted residuals' squares. */
  double squares() {
    return squares;
  }

  /** Its value at one point of some columns, with room to work in. */
  double at(double[][] regressors, int point, double[] terms) {
    evaluate(regressors, point, terms);
    double sum = 0;
    for (int t = 0; t < terms.length; t++) {
      sum += coefficients[t] * terms[t];
    }
    return sum;
  }

  private void evaluate(double[][] regressors, int point, double[] terms) {
    terms[0] = 1;
    for (int r = 0; r < middles.length; r++) {
      double z = (regressors[r][point] - middles[r]) * scales[r];
      terms[1 + r] = z > 1 ? 1 : z < -1 ? -1 : z;
    }
    for (int t = 1 + middles.length; t < terms.length; t++) {
      terms[t] = terms[monomials.earlier[t]] * terms[1 + monomials.factor[t]];
    }
    for (int r = 0; r < middles.length; r++) {
      terms[1 + r] = (regressors[r][point] - middles[r]) * scales[r];
    }
  }
}
