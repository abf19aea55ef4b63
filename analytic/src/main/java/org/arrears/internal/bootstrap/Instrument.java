package org.arrears.internal.bootstrap;

import java.util.Locale;

/** What a quote is the price of. */
public enum Instrument {
  DEPOSIT,
  FRA,
  FUTURE,
  SWAP,
  BASIS_SWAP,
  FX_SWAP,
  CROSS_CURRENCY_SWAP;

  /** Whether it gives one currency's curve under another's collateral. */
  public boolean hasPair() {
    return this == FX_SWAP || this == CROSS_CURRENCY_SWAP;
  }

  /** Whether it is quoted as a spread between two indices. */
  public boolean isSpread() {
    return this == BASIS_SWAP || this == CROSS_CURRENCY_SWAP;
  }

  /** The instrument as files spell it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
