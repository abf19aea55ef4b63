package org.arrears.validation;

import org.arrears.model.InvalidInputException;

/**
 * A value from elsewhere.
 *
 * @param lastDigit the size of a unit in its last printed digit, or 0 if it was never rounded
 */
public record Claim(double value, double lastDigit) {
  /** The name under which a claim is judged. */
  public static final String NAME = "claimed";

  /** Checks the value. */
  public Claim {
    InvalidInputException.requireFinite(NAME, value);
  }
}
