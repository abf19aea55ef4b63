package org.arrears.plan;

import java.util.Objects;
import java.util.function.Supplier;
import org.arrears.contract.Bond;
import org.arrears.contract.Compatibility;
import org.arrears.contract.Contract;
import org.arrears.contract.Coupon;
import org.arrears.model.Cir;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Lognormal;
import org.arrears.model.Measure;
import org.arrears.model.Model;
import org.arrears.model.TwoCurrency;
import org.arrears.program.Program;
import org.jspecify.annotations.Nullable;

/**
 * A case made ready to simulate. The mean of either program is the case's value.
 *
 * @param marginals draws each period from its own law, in the fewest dimensions
 * @param wholePaths makes the program that steps through time
 * @param bias a bound on what rounding and tabulation can do to the mean
 */
public record Plan(Program marginals, Supplier<Program> wholePaths, double bias) {
  private static final double ROUNDING = 1e-12;

  /**
   * Compiles a case.
   *
   * @param measure null for the default
   * @throws InvalidInputException if the case cannot be simulated exactly
   */
  public static Plan of(Model model, Contract contract, @Nullable Measure measure) {
    Planner planner = planner(model, contract, measure);
    double size =
        1e4 * contract.basisPoint() * (contract instanceof Coupon coupon ? coupon.periods() : 1);
    return new Plan(
        planner.compile(false),
        () -> planner.compile(true),
        size * (model instanceof Cir ? ChiSquareQuantile.ACCURACY : ROUNDING));
  }

  /** Throws what {@link #of} would throw, at a small part of its cost. */
  public static void require(Model model, Contract contract, @Nullable Measure measure) {
    planner(model, contract, measure);
  }

  private static Planner planner(Model model, Contract contract, @Nullable Measure measure) {
    Compatibility.require(model, contract);
    if (measure != null && measure.foreign() && !(model instanceof TwoCurrency)) {
      throw new InvalidInputException("measure", measure + " needs a two-currency model");
    }
    Payments payments = new Payments(contract);
    if (model instanceof Cir cir) {
      return new CirPlanner(cir, payments, measure);
    }
    if (model instanceof Lognormal lognormal) {
      return new LognormalPlanner(lognormal, payments, measure);
    }
    return new GaussianPlanner(
        model,
        payments,
        Objects.requireNonNullElse(
            measure, contract instanceof Bond ? Measure.RISK_NEUTRAL : Measure.PAYMENT));
  }
}
