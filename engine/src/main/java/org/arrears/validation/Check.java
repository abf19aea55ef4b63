package org.arrears.validation;

import java.util.List;
import java.util.Locale;
import org.arrears.formula.Kind;
import org.arrears.simulation.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one value.
 *
 * @param formula the formula's name, or {@code claimed}
 * @param value NaN if the formula is not applicable
 * @param differenceBp the value less the estimate, in basis points
 * @param notes why it is inconclusive or not applicable, or what may have made it fail
 * @param cause the likeliest mistake behind a claim that did not pass, in the same words for every
 *     claim that has it; null if none was found
 */
public record Check(
    String formula,
    Kind kind,
    double value,
    double differenceBp,
    double toleranceBp,
    Estimate estimate,
    Verdict verdict,
    Expectation expectation,
    List<String> notes,
    @Nullable String cause) {
  /** Copies the notes. */
  public Check {
    notes = List.copyOf(notes);
  }

  /** A check with no cause. */
  public Check(
      String formula,
      Kind kind,
      double value,
      double differenceBp,
      double toleranceBp,
      Estimate estimate,
      Verdict verdict,
      Expectation expectation,
      List<String> notes) {
    this(
        formula,
        kind,
        value,
        differenceBp,
        toleranceBp,
        estimate,
        verdict,
        expectation,
        notes,
        null);
  }

  /** Throws an {@link AssertionError} that gives the evidence, unless the verdict is PASS. */
  public void assertPassed() {
    if (verdict != Verdict.PASS) {
      throw new AssertionError(toString());
    }
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s: %s is %s, %+.4f bp from the estimate %.10g (interval %.10g to %.10g, %d paths,"
            + " tolerance %s bp)%s",
        verdict,
        formula,
        value,
        differenceBp,
        estimate.value(),
        estimate.low(),
        estimate.high(),
        estimate.paths(),
        toleranceBp,
        notes.isEmpty() ? "" : "; " + String.join("; ", notes));
  }
}
