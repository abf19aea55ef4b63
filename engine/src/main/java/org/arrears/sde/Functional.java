package org.arrears.sde;

import java.util.Map;
import java.util.TreeMap;
import org.ejml.simple.SimpleMatrix;

/** A constant plus linear readings of an SDE's state at a few dates. It is a Gaussian variable. */
public record Functional(double constant, TreeMap<Double, SimpleMatrix> readings) {
  /** A constant. */
  public static Functional of(double constant) {
    return new Functional(constant, new TreeMap<>());
  }

  /** One variable of the state at one date. */
  public static Functional reading(LinearSde sde, int variable, double date) {
    SimpleMatrix unit = new SimpleMatrix(sde.size(), 1);
    unit.set(variable, 1);
    // Adding zero turns -0.0, which would be a key of its own, into 0.0.
    return new Functional(0, new TreeMap<>(Map.of(date + 0.0, unit)));
  }

  /** This plus a constant. */
  public Functional plus(double amount) {
    return new Functional(constant + amount, readings);
  }

  /** This plus a multiple of another. */
  public Functional plus(double factor, Functional other) {
    TreeMap<Double, SimpleMatrix> sum = new TreeMap<>(readings);
    other.readings.forEach((date, row) -> sum.merge(date, row.scale(factor), (a, b) -> a.plus(b)));
    sum.values().removeIf(row -> row.isIdentical(new SimpleMatrix(row.getNumRows(), 1), 0));
    return new Functional(constant + factor * other.constant, sum);
  }

  /** This less another. */
  public Functional minus(Functional other) {
    return plus(-1, other);
  }

  /** {@code log E[exp(this)]} given all that is known at a date. */
  public Functional logExpectedExp(LinearSde sde, double date) {
    TreeMap<Double, SimpleMatrix> rest = new TreeMap<>(readings);
    double sum = constant;
    while (!rest.isEmpty() && rest.lastKey() > date) {
      Map.Entry<Double, SimpleMatrix> last = rest.pollLastEntry();
      double before = rest.isEmpty() ? date + 0.0 : Math.max(date, rest.lastKey());
      LinearSde.Step step = sde.over(last.getKey() - before);
      SimpleMatrix row = last.getValue();
      sum += row.dot(step.drift()) + row.dot(step.covariance().mult(row)) / 2;
      rest.merge(before, step.transition().transpose().mult(row), (a, b) -> a.plus(b));
    }
    return new Functional(sum, rest);
  }
}
