package org.arrears.internal.bootstrap;

import java.time.LocalDate;
import java.util.Map;
import org.arrears.contract.MarketIndex;
import org.arrears.internal.schedule.Terms;
import org.arrears.model.Curve;
import org.arrears.model.InvalidInputException;
import org.arrears.term.CurrencyPair;

/**
 * What quotes need of the market that they are in. Whatever it lacks is an {@link
 * InvalidInputException}.
 */
public interface Surroundings {
  /**
   * A pair's spot rate.
   *
   * @param terms the pair, with its calendar and its spot lag
   */
  record Spot(double rate, Terms terms) {}

  LocalDate today();

  Curve.Interpolation interpolation();

  /** The name of the curve that discounts a currency under its own collateral. */
  String discountCurve(String currency);

  /** The name of the curve that projects an index. */
  String projectionCurve(MarketIndex index);

  /** A curve that is not built from quotes. */
  Curve given(String name);

  Spot spot(CurrencyPair pair);

  /** The fixings before today, for a future whose period has begun. */
  Map<LocalDate, Double> fixings(MarketIndex index);
}
