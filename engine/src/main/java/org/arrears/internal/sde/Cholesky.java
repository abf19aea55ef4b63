package org.arrears.internal.sde;

import static java.lang.StrictMath.sqrt;

import java.util.ArrayList;
import java.util.List;

/**
 * Cholesky's factorisation with pivoting, for covariances that may be singular. Nothing is added to
 * the diagonal: a variable that the others determine gets no column.
 */
final class Cholesky {
  private static final double ROUNDING = 1e-14;

  private Cholesky() {}

  /**
   * Columns whose outer products add up to the covariance of the kept variables, as many as its
   * rank.
   */
  static List<double[]> columns(double[][] covariance, boolean[] kept) {
    int size = covariance.length;
    List<double[]> columns = new ArrayList<>();
    double[][] rest = covariance.clone();
    boolean[] open = kept.clone();
    while (true) {
      int pivot = -1;
      double largest = ROUNDING;
      for (int i = 0; i < size; i++) {
        double unexplained = open[i] && covariance[i][i] > 0 ? rest[i][i] / covariance[i][i] : 0;
        if (unexplained > largest) {
          pivot = i;
          largest = unexplained;
        }
      }
      if (pivot < 0) {
        return columns;
      }
      double[] column = new double[size];
      for (int i = 0; i < size; i++) {
        column[i] = open[i] ? rest[i][pivot] / sqrt(rest[pivot][pivot]) : 0;
      }
      columns.add(column);
      open[pivot] = false;
      for (int i = 0; i < size; i++) {
        rest[i] = Matrices.plus(rest[i], -column[i], column);
      }
    }
  }
}
