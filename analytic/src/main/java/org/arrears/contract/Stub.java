package org.arrears.contract;

/** Where the odd days go, when a leg is not a whole number of periods. */
public enum Stub {
  /** Dates are counted back from the maturity, and the first period is shorter. */
  SHORT_FIRST,
  /** Dates are counted back from the maturity, and the first period is longer. */
  LONG_FIRST,
  /** Dates are counted on from the start, and the last period is shorter. */
  SHORT_LAST,
  /** Dates are counted on from the start, and the last period is longer. */
  LONG_LAST
}
