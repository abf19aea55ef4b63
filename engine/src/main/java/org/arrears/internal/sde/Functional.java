package org.arrears.internal.sde;

import java.util.Arrays;
import java.util.List;

/** A constant plus linear readings of an SDE's state at some dates. It is a Gaussian variable. */
public final class Functional {
  private static final double[] NO_DATES = {};
  private static final double[][] NO_ROWS = {};

  final double constant;

  /** In rising order. */
  final double[] dates;

  /** The coefficients on the state at each date, of which some are not zero. */
  final double[][] rows;

  /** The largest number that went into the constant, of which rounding has left a share in it. */
  final double magnitude;

  private Functional(double constant, double[] dates, double[][] rows, double magnitude) {
    this.constant = constant;
    this.dates = dates;
    this.rows = rows;
    this.magnitude = Math.max(magnitude, Math.abs(constant));
  }

  /** A constant. */
  public static Functional of(double constant) {
    return new Functional(constant, NO_DATES, NO_ROWS, 0);
  }

  /** One variable of the state at one date. */
  public static Functional reading(LinearSde sde, Variable variable, double date) {
    double[] unit = new double[sde.size()];
    unit[variable.position()] = 1;
    // Adding zero turns -0.0 into 0.0.
    return new Functional(0, new double[] {date + 0.0}, new double[][] {unit}, 0);
  }

  /** The sum of some functionals. */
  public static Functional sum(List<Functional> parts) {
    if (parts.size() <= 1) {
      return parts.isEmpty() ? of(0) : parts.get(0);
    }
    // By halves, as a daily rate has thousands of parts.
    Functional early = sum(parts.subList(0, parts.size() / 2));
    Functional late = sum(parts.subList(parts.size() / 2, parts.size()));
    return early.plus(1, late, early.magnitude + late.magnitude);
  }

  /** This plus a constant. */
  public Functional plus(double amount) {
    return new Functional(constant + amount, dates, rows, magnitude);
  }

  /** This plus a multiple of another. */
  public Functional plus(double factor, Functional other) {
    return plus(factor, other, Math.max(magnitude, other.magnitude));
  }

  private Functional plus(double factor, Functional other, double largest) {
    double total = constant + factor * other.constant;
    if (other.dates.length == 0) {
      return new Functional(total, dates, rows, largest);
    }
    double[] merged = new double[dates.length + other.dates.length];
    double[][] sums = new double[merged.length][];
    int count = 0;
    int i = 0;
    for (int j = 0; j < other.dates.length; j++) {
      for (; i < dates.length && dates[i] < other.dates[j]; i++) {
        merged[count] = dates[i];
        sums[count++] = rows[i];
      }
      boolean shared = i < dates.length && dates[i] == other.dates[j];
      merged[count] = other.dates[j];
      sums[count] =
          Matrices.plus(
              shared ? rows[i++] : new double[other.rows[j].length], factor, other.rows[j]);
      count += Matrices.isZero(sums[count]) ? 0 : 1;
    }
    for (; i < dates.length; i++) {
      merged[count] = dates[i];
      sums[count++] = rows[i];
    }
    return first(count, total, merged, sums, largest);
  }

  /** This less another. */
  public Functional minus(Functional other) {
    return plus(-1, other);
  }

  /** {@code log E[exp(this)]} given all that is known at a date. */
  public Functional logExpectedExp(LinearSde sde, double date) {
    int count = dates.length;
    if (count == 0 || dates[count - 1] <= date) {
      return this;
    }
    double[] rest = dates.clone();
    double[][] restRows = Matrices.first(count, rows);
    double sum = constant;
    while (count > 0 && rest[count - 1] > date) {
      double[] row = restRows[--count];
      double before = count == 0 ? date + 0.0 : Math.max(date, rest[count - 1]);
      Step step = sde.over(before, rest[count]);
      sum +=
          Matrices.dot(row, step.drift)
              + Matrices.dot(row, Matrices.times(step.covariance, row)) / 2;
      double[] carried = Matrices.times(row, step.transition);
      if (count > 0 && rest[count - 1] == before) {
        carried = Matrices.plus(restRows[--count], 1, carried);
      }
      rest[count] = before;
      restRows[count] = carried;
      count += Matrices.isZero(carried) ? 0 : 1;
    }
    return first(count, sum, rest, restRows, magnitude);
  }

  /** {@code log E[exp(this)]} as seen today, when the whole state is zero. */
  public Functional logMean(LinearSde sde) {
    Functional today = logExpectedExp(sde, 0);
    return new Functional(today.constant, NO_DATES, NO_ROWS, today.magnitude);
  }

  /** Its coefficient on one variable, if it reads the state at a single date. */
  public double slope(Variable variable) {
    return dates.length == 0 ? 0 : rows[dates.length - 1][variable.position()];
  }

  /** The part that does not depend on the state. */
  public double constant() {
    return constant;
  }

  private static Functional first(
      int count, double constant, double[] dates, double[][] rows, double magnitude) {
    return count == dates.length
        ? new Functional(constant, dates, rows, magnitude)
        : new Functional(
            constant, Arrays.copyOf(dates, count), Matrices.first(count, rows), magnitude);
  }
}
