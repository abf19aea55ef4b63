package org.arrears.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A number on each path: a constant plus multiples of values that a {@link ProgramBuilder} has
 * made. Sums and multiples cost nothing until a kernel needs them.
 */
public final class Quantity {
  private static final int[] NO_VALUES = {};
  private static final double[] NO_FACTORS = {};
  private static final double[] ONE = {1};
  private static final Quantity ZERO = new Quantity(0, NO_VALUES, NO_FACTORS);

  final double constant;

  /** The positions of the values' instructions, in rising order. */
  final int[] values;

  final double[] factors;

  private Quantity(double constant, int[] values, double[] factors) {
    this.constant = constant;
    this.values = values;
    this.factors = factors;
  }

  /** The same number on every path. */
  public static Quantity of(double constant) {
    return new Quantity(constant, NO_VALUES, NO_FACTORS);
  }

  /** The result of the instruction at a position. */
  static Quantity at(int position) {
    return new Quantity(0, new int[] {position}, ONE);
  }

  /** Its value, if it is the same on every path, and otherwise NaN. */
  public double ifCertain() {
    return isCertain() ? constant : Double.NaN;
  }

  /** Something that is equal for equal quantities of one builder. */
  List<Object> key() {
    List<Object> key = new ArrayList<>(List.of(constant));
    for (int i = 0; i < values.length; i++) {
      key.add(values[i]);
      key.add(factors[i]);
    }
    return key;
  }

  boolean isCertain() {
    return values.length == 0;
  }

  /** This plus a constant. */
  public Quantity plus(double amount) {
    return new Quantity(constant + amount, values, factors);
  }

  /** This plus a multiple of another. */
  public Quantity plus(double factor, Quantity other) {
    if (factor == 0) {
      return this;
    }
    int[] merged = new int[values.length + other.values.length];
    double[] sums = new double[merged.length];
    int count = 0;
    int i = 0;
    int j = 0;
    while (i < values.length || j < other.values.length) {
      int own = i < values.length ? values[i] : Integer.MAX_VALUE;
      int added = j < other.values.length ? other.values[j] : Integer.MAX_VALUE;
      merged[count] = Math.min(own, added);
      sums[count] =
          (own <= added ? factors[i++] : 0) + (added <= own ? factor * other.factors[j++] : 0);
      count += sums[count] == 0 ? 0 : 1;
    }
    return new Quantity(
        constant + factor * other.constant,
        count == merged.length ? merged : Arrays.copyOf(merged, count),
        count == merged.length ? sums : Arrays.copyOf(sums, count));
  }

  /** A multiple of this. */
  public Quantity times(double factor) {
    return factor == 1 ? this : ZERO.plus(factor, this);
  }
}
