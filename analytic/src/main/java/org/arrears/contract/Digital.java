package org.arrears.contract;

import org.arrears.internal.flow.Expression;
import org.arrears.model.InvalidInputException;

/** Pays 1 if the index is above the strike. */
public record Digital(double strike) implements Struck {
  /** Checks the strike. */
  public Digital {
    InvalidInputException.requireFinite("strike", strike);
  }

  /** The digital on the term rate, paid when the rate fixes. */
  public static Coupon inArrears(double fixing, double end, double strike) {
    return Coupon.of(new Digital(strike), Index.term(fixing, end), fixing);
  }

  @Override
  public Expression on(Expression rate) {
    return new Expression.Step(rate.plus(-strike));
  }
}
