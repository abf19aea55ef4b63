package org.arrears.contract;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.History;
import org.arrears.internal.flow.Readings;

/**
 * Pays any function of the index. It has no closed form, so only a claimed value is judged. The
 * function must be pure, as many threads call it, and must have a finite variance.
 */
public record CustomPayoff(DoubleUnaryOperator amount) implements Payoff {
  /** Checks that there is a function. */
  public CustomPayoff {
    Objects.requireNonNull(amount, "amount");
  }

  @Override
  public Expression on(Readings readings, History history) {
    return new Expression.Applied(amount, readings.rate());
  }
}
