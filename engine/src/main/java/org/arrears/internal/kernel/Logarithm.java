package org.arrears.internal.kernel;

import static java.lang.Math.fma;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sqrt;

/**
 * {@code log(2^e m) = e log 2 + 2 atanh((m - 1) / (m + 1))}, with m within a factor sqrt 2 of 1. An
 * instance serves one thread.
 */
public final class Logarithm {
  private static final long ROOT_HALF = 0x3fe6a09e667f3bcdL;
  private static final long MANTISSA = (1L << 52) - 1;
  private static final long TWO_TO_52 = 0x4330000000000000L;
  private static final double LOG_2 = log(2);

  private static final double ROOT_2 = sqrt(2);
  private final BitCast cast = new BitCast();
  private final long[] mantissaBits = new long[Tile.SIZE];
  private final long[] exponentBits = new long[Tile.SIZE];
  private final double[] exponent = Tile.create();

  /** {@code x = sqrt(k + a log x)}, for normal positive x. */
  public void rootOfLog(double k, double a, double[] x) {
    cast.toLongs(x, mantissaBits);
    split(mantissaBits, exponentBits);
    cast.toDoubles(mantissaBits, x);
    cast.toDoubles(exponentBits, exponent);
    atanh(x);
    root(k, a, x, exponent);
  }

  /** {@code x = log u}, where x holds {@code 64 + g + f} for {@code u = (1 + f) / 2^(g + 1)}. */
  public static void ofPacked(double[] x) {
    for (int i = 0; i < Tile.SIZE; i++) {
      // Adding 2^52 rounds to a whole number.
      double whole = (x[i] - 0.5 + 0x1p52) - 0x1p52;
      double f = x[i] - whole;
      x[i] = fma(63.5 - whole, LOG_2, twiceAtanh((f + (1 - ROOT_2)) / (f + (1 + ROOT_2))));
    }
  }

  private static void split(long[] bits, long[] exponent) {
    for (int i = 0; i < Tile.SIZE; i++) {
      long shifted = bits[i] + (BitCast.ONE - ROOT_HALF);
      exponent[i] = (shifted >>> 52) | TWO_TO_52;
      bits[i] = (shifted & MANTISSA) + ROOT_HALF;
    }
  }

  private static void atanh(double[] m) {
    for (int i = 0; i < Tile.SIZE; i++) {
      m[i] = twiceAtanh((m[i] - 1) / (m[i] + 1));
    }
  }

  private static double twiceAtanh(double s) {
    double q = s * s;
    double high = fma(q, fma(q, fma(q, fma(q, 2.0 / 17, 2.0 / 15), 2.0 / 13), 2.0 / 11), 2.0 / 9);
    return s * fma(q, fma(q, fma(q, fma(q, high, 2.0 / 7), 2.0 / 5), 2.0 / 3), 2);
  }

  private static void root(double k, double a, double[] x, double[] exponent) {
    for (int i = 0; i < Tile.SIZE; i++) {
      x[i] = Math.sqrt(fma(a, fma(exponent[i] - (0x1p52 + 1023), LOG_2, x[i]), k));
    }
  }
}
