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
    double z = sqrt(2) * Erf.erfcInv(2 * Math.max(probability, 1e-15));
    // Commons Math forms 1 - 2p and so loses a small p's digits; Newton's method restores them.
    for (int i = 0; probability < 1e-2 && i < 20; i++) {
      double tail = probability(z);
      double step = log(tail / probability) * tail / density(z);
      z += step;
      if (Math.abs(step) < 1e-9) {
        break;
      }
    }
    return z;
  }
}
