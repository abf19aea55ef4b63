package org.arrears.internal.results;

import java.util.List;
import java.util.Objects;
import org.arrears.simulation.Bracket;
import org.arrears.validation.BestEuropean;
import org.arrears.validation.Case;
import org.arrears.validation.CaseResult;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a case's early exercise.
 *
 * @param lowerBound before its sampling error, as is the upper one
 * @param rule {@code grid} or {@code regression}
 * @param bestEuropean null for a sensitivity, which has no dates either
 */
public record ExerciseRecord(
    double lowerBound,
    double upperBound,
    String rule,
    List<Bracket.Exercise> dates,
    @Nullable BestEuropean bestEuropean) {
  /** Checks that no part is missing. */
  public ExerciseRecord {
    Objects.requireNonNull(rule, "rule is missing");
    dates = List.copyOf(Objects.requireNonNull(dates, "dates is missing"));
  }

  static @Nullable ExerciseRecord of(CaseResult result) {
    Bracket bracket = result.estimate().bracket();
    Case subject = result.subject();
    return bracket == null
        ? null
        : new ExerciseRecord(
            bracket.lower(),
            bracket.upper(),
            bracket.regressed() ? "regression" : "grid",
            bracket.dates(),
            subject.sensitivity() == null
                ? BestEuropean.of(subject.model(), subject.contract()).orElse(null)
                : null);
  }
}
