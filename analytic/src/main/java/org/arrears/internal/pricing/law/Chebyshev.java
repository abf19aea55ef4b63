package org.arrears.internal.pricing.law;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A cheap stand-in for a dear, smooth function near zero: its Chebyshev series, taken only where
 * that has settled to the rounding of the function's own values.
 */
final class Chebyshev implements DoubleUnaryOperator {
  private static final int DEGREE = 32;

  /** So many of the last coefficients must vanish, which one chance zero does not bring about. */
  private static final int VANISHING = 6;

  private static final double ROUNDING = 0x1p-52;

  /** The error is even over the range, so a function that grows past this loses small values. */
  private static final double LARGEST = 32;

  private static final double[] COSINES = cosines();

  private final DoubleUnaryOperator function;
  private final double reach;
  private final double[] coefficients;

  private Chebyshev(DoubleUnaryOperator function, double reach, double[] coefficients) {
    this.function = function;
    this.reach = reach;
    this.coefficients = coefficients;
  }

  /** A function that agrees with the given one, and is that one if no series will do. */
  static DoubleUnaryOperator within(double reach, DoubleUnaryOperator function) {
    double[] values = new double[DEGREE + 1];
    double largest = 0;
    for (int i = 0; i <= DEGREE; i++) {
      values[i] = function.applyAsDouble(reach * COSINES[i]);
      largest = Math.max(largest, Math.abs(values[i]));
    }
    if (!(largest <= LARGEST)) {
      return function;
    }
    // With the middle value taken out, a constant comes back to the last bit.
    double middle = values[DEGREE / 2];
    for (int i = 0; i <= DEGREE; i++) {
      values[i] -= middle;
    }
    double[] coefficients = new double[DEGREE + 1];
    int count = 1;
    for (int k = 0; k <= DEGREE; k++) {
      coefficients[k] = coefficient(values, k);
      if (Math.abs(coefficients[k]) > ROUNDING * largest) {
        count = k + 1;
      }
    }
    coefficients[0] = coefficients[0] / 2 + middle;
    return count + VANISHING > coefficients.length
        ? function
        : new Chebyshev(function, reach, Arrays.copyOf(coefficients, count));
  }

  @Override
  public double applyAsDouble(double z) {
    if (!(Math.abs(z) <= reach)) {
      return function.applyAsDouble(z);
    }
    double x = z / reach;
    double last = 0;
    double before = 0;
    for (int k = coefficients.length - 1; k > 0; k--) {
      double next = coefficients[k] - before + 2 * x * last;
      before = last;
      last = next;
    }
    return coefficients[0] + (x * last - before);
  }

  private static double coefficient(double[] values, int order) {
    double sum = (values[0] + (order % 2 == 0 ? values[DEGREE] : -values[DEGREE])) / 2;
    for (int i = 1; i < DEGREE; i++) {
      sum += values[i] * COSINES[(i * order) % (2 * DEGREE)];
    }
    return sum * 2 / DEGREE;
  }

  /** A whole turn, from the sines of a quarter so that its symmetries are exact. */
  private static double[] cosines() {
    double[] cosines = new double[2 * DEGREE];
    for (int i = 0; i < cosines.length; i++) {
      cosines[i] = StrictMath.sin(Math.PI * (Math.abs(DEGREE - i) - DEGREE / 2.0) / DEGREE);
    }
    return cosines;
  }
}
