package org.arrears.internal.pricing;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Composite Gauss-Legendre rules. */
public final class Quadrature {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(16);
  private static final double ACCURACY = 1e-15;
  private static final int MAX_DEPTH = 12;

  private Quadrature() {}

  /** The integral of a smooth function over equal panels. */
  public static double panels(DoubleUnaryOperator f, double from, double to, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += panel(f, from + (to - from) * i / count, from + (to - from) * (i + 1) / count);
    }
    return sum;
  }

  /** The integral of a function of order 1 or less, halving panels where it has a kink. */
  public static double adaptive(DoubleUnaryOperator f, double from, double to) {
    return adaptive(f, from, to, ACCURACY);
  }

  /** The same, for a function that is itself known only to the given accuracy. */
  static double adaptive(DoubleUnaryOperator f, double from, double to, double accuracy) {
    return refine(f, from, to, panel(f, from, to), accuracy, MAX_DEPTH);
  }

  private static double refine(
      DoubleUnaryOperator f, double from, double to, double whole, double accuracy, int depth) {
    double middle = (from + to) / 2;
    double left = panel(f, from, middle);
    double right = panel(f, middle, to);
    if (depth == 0
        || !(Math.abs(left + right - whole)
            > accuracy * (1 + Math.abs(to - from) + Math.abs(whole)))) {
      return left + right;
    }
    return refine(f, from, middle, left, accuracy, depth - 1)
        + refine(f, middle, to, right, accuracy, depth - 1);
  }

  private static double panel(DoubleUnaryOperator f, double from, double to) {
    double half = (to - from) / 2;
    return half * RULE.integrate(x -> f.applyAsDouble(from + half * (x + 1)));
  }
}
