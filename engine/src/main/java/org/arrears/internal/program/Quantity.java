package org.arrears.internal.program;

import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A number on each path: a constant plus multiples of values that a {@link ProgramBuilder} has
 * made. Sums and multiples cost nothing until a kernel needs them.
 */
public final class Quantity {
  final double constant;
  final NavigableMap<Integer, Double> terms;

  Quantity(double constant, NavigableMap<Integer, Double> terms) {
    this.constant = constant;
    this.terms = terms;
  }

  /** The same number on every path. */
  public static Quantity of(double constant) {
    return new Quantity(constant, new TreeMap<>());
  }

  /** Its value, if it is the same on every path, and otherwise NaN. */
  public double ifCertain() {
    return isCertain() ? constant : Double.NaN;
  }

  boolean isCertain() {
    return terms.isEmpty();
  }

  /** This plus a constant. */
  public Quantity plus(double amount) {
    return new Quantity(constant + amount, terms);
  }

  /** This plus a multiple of another. */
  public Quantity plus(double factor, Quantity other) {
    if (factor == 0) {
      return this;
    }
    TreeMap<Integer, Double> sum = new TreeMap<>(terms);
    other.terms.forEach(
        (value, coefficient) -> sum.merge(value, factor * coefficient, Double::sum));
    sum.values().removeIf(coefficient -> coefficient == 0);
    return new Quantity(constant + factor * other.constant, sum);
  }

  /** A multiple of this. */
  public Quantity times(double factor) {
    return of(0).plus(factor, this);
  }
}
