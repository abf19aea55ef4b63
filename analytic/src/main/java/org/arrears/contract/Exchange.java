package org.arrears.contract;

import org.arrears.model.InvalidInputException;

/** Pays the excess of {@code second} over the coupon's own index, if there is one. */
public record Exchange(Index second) implements Payoff {
  /** Checks the terms. */
  public Exchange {
    InvalidInputException.requireNonNegative("fixing_2", second.fixing());
  }
}
