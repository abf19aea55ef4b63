package org.arrears.internal.pricing.law;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * A rate that is a smooth function of a standard normal z, under a measure with the given density
 * in z. Each integral stops at the strike's own z, so that every integrand is smooth.
 */
public final class QuadratureLaw implements RateLaw {
  private static final double NEAREST = 9;
  private static final double FARTHEST = 36;
  private static final double PANEL = 4.5;
  private static final double NEGLIGIBLE = 1e-16;
  private static final double FINE_STEP = 1.0 / 64;
  private static final double ROUNDING = 1e-14;

  private final DoubleUnaryOperator rate;
  private final DoubleUnaryOperator density;
  private final double low;
  private final double high;

  /** The ends, and the turning points between them. */
  private final List<Double> turns = new ArrayList<>();

  /** Finds how far the mass reaches on each side. */
  public QuadratureLaw(DoubleUnaryOperator rateAt, DoubleUnaryOperator densityAt) {
    rate = Chebyshev.within(NEAREST, rateAt);
    density = Chebyshev.within(NEAREST, densityAt);
    low = reach(-1);
    high = reach(1);
    turns.add(low);
    if (mayTurn()) {
      addTurns();
    }
    turns.add(high);
    Collections.sort(turns);
  }

  /** Whether, anywhere, the rate's rise over one deviation is small beside the change in it. */
  private boolean mayTurn() {
    double before = rate.applyAsDouble(low + 1);
    double rise = before - rate.applyAsDouble(low);
    for (double z = low + 2; z < high + 1; z++) {
      double value = rate.applyAsDouble(Math.min(z, high));
      double next = (value - before) / Math.min(1, high + 1 - z);
      if (Math.min(Math.abs(rise), Math.abs(next)) < 2 * Math.abs(next - rise)) {
        return true;
      }
      rise = next;
      before = value;
    }
    return false;
  }

  /** Between two turns that are nearer than this scan's step, the rate moves by rounding alone. */
  private void addTurns() {
    double way = 0;
    double extreme = rate.applyAsDouble(low);
    double place = low;
    for (double z = low + FINE_STEP; z <= high; z += FINE_STEP) {
      double move = rate.applyAsDouble(z) - extreme;
      if (way * move > 0 || Math.abs(move) > ROUNDING) {
        if (way * move < 0) {
          turns.add(turn(place - FINE_STEP, z, way));
        }
        way = Math.signum(move);
        extreme += move;
        place = z;
      }
    }
  }

  @Override
  public double mean() {
    return integrate(rate, low, high);
  }

  @Override
  public double call(double strike) {
    return beyond(strike, 1, z -> rate.applyAsDouble(z) - strike);
  }

  @Override
  public double put(double strike) {
    return beyond(strike, -1, z -> strike - rate.applyAsDouble(z));
  }

  @Override
  public double probabilityAbove(double strike) {
    return beyond(strike, 1, z -> 1);
  }

  /**
   * Where a rising function passes the strike, or else the end of the range that is nearer to that.
   */
  static double crossing(DoubleUnaryOperator rising, double strike, double from, double to) {
    if (!(rising.applyAsDouble(to) > strike)) {
      return to;
    }
    if (!(rising.applyAsDouble(from) < strike)) {
      return from;
    }
    return new BrentSolver(1e-15, 1e-14, 0)
        .solve(1000, z -> rising.applyAsDouble(z) - strike, from, to);
  }

  /**
   * The integral of a payoff where the rate is above the strike, for a side of 1, or below it, for
   * -1.
   */
  private double beyond(double strike, int side, DoubleUnaryOperator payoff) {
    double sum = 0;
    for (int i = 1; i < turns.size(); i++) {
      double from = turns.get(i - 1);
      double to = turns.get(i);
      int direction = rate.applyAsDouble(to) < rate.applyAsDouble(from) ? -1 : 1;
      double crossing =
          crossing(z -> direction * rate.applyAsDouble(z), direction * strike, from, to);
      sum +=
          direction == side ? integrate(payoff, crossing, to) : integrate(payoff, from, crossing);
    }
    return sum;
  }

  /** A spread between two rates may have a peak, for a sign of 1, or a trough. */
  private double turn(double from, double to, double sign) {
    return new BrentOptimizer(1e-9, 1e-9)
        .optimize(
            new MaxEval(200),
            GoalType.MAXIMIZE,
            new SearchInterval(from, to),
            new UnivariateObjectiveFunction(z -> sign * rate.applyAsDouble(z)))
        .getPoint();
  }

  /** The z on one side from which the mass is negligible and falling. */
  private double reach(int side) {
    double before = size(side * (NEAREST - 1));
    for (double z = NEAREST; z <= FARTHEST; z += PANEL) {
      double size = size(side * z);
      if (size <= NEGLIGIBLE && size <= before) {
        return side * z;
      }
      before = size;
    }
    throw new NoClosedForm("the value lies too far out for its quadrature at these parameters");
  }

  private double size(double z) {
    return (1 + Math.abs(rate.applyAsDouble(z)))
        * Math.abs(density.applyAsDouble(z))
        * StandardNormal.density(z);
  }

  private double integrate(DoubleUnaryOperator payoff, double from, double to) {
    int count = (int) Math.ceil((to - from) / PANEL);
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum +=
          Quadrature.adaptive(
              z -> payoff.applyAsDouble(z) * density.applyAsDouble(z) * StandardNormal.density(z),
              from + (to - from) * i / count,
              from + (to - from) * (i + 1) / count,
              1e-13);
    }
    return sum;
  }
}
