package org.arrears.internal.program;

import org.arrears.internal.flow.Shape;

/**
 * The ranges of the known functions and of their slopes. A root or a log is taken to keep its last
 * value where its argument leaves its domain: a payoff that gets there unguarded is refused.
 */
final class Curves {
  private static final Range ANY = new Range(Double.NaN, Double.NaN);

  private Curves() {}

  static double at(Shape shape, double x) {
    return shape.at(Math.max(x, edge(shape)));
  }

  static Range values(Shape shape, Range x) {
    Range ends = Range.of(at(shape, x.low()), at(shape, x.high()));
    if (x.low() > 0 || x.high() < 0 || shape.equals(Shape.EXP)) {
      return ends;
    }
    return shape.isWhole() && shape.exponent() < 0 ? ANY : ends.or(Range.of(at(shape, 0)));
  }

  static Range slopes(Shape shape, Range x) {
    if (x.high() <= edge(shape)) {
      return Range.of(0);
    }
    Range inside = new Range(Math.max(x.low(), edge(shape)), x.high());
    Range slopes =
        switch (shape.kind()) {
          case ABS -> new Range(x.low() < 0 ? -1 : 1, x.high() > 0 || x.low() >= 0 ? 1 : -1);
          case EXP -> values(shape, x);
          case LOG -> values(Shape.power(-1), inside);
          case POWER ->
              values(Shape.power(shape.exponent() - 1), inside).times(Range.of(shape.exponent()));
        };
    return x.low() < edge(shape) ? slopes.or(Range.of(0)) : slopes;
  }

  /** The least argument that the function takes. */
  private static double edge(Shape shape) {
    return switch (shape.kind()) {
      case ABS, EXP -> Double.NEGATIVE_INFINITY;
      case LOG -> Double.MIN_NORMAL;
      case POWER -> shape.isWhole() ? Double.NEGATIVE_INFINITY : 0;
    };
  }
}
