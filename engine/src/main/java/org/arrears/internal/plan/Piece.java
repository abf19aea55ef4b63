package org.arrears.internal.plan;

import java.util.List;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.program.Program;

/**
 * A program for some cash flows. Its first output's mean is their value. Its second, if it has one,
 * is a weight whose mean is 1.
 *
 * @param bias a bound on what rounding and tabulation can do to the mean, however small the payoff
 * @param rounding the same, as a share of the payoff's mean size
 */
public record Piece(Program program, double bias, double rounding) {
  /** The share of an amount that is put down to rounding at the least. */
  static final double ROUNDING = 1e-12;

  /**
   * For cash flows whose weights have about the given mean, and whose arithmetic has the given
   * accuracy.
   */
  static Piece of(Program program, List<CashFlow> flows, double weight, double accuracy) {
    double size = flows.stream().mapToDouble(flow -> Math.abs(flow.amount())).sum();
    return new Piece(program, size * (ROUNDING + weight * accuracy), accuracy);
  }
}
