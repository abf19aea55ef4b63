package org.arrears.validation;

import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.arrears.internal.estimation.Budget;
import org.arrears.internal.estimation.bracket.Rules;
import org.arrears.internal.estimation.stopping.Simulations;
import org.arrears.internal.estimation.stopping.StoppingRule;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.EarlyExercise;
import org.arrears.internal.plan.Plan;
import org.arrears.internal.pricing.Pricers;
import org.arrears.internal.pricing.law.NoClosedForm;
import org.arrears.model.Model;
import org.arrears.simulation.Estimate;
import org.arrears.simulation.Sampler;

/**
 * Values cash flows for an explanation, and not for a verdict: exactly if it can, or else from a
 * few paths.
 */
record Valuer(Model model) {
  private static final Budget FEW_PATHS = new Budget(Sampler.LATTICE, 1 << 15, false);
  private static final StoppingRule RULE =
      new StoppingRule(FEW_PATHS, Validator.DEFAULT_CONFIDENCE, 1);

  /** The share of the amounts that is near enough. */
  private static final double TARGET = 1e-8;

  /** A value, and how far from the true one it may be. */
  record Value(double amount, double halfWidth) {
    Value times(double factor) {
      return new Value(amount * factor, halfWidth * Math.abs(factor));
    }
  }

  Value of(CashFlows cashFlows) {
    try {
      return new Value(Pricers.of(model).value(cashFlows), 0);
    } catch (NoClosedForm | MathIllegalStateException | MathIllegalArgumentException e) {
      EarlyExercise right = cashFlows.exercise();
      if (right != null) {
        Value kept = of(cashFlows.with(right.kept()));
        Estimate rough = new Rules(Plan.of(model, cashFlows, null)).rough();
        return new Value(kept.amount + rough.value(), kept.halfWidth + rough.halfWidth());
      }
      Estimate estimate =
          RULE.estimate(
              Simulations.of(
                  Plan.of(model, cashFlows, null), FEW_PATHS, Validator.DEFAULT_SEED, ""),
              TARGET
                  * cashFlows.flows().stream().mapToDouble(flow -> Math.abs(flow.amount())).sum(),
              (experiment, blocks) -> blocks.stream().map(experiment::run).toList());
      return new Value(
          Double.isFinite(estimate.halfWidth()) ? estimate.value() : Double.NaN,
          estimate.halfWidth());
    }
  }
}
