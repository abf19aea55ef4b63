package org.arrears.term;

/** What an exercised swaption delivers. */
public enum Settlement {
  /** The swap. */
  PHYSICAL,
  /** The swap's value. */
  CASH,
  /**
   * Its par rate S less the strike, on its first date, times the sum of {@code (1/m) / (1 + S/m)^i}
   * over its fixed periods.
   */
  PAR_YIELD,
  /** The same with the fixed coupons' own year fractions for 1/m, as in QuantLib. */
  PAR_YIELD_ACCRUALS
}
