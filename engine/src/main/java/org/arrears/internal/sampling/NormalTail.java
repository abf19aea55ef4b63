package org.arrears.internal.sampling;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sqrt;

import org.apache.commons.math3.special.Erf;

/** The normal law's upper tail, with relative accuracy far out. For set-up, not for kernels. */
public final class NormalTail {
  private NormalTail() {}

  /** The probability of a value above z. */
  public static double probability(double z) {
    return Erf.erfc(z / sqrt(2)) / 2;
  }

  /** The normal density. */
  public static double density(double z) {
    return exp(-z * z / 2) / sqrt(2 * Math.PI);
  }

  /** The z with the given probability above it, for a probability of a half or less. */
  public static double quantile(double probability) {
    // Commons Math forms 1 - 2p and so loses a small p's digits; Halley's method restores them.
    double z = probability > 1e-13 ? sqrt(2) * Erf.erfcInv(2 * probability) : farOut(probability);
    for (int i = 0; probability < 1e-2 && i < 20; i++) {
      double tail = probability(z);
      double hazard = density(z) / tail;
      double newton = log(tail / probability) / hazard;
      z += newton / (1 + newton * (hazard - z) / 2);
      // The error left is under a tenth of the step's cube.
      if (Math.abs(newton) < 1e-5) {
        break;
      }
    }
    return z;
  }

  /** The quantile from the tail's asymptotic series, good to 1e-5 beyond seven deviations. */
  private static double farOut(double probability) {
    double level = -2 * log(probability) - log(2 * Math.PI);
    double square = level;
    for (int i = 0; i < 3; i++) {
      square = level - log(square) - (2 - 5 / square) / square;
    }
    return sqrt(square);
  }
}
