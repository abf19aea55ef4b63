package org.arrears.internal.sampling;

import static java.lang.Math.fma;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.sqrt;

import org.arrears.internal.kernel.Logarithm;
import org.arrears.internal.kernel.Tile;

/**
 * The normal quantile at {@code (1 + x) / 2}, without a branch. As in Giles (2011) it is x times a
 * smooth function of {@code w = -log(1 - x^2)}; here one polynomial in {@code sqrt(w + 4)} covers
 * the centre and the tails, to 2^-33 from either end.
 */
public final class InverseNormal {
  private static final double OFFSET = 4;
  private static final double LOW = sqrt(OFFSET);
  private static final double HIGH = sqrt(OFFSET + 22);
  private static final int PASS = 7;
  private static final double[] COEFFICIENTS = interpolate(4 * PASS);

  private final Logarithm logarithm = new Logarithm();
  private final double[] argument = Tile.create();
  private final double[] sum = Tile.create();

  /** {@code x = scale quantile((1 + x) / 2)}. */
  public void apply(double scale, double[] x) {
    complement(x, argument);
    logarithm.rootOfLog(OFFSET, -1, argument);
    Tile.combine(-(HIGH + LOW) / (HIGH - LOW), 2 / (HIGH - LOW), argument, argument);
    Tile.fill(0, sum);

    for (int k = COEFFICIENTS.length - PASS; k >= 0; k -= PASS) {
      horner(argument, sum, COEFFICIENTS, k);
    }
    finish(scale, sum, x);
  }

  private static void complement(double[] x, double[] out) {
    for (int i = 0; i < Tile.SIZE; i++) {
      out[i] = fma(-x[i], x[i], 1);
    }
  }

  private static void horner(double[] t, double[] sum, double[] coefficients, int from) {
    double c0 = coefficients[from];
    double c1 = coefficients[from + 1];
    double c2 = coefficients[from + 2];
    double c3 = coefficients[from + 3];
    double c4 = coefficients[from + 4];
    double c5 = coefficients[from + 5];
    double c6 = coefficients[from + 6];
    for (int i = 0; i < Tile.SIZE; i++) {
      double y = t[i];
      double high = fma(y, fma(y, fma(y, sum[i], c6), c5), c4);
      sum[i] = fma(y, fma(y, fma(y, fma(y, high, c3), c2), c1), c0);
    }
  }

  private static void finish(double scale, double[] sum, double[] x) {
    for (int i = 0; i < Tile.SIZE; i++) {
      x[i] *= scale * sum[i];
    }
  }

  /** The monomial coefficients of the interpolant at n Chebyshev nodes. */
  private static double[] interpolate(int n) {
    double[] values = new double[n];
    for (int j = 0; j < n; j++) {
      double t = (HIGH + LOW + (HIGH - LOW) * StrictMath.cos(Math.PI * (j + 0.5) / n)) / 2;
      values[j] = quantileOverX(t * t - OFFSET);
    }
    double[] monomial = new double[n];
    double[] previous = new double[n + 1];
    double[] chebyshev = new double[n + 1];
    chebyshev[0] = 1;
    for (int k = 0; k < n; k++) {
      double coefficient = 0;
      for (int j = 0; j < n; j++) {
        coefficient +=
            values[j] * StrictMath.cos(Math.PI * k * (j + 0.5) / n) * (k == 0 ? 1 : 2) / n;
      }
      double[] next = new double[n + 1];
      for (int power = 0; power <= k; power++) {
        monomial[power] += coefficient * chebyshev[power];
        next[power + 1] += (k == 0 ? 1 : 2) * chebyshev[power];
        next[power] -= previous[power];
      }
      previous = chebyshev;
      chebyshev = next;
    }
    return monomial;
  }

  private static double quantileOverX(double w) {
    double x = sqrt(-expm1(-w));
    return NormalTail.quantile(exp(-w) / (1 + x) / 2) / x;
  }
}
