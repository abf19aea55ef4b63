package org.arrears.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.arrears.contract.Contract;
import org.arrears.formula.Catalogue;
import org.arrears.formula.Formula;
import org.arrears.formula.NotApplicableException;
import org.arrears.internal.plan.Plan;
import org.arrears.internal.pricing.Pricers;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Measure;
import org.arrears.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * One contract under one model, and the values to judge.
 *
 * @param id unique in a run; with the seed it picks the random numbers
 * @param measure null for the default
 * @param expectations by formula name or {@code claimed}; by default exact formulas and claims must
 *     pass, and the rest are measured
 * @param sensitivity null if the values are prices
 */
public record Case(
    String id,
    Model model,
    Contract contract,
    @Nullable Measure measure,
    @Nullable Claim claim,
    List<Formula> formulas,
    Map<String, Expectation> expectations,
    double toleranceBp,
    @Nullable Sensitivity sensitivity) {
  /** The tolerance unless another is given, in basis points. */
  public static final double DEFAULT_TOLERANCE_BP = 0.01;

  /**
   * Checks that the model describes the contract, and that each expectation has a value to meet.
   */
  public Case {
    Objects.requireNonNull(id, "id");
    formulas = Priced.of(formulas, model, contract, sensitivity);
    InvalidInputException.requirePositive("tolerance_bp", toleranceBp);

    expectations = Map.copyOf(expectations);
    List<Formula> judged = formulas;
    for (Map.Entry<String, Expectation> entry : new TreeMap<>(expectations).entrySet()) {
      String name = entry.getKey();
      if (name.equals(Claim.NAME)
          ? claim == null
          : judged.stream().noneMatch(f -> f.name().equals(name))) {
        throw new InvalidInputException(
            entry.getValue() == Expectation.FAIL ? "must_fail" : "must_pass",
            "names " + name + ", which this case does not have");
      }
    }
  }

  /** A case whose values are prices. */
  public Case(
      String id,
      Model model,
      Contract contract,
      @Nullable Measure measure,
      @Nullable Claim claim,
      List<Formula> formulas,
      Map<String, Expectation> expectations,
      double toleranceBp) {
    this(id, model, contract, measure, claim, formulas, expectations, toleranceBp, null);
  }

  /** The case that judges the exact closed form, if there is one, at the default tolerance. */
  public static Case of(String id, Model model, Contract contract) {
    List<Formula> formulas =
        Catalogue.EXACT.covers(model, contract) ? List.of(Catalogue.EXACT) : List.of();
    return new Case(id, model, contract, null, null, formulas, Map.of(), DEFAULT_TOLERANCE_BP);
  }

  /** The same case with a value from elsewhere to judge. */
  public Case withClaim(double value) {
    return withClaim(new Claim(value, 0));
  }

  /** The same case with a value from elsewhere that may have been rounded. */
  public Case withClaim(Claim other) {
    return new Case(
        id, model, contract, measure, other, formulas, expectations, toleranceBp, sensitivity);
  }

  /** The same case under another measure. */
  public Case withMeasure(Measure other) {
    return new Case(
        id, model, contract, other, claim, formulas, expectations, toleranceBp, sensitivity);
  }

  /** The same case with other formulas. */
  public Case withFormulas(List<Formula> others) {
    return new Case(
        id, model, contract, measure, claim, others, expectations, toleranceBp, sensitivity);
  }

  /** The same case with another tolerance. */
  public Case withToleranceBp(double other) {
    return new Case(
        id, model, contract, measure, claim, formulas, expectations, other, sensitivity);
  }

  /** The same case with one more formula, such as one of your own. */
  public Case withFormula(Formula formula) {
    if (formulas.stream().anyMatch(other -> other.name().equals(formula.name()))) {
      throw new InvalidInputException(
          "formulas", "the case " + id + " has a formula named " + formula.name() + " already");
    }
    return withFormulas(Stream.concat(formulas.stream(), Stream.of(formula)).toList());
  }

  /**
   * The same case with a sensitivity for its value. A default tolerance becomes that of a
   * sensitivity.
   */
  public Case withSensitivity(Sensitivity other) {
    return new Case(
        id,
        model,
        contract,
        measure,
        claim,
        formulas,
        expectations,
        toleranceBp == DEFAULT_TOLERANCE_BP ? Sensitivity.DEFAULT_TOLERANCE_BP : toleranceBp,
        other);
  }

  /**
   * What a reader should know of the model and the formulas here, however well a price matches
   * them.
   */
  public List<String> warnings() {
    List<String> warnings =
        new ArrayList<>(Pricers.of(model).warnings(contract.cashFlows(), tolerance()));
    for (Formula formula : formulas) {
      formula.warning(model, contract).ifPresent(warnings::add);
    }
    return List.copyOf(warnings);
  }

  /**
   * A formula's value for this case. For one of the case's own, it is worked out only once.
   *
   * @throws NotApplicableException if it has none
   */
  public double valueOf(Formula formula) {
    return Priced.of(formulas, model, contract, sensitivity).value(formula);
  }

  /** Internal: the plan of its simulation. */
  public Plan plan() {
    return Priced.of(formulas, model, contract, sensitivity).plan(measure);
  }

  /** The tolerance in the units of the value. */
  public double tolerance() {
    return toleranceBp * basisPoint();
  }

  /** The size of one basis point in the units of the value. */
  public double basisPoint() {
    return contract.basisPoint(model);
  }

  /**
   * Finds, without simulating, what would stop this case from getting its verdicts.
   *
   * @throws InvalidInputException if it has no exact scheme, no variance or no finite value, or if
   *     something is expected of a formula that does not apply
   */
  public void requireSimulable() {
    plan().requireFinite();
    requireValues();
  }

  /** The part of {@link #requireSimulable} that concerns the closed forms. */
  public void requireValues() {
    // With no closed form and no claim, the estimate is still a result, and the report says so.
    boolean anyValue = claim != null || formulas.contains(Catalogue.EXACT);
    for (Formula formula : formulas) {
      try {
        valueOf(formula);
        anyValue = true;
      } catch (NotApplicableException e) {
        if (formula.equals(Catalogue.EXACT) && e.overflowed()) {
          throw new InvalidInputException(
              "model", "the value is infinite or overflows at these parameters");
        }
        if (expectations.containsKey(formula.name())) {
          throw new InvalidInputException(
              "formulas",
              formula.name() + " has an expected verdict but does not apply: " + e.getMessage());
        }
      }
    }
    if (!anyValue) {
      throw new InvalidInputException(
          "formulas",
          "none applies to this case and nothing is claimed, so there is nothing to judge");
    }
  }
}
