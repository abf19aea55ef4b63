package org.arrears.validation;

/** What the simulation shows about one value. */
public enum Verdict {
  /** The whole interval is within the tolerance of the value. */
  PASS,
  /** The whole interval is further than the tolerance from the value. */
  FAIL,
  /** The interval straddles the tolerance. */
  INCONCLUSIVE,
  /** The formula has no value for the case, so nothing was judged. */
  NOT_APPLICABLE;

  /** The verdict on a value that is {@code difference} from the estimate. */
  public static Verdict of(double difference, double halfWidth, double tolerance) {
    if (Math.abs(difference) + halfWidth <= tolerance) {
      return PASS;
    }
    return Math.abs(difference) - halfWidth > tolerance ? FAIL : INCONCLUSIVE;
  }
}
