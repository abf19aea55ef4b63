package org.arrears.contract;

import org.arrears.internal.flow.Expression;
import org.arrears.model.InvalidInputException;

/** Pays the index less the strike. A strip of these is a swap. */
public record Fra(double strike) implements Struck {
  /** Checks the strike. */
  public Fra {
    InvalidInputException.requireFinite("strike", strike);
  }

  /** The FRA on the term rate, paid when the rate fixes. */
  public static Coupon inArrears(double fixing, double end, double strike) {
    return Coupon.of(new Fra(strike), Index.term(fixing, end), fixing);
  }

  @Override
  public Expression on(Expression rate) {
    return rate.plus(-strike);
  }
}
