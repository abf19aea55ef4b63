package org.arrears.internal.sde;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A constant plus linear readings of an SDE's state at some dates. It is a Gaussian variable. */
public final class Functional {
  final double constant;
  final NavigableMap<Double, double[]> readings;

  /** The largest number that went into the constant, of which rounding has left a share in it. */
  final double magnitude;

  private Functional(double constant, NavigableMap<Double, double[]> readings, double magnitude) {
    this.constant = constant;
    this.readings = readings;
    this.magnitude = Math.max(magnitude, Math.abs(constant));
  }

  /** A constant. */
  public static Functional of(double constant) {
    return new Functional(constant, new TreeMap<>(), 0);
  }

  /** One variable of the state at one date. */
  public static Functional reading(LinearSde sde, Variable variable, double date) {
    double[] unit = new double[sde.size()];
    unit[variable.position()] = 1;
    NavigableMap<Double, double[]> readings = new TreeMap<>();
    // Adding zero turns -0.0, which would be a key of its own, into 0.0.
    readings.put(date + 0.0, unit);
    return new Functional(0, readings, 0);
  }

  /** The sum of some functionals. */
  public static Functional sum(List<Functional> parts) {
    NavigableMap<Double, double[]> readings = new TreeMap<>();
    double constant = 0;
    double magnitude = 0;
    for (Functional part : parts) {
      constant += part.constant;
      magnitude += part.magnitude;
      add(readings, 1, part);
    }
    return new Functional(constant, readings, magnitude);
  }

  /** This plus a constant. */
  public Functional plus(double amount) {
    return new Functional(constant + amount, readings, magnitude);
  }

  /** This plus a multiple of another. */
  public Functional plus(double factor, Functional other) {
    TreeMap<Double, double[]> sum = new TreeMap<>(readings);
    add(sum, factor, other);
    return new Functional(
        constant + factor * other.constant, sum, Math.max(magnitude, other.magnitude));
  }

  /** This less another. */
  public Functional minus(Functional other) {
    return plus(-1, other);
  }

  /** {@code log E[exp(this)]} given all that is known at a date. */
  public Functional logExpectedExp(LinearSde sde, double date) {
    TreeMap<Double, double[]> rest = new TreeMap<>(readings);
    double sum = constant;
    while (!rest.isEmpty() && rest.lastKey() > date) {
      Map.Entry<Double, double[]> last = rest.pollLastEntry();
      double before = rest.isEmpty() ? date + 0.0 : Math.max(date, rest.lastKey());
      Step step = sde.over(before, last.getKey());
      double[] row = last.getValue();
      sum +=
          Matrices.dot(row, step.drift)
              + Matrices.dot(row, Matrices.times(step.covariance, row)) / 2;
      add(rest, before, 1, Matrices.times(row, step.transition));
    }
    return new Functional(sum, rest, magnitude);
  }

  /** {@code log E[exp(this)]} as seen today, when the whole state is zero. */
  public Functional logMean(LinearSde sde) {
    Functional today = logExpectedExp(sde, 0);
    return new Functional(today.constant, new TreeMap<>(), today.magnitude);
  }

  /** The part that does not depend on the state. */
  public double constant() {
    return constant;
  }

  private static void add(
      NavigableMap<Double, double[]> readings, double factor, Functional other) {
    for (Map.Entry<Double, double[]> reading : other.readings.entrySet()) {
      add(readings, reading.getKey(), factor, reading.getValue());
    }
  }

  private static void add(
      NavigableMap<Double, double[]> readings, double date, double factor, double[] row) {
    double[] before = readings.remove(date);
    double[] sum = Matrices.plus(before == null ? new double[row.length] : before, factor, row);
    if (!Matrices.isZero(sum)) {
      readings.put(date, sum);
    }
  }
}
