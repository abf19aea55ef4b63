package org.arrears.internal.plan.cir;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sqrt;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;

/** The non-central chi-square as a Poisson mixture of gamma laws, accurate in both tails. */
final class ChiSquareLaw {
  private static final double REACH = 16;

  private final double firstShape;
  private final double[] weights;

  /**
   * The probabilities on each side of x, the density of {@code log x}, and the slope of that
   * density's log.
   */
  record Point(double below, double above, double logDensity, double tilt) {}

  ChiSquareLaw(double degrees, double noncentrality) {
    double intensity = noncentrality / 2;
    int first = (int) Math.max(0, intensity - REACH * sqrt(intensity));
    firstShape = degrees / 2 + first;
    weights =
        poissonTerms(first, intensity, (int) (intensity + REACH * sqrt(intensity)) + 50 - first);
    double sum = Arrays.stream(weights).sum();
    for (int j = 0; j < weights.length; j++) {
      weights[j] /= sum;
    }
  }

  Point at(double x) {
    // Raising a gamma law's shape by one moves this much probability from below x to above it.
    double[] moved = poissonTerms(firstShape, x / 2, weights.length);
    double above = 0;
    double density = 0;
    double rise = 0;
    double upper = firstShape == 0 ? 0 : Gamma.regularizedGammaQ(firstShape, x / 2);
    for (int j = 0; j < weights.length; j++) {
      above += weights[j] * upper;
      double own = weights[j] * moved[j] * (firstShape + j);
      density += own;
      rise += own * (firstShape + j - x / 2);
      upper += moved[j];
    }
    double below = 0;
    double lower = Gamma.regularizedGammaP(firstShape + weights.length, x / 2);
    for (int j = weights.length - 1; j >= 0; j--) {
      lower += moved[j];
      below += weights[j] * lower;
    }
    return new Point(below, above, density, density > 0 ? rise / density : 0);
  }

  /** {@code exp(-y) y^k / k!} for k from {@code first} on, worked outwards from the largest. */
  static double[] poissonTerms(double first, double y, int count) {
    double[] terms = new double[count];
    int peak = (int) Math.max(0, Math.min(count - 1, y - first));
    double k = first + peak;
    terms[peak] = exp((k == 0 ? 0 : k * log(y)) - y - Gamma.logGamma(k + 1));
    // Each ratio is formed apart, so that no division waits for the term before it.
    for (int j = peak + 1; j < count; j++) {
      terms[j] = terms[j - 1] * (y / (first + j));
    }
    for (int j = peak - 1; j >= 0; j--) {
      terms[j] = terms[j + 1] * ((first + j + 1) / y);
    }
    return terms;
  }
}
