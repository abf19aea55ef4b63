package org.arrears.internal.results;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.arrears.internal.flows.Reconciliation;
import org.arrears.internal.keys.Keys;
import org.arrears.validation.Case;
import org.arrears.validation.Claim;
import org.arrears.validation.Expectation;
import org.arrears.validation.Sensitivity;
import org.arrears.validation.Verdict;

/**
 * Finds where stored results do not hold together: cases that are gone, or verdicts that their
 * numbers do not give.
 */
public final class Audit {
  /** The most cases that the summary of a run in parts lists. */
  public static final int MOST_LISTED = 10_000;

  private Audit() {}

  /**
   * The first flaw, if there is one.
   *
   * @param namedAsPart whether the file has a part's name, which is all that marks one from release
   *     1
   */
  public static Optional<String> flaw(Results results, boolean namedAsPart) {
    Set<String> ids = new HashSet<>();
    return missingCases(results, namedAsPart)
        .or(
            () ->
                results.cases().stream()
                    .flatMap(
                        subject ->
                            (ids.add(subject.id()) ? flaw(subject) : Optional.of("is there twice"))
                                .map(flaw -> "the case " + subject.id() + " " + flaw).stream())
                    .findFirst());
  }

  private static Optional<String> missingCases(Results results, boolean namedAsPart) {
    Counts whole = results.counts();
    Integer share = results.share();
    long expected = share != null ? share : results.run().size();
    if (share == null && namedAsPart && !Release.version().equals(results.run().version())) {
      return Optional.empty();
    }
    if (whole.cases() > expected
        || whole.cases() + (share == null ? whole.rejected() : 0) < expected) {
      return Optional.of(
          "it holds "
              + Counts.quantity(whole.cases(), "case")
              + ", but its run had "
              + expected
              + "; cases are missing or were added");
    }
    Counts listed = results.listed();
    return CheckStatus.needingAttention().stream()
        .filter(
            standing ->
                listed.of(standing) > whole.of(standing)
                    || (listed.of(standing) < whole.of(standing) && listed.cases() < MOST_LISTED))
        .findFirst()
        .map(
            standing ->
                "it lists "
                    + listed.of(standing)
                    + " checks as "
                    + standing.label()
                    + ", but counts "
                    + whole.of(standing));
  }

  private static Optional<String> flaw(CaseRecord subject) {
    Reconciliation flows = subject.flows();
    if (subject.inputs().containsKey(Keys.FLOWS) == (flows == null)
        || !subject
            .check(Reconciliation.NAME)
            .filter(check -> check.kind().equals(Reconciliation.NAME))
            .equals(Optional.ofNullable(flows).map(CheckRecord::of))) {
      return Optional.of("has a verdict on its flows that does not follow from them");
    }
    if (!subject.priced()) {
      boolean open =
          subject
              .check(Claim.NAME)
              .map(claim -> claim.standing() == CheckStatus.UNJUDGED)
              .orElse(flows != null && !subject.inputs().containsKey(Claim.NAME));
      return open ? Optional.empty() : Optional.of("was not priced, but does not say so");
    }
    double slack = 4 * Math.ulp(Math.max(Math.abs(subject.ciLow()), Math.abs(subject.ciHigh())));
    if (!(subject.ciLow() <= subject.ciHigh())
        || Math.abs(subject.ciLow() / 2 + subject.ciHigh() / 2 - subject.estimate()) > slack) {
      return Optional.of("has an estimate that is not the middle of its interval");
    }
    if (subject.toleranceBp()
        != number(subject, "tolerance_bp")
            .orElse(
                subject.inputs().containsKey("sensitivity")
                    ? Sensitivity.DEFAULT_TOLERANCE_BP
                    : Case.DEFAULT_TOLERANCE_BP)) {
      return Optional.of("has a tolerance that is not that of its inputs");
    }
    if (!number(subject, Claim.NAME).equals(subject.check(Claim.NAME).map(CheckRecord::value))) {
      return Optional.of("does not judge the claim that its inputs give");
    }
    Stream<String> asked =
        Stream.of(
                subject.inputs().containsKey("formulas")
                    ? names(subject, "formulas")
                    : List.of("exact"),
                names(subject, "must_pass"),
                names(subject, "must_fail"))
            .flatMap(List::stream);
    return asked
        .filter(
            name ->
                !name.equals("all") && !name.equals(Claim.NAME) && subject.check(name).isEmpty())
        .findFirst()
        .map(name -> "has no check of " + name + ", which its inputs ask for")
        .or(
            () ->
                subject.checks().stream()
                    .filter(check -> !check.kind().equals(Reconciliation.NAME))
                    .flatMap(check -> flaw(subject, check, slack).stream())
                    .findFirst());
  }

  private static Optional<String> flaw(CaseRecord subject, CheckRecord check, double slack) {
    Double value = check.value();
    if (value == null || check.differenceBp() == null) {
      return check.verdict() == Verdict.NOT_APPLICABLE
          ? Optional.empty()
          : Optional.of("has a verdict on " + check.formula() + ", but no value");
    }
    double difference = value - subject.estimate();
    double tolerance = subject.toleranceBp() * subject.basisPoint();
    double halfWidth = subject.halfWidthBp() * subject.basisPoint();
    double play = Double.isInfinite(halfWidth) ? 0 : slack + 1e-12 * halfWidth;
    if (Verdict.of(difference, halfWidth - play, tolerance) != check.verdict()
        && Verdict.of(difference, halfWidth + play, tolerance) != check.verdict()) {
      return Optional.of(
          "has the verdict "
              + check.verdict()
              + " on "
              + check.formula()
              + ", which does not follow from its numbers");
    }
    if (Math.abs(check.differenceBp() * subject.basisPoint() - difference)
            > slack + 1e-12 * Math.abs(difference)
        && Double.isFinite(difference / subject.basisPoint())) {
      return Optional.of(
          "gives an error for " + check.formula() + " that does not follow from its numbers");
    }
    boolean gates =
        names(subject, "must_pass").contains(check.formula())
            || check.formula().equals(Claim.NAME)
            || check.formula().equals("exact")
            || check.kind().equals("exact");
    Expectation expected =
        names(subject, "must_fail").contains(check.formula())
            ? Expectation.FAIL
            : gates ? Expectation.PASS : Expectation.NONE;
    return check.expected() == expected
        ? Optional.empty()
        : Optional.of("expects of " + check.formula() + " what its inputs do not");
  }

  private static Optional<Double> number(CaseRecord subject, String key) {
    return subject.inputs().get(key) instanceof Number number
        ? Optional.of(number.doubleValue())
        : Optional.empty();
  }

  private static List<String> names(CaseRecord subject, String key) {
    Object names = subject.inputs().get(key);
    return names == null || names.toString().isEmpty()
        ? List.of()
        : List.of(names.toString().split(" ", -1));
  }
}
