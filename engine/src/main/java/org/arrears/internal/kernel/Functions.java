package org.arrears.internal.kernel;

import org.arrears.internal.flow.Shape;

/** What written payoffs need beyond arithmetic. An output may also be an input. */
public final class Functions {
  /** The exponential of an argument of any size. */
  public static final Exponential ANY_EXPONENTIAL = Exponential.within(Double.POSITIVE_INFINITY);

  private Functions() {}

  /** {@code out = f(x)}. A log, and a power other than a root or a reciprocal, go path by path. */
  public static void apply(Shape f, double[] x, double[] out) {
    if (f.equals(Shape.ABS)) {
      abs(x, out);
    } else if (f.equals(Shape.EXP)) {
      ANY_EXPONENTIAL.apply(1, x, out);
    } else if (f.exponent() == 0.5) {
      root(x, out);
    } else if (f.exponent() == -1) {
      reciprocal(x, out);
    } else {
      for (int i = 0; i < Tile.SIZE; i++) {
        out[i] = f.at(x[i]);
      }
    }
  }

  /**
   * {@code yes} where the test is 1, {@code no} where it is 0, and NaN where it is NaN. Arithmetic
   * would let a NaN through from the side not taken, and a branch would be mispredicted, so the
   * test is an index.
   */
  public static void select(double[] test, double[] yes, double[] no, double[] out) {
    double[][] sides = {no, yes};
    for (int i = 0; i < Tile.SIZE; i++) {
      out[i] = sides[(int) (test[i] + 0.5) & 1][i] + 0 * test[i];
    }
  }

  private static void abs(double[] x, double[] out) {
    for (int i = 0; i < Tile.SIZE; i++) {
      out[i] = Math.abs(x[i]);
    }
  }

  private static void root(double[] x, double[] out) {
    for (int i = 0; i < Tile.SIZE; i++) {
      out[i] = Math.sqrt(x[i]);
    }
  }

  private static void reciprocal(double[] x, double[] out) {
    for (int i = 0; i < Tile.SIZE; i++) {
      out[i] = 1 / x[i];
    }
  }
}
