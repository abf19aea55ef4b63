package org.arrears.validation;

/** The verdict that a check must get for the run to succeed. */
public enum Expectation {
  /** It must pass. */
  PASS,
  /** It must fail. */
  FAIL,
  /** It is measured, and any verdict will do. */
  NONE;

  /** Whether the verdict is decided, and is the opposite of this. */
  public boolean contradictedBy(Verdict verdict) {
    return (this == PASS && verdict == Verdict.FAIL) || (this == FAIL && verdict == Verdict.PASS);
  }

  /** Whether the verdict neither meets nor contradicts this. */
  public boolean leftOpenBy(Verdict verdict) {
    return this != NONE && (verdict == Verdict.INCONCLUSIVE || verdict == Verdict.NOT_APPLICABLE);
  }
}
