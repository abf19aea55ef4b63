package org.arrears.internal.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.arrears.formula.Catalogue;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.cases.Unpriced;
import org.arrears.internal.flows.Reconciliation;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.Origin;
import org.arrears.simulation.Estimate;
import org.arrears.validation.Case;
import org.arrears.validation.CaseResult;
import org.arrears.validation.CashFlowValue;
import org.arrears.validation.Check;
import org.arrears.validation.Claim;
import org.arrears.validation.Expectation;
import org.arrears.validation.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * One case's inputs, estimate and checks.
 *
 * @param legs the inputs of each row after the first, for a trade of several
 * @param sampler the one that the case used; null in results from release 1, where it is the run's
 * @param basisPoint the size of one basis point in the units of the value
 * @param timeStepBias the part of the half-width that bounds the bias of time steps; null if the
 *     scheme is exact
 * @param cashFlows the periods of a dated trade, if there is room for them; otherwise none
 * @param exercise null if the case has no early exercise
 * @param flows null if no other system's periods were compared
 */
public record CaseRecord(
    String id,
    String source,
    Map<String, Object> inputs,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Map<String, Object>> legs,
    Map<String, String> extra,
    Origin.@Nullable Sweep sweep,
    double estimate,
    double standardError,
    double ciLow,
    double ciHigh,
    long paths,
    @Nullable String sampler,
    double toleranceBp,
    double basisPoint,
    @Nullable Double adjustmentBp,
    List<Estimate.Look> convergence,
    List<CheckRecord> checks,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<CashFlowValue> cashFlows,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double timeStepBias,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable ExerciseRecord exercise,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Reconciliation flows) {
  /** Checks that no part is missing. */
  public CaseRecord {
    Objects.requireNonNull(id, "id is missing");
    Objects.requireNonNull(source, "source is missing");
    Objects.requireNonNull(inputs, "inputs is missing");
    legs = List.copyOf(Objects.requireNonNullElse(legs, List.of()));
    cashFlows = List.copyOf(Objects.requireNonNullElse(cashFlows, List.of()));
    Objects.requireNonNull(extra, "extra is missing");
    convergence = List.copyOf(Objects.requireNonNull(convergence, "convergence is missing"));
    checks = List.copyOf(Objects.requireNonNull(checks, "checks is missing"));
  }

  /** The record of a result. */
  public static CaseRecord of(CaseResult result, Batch.Entry entry) {
    Origin origin = entry.origin();
    Case subject = result.subject();
    Estimate estimate = result.estimate();
    List<CheckRecord> checks = new ArrayList<>();
    boolean failed = false;
    for (Check check : result.checks()) {
      checks.add(CheckRecord.of(check));
      failed |= check.expectation().contradictedBy(check.verdict());
    }
    Reconciliation flows =
        entry.flows() == null ? null : entry.flows().reconcile(subject, estimate.value(), failed);
    if (flows != null) {
      checks.replaceAll(
          check ->
              check.formula().equals(Claim.NAME) && check.verdict() == Verdict.FAIL
                  ? check.noting(flows.splitInWords(subject.basisPoint()))
                  : check);
      checks.add(CheckRecord.of(flows));
    }
    return new CaseRecord(
        subject.id(),
        origin.source(),
        origin.inputs(),
        origin.legs(),
        origin.extra(),
        origin.sweep(),
        estimate.value(),
        estimate.standardError(),
        finite(estimate.low()),
        finite(estimate.high()),
        estimate.paths(),
        result.sampler().name().toLowerCase(Locale.ROOT),
        subject.toleranceBp(),
        subject.basisPoint(),
        result.adjustmentBp() == null ? null : finite(result.adjustmentBp()),
        estimate.looks(),
        checks,
        List.of(),
        estimate.timeStepBias() > 0 ? estimate.timeStepBias() : null,
        ExerciseRecord.of(result),
        flows);
  }

  /** The record of a trade that has no case, and so no interval. */
  public static CaseRecord of(Unpriced trade) {
    Origin origin = trade.origin();
    Reconciliation flows = trade.flows() == null ? null : trade.flows().reconcile(trade.claim());
    List<CheckRecord> checks = new ArrayList<>();
    if (trade.leavesPriceOpen()) {
      checks.add(
          new CheckRecord(
              Claim.NAME,
              Claim.NAME,
              trade.claim(),
              null,
              Verdict.NOT_APPLICABLE,
              Expectation.PASS,
              List.of(trade.reason()),
              null));
    }
    if (flows != null) {
      checks.add(CheckRecord.of(flows));
    }
    return new CaseRecord(
        trade.id(),
        origin.source(),
        origin.inputs(),
        origin.legs(),
        origin.extra(),
        origin.sweep(),
        0,
        0,
        -Double.MAX_VALUE,
        Double.MAX_VALUE,
        0,
        null,
        origin.inputs().get("tolerance_bp") instanceof Double own ? own : Case.DEFAULT_TOLERANCE_BP,
        1,
        null,
        List.of(),
        checks,
        List.of(),
        null,
        null,
        flows);
  }

  /** Whether it was simulated. If not, its inputs say why. */
  public boolean priced() {
    return !inputs.containsKey(Keys.NOT_PRICED);
  }

  /** JSON has no infinity, so an interval with no bounds runs to the largest doubles. */
  static double finite(double number) {
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, number));
  }

  /** Whether the simulator could vouch for an interval. If not, the estimate means nothing. */
  public boolean bounded() {
    return ciHigh < Double.MAX_VALUE;
  }

  /** Whether its model only stands in for the user's own. */
  public boolean hasStandIn() {
    return "yes".equals(inputs.get("stand_in"));
  }

  /** Where the case came from. */
  public Origin origin() {
    return new Origin(source, inputs, legs, extra, sweep);
  }

  /** The same record, holding the given origin's own objects. */
  public CaseRecord from(Origin origin) {
    return new CaseRecord(
        id,
        origin.source(),
        origin.inputs(),
        origin.legs(),
        origin.extra(),
        origin.sweep(),
        estimate,
        standardError,
        ciLow,
        ciHigh,
        paths,
        sampler,
        toleranceBp,
        basisPoint,
        adjustmentBp,
        convergence,
        checks,
        cashFlows,
        timeStepBias,
        exercise,
        flows);
  }

  /**
   * This record with only the checks that a file can ask for. A Java caller's own formula cannot be
   * run again.
   */
  public CaseRecord builtIn() {
    return withChecks(
        checks.stream()
            .filter(
                check ->
                    check.formula().equals(Claim.NAME)
                        || check.kind().equals(Reconciliation.NAME)
                        || Catalogue.named(check.formula()).isPresent())
            .toList());
  }

  /** This record with other checks. */
  public CaseRecord withChecks(List<CheckRecord> others) {
    return with(others, cashFlows);
  }

  /** This record with its trade's periods. */
  public CaseRecord withPeriods(List<CashFlowValue> periods) {
    return with(checks, periods);
  }

  private CaseRecord with(List<CheckRecord> others, List<CashFlowValue> periods) {
    return new CaseRecord(
        id,
        source,
        inputs,
        legs,
        extra,
        sweep,
        estimate,
        standardError,
        ciLow,
        ciHigh,
        paths,
        sampler,
        toleranceBp,
        basisPoint,
        adjustmentBp,
        convergence,
        others,
        periods,
        timeStepBias,
        exercise,
        flows);
  }

  /** The check of the named formula, or of the claim. */
  public Optional<CheckRecord> check(String formula) {
    for (CheckRecord check : checks) {
      if (check.formula().equals(formula)) {
        return Optional.of(check);
      }
    }
    return Optional.empty();
  }

  /** Half the interval's width, in basis points. */
  public double halfWidthBp() {
    return (ciHigh - ciLow) / 2 / basisPoint;
  }

  /** The worst standing among the checks. */
  public CheckStatus standing() {
    CheckStatus worst = checks.isEmpty() ? CheckStatus.NOT_APPLICABLE : checks.get(0).standing();
    for (CheckRecord check : checks) {
      worst = check.standing().compareTo(worst) < 0 ? check.standing() : worst;
    }
    return worst;
  }
}
