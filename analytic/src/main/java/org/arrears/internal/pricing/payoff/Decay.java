package org.arrears.internal.pricing.payoff;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;

import java.util.Arrays;

/**
 * Integrals of exponential decay, to full accuracy at any speed. The textbook forms divide by the
 * speed and cancel near zero; here each is a divided difference of exp, which has no such point.
 */
public final class Decay {
  private static final int SERIES_TERMS = 22;

  private Decay() {}

  /** {@code B(a, t) = (1 - exp(-a t)) / a}, a bond's sensitivity to the short rate. */
  public static double duration(double a, double t) {
    double x = -a * t;
    return x == 0 ? t : t * (expm1(x) / x);
  }

  /** The integral of {@code exp(-a u) B(b, u)} for u from 0 to t. */
  public static double decayedDurationIntegral(double a, double b, double t) {
    return t * t * dividedExp(0, -a * t, -(a + b) * t);
  }

  /** The integral of {@code B(a, u) B(b, u)} for u from 0 to t. */
  public static double durationProductIntegral(double a, double b, double t) {
    double both = -(a + b) * t;
    return t * t * t * (dividedExp(0, 0, -a * t, both) + dividedExp(0, 0, -b * t, both));
  }

  private static double dividedExp(double... nodes) {
    Arrays.sort(nodes);
    return dividedExp(nodes, 0, nodes.length - 1);
  }

  private static double dividedExp(double[] nodes, int first, int last) {
    double spread = nodes[last] - nodes[first];
    if (spread > 1) {
      return (dividedExp(nodes, first + 1, last) - dividedExp(nodes, first, last - 1)) / spread;
    }
    // exp[x0..xn] = exp(x0) sum over k of h_k(x - x0) / (n + k)!, h_k the complete symmetric
    // polynomial. Every term is positive.
    int terms = spread < 1.0 / 16 ? 11 : spread < 0.25 ? 15 : SERIES_TERMS;
    double[] symmetric = new double[terms];
    symmetric[0] = 1;
    double factorial = 1;
    for (int i = first + 1; i <= last; i++) {
      factorial *= i - first;
      for (int k = 1; k < terms; k++) {
        symmetric[k] += (nodes[i] - nodes[first]) * symmetric[k - 1];
      }
    }
    double sum = 0;
    for (int k = terms - 1; k >= 0; k--) {
      sum = symmetric[k] + sum / (last - first + k + 1);
    }
    return exp(nodes[first]) * sum / factorial;
  }
}
