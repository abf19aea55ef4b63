package org.arrears.formula;

/** A formula cannot give a value for a case. The message says why. */
public final class NotApplicableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private static final String OVERFLOW = "it has no finite value at these parameters";

  static NotApplicableException overflow() {
    return new NotApplicableException(OVERFLOW);
  }

  /** Whether the formula does apply, but its value is infinite or not a number. */
  public boolean overflowed() {
    return OVERFLOW.equals(getMessage());
  }

  /** With the reason that the results will give. */
  public NotApplicableException(String reason) {
    super(reason, null, false, false);
  }
}
