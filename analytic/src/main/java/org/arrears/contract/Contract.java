package org.arrears.contract;

import org.arrears.internal.flow.CashFlows;
import org.arrears.model.Model;

/** Something with a value: a bond, one or more payments on an index, or a dated trade. */
public sealed interface Contract permits Bond, Coupon, Strip, Trade {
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

  /** The same under a model, whose exchange rate converts a notional in another currency. */
  default double basisPoint(Model model) {
    return basisPoint();
  }

  /** Internal: the payments that the contract resolves to. */
  CashFlows cashFlows();
}
