package org.arrears.term;

/** When a swaption may be exercised. */
public enum Exercise {
  /** At its expiry. */
  EUROPEAN,
  /** Before each fixed period, from its expiry on. */
  BERMUDAN
}
