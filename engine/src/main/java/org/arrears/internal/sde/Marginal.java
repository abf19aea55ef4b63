package org.arrears.internal.sde;

import java.util.Arrays;

/**
 * The law of one Gaussian variable, under the measure whose density is proportional to the
 * exponential of a tilt.
 *
 * @param magnitude the largest number that went into the mean
 */
public record Marginal(double mean, double deviation, double magnitude) {
  /**
   * That of a functional. Neither it nor the tilt may read the state at any date but the given one.
   */
  public static Marginal of(LinearSde sde, Functional value, Functional tilt, double date) {
    return of(sde.over(0, date), row(sde, value), row(sde, tilt), value.constant, value.magnitude);
  }

  private static Marginal of(
      Step step, double[] row, double[] tilt, double constant, double magnitude) {
    double move =
        Matrices.dot(row, Matrices.plus(step.drift, 1, Matrices.times(step.covariance, tilt)));
    return new Marginal(
        constant + move,
        StrictMath.sqrt(Math.max(0, Matrices.dot(row, Matrices.times(step.covariance, row)))),
        Math.max(magnitude, Math.abs(move)));
  }

  private static double[] row(LinearSde sde, Functional value) {
    return value.dates.length == 0 ? new double[sde.size()] : value.rows[0];
  }

  /** The same variable plus a constant. */
  public Marginal plus(double amount) {
    return new Marginal(mean + amount, deviation, Math.max(magnitude, Math.abs(amount)));
  }

  /** An exact step of the state, and of one more variable that adds up readings of it. */
  public static final class Accrual {
    private final Step step;
    private final double magnitude;

    private Accrual(Step step, double magnitude) {
      this.step = step;
      this.magnitude = magnitude;
    }

    /** The step that adds a reading of the state at its start. */
    public static Accrual of(LinearSde sde, Functional reading, double from, double to) {
      return new Accrual(
          sde.over(from, to).adding(reading.constant, row(sde, reading)), reading.magnitude);
    }

    /** This step, and then another. */
    public Accrual then(Accrual next) {
      return new Accrual(step.then(next.step), magnitude + next.magnitude);
    }

    /**
     * The law of the sum, if the step starts at a date. The tilt may read the state only at the
     * step's end.
     */
    public Marginal law(LinearSde sde, double start, Functional tilt) {
      double[] sum = new double[sde.size() + 1];
      sum[sde.size()] = 1;
      return Marginal.of(
          sde.over(0, start).adding(0, new double[sde.size()]).then(step),
          sum,
          Arrays.copyOf(row(sde, tilt), sum.length),
          0,
          magnitude);
    }
  }
}
