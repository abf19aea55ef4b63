package org.arrears.internal.chain;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * The exponential of a linear function of a model's state. It is most of a path's cost, so it has a
 * short table of its own.
 */
public record LogLinear(double level, double first, double second) implements DoubleBinaryOperator {
  private static final int PER_UNIT = 128;
  private static final int REACH = 4;
  private static final double[] TABLE =
      IntStream.rangeClosed(-REACH * PER_UNIT, REACH * PER_UNIT)
          .mapToDouble(i -> StrictMath.exp((double) i / PER_UNIT))
          .toArray();

  @Override
  public double applyAsDouble(double x, double y) {
    double log = level + first * x + second * y;
    if (!(Math.abs(log) < REACH)) {
      return FastMath.exp(log);
    }
    int nearest = (int) (log * PER_UNIT + (REACH * PER_UNIT + 0.5));
    double rest = log - (nearest - REACH * PER_UNIT) * (1.0 / PER_UNIT);
    double base = TABLE[nearest];
    return base
        + base
            * rest
            * (1 + rest * (0.5 + rest * (1.0 / 6 + rest * (1.0 / 24 + rest * (1.0 / 120)))));
  }
}
