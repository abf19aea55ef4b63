package org.arrears.contract;

import java.util.Objects;
import org.arrears.model.InvalidInputException;

/** Pays the notional at {@code payment}. */
public record Bond(double payment, double notional, Currency currency) implements Contract {
  /** Checks the terms. */
  public Bond {
    InvalidInputException.requireNonNegative("payment", payment);
    Coupon.requireNotional(notional);
    Objects.requireNonNull(currency, "currency");
  }

  /** The bond that pays one domestic unit. */
  public static Bond maturingAt(double payment) {
    return new Bond(payment, 1, Currency.DOMESTIC);
  }
}
