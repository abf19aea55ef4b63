package org.arrears.sde;

import java.util.HashMap;
import java.util.Map;
import org.ejml.simple.SimpleMatrix;

/** {@code dx = (b + A x) dt + dW}, where dW has the covariance C dt. One thread may use it. */
public final class LinearSde {
  private static final int SERIES_TERMS = 14;
  private static final double SERIES_REACH = 0.125;

  private final SimpleMatrix intercept;
  private final SimpleMatrix slope;
  private final SimpleMatrix noise;
  private final Map<Double, Step> steps = new HashMap<>();

  /** Over an interval, x goes to {@code transition x + drift} plus a shock of this covariance. */
  public record Step(SimpleMatrix transition, SimpleMatrix drift, SimpleMatrix covariance) {
    private Step doubled() {
      return new Step(
          transition.mult(transition),
          drift.plus(transition.mult(drift)),
          covariance.plus(transition.mult(covariance).mult(transition.transpose())));
    }
  }

  /** The equation with the column b, the matrix A and the matrix C. */
  public LinearSde(SimpleMatrix intercept, SimpleMatrix slope, SimpleMatrix noise) {
    this.intercept = intercept;
    this.slope = slope;
    this.noise = noise;
  }

  /** The number of variables in x. */
  public int size() {
    return slope.getNumRows();
  }

  /** Whether the drift of one variable reads another. */
  public boolean reads(int variable, int other) {
    return slope.get(variable, other) != 0;
  }

  /** The exact step over an interval. */
  public Step over(double interval) {
    return steps.computeIfAbsent(interval, this::solve);
  }

  /** A Taylor series on a short interval, then doubling. Nothing is divided by an eigenvalue. */
  private Step solve(double interval) {
    int doublings =
        Math.max(0, Math.getExponent(slope.elementMaxAbs() * interval / SERIES_REACH) + 1);
    double h = Math.scalb(interval, -doublings);
    SimpleMatrix identity = SimpleMatrix.identity(size());
    SimpleMatrix average = identity;
    SimpleMatrix covariance = noise;
    for (int k = SERIES_TERMS; k >= 2; k--) {
      average = identity.plus(h / k, slope.mult(average));
      SimpleMatrix half = slope.mult(covariance);
      covariance = noise.plus(h / k, half.plus(half.transpose()));
    }
    Step step =
        new Step(
            identity.plus(h, slope.mult(average)),
            average.mult(intercept).scale(h),
            covariance.scale(h));
    for (int i = 0; i < doublings; i++) {
      step = step.doubled();
    }
    return step;
  }
}
