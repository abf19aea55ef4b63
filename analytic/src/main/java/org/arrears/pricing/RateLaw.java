package org.arrears.pricing;

import org.arrears.contract.Caplet;
import org.arrears.contract.Digital;
import org.arrears.contract.Floorlet;
import org.arrears.contract.Fra;
import org.arrears.contract.Payoff;
import org.arrears.model.InvalidInputException;

/** The distribution of a rate R, as far as the standard payoffs need it. */
public interface RateLaw {
  /** {@code E[R]}. */
  double mean();

  /** {@code E[(R - strike)+]}. */
  double call(double strike);

  /** {@code E[(strike - R)+]}. */
  double put(double strike);

  /** The probability that {@code R > strike}. */
  double probabilityAbove(double strike);

  /** The expectation of a payoff with a strike. */
  default double expectation(Payoff payoff) {
    if (payoff instanceof Fra fra) {
      return mean() - fra.strike();
    }
    if (payoff instanceof Caplet caplet) {
      return call(caplet.strike());
    }
    if (payoff instanceof Floorlet floorlet) {
      return put(floorlet.strike());
    }
    if (payoff instanceof Digital digital) {
      return probabilityAbove(digital.strike());
    }
    throw new InvalidInputException("product", "this payoff has no closed form");
  }
}
