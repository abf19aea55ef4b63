package org.arrears.contract;

/** Something with a value: a bond, or one or more payments on an index. */
public sealed interface Contract permits Bond, Coupon {
  /** The time of the first payment. */
  double payment();

  /** The amount on which the contract pays. It is negative for a short position. */
  double notional();

  /** The currency of the notional, the payments and the value. */
  Currency currency();

  /** The size of one basis point in the units of this contract's value. */
  default double basisPoint() {
    return 1e-4 * Math.abs(notional());
  }
}
