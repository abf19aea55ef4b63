package org.arrears.internal.plan.cir;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log1p;

import org.arrears.internal.flow.Growth;
import org.arrears.internal.flow.Memo;
import org.arrears.internal.sde.Equation;
import org.arrears.internal.sde.LinearSde;
import org.arrears.internal.sde.Step;
import org.arrears.internal.sde.Variable;
import org.arrears.model.Cir;

/**
 * What the CIR equation implies, from its Riccati equation {@code B' = 1 - a B - v B^2}, where v is
 * half the variance. Writing {@code B = p / (1 + v q)} with {@code q' = p} makes it the linear
 * system {@code p' = 1 + v q - a p}, which the matrix exponential solves.
 */
final class CirDynamics {
  private final Cir model;
  private final double halfVariance;
  private final LinearSde riccati;
  private final Variable p;
  private final Variable q;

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

  /** With discounting and without, for the models of recent cases. */
  static final Memo<Cir, CirDynamics> DISCOUNTED =
      new Memo<>(8, model -> new CirDynamics(model, true));

  static final Memo<Cir, CirDynamics> RISK_NEUTRAL =
      new Memo<>(8, model -> new CirDynamics(model, false));

  /**
   * Without discounting the equation has no source term, and the steps are the risk-neutral ones.
   */
  private CirDynamics(Cir model, boolean discounting) {
    this.model = model;
    halfVariance = model.volatility() * model.volatility() / 2;
    Equation equation = new Equation();
    p = equation.variable();
    q = equation.variable();
    equation.drift(p, -model.meanReversion(), p);
    equation.drift(q, 1, p);
    if (discounting) {
      equation.drift(p, time -> 1);
      equation.drift(p, halfVariance, q);
    }
    riccati = equation.solve();
  }

  Exponent bond(double life) {
    Step solution = riccati.over(0, life);
    double x = halfVariance * solution.drift(q);
    return new Exponent(
        model.driftIntercept() * solution.drift(q) * (x == 0 ? 1 : log1p(x) / x),
        solution.drift(p) / (1 + x));
  }

  /** The log of a growth factor that is seen at one time. */
  Exponent log(Growth growth) {
    Exponent sum = new Exponent(-growth.logBasis(this::logDiscount), 0);
    for (Growth.Span span : growth.spans()) {
      sum = sum.minus(bond(span.end() - span.seen()).minus(bond(span.start() - span.seen())));
    }
    return sum;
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
    Step step = riccati.over(0, interval);
    double response = step.response(q, p);
    double y = 1 + halfVariance * (step.drift(q) + response * bond(life).duration());
    return new Transition(
        halfVariance * response / (2 * y),
        model.driftIntercept() * response / y,
        exp(-model.meanReversion() * interval) / (y * y));
  }
}
