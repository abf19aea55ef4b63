package org.arrears.contract;

import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.History;
import org.arrears.internal.flow.Readings;

/** A payoff that compares the index with a strike. */
public sealed interface Struck extends Payoff permits Fra, Caplet, Floorlet, Digital {
  /** The rate with which the index is compared. */
  double strike();

  /** Internal: the payoff as a tree over a rate. */
  Expression on(Expression rate);

  @Override
  default Expression on(Readings readings, History history) {
    return on(readings.rate());
  }
}
