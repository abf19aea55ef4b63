package org.arrears.internal.plan;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sqrt;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.Evaluator;
import org.arrears.internal.flow.Growth;
import org.arrears.internal.plan.CirDynamics.Exponent;
import org.arrears.internal.plan.CirDynamics.Transition;
import org.arrears.internal.program.Program;
import org.arrears.internal.program.ProgramBuilder;
import org.arrears.internal.program.Quantity;
import org.arrears.model.Cir;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Measure;

/**
 * Plans the CIR model under a forward measure that outlives every observation, or a future under
 * the risk-neutral one. There each payment is a function of the short rate alone, whose law is
 * known exactly.
 */
final class CirPlanner implements Planner {
  /** Past this intensity a Poisson count overflows an int, and the step is normal to 1e-9. */
  private static final double LARGEST_INTENSITY = 1e9;

  /** An exponent at which a payoff grows as it does in the limit, and does not overflow. */
  private static final double FAR = 50;

  private final Cir model;
  private final Payments payments;
  private final CirDynamics bonds;
  private final CirDynamics steps;
  private final double maturity;

  CirPlanner(Cir model, Payments payments) {
    this.model = model;
    this.payments = payments;
    boolean future = payments.quote() == CashFlows.Quote.FUTURES;
    bonds = CirDynamics.DISCOUNTED.get(model);
    steps = future ? CirDynamics.RISK_NEUTRAL.get(model) : bonds;
    Measure asked = payments.asked();
    // A bond's own measure would test nothing, so it is seen from halfway.
    maturity =
        asked == null && !payments.readsRates() ? payments.lastPayment() / 2 : payments.maturity();
    if (asked != null
        && (future != (asked.numeraire() == Measure.Numeraire.RISK_NEUTRAL)
            || payments.inOrder().stream().anyMatch(flow -> flow.seen() > maturity))) {
      throw new InvalidInputException(
          "measure",
          "cir has no exact scheme under "
              + asked
              + ", which needs the integral of the rate; use "
              + (future
                  ? "risk_neutral for a future"
                  : "a forward measure that matures at the last fixing or later"));
    }
    payments.inOrder().forEach(this::requireFiniteVariance);
  }

  @Override
  public Piece part(List<CashFlow> flows, boolean ownMeasure) {
    double horizon =
        ownMeasure && payments.leavesMeasureOpen()
            ? flows.get(flows.size() - 1).payment()
            : maturity;
    ProgramBuilder program = new ProgramBuilder();
    ChiSquareQuantile quantile = quantile(seen(flows.get(0)), horizon);
    Quantity weight =
        pay(
            program,
            flows,
            horizon,
            first(program, seen(flows.get(0)), program.leading(0), quantile),
            quantile);
    double mean =
        payments.quote() == CashFlows.Quote.PRESENT_VALUE
            ? exp(bonds.logDiscount(flows.get(flows.size() - 1).payment()))
            : 1;
    return Piece.of(program.build(weight, mean), flows, mean, quantile.accuracy());
  }

  @Override
  public Program wholePaths() {
    ProgramBuilder program = new ProgramBuilder();
    Quantity shortRate = Quantity.of(model.r0());
    double now = 0;
    for (CashFlow flow : payments.inOrder()) {
      double t = seen(flow);
      DoubleUnaryOperator quantile = quantile(t, maturity);
      if (now == 0) {
        shortRate = first(program, t, program.noise(), quantile);
      } else if (t > now) {
        Transition step = steps.step(t - now, maturity - t);
        shortRate = program.draw(shortRate, (rate, generator) -> next(step, rate, generator));
      }
      now = t;
      pay(program, List.of(flow), maturity, shortRate, quantile);
    }
    return program.build();
  }

  private Quantity first(
      ProgramBuilder program, double t, Quantity normal, DoubleUnaryOperator quantile) {
    return t == 0 ? Quantity.of(model.r0()) : program.map(normal, quantile, true);
  }

  /**
   * The short rate at t as a function of a normal, under the forward measure of {@code horizon}.
   */
  private ChiSquareQuantile quantile(double t, double horizon) {
    Transition law = steps.step(t, horizon - t);
    return new ChiSquareQuantile(law.scale(), law.central(), law.persistence() * model.r0());
  }

  /** Pays the cash flows, and gives the last one's weight. */
  private Quantity pay(
      ProgramBuilder program,
      List<CashFlow> flows,
      double horizon,
      Quantity shortRate,
      DoubleUnaryOperator quantile) {
    double deviation = quantile.applyAsDouble(ProgramBuilder.REACH) / ProgramBuilder.REACH;
    Function<Exponent, Quantity> exponential =
        exponent ->
            program.exponential(
                shortRate.times(-exponent.duration()).plus(-exponent.level()),
                Math.abs(exponent.duration()) * deviation);
    Translator translator = new Translator(program, growth -> exponential.apply(bonds.log(growth)));
    flows.forEach(flow -> translator.pay(flow, exponential.apply(weight(flow, horizon))));
    return exponential.apply(weight(flows.get(flows.size() - 1), horizon));
  }

  private double seen(CashFlow flow) {
    return Math.min(payments.seen(flow), maturity);
  }

  /** The log of what one unit of a cash flow is worth today, in units of the horizon's bond. */
  private Exponent weight(CashFlow flow, double horizon) {
    double t = seen(flow);
    double unit =
        payments.quote() == CashFlows.Quote.PRESENT_VALUE ? 0 : steps.logDiscount(flow.payment());
    return steps
        .bond(flow.payment() - t)
        .minus(steps.bond(horizon - t))
        .minus(new Exponent(steps.logDiscount(horizon) - unit, 0));
  }

  /** A payment that grows like {@code exp(k r)} has a variance only if {@code 4 k scale < 1}. */
  private void requireFiniteVariance(CashFlow flow) {
    double t = seen(flow);
    double fastest =
        flow.payoff().find(Growth.class).stream()
            .mapToDouble(growth -> Math.abs(bonds.log(growth).duration()))
            .max()
            .orElse(0);
    DoubleUnaryOperator size =
        exponent ->
            Math.abs(
                Evaluator.value(
                    flow.payoff(),
                    growth -> exp(-bonds.log(growth).duration() / fastest * exponent)));
    double far = size.applyAsDouble(FAR);
    double speed = log(size.applyAsDouble(FAR + 1) / far);
    double growth = fastest * (speed < 1 ? speed : 1) - weight(flow, maturity).duration();
    if (far != 0 && 4 * growth * steps.step(t, maturity - t).scale() >= 1) {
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
