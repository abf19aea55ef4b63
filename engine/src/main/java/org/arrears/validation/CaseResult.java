package org.arrears.validation;

import java.util.List;
import org.arrears.simulation.Estimate;
import org.arrears.simulation.Sampler;
import org.jspecify.annotations.Nullable;

/**
 * A case's estimate and verdicts.
 *
 * @param adjustmentBp the exact value less the value with no adjustment; null if there is no such
 *     value, as for a bond
 * @param sampler the one that was used, which may be another than the one asked for
 */
public record CaseResult(
    Case subject,
    Estimate estimate,
    @Nullable Double adjustmentBp,
    List<Check> checks,
    Sampler sampler) {
  /** A result from Sobol points. */
  public CaseResult(
      Case subject, Estimate estimate, @Nullable Double adjustmentBp, List<Check> checks) {
    this(subject, estimate, adjustmentBp, checks, Sampler.SOBOL);
  }

  /** Copies the checks. */
  public CaseResult {
    checks = List.copyOf(checks);
  }

  /** The check of the named formula, or of {@code claimed}. */
  public Check check(String formula) {
    return checks.stream()
        .filter(check -> check.formula().equals(formula))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "case " + subject.id() + " does not judge " + formula));
  }
}
