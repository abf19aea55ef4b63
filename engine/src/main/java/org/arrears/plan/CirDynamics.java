package org.arrears.plan;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log1p;

import org.arrears.model.Cir;
import org.arrears.sde.LinearSde;
import org.ejml.simple.SimpleMatrix;

/**
 * What the CIR equation implies, from its Riccati equation {@code B' = 1 - a B - v B^2}, where v is
 * half the variance. Writing {@code B = p / (1 + v q)} with {@code q' = p} makes it the linear
 * system {@code p' = 1 + v q - a p}, which the matrix exponential solves.
 */
final class CirDynamics {
  private final Cir model;
  private final double halfVariance;
  private final LinearSde riccati;

  /** A bond's logarithm, {@code -level - duration r}. */
  record Exponent(double level, double duration) {
    Exponent minus(Exponent other) {
      return new Exponent(level - other.level, duration - other.duration);
    }
  }

  /**
   * The rate after a step is {@code scale} times a non-central chi-square, and its mean is {@code
   * central + persistence} times the rate before.
   */
  record Transition(double scale, double central, double persistence) {}

  CirDynamics(Cir model) {
    this.model = model;
    halfVariance = model.volatility() * model.volatility() / 2;
    riccati =
        new LinearSde(
            new SimpleMatrix(new double[] {1, 0}),
            new SimpleMatrix(new double[][] {{-model.meanReversion(), halfVariance}, {1, 0}}),
            new SimpleMatrix(2, 2));
  }

  Exponent bond(double life) {
    SimpleMatrix solution = riccati.over(life).drift();
    double q = solution.get(1);
    double x = halfVariance * q;
    return new Exponent(
        model.driftIntercept() * q * (x == 0 ? 1 : log1p(x) / x), solution.get(0) / (1 + x));
  }

  double logDiscount(double maturity) {
    Exponent bond = bond(maturity);
    return -bond.level() - bond.duration() * model.r0();
  }

  /**
   * The step under the forward measure of a bond with {@code life} left after it. The rate's
   * Laplace transform at u is the same Riccati equation, started from that bond's B plus u.
   */
  Transition step(double interval, double life) {
    LinearSde.Step step = riccati.over(interval);
    double response = step.transition().get(1, 0);
    double y = 1 + halfVariance * (step.drift().get(1) + response * bond(life).duration());
    return new Transition(
        halfVariance * response / (2 * y),
        model.driftIntercept() * response / y,
        exp(-model.meanReversion() * interval) / (y * y));
  }
}
