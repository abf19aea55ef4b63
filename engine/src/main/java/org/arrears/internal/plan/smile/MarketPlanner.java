package org.arrears.internal.plan.smile;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.sqrt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.arrears.contract.Currency;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.plan.piece.Envelope;
import org.arrears.internal.plan.piece.Payments;
import org.arrears.internal.plan.piece.Piece;
import org.arrears.internal.plan.piece.Planner;
import org.arrears.internal.plan.piece.StepRefinement;
import org.arrears.internal.plan.piece.Translator;
import org.arrears.internal.program.ProgramBuilder;
import org.arrears.internal.program.Quantity;
import org.arrears.model.Dynamics;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Lognormal;
import org.arrears.model.MarketModel;
import org.arrears.model.Measure;
import org.arrears.model.Smile;

/**
 * Plans a market model. Each rate is drawn from its own dynamics, and weighted by the payment's
 * bond over the natural numeraire, which is linear in it.
 */
public record MarketPlanner(MarketModel model, Payments payments, StepRefinement fineness)
    implements Planner {

  public MarketPlanner {
    Measure measure = payments.asked();
    if (measure != null
        && measure.numeraire() != Measure.Numeraire.PAYMENT
        && measure.numeraire() != Measure.Numeraire.END) {
      throw new InvalidInputException(
          "measure",
          "a market model defines only the payment's measure and the rate's own (end), not "
              + measure);
    }
    payments.inOrder().forEach(flow -> tail(model, flow).ifPresent(SabrTail::requireMoments));
  }

  /**
   * One value that a rate takes on each path.
   *
   * @param rate the value
   * @param odds the value's weight under the natural measure
   * @param driver the rate's Brownian motion, if that is all that moves it
   */
  private record Draw(Quantity rate, Quantity odds, Quantity driver) {}

  @Override
  public int inexactSteps() {
    Set<Rate> rates = Collections.newSetFromMap(new IdentityHashMap<>());
    rates.addAll(payments.rates());
    return rates.stream().mapToInt(this::steps).sum();
  }

  @Override
  public Planner at(StepRefinement other) {
    return new MarketPlanner(model, payments, other);
  }

  @Override
  public Piece part(List<CashFlow> flows, boolean ownMeasure) {
    ProgramBuilder program = new ProgramBuilder();
    Envelope envelope = new Envelope(program, flows, false);
    Quantity weight = pay(program, envelope, flows, program::leading);
    double mean = worth(flows.get(flows.size() - 1));
    Piece piece = Piece.of(program.build(weight, mean), envelope, flows, mean, accuracy(flows));
    return fineness.gap()
        ? piece.asGap()
        : piece.leavingOut(
            flows.stream()
                .mapToDouble(
                    flow ->
                        Math.abs(flow.amount())
                            * worth(flow)
                            * tail(model, flow).map(SabrTail::beyondReach).orElse(0.0))
                .sum());
  }

  /** The model says nothing of how two fixings go together, so they are independent. */
  @Override
  public Piece wholePaths() {
    ProgramBuilder program = new ProgramBuilder();
    Envelope envelope = new Envelope(program, payments.inOrder(), true);
    pay(program, envelope, payments.inOrder(), dimension -> program.noise());
    return Piece.of(program.build(), envelope, payments.inOrder(), 1, accuracy(payments.inOrder()));
  }

  static Quantity martingale(ProgramBuilder program, Quantity driver, double volatility, double t) {
    return program.exponential(
        driver.times(volatility).plus(-volatility * volatility * t / 2),
        Math.abs(volatility) * sqrt(t));
  }

  /** Pays the cash flows, and gives a weight whose mean is the last one's worth. */
  private Quantity pay(
      ProgramBuilder program,
      Envelope envelope,
      List<CashFlow> flows,
      IntFunction<Quantity> normals) {
    IdentityHashMap<Rate, List<Draw>> drawn = new IdentityHashMap<>(2);
    Quantity weight = Quantity.of(1);
    for (CashFlow flow : flows) {
      weight = Quantity.of(worth(flow));
      if (fineness.gap() && flow.rates().stream().allMatch(rate -> steps(rate) == 0)) {
        continue;
      }
      if (flow.isCertain()) {
        new Translator(program, envelope).pay(flow, weight);
      } else if (flow.rates().size() > 1) {
        new TwoRates((Lognormal) model, program, envelope).pay(flow, worth(flow));
      } else {
        Rate rate = flow.rates().get(0);
        List<Draw> draws =
            drawn.computeIfAbsent(
                rate,
                key ->
                    model
                        .dynamics(rate)
                        .accept(
                            new Drawer(
                                program,
                                forward(rate),
                                rate.varianceTime(),
                                steps(rate),
                                fineness.gap(),
                                normals)));
        for (Draw draw : draws) {
          Quantity own =
              program.multiply(draw.odds, link(program, rate, flow, draw)).times(worth(flow));
          new Translator(program, envelope).given(rate, draw.rate).pay(flow, own);
          weight = draws.size() == 1 ? own : weight;
        }
      }
    }
    return weight;
  }

  /**
   * The payment's measure over the natural one. In a foreign currency it has the forward exchange
   * rate in it too.
   */
  private Quantity link(ProgramBuilder program, Rate rate, CashFlow flow, Draw draw) {
    double slope = model.slope(rate, flow.payment());
    if (model instanceof Lognormal plain && plain.stubVolatility() != null) {
      return martingale(program, draw.driver, plain.stubVolatility(), rate.varianceTime())
          .plus(-1)
          .times(slope * forward(rate))
          .plus(1);
    }
    Quantity link = draw.rate.plus(-forward(rate)).times(slope).plus(1);
    if (flow.currency() == Currency.DOMESTIC) {
      return link;
    }
    double lean =
        model.foreign().map(quanto -> quanto.correlation() * quanto.fxVolatility()).orElseThrow();
    // FX gives the driver a drift, by which the rate's mean moves, and so the linear weight's.
    double moved =
        model.dynamics(rate) instanceof Dynamics.Black black
            ? (forward(rate) + black.shift())
                * expm1(black.volatility() * lean * rate.varianceTime())
            : ((Dynamics.Normal) model.dynamics(rate)).volatility() * lean * rate.varianceTime();
    return program
        .multiply(link, martingale(program, draw.driver, lean, rate.varianceTime()))
        .times(1 / (1 + slope * moved));
  }

  /** What one unit of a cash flow is worth, as it is quoted. */
  private double worth(CashFlow flow) {
    if (payments.quote() != CashFlows.Quote.PRESENT_VALUE) {
      return 1;
    }
    return exp(
        (flow.currency() == Currency.DOMESTIC
                ? model.curve()
                : model.foreign().map(Smile.Quanto::curve).orElseThrow())
            .logDiscount(flow.payment()));
  }

  private double forward(Rate rate) {
    return rate.forward(model.curve()::logDiscount);
  }

  private int steps(Rate rate) {
    return !rate.known()
            && rate.varianceTime() > 0
            && model.dynamics(rate) instanceof Dynamics.Sabr sabr
            && sabr.beta() > 0
        ? SabrSteps.fewest(sabr, forward(rate) + sabr.shift(), rate.varianceTime())
            << fineness.halvings()
        : 0;
  }

  private double accuracy(List<CashFlow> flows) {
    return flows.stream().flatMap(flow -> flow.rates().stream()).anyMatch(rate -> steps(rate) > 0)
        ? SabrSteps.NEARLY_ONE / 10
        : Piece.ROUNDING;
  }

  private static Optional<SabrTail> tail(MarketModel model, CashFlow flow) {
    return flow.rates().stream()
        .filter(rate -> !rate.known() && rate.varianceTime() > 0)
        .findFirst()
        .flatMap(
            rate ->
                model.dynamics(rate) instanceof Dynamics.Sabr sabr && sabr.beta() > 0
                    ? Optional.of(
                        SabrTail.of(
                            sabr,
                            rate.forward(model.curve()::logDiscount),
                            flow,
                            model.slope(rate, flow.payment())))
                    : Optional.empty());
  }

  /** Draws one rate, in as many steps as it needs. */
  private record Drawer(
      ProgramBuilder program,
      double forward,
      double t,
      int steps,
      boolean gap,
      IntFunction<Quantity> normals)
      implements Dynamics.Visitor<List<Draw>> {
    private static final Quantity ONE = Quantity.of(1);
    private static final Quantity NONE = Quantity.of(0);

    @Override
    public List<Draw> normal(Dynamics.Normal own) {
      Quantity driver = normals.apply(0).times(sqrt(t));
      return List.of(new Draw(driver.times(own.volatility()).plus(forward), ONE, driver));
    }

    @Override
    public List<Draw> black(Dynamics.Black own) {
      Quantity driver = normals.apply(0).times(sqrt(t));
      return List.of(
          new Draw(
              martingale(program, driver, own.volatility(), t)
                  .times(forward + own.shift())
                  .plus(-own.shift()),
              ONE,
              driver));
    }

    @Override
    public List<Draw> sabr(Dynamics.Sabr own) {
      if (steps == 0) {
        return List.of(
            new Draw(
                (t == 0 ? NONE : new NormalSabr(program, own, t).move(normals)).plus(forward),
                ONE,
                NONE));
      }
      double level = forward + own.shift();
      SabrSteps.Ends ends = SabrSteps.draw(program, own, level, t, steps, normals);
      // Under the natural measure a path counts for one over its end, and all the rest of the
      // probability is absorbed.
      List<Draw> draws = new ArrayList<>();
      Quantity absorbed = gap ? NONE : ONE;
      for (Quantity end : List.of(ends.fine(), gap ? ends.coarse() : ends.mirrored())) {
        Quantity odds = program.divide(Quantity.of(!gap ? 0.5 : draws.isEmpty() ? 1 : -1), end);
        draws.add(new Draw(end.times(level).plus(-own.shift()), odds, NONE));
        absorbed = absorbed.plus(-1, odds);
      }
      draws.add(new Draw(Quantity.of(-own.shift()), absorbed, NONE));
      return draws;
    }
  }
}
