package org.arrears.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.arrears.validation.Claim;
import org.arrears.validation.Expectation;
import org.arrears.validation.Verdict;

/** Finds what got worse since an earlier run. */
public final class Baseline {
  /** A closed form may move by this many basis points through rounding alone. */
  static final double ROUNDING_BP = 1e-6;

  private Baseline() {}

  /**
   * One sentence for each value or estimate that moved, worse verdict, lost case or check, and test
   * that has been made easier.
   */
  public static List<String> regressions(Results baseline, List<CaseRecord> cases) {
    Map<String, CaseRecord> byId =
        cases.stream().collect(Collectors.toMap(CaseRecord::id, Function.identity()));
    List<String> found = new ArrayList<>();
    for (CaseRecord before : baseline.cases()) {
      CaseRecord after = byId.get(before.id());
      if (after == null) {
        found.add(before.id() + ": the case has vanished");
        continue;
      }
      movedEstimate(before, after).ifPresent(move -> found.add(before.id() + ": " + move));
      if (after.toleranceBp() > before.toleranceBp()) {
        found.add(
            before.id()
                + ": the tolerance was loosened from "
                + before.toleranceBp()
                + " to "
                + after.toleranceBp()
                + " bp");
      }
      before
          .checks()
          .forEach(
              check ->
                  compare(
                      check,
                      after,
                      before.toleranceBp(),
                      change -> found.add(before.id() + ": " + check.formula() + " " + change)));
    }
    return found;
  }

  /** Each run's intervals hold together at its confidence, so a true value lies in both. */
  static Optional<String> movedEstimate(CaseRecord before, CaseRecord after) {
    return after.ciLow() > before.ciHigh() || after.ciHigh() < before.ciLow()
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "the estimate moved by %+.4f bp, more than the two intervals allow",
                (after.estimate() - before.estimate()) / after.basisPoint()))
        : Optional.empty();
  }

  /** How far a value moved, if by more than some basis points. */
  static Optional<String> movedValue(
      CheckRecord before, CheckRecord after, double basisPoint, double allowedBp) {
    if (before.value() == null || after.value() == null) {
      return Optional.empty();
    }
    double moved = (after.value() - before.value()) / basisPoint;
    return Math.abs(moved) > allowedBp
        ? Optional.of(String.format(Locale.ROOT, "moved by %+.6f bp", moved))
        : Optional.empty();
  }

  private static void compare(
      CheckRecord before, CaseRecord subject, double toleranceBp, Consumer<String> report) {
    CheckRecord after = subject.check(before.formula()).orElse(null);
    if (after == null || (after.value() == null && before.value() != null)) {
      report.accept("is no longer judged");
      return;
    }
    movedValue(
            before,
            after,
            subject.basisPoint(),
            before.formula().equals(Claim.NAME) ? toleranceBp : ROUNDING_BP)
        .ifPresent(report);
    if (before.expected() != Expectation.NONE && after.expected() != before.expected()) {
      report.accept(
          "had to "
              + (before.expected() == Expectation.PASS ? "pass" : "fail")
              + ", and that expectation has been weakened");
    }
    // A measured formula that was borderline may fall on either side with another seed.
    boolean worse =
        after.standing().needsAttention()
            ? after.standing().compareTo(before.standing()) < 0
            : before.verdict() == Verdict.PASS && after.standing() == CheckStatus.OUTSIDE;
    if (worse) {
      report.accept("went from " + before.standing().label() + " to " + after.standing().label());
    }
  }
}
