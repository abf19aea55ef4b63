package org.arrears.internal.results;

import java.util.Arrays;
import java.util.List;
import org.arrears.validation.Expectation;
import org.arrears.validation.Verdict;

/** A verdict read against what was expected, worst first. Capitals mark those that gate a run. */
public enum CheckStatus {
  /** It had to pass, and failed. */
  FAILED("FAIL", "failed"),
  /** It had to fail, and passed. */
  NOT_REFUTED("NOT REFUTED", "passed but had to fail"),
  /** It gates the run, and is undecided. */
  OPEN("INCONCLUSIVE", "inconclusive"),
  /** It is a price that could not be put to the test. */
  UNJUDGED("NOT JUDGED", "not judged"),
  /** It had to pass, and did. */
  PASSED("PASS", "passed"),
  /** It had to fail, and did. */
  REFUTED("refuted", "refuted as expected"),
  /** It is only measured, and is outside the tolerance. */
  OUTSIDE("outside", "measured outside tolerance"),
  /** It is only measured, and is undecided. */
  BORDERLINE("borderline", "measured as borderline"),
  /** It is only measured, and is within the tolerance. */
  WITHIN("within", "measured within tolerance"),
  /** It has no value. */
  NOT_APPLICABLE("n/a", "not applicable");

  private final String label;
  private final String counted;

  CheckStatus(String label, String counted) {
    this.label = label;
    this.counted = counted;
  }

  static CheckStatus of(Verdict verdict, Expectation expected) {
    if (expected.leftOpenBy(verdict)) {
      return verdict == Verdict.NOT_APPLICABLE ? UNJUDGED : OPEN;
    }
    if (expected.contradictedBy(verdict)) {
      return verdict == Verdict.FAIL ? FAILED : NOT_REFUTED;
    }
    boolean measured = expected == Expectation.NONE;
    return switch (verdict) {
      case PASS -> measured ? WITHIN : PASSED;
      case FAIL -> measured ? OUTSIDE : REFUTED;
      case INCONCLUSIVE -> BORDERLINE;
      case NOT_APPLICABLE -> NOT_APPLICABLE;
    };
  }

  /** Those that keep a run from succeeding, worst first. */
  public static List<CheckStatus> needingAttention() {
    return Arrays.stream(values()).filter(CheckStatus::needsAttention).toList();
  }

  /** The word in a table. */
  public String label() {
    return label;
  }

  /** The words after a count. */
  public String counted() {
    return counted;
  }

  /** Whether it keeps the run from succeeding. */
  public boolean needsAttention() {
    return compareTo(UNJUDGED) <= 0;
  }
}
