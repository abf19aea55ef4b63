package org.arrears.internal.results;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.arrears.internal.flows.Reconciliation;
import org.arrears.validation.Claim;
import org.jspecify.annotations.Nullable;

/**
 * How many cases got verdicts, how many checks have each standing, and how many faults kept rows
 * from a verdict.
 *
 * @param claims how many of the cases have a claim that was judged; null where a stored summary of
 *     parts does not say
 * @param prices those of the checks that are of claims; null likewise
 * @param flows those that are of flows
 */
public record Counts(
    long cases,
    Map<CheckStatus, Long> checks,
    long rejected,
    @Nullable Long claims,
    @Nullable Map<CheckStatus, Long> prices,
    Map<CheckStatus, Long> flows) {
  /** Puts the standings in order, worst first. */
  public Counts {
    checks = new TreeMap<>(Objects.requireNonNull(checks, "checks is missing"));
    prices = prices == null ? null : new TreeMap<>(prices);
    flows = new TreeMap<>(Objects.requireNonNullElse(flows, Map.<CheckStatus, Long>of()));
  }

  /** The counts of cases that have yet to be judged. */
  public static Counts unjudged(long cases, long rejected) {
    return new Counts(cases, Map.of(), rejected, 0L, Map.of(), Map.of());
  }

  /** Those of some records. */
  static Counts of(List<CaseRecord> cases, long rejected) {
    Map<CheckStatus, Long> checks = new EnumMap<>(CheckStatus.class);
    Map<CheckStatus, Long> prices = new EnumMap<>(CheckStatus.class);
    Map<CheckStatus, Long> flows = new EnumMap<>(CheckStatus.class);
    for (CaseRecord subject : cases) {
      for (CheckRecord check : subject.checks()) {
        checks.merge(check.standing(), 1L, Long::sum);
        if (check.formula().equals(Claim.NAME) || check.kind().equals(Reconciliation.NAME)) {
          (check.formula().equals(Claim.NAME) ? prices : flows)
              .merge(check.standing(), 1L, Long::sum);
        }
      }
    }
    return new Counts(
        cases.size(),
        checks,
        rejected,
        total(prices) - prices.getOrDefault(CheckStatus.UNJUDGED, 0L),
        prices,
        flows);
  }

  /** How many checks have a verdict. */
  long judged() {
    return total(checks) - of(CheckStatus.NOT_APPLICABLE) - of(CheckStatus.UNJUDGED);
  }

  /** How many checks have the standing. */
  public long of(CheckStatus standing) {
    return checks.getOrDefault(standing, 0L);
  }

  /** These counts and some more. */
  public Counts plus(Counts other) {
    return new Counts(
        cases + other.cases,
        sum(checks, 1, other.checks),
        rejected + other.rejected,
        claims == null || other.claims == null ? null : claims + other.claims,
        prices == null || other.prices == null ? null : sum(prices, 1, other.prices),
        sum(flows, 1, other.flows));
  }

  private static Map<CheckStatus, Long> sum(
      Map<CheckStatus, Long> first, int sign, Map<CheckStatus, Long> second) {
    Map<CheckStatus, Long> sum = new TreeMap<>(first);
    second.forEach((standing, count) -> sum.merge(standing, sign * count, Long::sum));
    sum.values().removeIf(count -> count == 0);
    return sum;
  }

  private static long total(Map<CheckStatus, Long> counts) {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  /**
   * How many prices are right, wrong, undecided and not judged, by those words. Any that a suite
   * expects to be wrong come after.
   */
  public Map<String, Long> byVerdict() {
    Map<String, Long> words = new LinkedHashMap<>();
    Map<CheckStatus, Long> own = Objects.requireNonNullElse(prices, Map.of());
    if (!own.isEmpty()) {
      words.put("right", own.getOrDefault(CheckStatus.PASSED, 0L));
      words.put("wrong", own.getOrDefault(CheckStatus.FAILED, 0L));
      words.put("undecided", own.getOrDefault(CheckStatus.OPEN, 0L));
      words.put("not judged", own.getOrDefault(CheckStatus.UNJUDGED, 0L));
      Optional.ofNullable(own.get(CheckStatus.REFUTED))
          .ifPresent(count -> words.put("wrong as expected", count));
      Optional.ofNullable(own.get(CheckStatus.NOT_REFUTED))
          .ifPresent(count -> words.put("right but had to be wrong", count));
    }
    return words;
  }

  /** A count and its noun. */
  static String quantity(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The prices first, and then the flows and our own closed forms. */
  String inWords() {
    Map<CheckStatus, Long> own = Objects.requireNonNullElse(prices, Map.of());
    Map<CheckStatus, Long> formulas = sum(sum(checks, -1, own), -1, flows);
    long unclaimed =
        cases - (prices != null ? total(own) : Objects.requireNonNullElse(claims, cases));
    List<String> parts = new ArrayList<>();
    if (!own.isEmpty()) {
      parts.add(
          quantity(total(own), "price")
              + ": "
              + byVerdict().entrySet().stream()
                  .map(part -> part.getValue() + " " + part.getKey())
                  .collect(Collectors.joining(", ")));
    }
    if (unclaimed > 0 || own.isEmpty()) {
      parts.add(
          unclaimed
              + " of "
              + quantity(cases, "case")
              + (unclaimed == 1 || cases == 1 ? " has" : " have")
              + " no claim");
    }
    if (!flows.isEmpty()) {
      parts.add(
          "flows: "
              + flows.getOrDefault(CheckStatus.PASSED, 0L)
              + " agree, "
              + flows.getOrDefault(CheckStatus.FAILED, 0L)
              + " differ");
    }
    if (!formulas.isEmpty()) {
      parts.add(
          formulas.entrySet().stream()
              .map(part -> part.getValue() + " " + part.getKey().counted())
              .collect(
                  Collectors.joining(", ", prices == null ? "checks: " : "closed forms: ", "")));
    }
    if (rejected > 0) {
      parts.add(quantity(rejected, "input error"));
    }
    return String.join("; ", parts);
  }
}
