package org.arrears.contract;

/** Where a date that is not a business day moves to. */
public enum BusinessDay {
  /** On to the next business day, unless that is in another month; then back. */
  MODIFIED_FOLLOWING,
  /** On to the next business day. */
  FOLLOWING,
  /** Back to the last business day. */
  PRECEDING,
  /** Back to the last business day, unless that is in another month; then on. */
  MODIFIED_PRECEDING,
  /** Nowhere. */
  UNADJUSTED,
  /**
   * As modified following, and also back if that would pass the 15th, as for Australian bank bills.
   */
  HALF_MONTH_MODIFIED_FOLLOWING
}
