package org.arrears.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.arrears.validation.Verdict;

/**
 * A stored case beside the same case run again. One release repeats itself to the bit. Another
 * draws other paths, so its interval must meet the stored one, and its verdicts must agree.
 */
public record Repetition(CaseRecord stored, CaseRecord again) {
  /** Whether every number is the same. */
  public boolean identical() {
    return numbers(stored).equals(numbers(again));
  }

  /** What shows that one of the two runs is wrong. */
  public List<String> conflicts() {
    List<String> found = new ArrayList<>();
    Baseline.movedEstimate(stored, again).ifPresent(found::add);
    for (CheckRecord before : stored.checks()) {
      CheckRecord after = again.check(before.formula()).orElse(null);
      if (after == null || (after.value() == null && before.value() != null)) {
        found.add(before.formula() + " is no longer judged");
        continue;
      }
      Baseline.movedValue(before, after, again.basisPoint(), Baseline.ROUNDING_BP)
          .ifPresent(move -> found.add(before.formula() + " " + move));
      if (isDecided(before) && isDecided(after) && before.verdict() != after.verdict()) {
        found.add(change(before, after));
      }
    }
    return found;
  }

  /** The stored verdicts that gated the run, and that could not be reached again. */
  public List<String> doubts() {
    return stored.checks().stream()
        .filter(Repetition::isDecided)
        .flatMap(
            before ->
                again
                    .check(before.formula())
                    .filter(after -> after.standing() == CheckStatus.OPEN)
                    .map(after -> change(before, after))
                    .stream())
        .toList();
  }

  private static String change(CheckRecord before, CheckRecord after) {
    return before.formula() + " was " + before.verdict() + " and is now " + after.verdict();
  }

  private static boolean isDecided(CheckRecord check) {
    return check.verdict() == Verdict.PASS || check.verdict() == Verdict.FAIL;
  }

  private static List<?> numbers(CaseRecord c) {
    return Arrays.asList(
        c.estimate(),
        c.standardError(),
        c.ciLow(),
        c.ciHigh(),
        c.paths(),
        c.toleranceBp(),
        c.basisPoint(),
        c.adjustmentBp(),
        c.convergence(),
        c.flows(),
        c.checks().stream()
            .map(
                k ->
                    Arrays.asList(
                        k.formula(),
                        k.kind(),
                        k.value(),
                        k.differenceBp(),
                        k.verdict(),
                        k.expected()))
            .toList());
  }
}
