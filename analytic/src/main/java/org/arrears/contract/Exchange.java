package org.arrears.contract;

import java.util.List;
import java.util.function.Supplier;
import org.arrears.internal.flow.Expression;
import org.arrears.model.InvalidInputException;

/** Pays the excess of {@code second} over the coupon's own index, if there is one. */
public record Exchange(Index second) implements Payoff {
  /** Checks the terms. */
  public Exchange {
    InvalidInputException.requireNonNegative("fixing_2", second.fixing());
  }

  @Override
  public Expression on(Expression rate, Supplier<Expression> other) {
    return Expression.sum(List.of(other.get(), rate.times(-1))).atLeast(0);
  }
}
