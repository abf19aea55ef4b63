package org.arrears.internal.results;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * How many cases got verdicts, how many checks have each standing, and how many faults kept rows
 * from a verdict.
 */
public record Counts(long cases, Map<Standing, Long> checks, long rejected) {
  /** Puts the standings in order, worst first. */
  public Counts {
    checks = new TreeMap<>(Objects.requireNonNull(checks, "checks is missing"));
  }

  /** How many checks have the standing. */
  public long of(Standing standing) {
    return checks.getOrDefault(standing, 0L);
  }

  /** These counts and some more. */
  public Counts plus(Counts other) {
    Map<Standing, Long> sum = new TreeMap<>(checks);
    other.checks.forEach((standing, count) -> sum.merge(standing, count, Long::sum));
    return new Counts(cases + other.cases, sum, rejected + other.rejected);
  }

  /** A count and its noun. */
  static String quantity(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  String inWords() {
    long total = checks.values().stream().mapToLong(Long::longValue).sum();
    return quantity(cases, "case")
        + ", "
        + quantity(total, "check")
        + checks.entrySet().stream()
            .map(entry -> entry.getValue() + " " + entry.getKey().counted())
            .collect(Collectors.joining(", ", total > 0 ? ": " : "", ""))
        + (rejected > 0 ? "; " + quantity(rejected, "input error") : "");
  }
}
