package org.arrears.internal.pricing.payoff;

import static java.lang.StrictMath.expm1;

import java.util.Optional;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Growth;

/** {@code offset + scale growth}: the shape of a term rate, and of one day's interest. */
public record Affine(double offset, double scale, Growth growth) {
  /** The expression, if it has this shape. */
  public static Optional<Affine> of(Expression expression) {
    Expression.Sum sum = expression.asSum();
    return sum.terms().size() == 1 && sum.terms().get(0).of() instanceof Growth growth
        ? Optional.of(new Affine(sum.constant(), sum.terms().get(0).factor(), growth))
        : Optional.empty();
  }

  /** The value when the growth is {@code exp(x)}, with no digits lost for a small x. */
  public double at(double x) {
    return offset + scale + scale * expm1(x);
  }
}
