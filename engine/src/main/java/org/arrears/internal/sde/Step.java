package org.arrears.internal.sde;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Over an interval, x goes to {@code transition x + drift} plus a shock of some covariance. */
public final class Step {
  final double[][] transition;
  final double[] drift;
  final double[][] covariance;

  private @Nullable List<double[]> shocks;

  Step(double[][] transition, double[] drift, double[][] covariance) {
    this.transition = transition;
    this.drift = drift;
    this.covariance = covariance;
  }

  /** How far one variable moves for each unit of another at the interval's start. */
  public double response(Variable of, Variable to) {
    return transition[of.position()][to.position()];
  }

  /** How far a variable moves on average, from a state of zero. */
  public double drift(Variable of) {
    return drift[of.position()];
  }

  /** The covariance of two variables' shocks. */
  public double covariance(Variable first, Variable second) {
    return covariance[first.position()][second.position()];
  }

  /** The shock as multiples of independent normals. Two threads that race find the same ones. */
  List<double[]> shocks() {
    List<double[]> known = shocks;
    if (known == null) {
      boolean[] all = new boolean[drift.length];
      Arrays.fill(all, true);
      known = List.copyOf(Factorisation.columns(covariance, all));
      shocks = known;
    }
    return known;
  }

  /** This step, and then another. */
  Step then(Step next) {
    return new Step(
        Matrices.times(next.transition, transition),
        Matrices.plus(next.drift, 1, Matrices.times(next.transition, drift)),
        Matrices.plus(
            next.covariance,
            1,
            Matrices.times(
                Matrices.times(next.transition, covariance), Matrices.transpose(next.transition))));
  }

  /**
   * This step with one more variable, to which it adds a constant and a multiple of the state at
   * its start.
   */
  Step adding(double constant, double[] row) {
    int size = drift.length;
    Step wider =
        new Step(new double[size + 1][], Arrays.copyOf(drift, size + 1), new double[size + 1][]);
    for (int i = 0; i <= size; i++) {
      wider.transition[i] = Arrays.copyOf(i < size ? transition[i] : row, size + 1);
      wider.covariance[i] =
          i < size ? Arrays.copyOf(covariance[i], size + 1) : new double[size + 1];
    }
    wider.transition[size][size] = 1;
    wider.drift[size] = constant;
    return wider;
  }
}
