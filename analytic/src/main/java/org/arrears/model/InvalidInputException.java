package org.arrears.model;

/** A value that no model, contract or run can have. It names the key at fault as files spell it. */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String key;
  private final String reason;

  /** Blames {@code key} for {@code reason}. */
  public InvalidInputException(String key, String reason) {
    super(key + ": " + reason);
    this.key = key;
    this.reason = reason;
  }

  /** The key at fault, such as {@code volatility}. */
  public String key() {
    return key;
  }

  /** The cause, without the key. */
  public String reason() {
    return reason;
  }

  /** Refuses NaN and the infinities. */
  public static void requireFinite(String key, double value) {
    if (!Double.isFinite(value)) {
      throw new InvalidInputException(key, "must be a finite number, not " + value);
    }
  }

  /** Refuses all but finite numbers from zero up. */
  public static void requireNonNegative(String key, double value) {
    requireFinite(key, value);
    if (value < 0) {
      throw new InvalidInputException(key, "must not be negative, but is " + value);
    }
  }

  /** Refuses all but finite numbers above zero. */
  public static void requirePositive(String key, double value) {
    requireFinite(key, value);
    if (value <= 0) {
      throw new InvalidInputException(key, "must be positive, but is " + value);
    }
  }

  /** Refuses all but numbers from -1 to 1. */
  public static void requireCorrelation(String key, double value) {
    if (!(Math.abs(value) <= 1)) {
      throw new InvalidInputException(key, "must lie between -1 and 1, but is " + value);
    }
  }
}
