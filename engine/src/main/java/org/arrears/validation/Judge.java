package org.arrears.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.arrears.formula.Catalogue;
import org.arrears.formula.Formula;
import org.arrears.formula.Kind;
import org.arrears.formula.NotApplicableException;
import org.arrears.internal.estimation.Simulation;
import org.arrears.simulation.Bracket;
import org.arrears.simulation.Estimate;
import org.arrears.simulation.Sampler;
import org.jspecify.annotations.Nullable;

/** Sets a case's values against its estimate. */
record Judge(Case subject, Estimate estimate, Simulation simulation, Precedents precedents) {
  CaseResult result() {
    List<Check> checks = new ArrayList<>();
    subject.formulas().forEach(formula -> checks.add(check(formula)));
    Claim claim = subject.claim();

    if (claim != null) {
      checks.add(check(Claim.NAME, Kind.CLAIMED, claim.value()));
    }
    return new CaseResult(subject, estimate, adjustmentBp(), checks, simulation.sampler());
  }

  private Check check(Formula formula) {
    Kind kind = formula.kindIn(subject.model());
    try {
      return check(formula.name(), kind, subject.valueOf(formula));
    } catch (NotApplicableException e) {
      return new Check(
          formula.name(),
          kind,
          Double.NaN,
          Double.NaN,
          subject.toleranceBp(),
          estimate,
          Verdict.NOT_APPLICABLE,
          Expectation.NONE,
          List.of(
              formula.equals(Catalogue.EXACT) ? withoutExact(e) : String.valueOf(e.getMessage())));
    }
  }

  private String withoutExact(NotApplicableException cause) {
    return cause.getMessage()
        + (subject.claim() == null
            ? ", and nothing is claimed, so there is only the estimate"
            : ", so the claim alone is judged");
  }

  private Check check(String name, Kind kind, double value) {
    double difference = value - estimate.value();
    Verdict verdict = Verdict.of(difference, estimate.halfWidth(), subject.tolerance());
    Expectation expectation =
        subject
            .expectations()
            .getOrDefault(
                name,
                kind == Kind.EXACT || kind == Kind.CLAIMED ? Expectation.PASS : Expectation.NONE);
    String cause = null;
    List<String> notes = new ArrayList<>();
    if (verdict == Verdict.INCONCLUSIVE) {
      notes.addAll(whyOpen(Math.abs(difference)));
    }
    Claim claim = subject.claim();
    if (claim != null
        && kind == Kind.CLAIMED
        && verdict != Verdict.PASS
        && Double.isFinite(estimate.halfWidth())) {
      Diagnosis.Found found = new Diagnosis(subject, claim, estimate, precedents).of(verdict);
      notes.addAll(found.notes());
      cause = found.cause();
    }
    if (kind == Kind.CLAIMED || (claim == null && name.equals(subject.formulas().get(0).name()))) {
      subject.warnings().forEach(warning -> notes.add("warning: " + warning));
    }
    return new Check(
        name,
        kind,
        value,
        difference / subject.basisPoint(),
        subject.toleranceBp(),
        estimate,
        verdict,
        expectation,
        notes,
        cause);
  }

  private List<String> whyOpen(double error) {
    double tolerance = subject.tolerance();
    if (Double.isInfinite(estimate.halfWidth())) {
      return List.of("the simulator cannot vouch for any interval: " + simulation.whyUnbounded());
    }
    if (simulation.bias() + 1e-12 * Math.abs(estimate.value()) > tolerance / 2) {
      return List.of(
          (estimate.timeStepBias() > 0
                  ? "what may lie in a tail that no path reaches"
                  : "rounding alone")
              + " is wider than the tolerance here, so no number of paths would decide it");
    }
    Bracket bracket = estimate.bracket();
    if (bracket != null && estimate.halfWidth() > tolerance / 2) {
      return List.of(
          String.format(
              Locale.ROOT,
              "the bracket is too wide to decide: %.2g bp between the bounds, and %.2g bp with"
                  + " their errors%s; give a tolerance_bp above that",
              (bracket.upper() - bracket.lower()) / subject.basisPoint(),
              2 * estimate.halfWidth() / subject.basisPoint(),
              bracket.regressed() ? ", as the exercise rule comes from regression" : ""));
    }
    if (estimate.timeStepBias() > tolerance / 2) {
      return List.of(
          "the bias of the time steps could not be bounded within the tolerance, with these paths"
              + " and the finest steps");
    }
    if (estimate.halfWidth() <= tolerance / 2) {
      return List.of(
          "the error lies at the tolerance itself; a smaller tolerance would measure it");
    }
    double shrinkage = estimate.halfWidth() / (tolerance / 2);
    double paths =
        estimate.paths()
            * (simulation.sampler() == Sampler.SOBOL || simulation.sampler() == Sampler.LATTICE
                ? shrinkage
                : shrinkage * shrinkage);
    String advice =
        String.format(
            Locale.ROOT,
            "about %.0e paths would decide it%s",
            Math.max(paths, 2.0 * estimate.paths()),
            error > tolerance / 2 ? ", unless the error lies at the tolerance itself" : "");
    return estimate.rareShare() > 0.5
        ? List.of(
            advice,
            "outcomes that few or no paths reached could carry the value, so the interval is"
                + " widened")
        : List.of(advice);
  }

  private @Nullable Double adjustmentBp() {
    try {
      double plain = subject.valueOf(Catalogue.UNADJUSTED);
      return (subject.valueOf(Catalogue.EXACT) - plain) / subject.basisPoint();
    } catch (NotApplicableException e) {
      return null;
    }
  }
}
