package org.arrears.internal.flow;

import java.util.List;
import org.arrears.contract.Currency;

/**
 * The exchange rate that is quoted at one time for delivery at another.
 *
 * @param currency the one that it is in, for one unit of the other
 */
public record Fx(double seen, double delivery, Currency currency) implements Observable {
  /** The observation of it that a payoff reads. */
  public Rate asRate() {
    return new Rate(Rate.Kind.FX, seen, seen, List.of(new Rate.Payment(delivery, 1)), this);
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.fx(this);
  }
}
