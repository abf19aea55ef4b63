package org.arrears.internal.flow;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Turns an expression into a plain function of up to two numbers, given one for each growth factor.
 * What is carried from an earlier period is NaN.
 */
public record Evaluator(
    Function<Growth, DoubleBinaryOperator> leaves, Function<Fx, DoubleBinaryOperator> exchangeRates)
    implements Expression.Visitor<DoubleBinaryOperator> {
  /** With NaN for the exchange rate. */
  public Evaluator(Function<Growth, DoubleBinaryOperator> leaves) {
    this(leaves, fx -> (x, y) -> Double.NaN);
  }

  /** The expression's value when each growth factor has the given one. */
  public static double value(Expression expression, ToDoubleFunction<Growth> values) {
    return expression
        .accept(new Evaluator(growth -> (x, y) -> values.applyAsDouble(growth)))
        .applyAsDouble(0, 0);
  }

  @Override
  public DoubleBinaryOperator sum(Expression.Sum sum) {
    DoubleBinaryOperator[] terms = parts(sum);
    return (x, y) -> {
      double total = 0;
      for (int i = 0; i < terms.length; i++) {
        total += sum.terms().get(i).factor() * terms[i].applyAsDouble(x, y);
      }
      return total + sum.constant();
    };
  }

  @Override
  public DoubleBinaryOperator product(Expression.Product product) {
    DoubleBinaryOperator[] factors = parts(product);
    return (x, y) -> {
      double total = 1;
      for (DoubleBinaryOperator factor : factors) {
        total *= factor.applyAsDouble(x, y);
      }
      return total;
    };
  }

  @Override
  public DoubleBinaryOperator quotient(Expression.Quotient quotient) {
    return joined(quotient, (top, bottom) -> top / bottom);
  }

  @Override
  public DoubleBinaryOperator extreme(Expression.Extreme extreme) {
    return joined(extreme, extreme.larger() ? Math::max : Math::min);
  }

  @Override
  public DoubleBinaryOperator step(Expression.Step step) {
    return applied(new Expression.Applied(value -> Math.signum(Math.max(value, 0)), step.of()));
  }

  @Override
  public DoubleBinaryOperator choice(Expression.Choice choice) {
    DoubleBinaryOperator[] three = parts(choice);
    return (x, y) -> {
      double test = three[0].applyAsDouble(x, y);
      return Double.isNaN(test) ? test : three[test > 0 ? 1 : 2].applyAsDouble(x, y);
    };
  }

  @Override
  public DoubleBinaryOperator curved(Expression.Curved curved) {
    return applied(new Expression.Applied(curved.shape()::at, curved.of()));
  }

  @Override
  public DoubleBinaryOperator carried(Carried carried) {
    return (x, y) -> Double.NaN;
  }

  @Override
  public DoubleBinaryOperator fx(Fx fx) {
    return exchangeRates.apply(fx);
  }

  @Override
  public DoubleBinaryOperator applied(Expression.Applied applied) {
    DoubleBinaryOperator argument = applied.to().accept(this);
    return (x, y) -> applied.function().applyAsDouble(argument.applyAsDouble(x, y));
  }

  @Override
  public DoubleBinaryOperator rate(Rate rate) {
    return rate.definition().accept(this);
  }

  @Override
  public DoubleBinaryOperator growth(Growth growth) {
    return leaves.apply(growth);
  }

  private DoubleBinaryOperator joined(Expression pair, DoubleBinaryOperator join) {
    DoubleBinaryOperator[] two = parts(pair);
    return (x, y) -> join.applyAsDouble(two[0].applyAsDouble(x, y), two[1].applyAsDouble(x, y));
  }

  private DoubleBinaryOperator[] parts(Expression node) {
    List<Expression> children = node.children();
    DoubleBinaryOperator[] parts = new DoubleBinaryOperator[children.size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = children.get(i).accept(this);
    }
    return parts;
  }
}
