package org.arrears.internal.flow;

import java.util.List;
import org.arrears.contract.Currency;

/**
 * A payment of {@code amount} times {@code payoff}.
 *
 * @param rates the observations that the payoff reads
 */
public record CashFlow(
    double payment, Currency currency, double amount, Expression payoff, List<Rate> rates) {
  /** The cash flow that reads whatever its payoff does. */
  public CashFlow(double payment, Currency currency, double amount, Expression payoff) {
    this(payment, currency, amount, payoff, payoff.find(Rate.class));
  }

  /** The time from which the payment's size is known. */
  public double seen() {
    double seen = 0;
    for (Rate rate : rates) {
      seen = Math.max(seen, rate.seen());
    }
    return seen;
  }
}
