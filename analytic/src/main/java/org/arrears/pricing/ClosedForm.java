package org.arrears.pricing;

import org.arrears.contract.AdjustedRate;
import org.arrears.contract.Compatibility;
import org.arrears.contract.Contract;
import org.arrears.contract.Coupon;
import org.arrears.contract.Exchange;
import org.arrears.contract.Index;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Model;

/** Exact values, by closed form or by quadrature. */
public final class ClosedForm {
  private ClosedForm() {}

  /**
   * The contract's present value in its own currency, or for an {@link AdjustedRate} the adjusted
   * forward rate.
   *
   * @throws InvalidInputException if the model cannot describe the contract, or its payoff is
   *     custom
   */
  public static double value(Model model, Contract contract) {
    Compatibility.require(model, contract);
    Pricer pricer = Pricer.of(model);
    if (!(contract instanceof Coupon coupon)) {
      return contract.notional() * pricer.discount(contract.currency(), contract.payment());
    }
    if (coupon.payoff() instanceof Exchange exchange
        && pricer instanceof LognormalPricer lognormal) {
      return coupon.notional() * coupon.accrual() * lognormal.exchange(coupon, exchange);
    }
    return pricer.value(coupon, period -> pricer.law(period, coupon.currency()));
  }

  /** Today's forward value of the index, with no adjustment. */
  public static double forward(Model model, Index index) {
    return Pricer.of(model).forward(index);
  }
}
