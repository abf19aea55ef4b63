package org.arrears.term;

/** Which notional is exchanged. */
public enum Principal {
  /** None. */
  NONE,
  /** Whoever receives the leg pays the notional on its first date. */
  INITIAL,
  /** They get each fall in the notional, and what is left, on the periods' payment dates. */
  FINAL,
  /** Both of those. */
  BOTH
}
