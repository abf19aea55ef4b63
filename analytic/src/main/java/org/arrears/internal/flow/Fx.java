package org.arrears.internal.flow;

import java.util.List;

/** The exchange rate at a time, in domestic units for one foreign unit. */
public record Fx(double seen) implements Observable {
  /** The observation of it that a payoff reads. It is for delivery at once. */
  public Rate asRate() {
    return new Rate(Rate.Kind.FX, seen, seen, List.of(new Rate.Payment(seen, 1)), this);
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.fx(this);
  }
}
