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
  STRADDLE,
  FUTURE,
  PAYMENT,
  FX_CALL,
  FX_PUT;

  /** Whether it runs from a start to a maturity, and is not one payment. */
  public boolean hasStart() {
    return this != PAYMENT && !isFxOption();
  }

  /** Whether it has a schedule of periods. */
  public boolean accrues() {
    return hasStart() && this != FUTURE && this != FRA;
  }

  /** Whether it pays on an index. */
  public boolean readsIndex() {
    return hasStart() && this != FIXED;
  }

  /** Whether it has no option in it. */
  public boolean isLinear() {
    return this == FLOATING || this == FIXED || this == SWAP || this == FRA || this == PAYMENT;
  }

  /** Whether it is one stream of coupons, which may have a principal. */
  public boolean isOneStream() {
    return this == FLOATING || this == FIXED || this == CUSTOM;
  }

  /** Whether its payoff is in the language of written payoffs. */
  public boolean isWritten() {
    return this == CUSTOM || this == EXCHANGE;
  }

  /** Whether it is the right to enter a swap. */
  public boolean isSwaption() {
    return this == PAYER_SWAPTION || this == RECEIVER_SWAPTION || this == STRADDLE;
  }

  /** Whether it is an option on an exchange rate. */
  public boolean isFxOption() {
    return this == FX_CALL || this == FX_PUT;
  }

  /** Whether it has a fixed leg beside its floating one. */
  public boolean hasTwoSides() {
    return this == SWAP || isSwaption();
  }

  /** Whether it has a fixed rate or a strike of its own. */
  public boolean isStruck() {
    return this != FLOATING && this != CUSTOM && this != FUTURE && this != PAYMENT;
  }

  /** The product as files spell it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
