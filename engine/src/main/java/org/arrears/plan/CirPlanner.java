package org.arrears.plan;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.sqrt;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.arrears.contract.Bond;
import org.arrears.contract.Coupon;
import org.arrears.contract.Digital;
import org.arrears.contract.Floorlet;
import org.arrears.contract.Index;
import org.arrears.contract.Payoff;
import org.arrears.model.Cir;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Measure;
import org.arrears.plan.CirDynamics.Exponent;
import org.arrears.plan.CirDynamics.Transition;
import org.arrears.plan.Payments.Payment;
import org.arrears.program.Program;
import org.arrears.program.ProgramBuilder;
import org.arrears.program.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * Plans the CIR model under a forward measure that outlives every observation. There each payment
 * is a function of the short rate alone, whose law is known exactly.
 */
final class CirPlanner implements Planner {
  /** Past this intensity a Poisson count overflows an int, and the step is normal to 1e-9. */
  private static final double LARGEST_INTENSITY = 1e9;

  private final Cir model;
  private final Payments payments;
  private final CirDynamics dynamics;
  private final double maturity;

  CirPlanner(Cir model, Payments payments, @Nullable Measure measure) {
    this.model = model;
    this.payments = payments;
    dynamics = new CirDynamics(model);
    boolean bond = payments.contract() instanceof Bond;
    // A bond's own measure would test nothing, so it is seen from halfway.
    maturity =
        measure != null ? payments.maturity(measure) : payments.last().time() / (bond ? 2 : 1);
    if ((measure != null && measure.numeraire() == Measure.Numeraire.RISK_NEUTRAL)
        || maturity < observation(payments.last())) {
      throw new InvalidInputException(
          "measure",
          "cir has no exact scheme under "
              + measure
              + ", which needs the integral of the rate; use a forward measure that matures at the"
              + " last fixing or later");
    }
    payments.list().forEach(this::requireFiniteVariance);
  }

  @Override
  public Program compile(boolean wholePaths) {
    ProgramBuilder program = new ProgramBuilder();
    Quantity shortRate = Quantity.of(model.r0());
    double now = 0;
    for (Payment payment : payments.list()) {
      double t = observation(payment);
      Transition fromToday = dynamics.step(t, maturity - t);
      ChiSquareQuantile quantile =
          new ChiSquareQuantile(
              fromToday.scale(), fromToday.central(), fromToday.persistence() * model.r0());
      if (wholePaths && now > 0) {
        Transition step = dynamics.step(t - now, maturity - t);
        shortRate = program.draw(shortRate, (rate, generator) -> next(step, rate, generator));
      } else {
        shortRate = program.map(program.sharedNormal(0), quantile);
      }
      now = t;
      double reach = quantile.applyAsDouble(ProgramBuilder.REACH);
      Index index = payment.index();
      Quantity rate =
          index == null
              ? payments.fixedRate()
              : exponential(program, growth(index, t), shortRate, reach)
                  .plus(-1)
                  .times(1 / index.yearFraction());
      double unit =
          exp(
              dynamics.logDiscount(maturity)
                  - (payments.isRate() ? dynamics.logDiscount(payment.time()) : 0));
      payments.pay(
          program, rate, exponential(program, weight(payment), shortRate, reach).times(unit));
    }
    return program.build();
  }

  private double observation(Payment payment) {
    return payments.contract() instanceof Bond
        ? Math.min(payment.time(), maturity)
        : payment.observation();
  }

  private Exponent growth(Index index, double t) {
    return dynamics.bond(index.fixing() - t).minus(dynamics.bond(index.end() - t));
  }

  private Exponent weight(Payment payment) {
    double t = observation(payment);
    return dynamics.bond(payment.time() - t).minus(dynamics.bond(maturity - t));
  }

  private static Quantity exponential(
      ProgramBuilder program, Exponent exponent, Quantity shortRate, double reach) {
    return program.exponential(
        shortRate.times(-exponent.duration()).plus(-exponent.level()),
        Math.abs(exponent.duration()) * reach);
  }

  /** A payoff that grows like {@code exp(k r)} has a variance only if {@code 4 k scale < 1}. */
  private void requireFiniteVariance(Payment payment) {
    double t = observation(payment);
    double growth = -weight(payment).duration();
    Index index = payment.index();
    Payoff payoff = payments.contract() instanceof Coupon coupon ? coupon.payoff() : null;
    if (payoff instanceof Floorlet) {
      return;
    }
    if (index != null && !(payoff instanceof Digital)) {
      growth -= growth(index, t).duration();
    }
    if (4 * growth * dynamics.step(t, maturity - t).scale() >= 1) {
      throw new InvalidInputException(
          "volatility",
          "is so high that the payoff has an infinite variance under this measure, and no"
              + " confidence interval exists");
    }
  }

  /**
   * A non-central chi-square is a central one whose degrees of freedom grow by twice a Poisson
   * count.
   */
  private static double next(Transition step, double rate, UniformRandomProvider generator) {
    double shift = step.persistence() * rate;
    double intensity = shift / (2 * step.scale());
    if (!(intensity < LARGEST_INTENSITY) || step.scale() == 0) {
      return step.central()
          + shift
          + sqrt(2 * step.scale() * (step.central() + 2 * shift))
              * ZigguratSampler.NormalizedGaussian.of(generator).sample();
    }
    double shape =
        step.central() / (2 * step.scale())
            + (intensity > 0 ? PoissonSampler.of(generator, intensity).sample() : 0);
    return shape == 0
        ? 0
        : AhrensDieterMarsagliaTsangGammaSampler.of(generator, shape, 2 * step.scale()).sample();
  }
}
