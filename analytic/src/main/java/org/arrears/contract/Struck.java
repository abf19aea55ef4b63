package org.arrears.contract;

/** A payoff that compares the index with a strike. */
public sealed interface Struck extends Payoff permits Fra, Caplet, Floorlet, Digital {
  /** The rate with which the index is compared. */
  double strike();
}
