package org.arrears.internal.pricing.law;

import static java.lang.StrictMath.atan2;
import static java.lang.StrictMath.cosh;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sinh;
import static java.lang.StrictMath.sqrt;

import org.arrears.model.Dynamics;

/**
 * SABR at a beta of 0, exactly. The rate and its volatility are a Brownian motion on the hyperbolic
 * plane, and an option out of the money is one integral over the distance s (Antonov, Konikov and
 * Spector 2015):
 *
 * <pre>
 * (alpha / nu) / pi * integral from s0 of G(s) sqrt(sinh(s)^2 - m^2) / sinh(s),  m = k - rho cosh(s)
 * </pre>
 *
 * <p>Here {@code k = rho + (strike - forward) nu / alpha}, and G is the probability of a distance
 * above s. The digital and the squared option are that integrand's derivative and integral in the
 * strike.
 */
public record NormalSabrLaw(double mean, Dynamics.Sabr sabr, double time) implements MomentLaw {
  /** The price is smooth in the correlation, and the formulas divide by its distance from 1. */
  private static final double LARGEST_CORRELATION = 1 - 1e-12;

  /** Deviations after which an integrand is below 1e-18. */
  private static final double REACH = 9.5;

  private record Wing(double probability, double option, double squared) {}

  @Override
  public double call(double strike) {
    return Math.max(0, mean - strike) + wing(strike, strike < mean ? -1 : 1).option;
  }

  @Override
  public double put(double strike) {
    return call(strike) - (mean - strike);
  }

  @Override
  public double probabilityAbove(double strike) {
    return strike < mean ? 1 - wing(strike, -1).probability : wing(strike, 1).probability;
  }

  @Override
  public double squared(double strike, int sign) {
    if (sign * (strike - mean) >= 0) {
      return wing(strike, sign).squared;
    }
    double variance = pow(sabr.alpha() / sabr.nu(), 2) * expm1(sabr.nu() * sabr.nu() * time);
    return variance + pow(mean - strike, 2) - wing(strike, -sign).squared;
  }

  /**
   * A put is the call on the rate's mirror image. With {@code s = s0 cosh(x)} each integrand is
   * smooth and even in x, so the midpoint rule converges exponentially.
   */
  private Wing wing(double strike, int sign) {
    double t = sabr.nu() * sabr.nu() * time;
    double unit = sabr.alpha() / sabr.nu();
    double rho = sign * Math.max(-LARGEST_CORRELATION, Math.min(LARGEST_CORRELATION, sabr.rho()));
    double rest = (1 - rho) * (1 + rho);
    double gap = Math.max(sign * (strike - mean) / unit, 1e-14 * sqrt(t));
    double k = rho + gap;
    double root = sqrt(k * k + rest);
    double first =
        log1p(gap * (1 + (k < 0 ? (1 - rho) / (root - k) : (k + root) / (1 + rho))) / (root + 1));
    double other = rho * k < 0 ? rest * (k * k + 1) / (root - rho * k) : rho * k + root;
    double last = Math.max(first, 1.5 * t) + REACH * sqrt(t);
    double step = Math.min(0.1, Math.min(0.4 * sqrt(t) / first, 0.3 / sqrt(t)));
    double[] sums = new double[3];
    for (double x = step / 2;
        first * cosh(x) < last && first < t + 4 * REACH * sqrt(t);
        x += step) {
      double s = first * cosh(x);
      double beyond = 2 * first * pow(sinh(x / 2), 2);
      double chord = sqrt(2 * sinh((s + first) / 2) * sinh(beyond / 2) * (rest * cosh(s) + other));
      double m = gap - 2 * rho * pow(sinh(s / 2), 2);
      double weight = farther(s, t) / sinh(s) * first * sinh(x) * step / Math.PI;
      sums[0] += weight * m / chord;
      sums[1] += weight * chord;
      sums[2] += weight * (pow(sinh(s), 2) * atan2(chord, m) - m * chord);
    }
    return new Wing(sums[0], unit * sums[1], unit * unit * sums[2]);
  }

  /** G(s), from McKean's kernel, as an integral over {@code q = sqrt(u^2 - s^2)}. */
  private static double farther(double s, double t) {
    double step = Math.min(0.7 * sqrt(t), 0.9);
    double sum = 0;
    for (double q = step; q < t / 2 + (REACH + 1) * sqrt(t) + sqrt(s * t); q += step) {
      double u = sqrt(s * s + q * q);
      double half = q * q / (u + s) / 2;
      sum += q * exp(-u * u / (2 * t) - t / 8) * sqrt(2 * sinh((u + s) / 2) * sinh(half));
    }
    return 2 * sum * step / (t * sqrt(Math.PI * t));
  }
}
