package org.arrears.internal.plan.cir;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.arrears.internal.chain.Chain;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.Evaluator;
import org.arrears.internal.flow.Growth;
import org.arrears.internal.flow.Shape;
import org.arrears.internal.plan.cir.CirDynamics.Exponent;
import org.arrears.internal.plan.cir.CirDynamics.Transition;
import org.arrears.internal.plan.piece.Envelope;
import org.arrears.internal.plan.piece.Payments;
import org.arrears.internal.plan.piece.Piece;
import org.arrears.internal.plan.piece.ShortRatePlanner;
import org.arrears.internal.plan.piece.Translator;
import org.arrears.internal.program.ProgramBuilder;
import org.arrears.internal.program.Quantity;
import org.arrears.internal.sde.GaussianPath;
import org.arrears.model.Cir;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Measure;

/**
 * Plans the CIR model under a forward measure that outlives every observation, or a future under
 * the risk-neutral one. There each payment is a function of the short rate at its fixings, whose
 * law is known exactly.
 */
public final class CirPlanner implements ShortRatePlanner {

  /** An exponent at which a payoff grows as it does in the limit, and does not overflow. */
  private static final double FAR = 50;

  private final Cir model;
  private final Payments payments;
  private final CirDynamics bonds;
  private final CirDynamics steps;
  private final double maturity;

  public CirPlanner(Cir model, Payments payments) {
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
  public boolean drawsAlone(CashFlow flow) {
    return flow.rates().stream().allMatch(rate -> rate.seen() == flow.seen());
  }

  @Override
  public Piece part(List<CashFlow> flows, boolean ownMeasure) {
    CashFlow last = flows.get(flows.size() - 1);
    double horizon = ownMeasure && payments.leavesMeasureOpen() ? last.payment() : maturity;
    ProgramBuilder program = new ProgramBuilder();
    ChiSquareQuantile quantile = quantile(seen(last), horizon);
    State state =
        new State(
            seen(last) == 0
                ? Quantity.of(model.r0())
                : program.map(program.leading(0), quantile, true),
            quantile.applyAsDouble(ProgramBuilder.REACH));
    Envelope envelope = new Envelope(program, flows, false);
    pay(path(program, envelope, horizon, time -> state), flows);
    double mean =
        payments.quote() == CashFlows.Quote.PRESENT_VALUE
            ? exp(bonds.logDiscount(last.payment()))
            : 1;
    return Piece.of(
        program.build(state.exponential(program, weight(last, horizon)), mean),
        envelope,
        flows,
        mean,
        quantile.accuracy());
  }

  @Override
  public Optional<Chain> chain(double shortestStep) {
    return CirChain.canStep(model, shortestStep)
        ? Optional.of(new CirChain(model, bonds))
        : Optional.empty();
  }

  private NavigableSet<Double> times() {
    TreeSet<Double> times = new TreeSet<>();
    payments.rates().forEach(rate -> times.add(rate.seen()));
    payments.inOrder().forEach(flow -> times.add(seen(flow)));
    return times;
  }

  @Override
  public Path path(ProgramBuilder program, Envelope envelope) {
    NavigableSet<Double> times = times();
    TreeMap<Double, State> states =
        new TreeMap<>(Map.of(0.0, new State(Quantity.of(model.r0()), model.r0())));
    DoubleFunction<State> path =
        time -> {
          while (states.lastKey() < time) {
            double next = Objects.requireNonNull(times.higher(states.lastKey()));
            states.put(next, advance(program, states.lastEntry(), next));
          }
          return Objects.requireNonNull(states.get(time + 0.0));
        };
    return path(program, envelope, maturity, path);
  }

  @Override
  public Piece wholePaths() {
    ProgramBuilder program = new ProgramBuilder();
    Envelope envelope = new Envelope(program, payments.inOrder(), true);
    pay(path(program, envelope), payments.inOrder());
    double accuracy = Piece.ROUNDING;
    double before = 0;
    for (double time : times().tailSet(0.0, false)) {
      accuracy += central(model, steps.step(time - before, maturity - time)).accuracy();
      before = time;
    }
    return Piece.of(program.build(), envelope, payments.inOrder(), 1, accuracy);
  }

  /** The short rate at some time, and a value that it all but never passes. */
  private record State(Quantity rate, double highest) {
    Quantity exponential(ProgramBuilder program, Exponent exponent) {
      return program.exponential(
          rate.times(-exponent.duration()).plus(-exponent.level()),
          Math.abs(exponent.duration()) * highest / ProgramBuilder.REACH);
    }
  }

  /**
   * A non-central chi-square is a central one plus one with no degrees of freedom. That is 0 if the
   * non-centrality is below an exponential E of mean 2, and otherwise {@code (Z +
   * sqrt(non-centrality - E))^2 + Z'^2}. So five normals drive a step, with or without Feller's
   * condition, and a Sobol point or a bumped market can share them.
   */
  private State advance(ProgramBuilder program, Map.Entry<Double, State> last, double time) {
    Transition step = steps.step(time - last.getKey(), maturity - time);
    IntFunction<Quantity> normal =
        driver -> program.shock(driver, Math.max(GaussianPath.INSTANT, time - last.getKey()), time);
    UnaryOperator<Quantity> square = x -> program.multiply(x, x);
    Quantity gap =
        last.getValue()
            .rate()
            .times(step.persistence())
            .plus(
                -step.scale(),
                square.apply(normal.apply(2)).plus(1, square.apply(normal.apply(3))));
    Quantity root = program.curve(Shape.power(0.5), program.larger(gap, Quantity.of(0)));
    Quantity jumps =
        square
            .apply(root.plus(sqrt(step.scale()), normal.apply(0)))
            .plus(step.scale(), square.apply(normal.apply(4)));
    Transition whole = steps.step(time, maturity - time);
    double mean = whole.central() + whole.persistence() * model.r0();
    return new State(
        program.settle(
            program
                .multiply(program.step(gap), jumps)
                .plus(1, program.map(normal.apply(1), central(model, step), true))),
        pow(sqrt(mean) + ProgramBuilder.REACH * sqrt(whole.scale()), 2));
  }

  /** The degrees of freedom are the same at every step, so one table does for all. */
  static ChiSquareQuantile central(Cir model, Transition step) {
    return ChiSquareQuantile.central(
        step.scale(), step.central(), 4 * model.driftIntercept() / pow(model.volatility(), 2));
  }

  /**
   * The short rate at t as a function of a normal, under the forward measure of {@code horizon}.
   */
  private ChiSquareQuantile quantile(double t, double horizon) {
    Transition law = steps.step(t, horizon - t);
    return new ChiSquareQuantile(law.scale(), law.central(), law.persistence() * model.r0());
  }

  private Path path(
      ProgramBuilder program, Envelope envelope, double horizon, DoubleFunction<State> states) {
    // The model has no exchange rate, so all that is observed is a growth factor.
    return new Path(
        new Translator(
            program,
            envelope,
            growth -> states.apply(growth.seen()).exponential(program, bonds.log((Growth) growth))),
        flow -> states.apply(seen(flow)).exponential(program, weight(flow, horizon)));
  }

  private static void pay(Path path, List<CashFlow> flows) {
    flows.forEach(flow -> path.translator().pay(flow, path.weights().apply(flow)));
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
}
