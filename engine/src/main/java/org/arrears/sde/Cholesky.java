package org.arrears.sde;

import static java.lang.StrictMath.sqrt;

import java.util.ArrayList;
import java.util.List;
import org.ejml.simple.SimpleMatrix;

/**
 * Cholesky's factorisation with pivoting, for covariances that may be singular. EJML's own needs a
 * positive definite matrix. Nothing is added to the diagonal: a variable that the others determine
 * gets no column.
 */
public final class Cholesky {
  private static final double ROUNDING = 1e-14;

  private Cholesky() {}

  /** Columns whose outer products add up to the covariance, as many as its rank. */
  public static List<SimpleMatrix> columns(SimpleMatrix covariance) {
    List<SimpleMatrix> columns = new ArrayList<>();
    SimpleMatrix rest = covariance;
    while (columns.size() < covariance.getNumRows()) {
      int pivot = -1;
      double largest = ROUNDING;
      for (int i = 0; i < rest.getNumRows(); i++) {
        double unexplained = covariance.get(i, i) > 0 ? rest.get(i, i) / covariance.get(i, i) : 0;
        if (unexplained > largest) {
          pivot = i;
          largest = unexplained;
        }
      }
      if (pivot < 0) {
        break;
      }
      SimpleMatrix column = rest.getColumn(pivot).divide(sqrt(rest.get(pivot, pivot)));
      columns.add(column);
      rest = rest.minus(column.mult(column.transpose()));
      // The pivot is now wholly explained, and exact zeros keep it out of later columns.
      for (int i = 0; i < rest.getNumRows(); i++) {
        rest.set(i, pivot, 0);
        rest.set(pivot, i, 0);
      }
    }
    return columns;
  }
}
