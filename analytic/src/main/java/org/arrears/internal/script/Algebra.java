package org.arrears.internal.script;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.arrears.internal.flow.Carried;
import org.arrears.internal.flow.Evaluator;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.flow.Shape;

/** Builds trees, and works out at once whatever is constant. */
final class Algebra {
  /**
   * Numbers count as equal to this share of their size, so that a total which has been capped at
   * its target has reached it.
   */
  private static final double TIE = 1e-13;

  /** The size of a rate, or of what is carried, where no constant shows it. */
  private static final double USUAL = 0.01;

  private Algebra() {}

  static Expression times(Expression first, Expression second) {
    if (first.isConstant() || second.isConstant()) {
      return first.isConstant() ? second.times(value(first)) : first.times(value(second));
    }
    return Expression.product(List.of(first, second));
  }

  static Expression over(Expression top, Expression bottom) {
    return top.isConstant() && bottom.isConstant()
        ? Expression.of(value(top) / value(bottom))
        : times(top, curved(Shape.power(-1), bottom));
  }

  static Expression power(Expression base, Expression exponent) {
    if (!exponent.isConstant()) {
      return curved(Shape.EXP, times(exponent, curved(Shape.LOG, base)));
    }
    return value(exponent) == 1
        ? base
        : value(exponent) == 0 ? Expression.of(1) : curved(Shape.power(value(exponent)), base);
  }

  static Expression curved(Shape shape, Expression of) {
    return folded(new Expression.Curved(shape, of));
  }

  static Expression extreme(boolean larger, Expression first, Expression second) {
    // The simulator fuses a payment with a maximum whose second argument is the constant.
    return folded(
        first.isConstant()
            ? new Expression.Extreme(larger, second, first)
            : new Expression.Extreme(larger, first, second));
  }

  static Expression above(Expression first, Expression second) {
    return folded(new Expression.Step(first.minus(second).plus(-tie(first, second))));
  }

  static Expression differs(Expression first, Expression second) {
    return folded(
        new Expression.Step(curved(Shape.ABS, first.minus(second)).plus(-tie(first, second))));
  }

  private static double tie(Expression first, Expression second) {
    double size = Math.max(Math.abs(first.asSum().constant()), Math.abs(second.asSum().constant()));
    return TIE * (size > 0 ? size : cancelling(first.minus(second), new IdentityHashMap<>()));
  }

  /**
   * The size of the numbers whose difference an expression may be. A product or a power is small
   * because its factors are, and no rounding is left over in it.
   */
  private static double cancelling(Expression node, IdentityHashMap<Expression, Double> known) {
    Double earlier = known.get(node);
    if (earlier != null) {
      return earlier;
    }
    double size = 0;
    if (node instanceof Expression.Sum sum) {
      size = Double.isFinite(sum.constant()) ? Math.abs(sum.constant()) : 0;
      for (Expression.Term term : sum.terms()) {
        size = Math.max(size, Math.abs(term.factor()) * cancelling(term.of(), known));
      }
    } else if (node instanceof Rate || node instanceof Carried) {
      size = USUAL;
    } else if (node instanceof Expression.Choice choice) {
      size = Math.max(cancelling(choice.yes(), known), cancelling(choice.no(), known));
    } else if (node instanceof Expression.Extreme
        || (node instanceof Expression.Curved curved && curved.shape().equals(Shape.ABS))) {
      for (Expression child : node.children()) {
        size = Math.max(size, cancelling(child, known));
      }
    }
    known.put(node, size);
    return size;
  }

  static Expression not(Expression test) {
    return test.times(-1).plus(1);
  }

  /** Where the test is certain, the other branch is never read. */
  static Expression choice(Expression test, Supplier<Expression> yes, Supplier<Expression> no) {
    if (test.isConstant()) {
      return Double.isNaN(value(test)) ? test : value(test) > 0 ? yes.get() : no.get();
    }
    return new Expression.Choice(test, yes.get(), no.get());
  }

  /** A reading, as a number if all in it has fixed. */
  static Expression read(Expression reading) {
    return reading.find(Rate.class).stream().allMatch(Rate::known) ? evaluated(reading) : reading;
  }

  private static Expression folded(Expression node) {
    return node.children().stream().allMatch(Expression::isConstant) ? evaluated(node) : node;
  }

  private static Expression evaluated(Expression certain) {
    return Expression.of(Evaluator.value(certain, growth -> Double.NaN));
  }

  private static double value(Expression constant) {
    return constant.asSum().constant();
  }
}
