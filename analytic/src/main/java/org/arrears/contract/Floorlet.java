package org.arrears.contract;

import org.arrears.internal.flow.Expression;
import org.arrears.model.InvalidInputException;

/** Pays the excess of the strike over the index. A strip of these is a floor. */
public record Floorlet(double strike) implements Struck {
  /** Checks the strike. */
  public Floorlet {
    InvalidInputException.requireFinite("strike", strike);
  }

  /** The floorlet on the term rate, paid when the rate fixes. */
  public static Coupon inArrears(double fixing, double end, double strike) {
    return Coupon.of(new Floorlet(strike), Index.term(fixing, end), fixing);
  }

  @Override
  public Expression on(Expression rate) {
    return rate.times(-1).plus(strike).atLeast(0);
  }
}
