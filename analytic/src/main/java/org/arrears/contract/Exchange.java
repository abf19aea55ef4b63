package org.arrears.contract;

import java.util.Optional;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.History;
import org.arrears.internal.flow.Readings;
import org.arrears.model.InvalidInputException;

/**
 * Pays the excess of {@code second} over the coupon's own index and the strike, if there is one.
 */
public record Exchange(Index second, double strike) implements Payoff {
  /** Checks the terms. */
  public Exchange {
    InvalidInputException.requireNonNegative("fixing_2", second.fixing());
    InvalidInputException.requireFinite("strike", strike);
  }

  /** The option with a strike of 0. */
  public Exchange(Index second) {
    this(second, 0);
  }

  @Override
  public Optional<Index> secondIndex() {
    return Optional.of(second);
  }

  @Override
  public Expression on(Readings readings, History history) {
    return readings.second().minus(readings.rate()).plus(-strike).atLeast(0);
  }
}
