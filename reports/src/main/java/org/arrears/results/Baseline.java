package org.arrears.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.arrears.validation.Claim;
import org.arrears.validation.Verdict;

/** Finds what got worse since an earlier run. */
public final class Baseline {
  /** A closed form may move by this many basis points through rounding alone. */
  private static final double ROUNDING_BP = 1e-6;

  private Baseline() {}

  /**
   * One sentence for each closed form or estimate that moved, worse verdict, and lost case or
   * check.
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
      // Each run's intervals hold together at its confidence, so a true value lies in both.
      if (after.ciLow() > before.ciHigh() || after.ciHigh() < before.ciLow()) {
        found.add(
            String.format(
                Locale.ROOT,
                "%s: the estimate moved by %+.4f bp, more than the two intervals allow",
                before.id(),
                (after.estimate() - before.estimate()) / after.basisPoint()));
      }
      before
          .checks()
          .forEach(
              check ->
                  compare(
                      check,
                      after,
                      change -> found.add(before.id() + ": " + check.formula() + " " + change)));
    }
    return found;
  }

  private static void compare(CheckRecord before, CaseRecord subject, Consumer<String> report) {
    CheckRecord after =
        subject.checks().stream()
            .filter(check -> check.formula().equals(before.formula()))
            .findFirst()
            .orElse(null);
    if (after == null || (after.value() == null && before.value() != null)) {
      report.accept("is no longer judged");
      return;
    }
    if (before.value() != null && after.value() != null && !before.formula().equals(Claim.NAME)) {
      double moved = (after.value() - before.value()) / subject.basisPoint();
      if (Math.abs(moved) > ROUNDING_BP) {
        report.accept(String.format(Locale.ROOT, "moved by %+.6f bp", moved));
      }
    }
    // A measured formula that was borderline may fall on either side with another seed.
    boolean worse =
        after.standing().needsAttention()
            ? after.standing().compareTo(before.standing()) < 0
            : before.verdict() == Verdict.PASS && after.standing() == Standing.OUTSIDE;
    if (worse) {
      report.accept("went from " + before.standing().label() + " to " + after.standing().label());
    }
  }
}
