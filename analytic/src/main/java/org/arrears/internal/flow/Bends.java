package org.arrears.internal.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;

/** Where a payoff has a kink or a jump, as one number moves all its rates. */
public final class Bends {
  private static final int HALVINGS = 40;
  private static final int CURVED = 1 << 16;

  private Bends() {}

  /** The expressions at whose changes of sign it bends, with the inner ones first. */
  public static List<Expression> tests(Expression payoff) {
    List<Expression> tests = new ArrayList<>();
    payoff.children().forEach(child -> tests.addAll(tests(child)));
    if (payoff instanceof Expression.Extreme extreme) {
      tests.add(extreme.first().minus(extreme.second()));
    } else if (payoff instanceof Expression.Step step) {
      tests.add(step.of());
    }
    return tests;
  }

  /**
   * Whether it and its tests are linear in the rates between its bends, so that no test can change
   * its sign twice unseen.
   */
  public static boolean isPiecewiseLinear(Expression payoff) {
    return degree(payoff) <= 1;
  }

  private static int degree(Expression node) {
    if (node instanceof Rate || node instanceof Carried) {
      return 1;
    }
    int largest = 0;
    int sum = 0;
    for (Expression child : node.children()) {
      int own = degree(child);
      largest = Math.max(largest, own);
      sum = Math.min(CURVED, sum + own);
    }
    if (node instanceof Expression.Step) {
      return largest <= 1 ? 0 : CURVED;
    }
    if (node instanceof Expression.Sum
        || node instanceof Expression.Extreme
        || node instanceof Expression.Choice) {
      return largest;
    }
    return node instanceof Expression.Product || sum == 0 ? sum : CURVED;
  }

  /** The most that it moves when each rate moves by 1. That is infinite if it jumps or curves. */
  public static double slope(Expression payoff) {
    if (payoff instanceof Expression.Sum sum) {
      return sum.terms().stream()
          .mapToDouble(term -> Math.abs(term.factor()) * slope(term.of()))
          .sum();
    }
    if (payoff instanceof Expression.Extreme extreme) {
      return Math.max(slope(extreme.first()), slope(extreme.second()));
    }
    return payoff instanceof Rate || payoff instanceof Carried ? 1 : Double.POSITIVE_INFINITY;
  }

  /**
   * Where some tests change their signs, given rising points to search between. Each is searched
   * between the earlier ones' changes too.
   */
  public static NavigableSet<Double> along(List<DoubleUnaryOperator> tests, double[] points) {
    TreeSet<Double> found = new TreeSet<>();
    TreeSet<Double> searched = new TreeSet<>();
    for (int i = 0; i < points.length && !tests.isEmpty(); i++) {
      searched.add(points[i]);
    }
    for (DoubleUnaryOperator test : tests) {
      double before = searched.first();
      boolean above = test.applyAsDouble(before) > 0;
      for (double point : searched.tailSet(before, false)) {
        if ((test.applyAsDouble(point) > 0) != above) {
          found.add(change(test, before, point, above));
          above = !above;
        }
        before = point;
      }
      searched.addAll(found);
    }
    return found;
  }

  private static double change(
      DoubleUnaryOperator test, double from, double to, boolean startsAbove) {
    double low = from;
    double high = to;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if ((test.applyAsDouble(middle) > 0) == startsAbove) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
