package org.arrears.contract;

import java.util.function.Supplier;
import org.arrears.internal.flow.Expression;

/** What a period pays, per unit of notional and accrual, as a function of its index. */
public sealed interface Payoff permits AdjustedRate, Struck, Exchange, CustomPayoff {
  /**
   * Internal: the payoff as a tree over the period's rate, and over a second rate if it has one.
   */
  Expression on(Expression rate, Supplier<Expression> second);
}
