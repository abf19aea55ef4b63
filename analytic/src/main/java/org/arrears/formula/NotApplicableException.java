package org.arrears.formula;

/** A formula cannot give a value for a case. The message says why. */
public final class NotApplicableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  NotApplicableException(String reason) {
    super(reason, null, false, false);
  }
}
