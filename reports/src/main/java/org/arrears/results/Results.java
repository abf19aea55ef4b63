package org.arrears.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.arrears.model.Curve;
import org.jspecify.annotations.Nullable;

/**
 * All that a run found.
 *
 * @param curves each curve that a case names, by the name in its inputs
 * @param rejected the faults of rows that got no verdict
 * @param regressions how the run differs from its baseline; null if it had none
 */
public record Results(
    int formatVersion,
    RunRecord run,
    List<CaseRecord> cases,
    Map<String, List<Curve.Pillar>> curves,
    List<String> rejected,
    @Nullable List<String> regressions) {
  /** The version of results.json that this release writes. */
  public static final int FORMAT_VERSION = 1;

  /** Checks that no part is missing. */
  public Results {
    Objects.requireNonNull(run, "run is missing");
    cases = List.copyOf(Objects.requireNonNull(cases, "cases is missing"));
    curves = new TreeMap<>(Objects.requireNonNull(curves, "curves is missing"));
    rejected = List.copyOf(Objects.requireNonNull(rejected, "rejected is missing"));
  }

  /** How many checks have the given standing. */
  public long count(Standing standing) {
    return cases.stream()
        .flatMap(c -> c.checks().stream())
        .filter(check -> check.standing() == standing)
        .count();
  }

  /** The worst thing that happened. */
  public Outcome outcome() {
    if (!rejected.isEmpty()) {
      return Outcome.BAD_INPUT;
    }
    if (count(Standing.FAILED) + count(Standing.NOT_REFUTED) > 0
        || (regressions != null && !regressions.isEmpty())) {
      return Outcome.FAILED;
    }
    return count(Standing.OPEN) > 0 ? Outcome.INCONCLUSIVE : Outcome.PASSED;
  }

  /** The counts, in words. */
  public String summary() {
    List<String> parts = new ArrayList<>();
    for (Standing standing : Standing.values()) {
      long count = count(standing);
      if (count > 0) {
        parts.add(count + " " + standing.counted());
      }
    }
    if (!rejected.isEmpty()) {
      parts.add(rejected.size() + " input " + (rejected.size() == 1 ? "error" : "errors"));
    }
    if (regressions != null) {
      parts.add(regressions.size() + (regressions.size() == 1 ? " regression" : " regressions"));
    }
    return cases.size() + (cases.size() == 1 ? " case: " : " cases: ") + String.join(", ", parts);
  }
}
