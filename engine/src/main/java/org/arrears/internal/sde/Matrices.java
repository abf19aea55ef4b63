package org.arrears.internal.sde;

/** Arithmetic on the SDE's square matrices, which have five rows at most. */
final class Matrices {
  private Matrices() {}

  static double[][] identity(int size) {
    double[][] identity = new double[size][size];
    for (int i = 0; i < size; i++) {
      identity[i][i] = 1;
    }
    return identity;
  }

  /** The first rows of a matrix, which the two then share. */
  static double[][] first(int count, double[][] rows) {
    double[][] first = new double[count][];
    System.arraycopy(rows, 0, first, 0, count);
    return first;
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** {@code a + k b}. */
  static double[] plus(double[] a, double k, double[] b) {
    double[] sum = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      sum[i] = a[i] + k * b[i];
    }
    return sum;
  }

  /** {@code a + k b}. */
  static double[][] plus(double[][] a, double k, double[][] b) {
    double[][] sum = new double[a.length][];
    for (int i = 0; i < a.length; i++) {
      sum[i] = plus(a[i], k, b[i]);
    }
    return sum;
  }

  static double[] times(double[][] matrix, double[] column) {
    double[] product = new double[matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      product[i] = dot(matrix[i], column);
    }
    return product;
  }

  static double[] times(double[] row, double[][] matrix) {
    double[] product = new double[row.length];
    for (int k = 0; k < row.length; k++) {
      for (int j = 0; row[k] != 0 && j < row.length; j++) {
        product[j] += row[k] * matrix[k][j];
      }
    }
    return product;
  }

  static double[][] times(double[][] a, double[][] b) {
    double[][] product = new double[a.length][];
    for (int i = 0; i < a.length; i++) {
      product[i] = new double[a.length];
    }
    multiply(a, b, product);
    return product;
  }

  static void multiply(double[][] a, double[][] b, double[][] product) {
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < a.length; j++) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
          sum += a[i][k] * b[k][j];
        }
        product[i][j] = sum;
      }
    }
  }

  static double[][] transpose(double[][] matrix) {
    double[][] transpose = new double[matrix.length][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        transpose[j][i] = matrix[i][j];
      }
    }
    return transpose;
  }

  static boolean isZero(double[] row) {
    for (double x : row) {
      if (x != 0) {
        return false;
      }
    }
    return true;
  }
}
