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
    ratio(k, a, x, exponent);
    rootOfSeries(2 * a, x, exponent);
  }

  /**
   * {@code x = sqrt(-2 log u)}, where x holds {@code 64 + g + f} for {@code u = (1 + f) / 2^(g +
   * 1)}.
   */
  public static void radiusOfPacked(double[] x, double[] scratch) {
    unpack(x, scratch);
    rootOfSeries(-4, x, scratch);
  }

  private static void unpack(double[] x, double[] rest) {
    for (int i = 0; i < Tile.SIZE; i++) {
      // Adding 2^52 rounds to a whole number.
      double whole = (x[i] - 0.5 + 0x1p52) - 0x1p52;
      double f = x[i] - whole;
      x[i] = (f + (1 - ROOT_2)) / (f + (1 + ROOT_2));
      rest[i] = (whole - 63.5) * (2 * LOG_2);
    }
  }

  private static void split(long[] bits, long[] exponent) {
    for (int i = 0; i < Tile.SIZE; i++) {
      long shifted = bits[i] + (BitCast.ONE - ROOT_HALF);
      exponent[i] = (shifted >>> 52) | TWO_TO_52;
      bits[i] = (shifted & MANTISSA) + ROOT_HALF;
    }
  }

  private static void ratio(double k, double a, double[] m, double[] exponent) {
    double slope = a * LOG_2;
    for (int i = 0; i < Tile.SIZE; i++) {
      m[i] = (m[i] - 1) / (m[i] + 1);
      exponent[i] = fma(exponent[i] - (0x1p52 + 1023), slope, k);
    }
  }

  /** {@code s = sqrt(rest + a atanh s)}. The series runs while the last root is being taken. */
  private static void rootOfSeries(double a, double[] s, double[] rest) {
    for (int i = 0; i < Tile.SIZE; i++) {
      double q = s[i] * s[i];
      double square = q * q;
      double low = fma(square, fma(q, 1.0 / 7, 1.0 / 5), fma(q, 1.0 / 3, 1));
      double high =
          fma(square, fma(q, fma(q, 1.0 / 17, 1.0 / 15), 1.0 / 13), fma(q, 1.0 / 11, 1.0 / 9));
      s[i] = Math.sqrt(fma(a * s[i], fma(square * square, high, low), rest[i]));
    }
  }
}
