package org.arrears.internal.kernel;

import static java.lang.Math.fma;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Arithmetic on tiles: arrays with one number for each path. An output may also be an input. */
public final class Tile {
  /** Paths in a tile: enough to hide a loop's scalar ends, few enough to stay in the cache. */
  public static final int SIZE = 1024;

  private static final double[] COUNTING = IntStream.range(0, SIZE).asDoubleStream().toArray();

  private static final double[] ZEROS = create();

  private Tile() {}

  /** A tile of zeros. */
  public static double[] create() {
    return new double[SIZE];
  }

  /** {@code out = k + a x}. */
  public static void combine(double k, double a, double[] x, double[] out) {
    for (int i = 0; i < SIZE; i++) {
      out[i] = fma(a, x[i], k);
    }
  }

  /** {@code out = k + a x + b y}. */
  public static void combine(double k, double a, double[] x, double b, double[] y, double[] out) {
    for (int i = 0; i < SIZE; i++) {
      out[i] = fma(b, y[i], fma(a, x[i], k));
    }
  }

  /** {@code out = k + a x + b y + c z}. */
  public static void combine(
      double k, double a, double[] x, double b, double[] y, double c, double[] z, double[] out) {
    for (int i = 0; i < SIZE; i++) {
      out[i] = fma(c, z[i], fma(b, y[i], fma(a, x[i], k)));
    }
  }

  /** {@code out = (a x + b) (c y + d)}. */
  public static void multiply(
      double a, double[] x, double b, double c, double[] y, double d, double[] out) {
    for (int i = 0; i < SIZE; i++) {
      out[i] = fma(a, x[i], b) * fma(c, y[i], d);
    }
  }

  /** {@code out = (a x + b) / (c y + d)}. */
  public static void divide(
      double a, double[] x, double b, double c, double[] y, double d, double[] out) {
    for (int i = 0; i < SIZE; i++) {
      out[i] = fma(a, x[i], b) / fma(c, y[i], d);
    }
  }

  /** {@code out = max(a x + b, c y + d)}. */
  public static void larger(
      double a, double[] x, double b, double c, double[] y, double d, double[] out) {
    for (int i = 0; i < SIZE; i++) {
      out[i] = Math.max(fma(a, x[i], b), fma(c, y[i], d));
    }
  }

  /** {@code sum += x y}. */
  public static void addProduct(double[] x, double[] y, double[] sum) {
    for (int i = 0; i < SIZE; i++) {
      sum[i] = fma(x[i], y[i], sum[i]);
    }
  }

  /** The sum of the first {@code count} numbers, in a fixed order. */
  public static double sum(double[] x, int count) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i + 3 < count; i += 4) {
      a += x[i];
      b += x[i + 1];
      c += x[i + 2];
      d += x[i + 3];
    }
    for (; i < count; i++) {
      a += x[i];
    }
    return (a + b) + (c + d);
  }

  /** Writes {@code count} evenly spaced numbers, the first at the position {@code from}. */
  public static void ramp(double first, double step, int from, int count, double[] out) {
    for (int i = from; i < from + count; i++) {
      out[i] = fma(step, COUNTING[i] - from, first);
    }
  }

  /** Whether all the numbers from one position up to another are zero, with no minus sign. */
  public static boolean isZero(double[] x, int from, int end) {
    return Arrays.equals(x, from, end, ZEROS, from, end);
  }

  /** {@code out = |x y|}. */
  public static void sizeOfProduct(double[] x, double[] y, double[] out) {
    for (int i = 0; i < SIZE; i++) {
      out[i] = Math.abs(x[i] * y[i]);
    }
  }

  /**
   * For each position below {@code width}, the sum of the numbers that are a multiple of it further
   * on.
   */
  public static double[] fold(double[] x, int width) {
    double[] sums = new double[width];
    for (int from = 0; from < SIZE; from += width) {
      for (int i = 0; i < width; i++) {
        sums[i] += x[from + i];
      }
    }
    return sums;
  }

  /**
   * {@code out = value}. It copies, since a loop is slow until the JIT compiler has got round to
   * it.
   */
  public static void fill(double value, double[] out) {
    System.arraycopy(ZEROS, 0, out, 0, SIZE);
    if (value != 0) {
      combine(value, 0, out, out);
    }
  }
}
