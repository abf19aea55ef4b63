package org.arrears.internal.pricing.law;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Composite Gauss-Legendre rules. */
public final class Quadrature {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(16);
  private static final double ACCURACY = 1e-15;
  private static final int MAX_DEPTH = 40;
  private static final int MAX_HALVINGS = 4000;

  /** What the panels that never settled may be off by in all, for a function of order 1. */
  private static final double MOST_UNSETTLED = 1e-12;

  private final DoubleUnaryOperator f;
  private final double accuracy;
  private int halvings;
  private double unsettled;

  private Quadrature(DoubleUnaryOperator f, double accuracy) {
    this.f = f;
    this.accuracy = accuracy;
  }

  /** The integral of a smooth function over equal panels. */
  public static double panels(DoubleUnaryOperator f, double from, double to, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += panel(f, from + (to - from) * i / count, from + (to - from) * (i + 1) / count);
    }
    return sum;
  }

  /**
   * The integral of a function of order 1 or less, halving panels where it has a kink.
   *
   * @throws NoClosedForm if it reaches its limits before the result has settled
   */
  public static double adaptive(DoubleUnaryOperator f, double from, double to) {
    return adaptive(f, from, to, ACCURACY);
  }

  /** The same, for a function that is itself known only to the given accuracy. */
  static double adaptive(DoubleUnaryOperator f, double from, double to, double accuracy) {
    Quadrature work = new Quadrature(f, accuracy);
    double integral = work.refine(from, to, panel(f, from, to), MAX_DEPTH);
    if (work.unsettled > (accuracy + MOST_UNSETTLED) * (1 + Math.abs(integral))) {
      throw new NoClosedForm("its quadrature does not converge at these parameters");
    }
    return integral;
  }

  private double refine(double from, double to, double whole, int depth) {
    double middle = (from + to) / 2;
    double left = panel(f, from, middle);
    double right = panel(f, middle, to);
    double change = Math.abs(left + right - whole);
    if (!(change > accuracy * (1 + Math.abs(to - from) + Math.abs(whole)))) {
      return left + right;
    }
    if (depth == 0 || halvings++ > MAX_HALVINGS) {
      unsettled += change;
      return left + right;
    }
    return refine(from, middle, left, depth - 1) + refine(middle, to, right, depth - 1);
  }

  private static double panel(DoubleUnaryOperator f, double from, double to) {
    double half = (to - from) / 2;
    return half * RULE.integrate(x -> f.applyAsDouble(from + half * (x + 1)));
  }
}
