package org.arrears.internal.sde;

import static java.lang.StrictMath.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;

/**
 * Writes correlated shocks as multiples of independent normals. It factors their correlations, so
 * that variables of very different sizes all keep their digits. Cholesky's method does it, unless
 * some shocks determine another, as at a correlation of 1. Then the eigenvectors do, and nothing is
 * added to the diagonal.
 */
final class Factorisation {
  /** A share of a variance that is this small is rounding. */
  private static final double ROUNDING = 1e-14;

  private Factorisation() {}

  /**
   * Columns whose outer products add up to the covariance of the kept variables, as many as its
   * rank.
   */
  static List<double[]> columns(double[][] covariance, boolean[] kept) {
    int[] random = new int[kept.length];
    double[] deviations = new double[kept.length];
    int size = 0;
    for (int i = 0; i < kept.length; i++) {
      if (kept[i] && covariance[i][i] > 0 && Double.isFinite(covariance[i][i])) {
        deviations[size] = sqrt(covariance[i][i]);
        random[size++] = i;
      }
    }
    DMatrixRMaj correlations = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        double rho = i == j ? 1 : covariance[random[i]][random[j]] / deviations[i] / deviations[j];
        correlations.set(i, j, rho);
        correlations.set(j, i, rho);
      }
    }
    List<double[]> columns = new ArrayList<>();
    for (double[] unit : size == 0 ? List.<double[]>of() : factor(correlations)) {
      double[] column = new double[kept.length];
      for (int i = 0; i < size; i++) {
        column[random[i]] = deviations[i] * unit[i];
      }
      columns.add(column);
    }
    return columns;
  }

  private static List<double[]> factor(DMatrixRMaj correlations) {
    int size = correlations.numRows;
    DMatrixRMaj lower = correlations.copy();
    boolean full = new CholeskyDecompositionInner_DDRM(true).decompose(lower);
    List<double[]> columns = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      full &= lower.get(k, k) * lower.get(k, k) > ROUNDING;
      double[] column = new double[size];
      for (int i = k; i < size; i++) {
        column[i] = lower.get(i, k);
      }
      columns.add(column);
    }
    return full ? columns : principalComponents(correlations);
  }

  /** The largest first, each with a sign that a slightly different matrix would give it too. */
  private static List<double[]> principalComponents(DMatrixRMaj correlations) {
    SymmetricQRAlgorithmDecomposition_DDRM eigen = new SymmetricQRAlgorithmDecomposition_DDRM(true);
    if (!Arrays.stream(correlations.data).allMatch(Double::isFinite)
        || !eigen.decompose(correlations)) {
      double[] unknown = new double[correlations.numRows];
      Arrays.fill(unknown, Double.NaN);
      return List.of(unknown);
    }
    List<double[]> columns = new ArrayList<>();
    for (int k = 0; k < correlations.numRows; k++) {
      double variance = eigen.getEigenvalue(k).real;
      if (variance > ROUNDING) {
        double[] unit = eigen.getEigenVector(k).data;
        double first = Arrays.stream(unit).filter(x -> Math.abs(x) > 0.1).findFirst().orElse(1);
        columns.add(
            Matrices.plus(new double[unit.length], Math.copySign(sqrt(variance), first), unit));
      }
    }
    columns.sort(Comparator.comparingDouble(column -> -Matrices.dot(column, column)));
    return columns;
  }
}
