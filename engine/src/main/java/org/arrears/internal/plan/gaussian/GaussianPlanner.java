package org.arrears.internal.plan.gaussian;

import static java.lang.StrictMath.exp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.arrears.contract.Currency;
import org.arrears.internal.chain.Chain;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.Compatibility;
import org.arrears.internal.flow.Evaluator;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Growth;
import org.arrears.internal.flow.Observable;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.plan.piece.Envelope;
import org.arrears.internal.plan.piece.Payments;
import org.arrears.internal.plan.piece.Piece;
import org.arrears.internal.plan.piece.ShortRatePlanner;
import org.arrears.internal.plan.piece.Translator;
import org.arrears.internal.program.ProgramBuilder;
import org.arrears.internal.program.Quantity;
import org.arrears.internal.sampling.SobolNormals;
import org.arrears.internal.sde.Axes;
import org.arrears.internal.sde.Functional;
import org.arrears.internal.sde.GaussianPath;
import org.arrears.internal.sde.JointLaw;
import org.arrears.internal.sde.Marginal;
import org.arrears.model.Measure;

/**
 * Plans any Gaussian model. A bond is {@code E[exp(-integral of r)]}, so the log of each growth
 * factor, and of each payment's weight under the chosen measure, is a functional of the SDE.
 */
public record GaussianPlanner(GaussianEconomy economy, Payments payments)
    implements ShortRatePlanner {
  private static final double NUDGE = 1e-6;

  /** With more, it is cheaper to step through the days than to combine a normal for each. */
  private static final int MOST_AXES = 10;

  public GaussianPlanner {
    Footprint.require(payments.inOrder(), economy.sde().size());
  }

  /** Some cash flows, with the logs of what they observe and then of their weights. */
  private record Exponents(
      List<CashFlow> flows,
      Map<Observable, Integer> observed,
      List<Functional> functionals,
      JointLaw law) {
    /** Pays the cash flows, and gives the last one's weight. */
    Quantity pay(ProgramBuilder program, Envelope envelope, List<Quantity> deviations) {
      IntFunction<Quantity> exponential =
          i -> program.exponential(deviations.get(i).plus(law.mean(i)), law.deviation(i));
      Translator translator =
          new Translator(program, envelope, observable -> exponential.apply(position(observable)));
      Quantity weight = Quantity.of(1);
      for (int i = 0; i < flows.size(); i++) {
        weight = exponential.apply(observed.size() + i);
        translator.pay(flows.get(i), weight);
      }
      return weight;
    }

    int position(Observable observable) {
      return Objects.requireNonNull(observed.get(observable));
    }

    /** How fast an expression moves with each exponent, when all are at their means. */
    double[] slopes(Expression expression) {
      double[] slopes = new double[law.size()];
      if (observed.size() <= 1) {
        slopes[0] = 1;
        return slopes;
      }
      Function<Observable, DoubleBinaryOperator> leaves =
          observable -> {
            int i = position(observable);
            double value = exp(law.mean(i));
            return (nudged, nudge) -> value * (nudged == i ? 1 + nudge : 1);
          };
      DoubleBinaryOperator value = expression.accept(new Evaluator(leaves::apply, leaves::apply));
      double centre = value.applyAsDouble(-1, 0);
      for (int i = 0; i < observed.size(); i++) {
        slopes[i] = (value.applyAsDouble(i, NUDGE) - centre) / NUDGE;
      }
      return slopes;
    }
  }

  @Override
  public Piece part(List<CashFlow> flows, boolean ownMeasure) {
    if (ownMeasure
        && (flows.size() == 1
            ? hasForwardLaw(flows.get(0))
            : flows.stream().allMatch(this::sharesANormal))) {
      return onOneNormal(flows);
    }
    CashFlow last = flows.get(flows.size() - 1);
    Functional unit = unit(last);
    Functional logMean = unit.logMean(economy.sde());
    Functional density =
        ownMeasure && payments.leavesMeasureOpen() ? unit.minus(logMean) : logDensity();
    Exponents exponents = exponents(flows, density);
    JointLaw law = exponents.law();
    Axes axes = law.axes();
    for (Expression expression : deciding(flows.get(0))) {
      axes.cover(exponents.slopes(expression));
    }
    axes.cover(law.size() - 1);
    int telling = Math.min(SobolNormals.DIMENSIONS, axes.size());
    for (int i = 0; i < law.size() && axes.size() <= MOST_AXES; i++) {
      axes.cover(i);
    }
    ProgramBuilder program = new ProgramBuilder();
    List<Quantity> deviations;
    if (axes.size() <= MOST_AXES) {
      // What sets the days of a daily rate apart is so slight that plain normals do for it.
      boolean daily =
          telling < axes.size() && !last.rates().stream().allMatch(Compatibility::isSeenAtOnce);
      deviations = axes.draw(program, daily ? telling : SobolNormals.DIMENSIONS);
    } else {
      GaussianPath path = new GaussianPath(economy.sde(), program, exponents.functionals(), false);
      deviations =
          axes.redraw(
              program, exponents.functionals().stream().map(path::deviation).toList(), telling);
    }
    double mean = payments.quote() == CashFlows.Quote.PRESENT_VALUE ? exp(logMean.constant()) : 1;

    Envelope envelope = new Envelope(program, flows, false);
    return Piece.of(
        program.build(exponents.pay(program, envelope, deviations), mean),
        envelope,
        flows,
        mean,
        accuracy(last, law.magnitude()));
  }

  private boolean hasForwardLaw(CashFlow flow) {
    return payments.leavesMeasureOpen()
        && payments.quote() == CashFlows.Quote.PRESENT_VALUE
        && ForwardLaws.covers(flow, flow.payoff().find(Observable.class));
  }

  @Override
  public boolean sharesANormal(CashFlow flow) {
    return flow.isLinear() && hasForwardLaw(flow);
  }

  /**
   * Each cash flow is drawn from its own law under its own payment's measure, where its weight is
   * certain.
   */
  private Piece onOneNormal(List<CashFlow> flows) {
    ForwardLaws laws = economy.forwardLaws();
    ProgramBuilder program = new ProgramBuilder();
    Envelope envelope = new Envelope(program, flows, false);
    double size = 0;
    double weighted = 0;
    double rounding = 0;
    double cancelled = 0;
    for (CashFlow flow : flows) {
      List<Growth> read = flow.payoff().find(Growth.class);
      Marginal law = read.isEmpty() ? new Marginal(0, 0, 0) : laws.of(read.get(0), flow);
      double logDiscount = laws.logDiscount(flow);
      double weight = exp(logDiscount) * payments.conversion(flow, economy.fxSpot());
      new Translator(
              program,
              envelope,
              growth ->
                  program.exponential(
                      program.leading(0).times(law.deviation()).plus(law.mean()), law.deviation()))
          .pay(flow, Quantity.of(weight));
      double accuracy = accuracy(flow, Math.max(law.magnitude(), Math.abs(logDiscount)));
      size += Math.abs(flow.amount());
      weighted += Math.abs(flow.amount()) * weight;
      rounding += Math.abs(flow.amount()) * weight * accuracy;
      // Large payments may cancel in the sum, which then hides their rounding.
      cancelled +=
          flows.size() == 1
              ? 0
              : Math.abs(
                      flow.amount()
                          * Evaluator.value(
                              flow.payoff(),
                              growth -> exp(law.mean() + law.deviation() * law.deviation() / 2)))
                  * weight
                  * accuracy;
    }
    return Piece.of(
            program.build(),
            envelope,
            flows,
            weighted > 0 ? weighted / size : 0,
            weighted > 0 ? rounding / weighted : accuracy(0))
        .leavingOut(cancelled);
  }

  @Override
  public Optional<Chain> chain(double shortestStep) {
    return economy.factors().isEmpty()
        ? Optional.empty()
        : Optional.of(new GaussianChain(economy, economy.factors()));
  }

  @Override
  public Piece wholePaths() {
    List<CashFlow> flows = payments.inOrder();
    ProgramBuilder program = new ProgramBuilder();
    Envelope envelope = new Envelope(program, flows, true);
    DoubleSummaryStatistics magnitudes = new DoubleSummaryStatistics();
    Path path = path(program, envelope, magnitudes);
    flows.forEach(flow -> path.translator().pay(flow, path.weights().apply(flow)));
    return Piece.of(
        program.build(),
        envelope,
        flows,
        1,
        accuracy(flows.get(flows.size() - 1), magnitudes.getMax()));
  }

  @Override
  public Path path(ProgramBuilder program, Envelope envelope) {
    return path(program, envelope, new DoubleSummaryStatistics());
  }

  private Path path(ProgramBuilder program, Envelope envelope, DoubleSummaryStatistics magnitudes) {
    Functional density = logDensity();
    List<CashFlow> flows = payments.inOrder();
    Map<Observable, Functional> logs = new LinkedHashMap<>();
    payments
        .rates()
        .forEach(
            rate ->
                rate.find(Observable.class)
                    .forEach(observable -> logs.computeIfAbsent(observable, economy::log)));
    IdentityHashMap<CashFlow, Functional> weights = new IdentityHashMap<>();
    flows.forEach(flow -> weights.put(flow, weight(flow, density)));
    GaussianPath path =
        new GaussianPath(
            economy.sde(),
            program,
            Stream.concat(logs.values().stream(), weights.values().stream()).toList(),
            true);
    Function<Functional, Quantity> exponential =
        exponent -> {
          JointLaw law = new JointLaw(economy.sde(), List.of(exponent), density);
          magnitudes.accept(law.magnitude());
          return program.exponential(path.deviation(exponent).plus(law.mean(0)), law.deviation(0));
        };
    return new Path(
        new Translator(
            program,
            envelope,
            observable -> exponential.apply(Objects.requireNonNull(logs.get(observable)))),
        flow -> exponential.apply(Objects.requireNonNull(weights.get(flow))));
  }

  /** An exponent is what is left of terms that may be as large as the log of its furthest bond. */
  private double accuracy(CashFlow flow, double magnitude) {
    double horizon = flow.payment();
    for (Rate rate : flow.rates()) {
      horizon = Math.max(horizon, rate.end());
    }
    return accuracy(Math.max(magnitude, Math.abs(economy.logDiscount(horizon))));
  }

  private static double accuracy(double magnitude) {
    return 256 * Math.ulp(1.0) * (1 + magnitude);
  }

  /**
   * What the axes should follow: the innermost kink or jump of a payoff on several rates, and then
   * the rates.
   */
  private static List<? extends Expression> deciding(CashFlow flow) {
    if (flow.rates().size() <= 1) {
      return flow.rates();
    }
    Expression innermost = null;
    for (Expression node : flow.nodes()) {
      if (node instanceof Expression.Extreme extreme) {
        innermost = extreme.first().minus(extreme.second());
      } else if (node instanceof Expression.Step step) {
        innermost = step.of();
      }
    }
    return Stream.concat(Stream.ofNullable(innermost), flow.rates().stream()).toList();
  }

  /**
   * The log of what one unit of a cash flow is worth, over the measure's density, when its size is
   * known.
   */
  private Functional weight(CashFlow flow, Functional density) {
    double seen = payments.seen(flow);
    Functional unit =
        payments.quote() == CashFlows.Quote.FORWARD ? normalised(unit(flow)) : unit(flow);
    return unit.logExpectedExp(economy.sde(), seen)
        .minus(density.logExpectedExp(economy.sde(), seen));
  }

  private Exponents exponents(List<CashFlow> flows, Functional density) {
    Map<Observable, Integer> observed = new HashMap<>();
    List<Functional> functionals = new ArrayList<>();
    for (Observable observable : flows.get(0).payoff().find(Observable.class)) {
      if (observed.putIfAbsent(observable, functionals.size()) == null) {
        functionals.add(economy.log(observable));
      }
    }
    for (CashFlow flow : flows) {
      functionals.add(weight(flow, density));
    }
    return new Exponents(
        flows, observed, functionals, new JointLaw(economy.sde(), functionals, density));
  }

  /**
   * The log of what one unit of a cash flow is worth today, on each path. A future is not
   * discounted.
   */
  private Functional unit(CashFlow flow) {
    return payments.quote() == CashFlows.Quote.FUTURES
        ? Functional.of(0)
        : economy
            .discounted(flow.currency(), flow.payment())
            .plus(StrictMath.log(payments.conversion(flow, economy.fxSpot())));
  }

  /**
   * The log of the measure's density. Past its maturity a numeraire rolls into its bank account.
   */
  private Functional logDensity() {
    Measure measure = payments.measure();
    double maturity = payments.maturity();
    Functional density = Functional.of(0);
    if (measure.foreign()) {
      double horizon = Math.max(maturity, payments.lastPayment());
      density =
          economy
              .discounted(Currency.FOREIGN, horizon)
              .plus(1, economy.bank(Currency.FOREIGN, horizon));
    }
    if (measure.numeraire() != Measure.Numeraire.RISK_NEUTRAL) {
      density =
          density.minus(
              economy.bank(measure.foreign() ? Currency.FOREIGN : Currency.DOMESTIC, maturity));
    }
    return normalised(density);
  }

  /** Shifted so that its exponential has the mean 1. */
  private Functional normalised(Functional exponent) {
    return exponent.minus(exponent.logMean(economy.sde()));
  }
}
