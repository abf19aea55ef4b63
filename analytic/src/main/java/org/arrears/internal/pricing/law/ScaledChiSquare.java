package org.arrears.internal.pricing.law;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.sqrt;

import org.apache.commons.math3.special.Gamma;

/**
 * The law of {@code scale} times a non-central chi-square. It is held by the two parts of its mean,
 * which stay finite as the scale goes to zero.
 *
 * @param central the scale times the degrees of freedom
 * @param shift the scale times the non-centrality
 */
public record ScaledChiSquare(double scale, double central, double shift) {
  /**
   * From this mean of the unscaled variable, its characteristic function decays like a normal's.
   */
  private static final double NEARLY_NORMAL = 400;

  private static final double REACH = 35;
  private static final int FOURIER_TERMS = 160;

  /** {@code log E[exp(k r)]}, which may be infinite. */
  public double logMomentFunction(double k) {
    double x = 2 * k * scale;
    if (x >= 1) {
      return Double.POSITIVE_INFINITY;
    }
    return k * (central * (x == 0 ? 1 : -log1p(-x) / x) + shift / (1 - x));
  }

  /** The law reweighted by {@code exp(k r)}. */
  public ScaledChiSquare tilted(double k) {
    double room = 1 - 2 * k * scale;
    return new ScaledChiSquare(scale / room, central / room, shift / (room * room));
  }

  /** A value below which there is no probability that a double can tell from none. */
  double lowest() {
    return Math.max(0, central + shift - 10 * deviation());
  }

  /** The same above, where the tail is exponential. */
  double highest() {
    return central + shift + 10 * deviation() + 100 * scale;
  }

  private double deviation() {
    return sqrt(2 * scale * (central + 2 * shift));
  }

  public double probabilityAbove(double x) {
    double deviation = deviation();
    if (!(deviation > 0) || x < 0) {
      return central + shift > x ? 1 : 0;
    }
    return (central + shift) / scale < NEARLY_NORMAL
        ? byPoissonMixture(x)
        : byFourier((x - central - shift) / deviation, deviation);
  }

  private double byPoissonMixture(double x) {
    double intensity = shift / (2 * scale);
    double weight = exp(-intensity);
    double y = Math.min(x / (2 * scale), 1e6);
    double shape = central / (2 * scale);
    double above = shape == 0 ? 0 : Gamma.regularizedGammaQ(shape, y, 1e-16, 100_000);
    // Raising a gamma law's shape by one moves this much probability from below y to above it.
    double logMoved = (shape == 0 ? 0 : shape * log(y)) - y - Gamma.logGamma(shape + 1);
    double sum = 0;
    for (int j = 0; j <= intensity || weight > 1e-19; j++) {
      sum += weight * above;
      above += exp(logMoved);
      logMoved += log(y / (shape + j + 1));
      weight *= intensity / (j + 1);
    }
    return Math.min(1, sum);
  }

  /** Gil-Pelaez inversion by the midpoint rule, whose error is the mass beyond its period. */
  private double byFourier(double z, double deviation) {
    if (Math.abs(z) > REACH) {
      return z < 0 ? 1 : 0;
    }
    double sum = 0;
    for (int k = 0; k < FOURIER_TERMS; k++) {
      double t = (k + 0.5) * 2 * Math.PI / 80;
      double w = 2 * t * scale / deviation;
      double q = w * w;
      double atanExcess =
          w < 1e-2 ? -w * q * (1.0 / 3 - q * (1.0 / 5 - q / 7)) : StrictMath.atan(w) - w;
      double modulus = -(central * log1p(q) / 2 + shift * q / (1 + q)) / (2 * scale);
      double phase = (central * atanExcess - shift * w * q / (1 + q)) / (2 * scale);
      sum += exp(modulus) * StrictMath.sin(phase - t * z) / (k + 0.5);
    }
    return Math.min(1, Math.max(0, 0.5 + sum / Math.PI));
  }
}
