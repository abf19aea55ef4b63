package org.arrears.contract;

import java.util.Optional;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.History;
import org.arrears.internal.flow.Readings;

/** What a period pays, per unit of notional and accrual, as a function of its index. */
public sealed interface Payoff permits AdjustedRate, Struck, Exchange, CustomPayoff, WrittenPayoff {
  /** Internal: the payoff as a tree over what it reads. */
  Expression on(Readings readings, History history);

  /** The first period's second index, if it reads one. */
  default Optional<Index> secondIndex() {
    return Optional.empty();
  }
}
