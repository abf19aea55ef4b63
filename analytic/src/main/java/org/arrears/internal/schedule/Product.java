package org.arrears.internal.schedule;

import java.util.Locale;

/** What a leg pays. {@link LegFlows} turns each into cash flows. */
public enum Product {
  FLOATING,
  FIXED,
  SWAP,
  CAP,
  FLOOR,
  DIGITAL,
  CUSTOM,
  EXCHANGE,
  FRA,
  PAYER_SWAPTION,
  RECEIVER_SWAPTION,
  FUTURE;

  /** Whether it pays on an index. */
  public boolean readsIndex() {
    return this != FIXED;
  }

  /** Whether it has no option in it. */
  public boolean isLinear() {
    return this == FLOATING || this == FIXED || this == SWAP || this == FRA;
  }

  /** Whether its payoff is in the language of written payoffs. */
  public boolean isWritten() {
    return this == CUSTOM || this == EXCHANGE;
  }

  /** Whether it is the right to enter a swap. */
  public boolean isSwaption() {
    return this == PAYER_SWAPTION || this == RECEIVER_SWAPTION;
  }

  /** Whether it has a fixed leg beside its floating one. */
  public boolean hasTwoSides() {
    return this == SWAP || isSwaption();
  }

  /** The product as files spell it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
