package org.arrears.formula;

/** What is asserted of a value. */
public enum Kind {
  /** It is the model's value, so it must pass. */
  EXACT,
  /** It comes from elsewhere, and must pass. */
  CLAIMED,
  /** It is a shortcut whose error is measured. */
  APPROXIMATION,
  /** It is a published formula known to be wrong. */
  ERRATUM
}
