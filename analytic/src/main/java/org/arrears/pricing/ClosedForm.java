package org.arrears.pricing;

import org.arrears.contract.AdjustedRate;
import org.arrears.contract.Contract;
import org.arrears.contract.Index;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.Compatibility;
import org.arrears.internal.flow.Timetable;
import org.arrears.internal.pricing.Pricers;
import org.arrears.internal.pricing.law.NoClosedForm;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Model;

/** Exact values, by closed form or by quadrature. */
public final class ClosedForm {
  private ClosedForm() {}

  /**
   * The contract's present value in its own currency, or the rate that it stands for if it is an
   * {@link AdjustedRate} or a future.
   *
   * @throws InvalidInputException if the model cannot describe the contract, or it has no closed
   *     form
   */
  public static double value(Model model, Contract contract) {
    CashFlows cashFlows = contract.cashFlows();
    Compatibility.require(model, cashFlows);
    try {
      return Pricers.of(model).value(cashFlows);
    } catch (NoClosedForm e) {
      throw new InvalidInputException("product", String.valueOf(e.getMessage()));
    }
  }

  /** Today's forward value of the index, with no adjustment. */
  public static double forward(Model model, Index index) {
    return Pricers.of(model)
        .forward(Timetable.Cover.of(index).rate(index.fixing(), 0, null, false));
  }
}
