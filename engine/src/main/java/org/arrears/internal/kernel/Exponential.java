package org.arrears.internal.kernel;

import static java.lang.Math.fma;

/**
 * {@code exp(y) = taylor(y / 2^n)^(2^n)}. The plan knows how large y can be, so it picks the least
 * n and the loop needs no exponent arithmetic, which JDK 17 cannot vectorise. The relative error is
 * about {@code 2^n} ulps, and grows smoothly past the stated reach.
 */
public record Exponential(int squarings) {
  private static final double TAYLOR_REACH = 0.125;
  private static final int MAX_SQUARINGS = 14;

  /** The exponential for arguments from {@code -reach} to {@code reach}. */
  public static Exponential within(double reach) {
    int n = 0;
    while (n < MAX_SQUARINGS && Math.scalb(TAYLOR_REACH, n) < reach) {
      n++;
    }
    return new Exponential(n);
  }

  /** {@code out = exp(a x)}. */
  public void apply(double a, double[] x, double[] out) {
    apply(a, x, 0, out);
  }

  /** {@code out = exp(a x + b)}. */
  public void apply(double a, double[] x, double b, double[] out) {
    if (squarings < MAX_SQUARINGS) {
      taylor(a / (1 << squarings), x, b / (1 << squarings), out);
    } else {
      clamp(a, x, b, out);
      taylor(1.0 / (1 << squarings), out, 0, out);
    }
    int left = squarings;
    for (; left >= 3; left -= 3) {
      eighthPower(out);
    }
    if (left == 2) {
      fourthPower(out);
    } else if (left == 1) {
      square(out);
    }
  }

  private static void taylor(double a, double[] x, double b, double[] out) {
    for (int i = 0; i < Tile.SIZE; i++) {
      double y = fma(a, x[i], b);
      double high =
          fma(
              y,
              fma(y, fma(y, fma(y, 1.0 / 362880, 1.0 / 40320), 1.0 / 5040), 1.0 / 720),
              1.0 / 120);
      out[i] = fma(y, fma(y, fma(y, fma(y, fma(y, high, 1.0 / 24), 1.0 / 6), 0.5), 1), 1);
    }
  }

  /** Past these bounds the result is 0 or infinite, and the series would give neither. */
  private static void clamp(double a, double[] x, double b, double[] out) {
    for (int i = 0; i < Tile.SIZE; i++) {
      out[i] = Math.max(-1000, Math.min(1000, fma(a, x[i], b)));
    }
  }

  private static void square(double[] x) {
    for (int i = 0; i < Tile.SIZE; i++) {
      x[i] *= x[i];
    }
  }

  private static void fourthPower(double[] x) {
    for (int i = 0; i < Tile.SIZE; i++) {
      double square = x[i] * x[i];
      x[i] = square * square;
    }
  }

  private static void eighthPower(double[] x) {
    for (int i = 0; i < Tile.SIZE; i++) {
      double square = x[i] * x[i];
      double fourth = square * square;
      x[i] = fourth * fourth;
    }
  }
}
