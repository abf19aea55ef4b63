package org.arrears.contract;

import org.arrears.internal.flow.Expression;
import org.arrears.model.InvalidInputException;

/** Pays the excess of the index over the strike. A strip of these is a cap. */
public record Caplet(double strike) implements Struck {
  /** Checks the strike. */
  public Caplet {
    InvalidInputException.requireFinite("strike", strike);
  }

  /** The caplet on the term rate, paid when the rate fixes. */
  public static Coupon inArrears(double fixing, double end, double strike) {
    return Coupon.of(new Caplet(strike), Index.term(fixing, end), fixing);
  }

  @Override
  public Expression on(Expression rate) {
    return rate.plus(-strike).atLeast(0);
  }
}
