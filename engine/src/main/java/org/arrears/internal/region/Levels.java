package org.arrears.internal.region;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;

import java.util.ArrayList;
import java.util.List;
import org.arrears.internal.flow.Shape;
import org.arrears.internal.program.Enclosure;
import org.arrears.internal.program.Range;
import org.arrears.internal.program.Underlying;

/**
 * The values of an underlying at which a payoff is cut. A kink or a jump is cut where its argument
 * is zero. A power, a log or an exponential can make a spike of any width without either, so it is
 * also cut on a ladder: each time that its argument or its result grows by a fixed factor.
 */
final class Levels {
  /** The log of that factor. */
  private static final double RUNG = 8;

  /** The ladder reaches this far on each side of 1, in the log. Past that, sums lose the term. */
  private static final double LADDER = 40;

  private Levels() {}

  /** Those within a box. */
  static Cuts of(Underlying underlying, Box box) {
    Enclosure function = new Enclosure(underlying.program(), box.dimensions());
    Range range = box.bound(function).range();
    Box values = new Box(new double[] {range.low()}, new double[] {range.high()});
    Cuts levels = new Cuts(underlying.linear() ? 1 : deviation(function, box, range));
    for (Underlying.Argument argument : underlying.arguments()) {
      Enclosure input = new Enclosure(argument.program(), 1);
      if (Double.isFinite(range.width())) {
        Meeting roots = new Meeting(new Enclosure[] {input}, 0, 0);
        for (double height : heights(argument.of(), input, values)) {
          roots.search(new double[] {height}, values, levels);
        }
      } else {
        addUnbounded(argument.of(), input, levels);
      }
    }
    return levels;
  }

  /** Where the underlying has no bound, only a straight argument of a kink can be solved. */
  private static void addUnbounded(Shape shape, Enclosure input, Cuts levels) {
    double far = Double.MAX_VALUE;
    Range slope = input.over(new double[] {-far}, new double[] {far}).slope(0);
    if (shape.equals(Shape.ABS) && slope.width() == 0 && slope.excludesZero()) {
      levels.add(-input.centre() / slope.low(), -input.centre() / slope.low());
    } else {
      levels.add(-far, far);
    }
  }

  /** About how far the underlying moves in one deviation, in the middle of the box. */
  private static double deviation(Enclosure function, Box box, Range whole) {
    Box near = box;
    for (int axis = 0; axis < box.dimensions(); axis++) {
      near = near.with(axis, box.middle(axis) - 0.5, box.middle(axis) + 0.5);
    }
    double width = near.bound(function).range().width();
    return Math.max(
        1e-200, width > 0 && Double.isFinite(width) ? width : Math.min(1, whole.width()));
  }

  /** The values of a function's argument at which it is cut. */
  private static List<Double> heights(Shape shape, Enclosure input, Box values) {
    if (shape.equals(Shape.ABS)) {
      return List.of(0.0);
    }
    Range range = values.bound(input).range();
    if (shape.equals(Shape.EXP)) {
      return rungs(range.low(), range.high());
    }
    double power = Math.max(1, Math.abs(shape.exponent()));
    double nearest =
        range.excludesZero() ? Math.min(Math.abs(range.low()), Math.abs(range.high())) : 0;
    List<Double> heights = new ArrayList<>(List.of(0.0));
    for (double rung : rungs(power * log(nearest), power * log(range.size()))) {
      heights.add(exp(rung / power));
      heights.add(-exp(rung / power));
    }
    return heights;
  }

  private static List<Double> rungs(double lowest, double highest) {
    List<Double> rungs = new ArrayList<>();
    double top = Math.min(highest, Math.max(lowest, 0) + LADDER);
    double bottom = Math.max(lowest, Math.min(top, 0) - LADDER);
    // The half rung and a little more keep a rung off a round number, where a payoff may lie flat.
    for (double rung = top - 0.51 * RUNG;
        top - bottom > RUNG && rung > bottom && rungs.size() < 2 * LADDER / RUNG;
        rung -= RUNG) {
      rungs.add(rung);
    }
    return rungs;
  }
}
