package org.arrears.internal.sde;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;

/** Writes a {@link LinearSde} term by term. Intercepts and covariances may jump at given times. */
public final class Equation {
  private final List<Entry> intercepts = new ArrayList<>();
  private final List<Entry> slopes = new ArrayList<>();
  private final List<Entry> covariances = new ArrayList<>();
  private final TreeSet<Double> changes = new TreeSet<>(Set.of(Double.POSITIVE_INFINITY));
  private int size;

  private record Entry(Variable row, Variable column, DoubleUnaryOperator upTo) {}

  /** A new variable, which is zero today. */
  public Variable variable() {
    return new Variable(size++);
  }

  /** Adds to a variable's drift an amount, given as its value up to each time. */
  public void drift(Variable of, DoubleUnaryOperator amount) {
    intercepts.add(new Entry(of, of, amount));
  }

  /** Adds to a variable's drift a multiple of a variable. */
  public void drift(Variable of, double factor, Variable other) {
    slopes.add(new Entry(of, other, time -> factor));
  }

  /**
   * Sets the covariance of two variables' shocks in unit time, given as its value up to each time.
   */
  public void covariance(Variable first, Variable second, DoubleUnaryOperator amount) {
    covariances.add(new Entry(first, second, amount));
    if (!first.equals(second)) {
      covariances.add(new Entry(second, first, amount));
    }
  }

  /** Says that some amount jumps at a time. */
  public void changesAt(double time) {
    changes.add(time);
  }

  /** The equation as written so far. */
  public LinearSde solve() {
    List<LinearSde.Piece> pieces = new ArrayList<>();
    for (double until : changes) {
      double[] intercept = new double[size];
      intercepts.forEach(
          entry -> intercept[entry.row().position()] += entry.upTo().applyAsDouble(until));
      pieces.add(
          new LinearSde.Piece(until, intercept, matrix(slopes, until), matrix(covariances, until)));
    }
    return new LinearSde(pieces);
  }

  private double[][] matrix(List<Entry> entries, double until) {
    double[][] matrix = new double[size][size];
    entries.forEach(
        entry ->
            matrix[entry.row().position()][entry.column().position()] +=
                entry.upTo().applyAsDouble(until));
    return matrix;
  }
}
