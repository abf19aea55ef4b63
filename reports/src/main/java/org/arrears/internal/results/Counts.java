package org.arrears.internal.results;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How many cases got verdicts, how many checks have each standing, and how many faults kept rows
 * from a verdict.
 *
 * @param claims how many of the cases have a claim; null in the summary of a run in parts from
 *     release 1
 */
public record Counts(
    long cases, Map<CheckStatus, Long> checks, long rejected, @Nullable Long claims) {
  /** The counts of cases that have yet to be judged. */
  public static Counts unjudged(long cases, long rejected) {
    return new Counts(cases, Map.of(), rejected, 0L);
  }

  /** How many checks have a verdict. */
  long judged() {
    return checks.values().stream().mapToLong(Long::longValue).sum()
        - of(CheckStatus.NOT_APPLICABLE)
        - of(CheckStatus.UNJUDGED);
  }

  /** Puts the standings in order, worst first. */
  public Counts {
    checks = new TreeMap<>(Objects.requireNonNull(checks, "checks is missing"));
  }

  /** How many checks have the standing. */
  public long of(CheckStatus standing) {
    return checks.getOrDefault(standing, 0L);
  }

  /** These counts and some more. */
  public Counts plus(Counts other) {
    Map<CheckStatus, Long> sum = new TreeMap<>(checks);
    other.checks.forEach((standing, count) -> sum.merge(standing, count, Long::sum));
    return new Counts(
        cases + other.cases,
        sum,
        rejected + other.rejected,
        claims == null || other.claims == null ? null : claims + other.claims);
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
        + (claims == null
            ? ""
            : "; "
                + quantity(claims, "claim")
                + " judged, "
                + (cases - claims - of(CheckStatus.UNJUDGED))
                + " of "
                + quantity(cases, "case")
                + (cases - claims - of(CheckStatus.UNJUDGED) == 1 || cases == 1 ? " has" : " have")
                + " no claim")
        + (rejected > 0 ? "; " + quantity(rejected, "input error") : "");
  }
}
