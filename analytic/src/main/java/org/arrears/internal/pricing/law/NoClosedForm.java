package org.arrears.internal.pricing.law;

/** A closed form has no value that it can stand behind. The message says why. */
public final class NoClosedForm extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NoClosedForm(String reason) {
    super(reason, null, false, false);
  }
}
