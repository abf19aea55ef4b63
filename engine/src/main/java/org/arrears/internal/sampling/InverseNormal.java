package org.arrears.internal.sampling;

import static java.lang.Math.fma;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sqrt;

import org.apache.commons.math3.analysis.interpolation.DividedDifferenceInterpolator;
import org.apache.commons.math3.special.Erf;
import org.arrears.internal.kernel.Tile;

/**
 * The normal quantile at {@code (1 + x) / 2}, to 1e-11, as x times a quartic in {@code t = 1 -
 * |x|}. The exponent and leading bits of t choose the quartic, so the cells shrink into the tails,
 * as far as 2^-33 from either end. That is about twice as fast as one long polynomial in SIMD.
 */
public final class InverseNormal {
  private static final int TERMS = 5;

  /** What is left of a double after this shift numbers its cell: 64 to each power of two. */
  private static final int SHIFT = 46;

  /** Cells are numbered modulo this, which spares the loop its checks of bounds. */
  private static final int CELLS = 1 << 12;

  private static final double[] QUARTICS = interpolate();

  private InverseNormal() {}

  /** {@code x = scale quantile((1 + x) / 2)}. */
  public static void apply(double scale, double[] x) {
    for (int i = 0; i < Tile.SIZE; i++) {
      double t = 1 - Math.abs(x[i]);
      int at = TERMS * (cell(t) & (CELLS - 1));
      double high = fma(t, fma(t, QUARTICS[at + 4], QUARTICS[at + 3]), QUARTICS[at + 2]);
      x[i] *= scale * fma(t, fma(t, high, QUARTICS[at + 1]), QUARTICS[at]);
    }
  }

  private static int cell(double t) {
    return (int) (Double.doubleToRawLongBits(t) >>> SHIFT);
  }

  private static double start(int cell) {
    return Double.longBitsToDouble((long) cell << SHIFT);
  }

  /** Each cell's coefficients, through its Chebyshev nodes. */
  private static double[] interpolate() {
    double[] shares = new double[TERMS];
    for (int k = 0; k < TERMS; k++) {
      shares[k] = (1 - cos(Math.PI * (k + 0.5) / TERMS)) / 2;
    }
    double[] quartics = new double[TERMS * CELLS];
    double[] nodes = new double[TERMS];
    double[] values = new double[TERMS];
    for (int cell = cell(0x1p-32); cell <= cell(1); cell++) {
      for (int k = 0; k < TERMS; k++) {
        double x = 1 - (start(cell) + shares[k] * (start(cell + 1) - start(cell)));
        // The node moves to where x has rounded, so that a small t loses no digits.
        nodes[k] = 1 - x;
        values[k] = sqrt(2) * Erf.erfInv(x) / x;
      }
      double[] own =
          new DividedDifferenceInterpolator().interpolate(nodes, values).getCoefficients();
      System.arraycopy(own, 0, quartics, TERMS * (cell % CELLS), TERMS);
    }
    return quartics;
  }
}
