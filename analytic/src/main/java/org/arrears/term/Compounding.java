package org.arrears.term;

/** How the parts of a period add up, as in the 2006 ISDA Definitions. */
public enum Compounding {
  /** Their amounts are summed. */
  NONE,
  /**
   * Interest earns the index and the spread. On an overnight leg, the spread is added to each day's
   * rate.
   */
  STRAIGHT,
  /** Interest, the spread's too, earns the index alone. */
  FLAT,
  /** The index compounds, and the spread is simple interest beside it. */
  SPREAD_EXCLUSIVE
}
