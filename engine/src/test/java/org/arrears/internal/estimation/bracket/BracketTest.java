package org.arrears.internal.estimation.bracket;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.arrears.contract.Leg;
import org.arrears.contract.Swap;
import org.arrears.contract.Trade;
import org.arrears.contract.WrittenPayoff;
import org.arrears.internal.estimation.Budget;
import org.arrears.internal.estimation.stopping.StoppingRule;
import org.arrears.internal.kernel.Tile;
import org.arrears.internal.plan.Plan;
import org.arrears.internal.plan.exercise.ExercisePlan;
import org.arrears.internal.plan.exercise.Induction;
import org.arrears.internal.plan.exercise.PathBounds;
import org.arrears.model.Cir;
import org.arrears.model.Curve;
import org.arrears.model.G2;
import org.arrears.model.HullWhite;
import org.arrears.model.Model;
import org.arrears.pricing.ClosedForm;
import org.arrears.simulation.Estimate;
import org.arrears.simulation.Sampler;
import org.arrears.term.Party;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bounds hold however poor the exercise rule is. */
class BracketTest {
  private static final LocalDate TODAY = LocalDate.of(2026, 12, 15);
  private static final LocalDate START = LocalDate.of(2028, 3, 15);
  private static final Model ONE_FACTOR = new HullWhite(Curve.flat(0.03), 0.03, 0.01);
  private static final Model TWO_FACTORS = new G2(Curve.flat(0.03), 0.5, 0.012, 0.04, 0.009, -0.7);
  private static final Model CIR = Cir.withLongRunMean(0.03, 0.1, 0.04, 0.2);

  /**
   * A coupon with a floor and a jump. If it reads the last one, by however little, the rule comes
   * from regression.
   */
  private static Leg note(boolean regressed) {
    return Leg.custom(
            WrittenPayoff.of(
                "max(6% - 2 * rate, -1%) + 0.2% * (rate < 2%)"
                    + (regressed ? " + 1e-12 * previous" : "")),
            "EURIBOR-6M")
        .from(START)
        .to(START.plusYears(2));
  }

  private static Trade callable(boolean regressed) {
    return note(regressed).inArrears().cancellableBy(Party.THEM, START).asOf(TODAY);
  }

  @ParameterizedTest
  @CsvSource({"1, false, 0", "1, false, -5", "2, false, -3", "1, true, -3"})
  void overManySeedsItMissesNoMoreOftenThanItsConfidenceAllows(
      int factors, boolean regressed, int level) {
    Model model = factors == 1 ? ONE_FACTOR : TWO_FACTORS;
    // With no jump nothing is added for what a payoff could hide, so the bounds stand alone.
    Trade plain =
        Swap.payFixed(0.03, "EURIBOR-6M")
            .from(START)
            .to(START.plusYears(2))
            .bermudanFrom(START.minusDays(2))
            .asOf(TODAY);
    Trade trade =
        regressed
            ? Leg.custom(WrittenPayoff.of("rate - 3% + 1e-12 * previous"), "EURIBOR-6M")
                .from(START)
                .to(START.plusYears(2))
                .cancellableBy(Party.US, START)
                .asOf(TODAY)
            : plain;
    double truth =
        ClosedForm.value(
            model,
            regressed
                ? Swap.payFixed(0.03, "EURIBOR-6M")
                    .from(START)
                    .to(START.plusYears(2))
                    .cancellableBy(Party.US, START)
                    .asOf(TODAY)
                : plain);
    Budget budget = new Budget(Sampler.PSEUDO, 1024, true);
    Rules rules = new Rules(Plan.of(model, trade.cashFlows(), null), level, level);
    StoppingRule rule = new StoppingRule(budget, 0.99, 1);
    int misses = 0;
    SummaryStatistics lower = new SummaryStatistics();
    SummaryStatistics upper = new SummaryStatistics();
    for (int seed = 1; seed <= 400; seed++) {
      Estimate estimate =
          rule.estimate(
              new BracketSimulation(rules, null, budget, seed),
              0,
              (experiment, blocks) -> blocks.stream().map(experiment::run).toList());
      misses += truth < estimate.low() || truth > estimate.high() ? 1 : 0;
      lower.addValue(estimate.bracket().lower());
      upper.addValue(estimate.bracket().upper());
    }
    assertThat(misses).isLessThanOrEqualTo(4);
    double error = 4 * Math.max(lower.getStandardDeviation(), upper.getStandardDeviation()) / 20;
    assertThat(truth).isBetween(lower.getMean() - error, upper.getMean() + error);
    assertThat(upper.getMean() - lower.getMean())
        .as("the gap of a poor rule")
        .isGreaterThanOrEqualTo(level < 0 ? 1e-6 : 0);
  }

  /**
   * With no exercise, a path is worth what is held less the penalty. So its mean is the plain
   * trade's only if the penalty's is zero.
   */
  @Test
  void theDualsPenaltyHasMeanZero() {
    for (Model model : List.of(ONE_FACTOR, TWO_FACTORS, CIR)) {
      for (boolean regressed : new boolean[] {false, true}) {
        for (int level : new int[] {-3, 0}) {
          ExercisePlan right =
              Plan.of(model, callable(regressed).cashFlows(), null).rights().get(0);
          assertThat(right.regresses()).isEqualTo(regressed);
          Induction induction = right.at(level);
          SummaryStatistics sample = new SummaryStatistics();
          for (int seed = 1; seed <= 16; seed++) {
            PathBounds paths = induction.run(seed, Tile.SIZE, 1);
            for (int i = 0; i < Tile.SIZE; i++) {
              sample.addValue(paths.unexercised(i));
            }
          }
          double held = -ClosedForm.value(model, note(false).inArrears().asOf(TODAY));
          assertThat(Math.abs(sample.getMean() - held))
              .as("%s, regressed %s, level %d", model, regressed, level)
              .isLessThan(4 * sample.getStandardDeviation() / Math.sqrt(sample.getN()));
        }
      }
    }
  }
}
