package org.arrears.internal.pricing.law;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.sqrt;

import org.apache.commons.math3.special.Erf;

/** The standard normal law. */
public final class StandardNormal {
  private static final double UNDERFLOW = 39;

  private StandardNormal() {}

  /** The probability of a value below {@code x}. */
  public static double cdf(double x) {
    if (Double.isNaN(x)) {
      return x;
    }
    return Math.abs(x) > UNDERFLOW ? (x > 0 ? 1 : 0) : Erf.erfc(-x / sqrt(2)) / 2;
  }

  static double density(double x) {
    return exp(-x * x / 2) / sqrt(2 * Math.PI);
  }
}
