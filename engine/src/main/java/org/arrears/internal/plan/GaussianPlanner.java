package org.arrears.internal.plan;

import static java.lang.StrictMath.exp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.arrears.contract.Currency;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.Compatibility;
import org.arrears.internal.flow.Evaluator;
import org.arrears.internal.flow.Growth;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.program.Program;
import org.arrears.internal.program.ProgramBuilder;
import org.arrears.internal.program.Quantity;
import org.arrears.internal.sde.Axes;
import org.arrears.internal.sde.Functional;
import org.arrears.internal.sde.GaussianPath;
import org.arrears.internal.sde.JointLaw;
import org.arrears.model.Measure;

/**
 * Plans any Gaussian model. A bond is {@code E[exp(-integral of r)]}, so the log of each growth
 * factor, and of each payment's weight under the chosen measure, is a functional of the SDE.
 */
record GaussianPlanner(GaussianEconomy economy, Payments payments) implements Planner {
  private static final double NUDGE = 1e-6;

  /** With more, it is cheaper to step through the days than to combine a normal for each. */
  private static final int MOST_AXES = 10;

  /**
   * Some cash flows, with the logs of the growth factors that they read and then of their weights.
   */
  private record Exponents(
      List<CashFlow> flows,
      Map<Growth, Integer> growths,
      List<Functional> functionals,
      JointLaw law) {
    /** Pays the cash flows, and gives the last one's weight. */
    Quantity pay(ProgramBuilder program, IntFunction<Quantity> deviations) {
      IntFunction<Quantity> exponential =
          i -> program.exponential(deviations.apply(i).plus(law.mean(i)), law.deviation(i));
      Translator translator =
          new Translator(
              program, growth -> exponential.apply(Objects.requireNonNull(growths.get(growth))));
      Quantity weight = Quantity.of(1);
      for (int i = 0; i < flows.size(); i++) {
        weight = exponential.apply(growths.size() + i);
        translator.pay(flows.get(i), weight);
      }
      return weight;
    }
  }

  @Override
  public Piece part(List<CashFlow> flows, boolean ownMeasure) {
    CashFlow last = flows.get(flows.size() - 1);
    Functional density =
        ownMeasure && payments.leavesMeasureOpen() ? normalised(unit(last)) : logDensity();
    Exponents exponents = exponents(flows, density);
    JointLaw law = exponents.law();
    Axes axes = new Axes(IntStream.range(0, law.size()).mapToObj(law::loadings).toList());
    axes.cover(steepest(exponents));
    axes.cover(law.size() - 1);
    int telling = axes.size();
    for (int i = 0; i < law.size() && axes.size() <= MOST_AXES; i++) {
      axes.cover(i);
    }
    ProgramBuilder program = new ProgramBuilder();
    List<Quantity> deviations;
    if (axes.size() <= MOST_AXES) {
      // What sets the days of a daily rate apart is so slight that plain normals do for it.
      boolean daily = !last.rates().stream().allMatch(Compatibility::isSeenAtOnce);
      deviations = axes.draw(program, daily ? telling : axes.size());
    } else {
      GaussianPath path = new GaussianPath(economy.sde(), program, exponents.functionals());
      deviations =
          axes.redraw(
              program, exponents.functionals().stream().map(path::deviation).toList(), telling);
    }
    double mean =
        payments.quote() == CashFlows.Quote.PRESENT_VALUE
            ? exp(unit(last).logMean(economy.sde()).constant())
            : 1;
    // An exponent is what is left of terms that may be as large as the log of its furthest bond.
    double horizon = last.rates().stream().mapToDouble(Rate::end).reduce(last.payment(), Math::max);
    double magnitude =
        IntStream.range(0, law.size())
            .mapToDouble(law::magnitude)
            .reduce(Math.abs(economy.logDiscount(horizon)), Math::max);
    return Piece.of(
        program.build(exponents.pay(program, deviations::get), mean),
        flows,
        mean,
        256 * Math.ulp(1.0) * (1 + magnitude));
  }

  @Override
  public Program wholePaths() {
    Functional density = logDensity();
    List<Exponents> all =
        payments.inOrder().stream().map(flow -> exponents(List.of(flow), density)).toList();
    ProgramBuilder program = new ProgramBuilder();
    GaussianPath path =
        new GaussianPath(
            economy.sde(),
            program,
            all.stream().flatMap(own -> own.functionals().stream()).toList());
    all.forEach(own -> own.pay(program, i -> path.deviation(own.functionals().get(i))));
    return program.build();
  }

  private Exponents exponents(List<CashFlow> flows, Functional density) {
    Map<Growth, Integer> growths = new HashMap<>();
    List<Functional> functionals = new ArrayList<>();
    for (Growth growth : flows.get(0).payoff().find(Growth.class)) {
      if (growths.putIfAbsent(growth, functionals.size()) == null) {
        functionals.add(economy.log(growth));
      }
    }
    for (CashFlow flow : flows) {
      double seen = payments.seen(flow);
      Functional unit =
          payments.quote() == CashFlows.Quote.FORWARD ? normalised(unit(flow)) : unit(flow);
      functionals.add(
          unit.logExpectedExp(economy.sde(), seen)
              .minus(density.logExpectedExp(economy.sde(), seen)));
    }
    return new Exponents(
        flows, growths, functionals, new JointLaw(economy.sde(), functionals, density));
  }

  /** How fast the first rate moves with each exponent, when all are at their means. */
  private static double[] steepest(Exponents exponents) {
    double[] slopes = new double[exponents.law().size()];
    int count = exponents.growths().size();
    if (count <= 1) {
      slopes[0] = 1;
      return slopes;
    }
    double[] values =
        IntStream.range(0, count).mapToDouble(i -> exp(exponents.law().mean(i))).toArray();
    DoubleBinaryOperator rate =
        exponents
            .flows()
            .get(0)
            .rates()
            .get(0)
            .accept(
                new Evaluator(
                    growth -> {
                      int i = Objects.requireNonNull(exponents.growths().get(growth));
                      return (nudged, nudge) -> values[i] * (nudged == i ? 1 + nudge : 1);
                    }));
    double centre = rate.applyAsDouble(-1, 0);
    for (int i = 0; i < count; i++) {
      slopes[i] = (rate.applyAsDouble(i, NUDGE) - centre) / NUDGE;
    }
    return slopes;
  }

  /**
   * The log of what one unit of a cash flow is worth today, on each path. A future is not
   * discounted.
   */
  private Functional unit(CashFlow flow) {
    return payments.quote() == CashFlows.Quote.FUTURES
        ? Functional.of(0)
        : economy.discounted(flow.currency(), flow.payment());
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
