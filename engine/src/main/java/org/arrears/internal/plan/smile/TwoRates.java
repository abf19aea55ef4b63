package org.arrears.internal.plan.smile;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.sqrt;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.plan.piece.Envelope;
import org.arrears.internal.plan.piece.Translator;
import org.arrears.internal.program.ProgramBuilder;
import org.arrears.internal.program.Quantity;
import org.arrears.internal.sde.Axes;
import org.arrears.model.Lognormal;

/**
 * A payoff on two lognormal rates. Under the payment's measure each rate is its natural law, or
 * with some probability that law moved up by its variance.
 */
record TwoRates(Lognormal model, ProgramBuilder program, Envelope envelope) {
  /** The four ways of choosing are summed on every path. */
  void pay(CashFlow flow, double worth) {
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
    // Along the first dimension one rate rises and the other falls, so any spread only rises.
    axes.cover(new double[] {-sqrt(two.seen()), sqrt(one.seen())});
    axes.cover(0);
    axes.cover(1);
    List<Quantity> drivers = axes.draw(program, axes.size());
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 2; j++) {
        double odds = odds(one, flow, i) * odds(two, flow, j);
        if (odds != 0) {
          new Translator(program, envelope)
              .given(one, value(one, drivers.get(0), i))
              .given(two, value(two, drivers.get(1), j))
              .pay(flow, Quantity.of(worth * odds));
        }
      }
    }
  }

  private Quantity value(Rate rate, Quantity driver, int moves) {
    double volatility = model.dynamics(rate).volatility();
    return MarketPlanner.martingale(program, driver, volatility, rate.seen())
        .times(
            rate.forward(model.curve()::logDiscount)
                * exp(moves * volatility * volatility * rate.seen()));
  }

  private double odds(Rate rate, CashFlow flow, int moves) {
    double share = rate.linearShare(flow.payment(), model.curve()::logDiscount);
    return moves == 0 ? 1 - share : share;
  }
}
