package org.arrears.internal.plan;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.program.ProgramBuilder;
import org.arrears.internal.program.Quantity;
import org.arrears.internal.sde.Axes;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Lognormal;
import org.arrears.model.Measure;

/**
 * Plans the lognormal model. Each rate is drawn under its natural measure, and weighted by the
 * payment's bond over the natural numeraire, {@code a + b R}.
 */
record LognormalPlanner(Lognormal model, Payments payments) implements Planner {
  LognormalPlanner {
    Measure measure = payments.asked();
    if (measure != null
        && measure.numeraire() != Measure.Numeraire.PAYMENT
        && measure.numeraire() != Measure.Numeraire.END) {
      throw new InvalidInputException(
          "measure",
          "the lognormal model defines only the payment's measure and the rate's own (end), not "
              + measure);
    }
  }

  @Override
  public Piece part(List<CashFlow> flows, boolean ownMeasure) {
    ProgramBuilder program = new ProgramBuilder();
    Envelope envelope = new Envelope(program, flows, false);
    Quantity weight = Quantity.of(1);
    double mean = 1;
    for (CashFlow flow : flows) {
      weight = pay(program, envelope, flow, program.leading(0).times(sqrt(flow.seen())));
      mean = worth(flow);
    }
    return Piece.of(program.build(weight, mean), envelope, flows, mean, Piece.ROUNDING);
  }

  /** What one unit of a cash flow is worth, as it is quoted. */
  private double worth(CashFlow flow) {
    return payments.quote() == CashFlows.Quote.PRESENT_VALUE ? discount(flow.payment()) : 1;
  }

  @Override
  public Piece wholePaths() {
    ProgramBuilder program = new ProgramBuilder();
    Envelope envelope = new Envelope(program, payments.inOrder(), true);
    Quantity driver = Quantity.of(0);
    double now = 0;
    for (CashFlow flow : payments.inOrder()) {
      driver = program.settle(driver.plus(sqrt(flow.seen() - now), program.noise()));
      now = flow.seen();
      pay(program, envelope, flow, driver);
    }
    return Piece.of(program.build(), envelope, payments.inOrder(), 1, Piece.ROUNDING);
  }

  /**
   * Pays a cash flow, given the Brownian driver at the time when it is seen, and gives its weight.
   */
  private Quantity pay(ProgramBuilder program, Envelope envelope, CashFlow flow, Quantity driver) {
    Quantity weight = Quantity.of(worth(flow));
    if (flow.rates().stream().allMatch(Rate::known)) {
      new Translator(program, envelope).pay(flow, weight);
    } else if (flow.rates().size() > 1) {
      payOnTwo(program, envelope, flow);
    } else {
      Rate rate = flow.rates().get(0);
      Quantity link =
          martingale(
              program,
              driver,
              Objects.requireNonNullElse(model.stubVolatility(), model.volatilityOf(rate)),
              rate.seen());
      weight = link.plus(-1).times(share(rate, flow)).plus(1).times(worth(flow));
      new Translator(program, envelope)
          .given(
              rate,
              martingale(program, driver, model.volatilityOf(rate), rate.seen())
                  .times(forward(rate)))
          .pay(flow, weight);
    }
    return weight;
  }

  /**
   * Under the payment's measure each rate is its natural law, or with some probability that law
   * moved up by its variance. The four ways of choosing are summed on every path.
   */
  private void payOnTwo(ProgramBuilder program, Envelope envelope, CashFlow flow) {
    Lognormal.SecondRate other = Objects.requireNonNull(model.second());
    List<Rate> rates = flow.rates().stream().sorted(Comparator.comparing(Rate::second)).toList();
    Rate one = rates.get(0);
    Rate two = rates.get(1);
    double overlap =
        one.seen() == 0
            ? 0
            : other.correlation() * Math.min(one.seen(), two.seen()) / sqrt(one.seen());
    Axes axes =
        new Axes(
            List.of(
                new double[] {sqrt(one.seen()), 0},
                new double[] {overlap, sqrt(Math.max(0, two.seen() - overlap * overlap))}));
    // The log of the rates' ratio decides exercise, so it takes the first dimension.
    axes.cover(new double[] {-model.volatility(), other.volatility()});
    axes.cover(0);
    axes.cover(1);
    List<Quantity> drivers = axes.draw(program, axes.size());
    Quantity first =
        martingale(program, drivers.get(0), model.volatility(), one.seen()).times(forward(one));
    Quantity second =
        martingale(program, drivers.get(1), other.volatility(), two.seen()).times(forward(two));
    double bond = discount(flow.payment());
    double[] firstOdds = {1 - share(one, flow), share(one, flow)};
    double[] secondOdds = {1 - share(two, flow), share(two, flow)};
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 2; j++) {
        new Translator(program, envelope)
            .given(one, first.times(exp(i * pow(model.volatility(), 2) * one.seen())))
            .given(two, second.times(exp(j * pow(other.volatility(), 2) * two.seen())))
            .pay(flow, Quantity.of(bond * firstOdds[i] * secondOdds[j]));
      }
    }
  }

  private static Quantity martingale(
      ProgramBuilder program, Quantity driver, double volatility, double t) {
    return program.exponential(
        driver.times(volatility).plus(-volatility * volatility * t / 2), volatility * sqrt(t));
  }

  private double share(Rate rate, CashFlow flow) {
    return rate.linearShare(flow.payment(), model.curve()::logDiscount);
  }

  private double forward(Rate rate) {
    return rate.forward(model.curve()::logDiscount);
  }

  private double discount(double time) {
    return exp(model.curve().logDiscount(time));
  }
}
