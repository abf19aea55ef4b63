package org.arrears.internal.flows;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Another system's periods of one trade, set beside ours.
 *
 * @param periods how many were compared
 * @param differences what differs, the earliest period first; none if the flows agree
 * @param unchecked what could not be compared, and why
 * @param pairs both sides of each period, if the flows or the price need attention; otherwise none
 * @param split the price's error in money, by what explains it; none without a market and a claim
 */
public record Reconciliation(
    int periods,
    List<String> differences,
    List<String> unchecked,
    List<Pair> pairs,
    Map<String, Double> split) {
  /** The name of the check. */
  public static final String NAME = "flows";

  /** Checks that no part is missing. */
  public Reconciliation {
    differences = List.copyOf(Objects.requireNonNull(differences, "differences is missing"));
    unchecked = List.copyOf(Objects.requireNonNull(unchecked, "unchecked is missing"));
    pairs = List.copyOf(Objects.requireNonNull(pairs, "pairs is missing"));
    Objects.requireNonNull(split, "split is missing");
  }

  /**
   * One side of a period. A text that it does not have is empty. Our amount is the one that their
   * own rate gives.
   */
  public record Period(
      String leg,
      String type,
      String currency,
      String start,
      String end,
      String payment,
      String fixing,
      @Nullable Double accrual,
      @Nullable Double notional,
      @Nullable Double rate,
      @Nullable Double amount,
      @Nullable Double value) {}

  /** A period, with the names of its parts that differ. A side that has no such period is null. */
  public record Pair(@Nullable Period ours, @Nullable Period theirs, List<String> differs) {}

  /** Whether nothing differs. */
  public boolean agrees() {
    return differences.isEmpty();
  }

  /** The first difference, and what was left out. */
  public List<String> notes() {
    return Stream.concat(
            differences.stream()
                .limit(1)
                .map(first -> first + (differences.size() > 1 ? " (and more)" : "")),
            unchecked.stream().map(text -> "not compared: " + text))
        .toList();
  }

  /** The split in basis points of a given size, if there is one. */
  public Optional<String> splitInWords(double basisPoint) {
    return Optional.of(split)
        .filter(parts -> !parts.isEmpty())
        .map(
            parts ->
                parts.entrySet().stream()
                    .map(
                        part ->
                            String.format(
                                Locale.ROOT,
                                "%s %+.3f",
                                part.getKey(),
                                Math.rint(part.getValue() / basisPoint * 1000) / 1000 + 0.0))
                    .collect(Collectors.joining(", ", "by their flows, the error in bp is: ", "")));
  }
}
