package org.arrears.internal.plan.smile;

import static java.lang.StrictMath.cosh;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sinh;
import static java.lang.StrictMath.sqrt;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.plan.piece.Envelope;
import org.arrears.internal.plan.piece.Translator;
import org.arrears.internal.program.ProgramBuilder;
import org.arrears.internal.program.Quantity;
import org.arrears.model.Dynamics;
import org.arrears.model.InvalidInputException;

/**
 * What SABR's upper tail does to a payment, at a beta above 0.
 *
 * @param level the shifted forward
 * @param order the power of the rate with which the weighted payoff grows
 * @param scale the multiple of that power that it tends to
 */
record SabrTail(Dynamics.Sabr sabr, double level, double time, double order, double scale) {
  /** A rate at which a payoff grows as it does in the limit. */
  private static final double FAR = 1e8;

  /** The deviations from the paths' centre beyond which they are too few to count on. */
  private static final int REACH = 7;

  private static final int FARTHEST = 200;
  private static final double STEP = 0.25;

  /** With more than this share of the amount beyond the paths, an estimate would mean nothing. */
  private static final double MOST_UNREACHED = 1e-3;

  /** That of a cash flow on one rate, under a weight of the given slope. */
  static SabrTail of(Dynamics.Sabr sabr, double forward, CashFlow flow, double slope) {
    Rate rate = flow.rates().get(0);
    ProgramBuilder program = new ProgramBuilder();
    DoubleUnaryOperator size =
        far ->
            Math.abs(
                (1 + slope * far)
                    * new Translator(program, new Envelope(program, List.of(), false))
                        .given(rate, Quantity.of(far))
                        .of(flow.payoff())
                        .ifCertain());
    double far = size.applyAsDouble(FAR);
    double order =
        far == 0 ? 0 : Math.rint(100 * log(size.applyAsDouble(2 * FAR) / far) / log(2)) / 100;
    return new SabrTail(
        sabr, forward + sabr.shift(), rate.varianceTime(), order, far / pow(FAR, order));
  }

  /**
   * At a beta of 1, the rate's moment of order m is finite only if {@code rho <= -sqrt(1 - 1 / m)}
   * (Lions and Musiela 2007). Below 1, all are.
   */
  void requireMoments() {
    // With the rate as the numeraire, the estimate's variance is the moment of this order.
    double needed = 2 * order - 1;
    if (sabr.beta() == 1 && sabr.nu() > 0 && !(order < 1) && !exists(needed)) {
      throw new InvalidInputException(
          "sabr_rho",
          String.format(
              Locale.ROOT,
              "must be %.3f or less for this payoff at a sabr_beta of 1: %s, so the payoff has no"
                  + " %s. A beta below 1 has every moment",
              0 - sqrt(1 - 1 / needed),
              order == 1
                  ? "the rate is no martingale"
                  : "the rate's moment of order "
                      + (exists(order) ? needed : order)
                      + " is infinite",
              exists(order) ? "variance" : "value"));
    }
  }

  /**
   * About how much of the payoff's mean lies beyond the paths. They are centred where the rate's
   * own mean has its mass, so only a payoff that grows faster than the rate has any there.
   */
  double beyondReach() {
    double centre = 0;
    while (!(order <= 1)
        && centre < REACH / 2.0
        && logMass(1, centre + STEP) > logMass(1, centre)) {
      centre += STEP;
    }
    double mass = 0;
    for (double z = centre + REACH; !(order <= 1) && z <= FARTHEST; z += STEP) {
      mass += scale * exp(logMass(order, z)) * STEP / sqrt(2 * Math.PI);
    }
    return mass < MOST_UNREACHED ? mass : Double.POSITIVE_INFINITY;
  }

  /**
   * The log of what a moment has z deviations out. At a distance s on the hyperbolic plane, the
   * rate to the power {@code 1 - beta} has grown by about a multiple of {@code rho (cosh(s) - 1) +
   * sqrt(1 - beta / moment) sinh(s)}. This is the leading order only.
   */
  private double logMass(double moment, double z) {
    double power = Math.max(SabrSteps.NEARLY_ONE, 1 - sabr.beta());
    double nu = Math.max(SabrSteps.NEARLY_ONE, sabr.nu());
    double s = Math.min(700, z * nu * sqrt(time));
    double rise =
        sabr.alpha()
            * pow(level, -power)
            / nu
            * (sabr.rho() * (cosh(s) - 1) + sqrt(1 - sabr.beta() / moment) * sinh(s));
    return moment * (log(level) + log1p(power * Math.max(0, rise)) / power) - z * z / 2 - s / 2;
  }

  private boolean exists(double moment) {
    return sabr.rho() <= -sqrt(1 - 1 / moment);
  }
}
