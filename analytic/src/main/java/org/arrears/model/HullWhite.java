package org.arrears.model;

import static org.arrears.model.InvalidInputException.requireFinite;
import static org.arrears.model.InvalidInputException.requireNonNegative;

import java.util.Objects;

/** Hull and White's model: Vasicek's dynamics with the drift that reprices today's curve. */
public record HullWhite(Curve curve, double meanReversion, double volatility)
    implements OneFactorRate {
  /** Checks the parameters. */
  public HullWhite {
    Objects.requireNonNull(curve, "curve");
    requireFinite("mean_reversion", meanReversion);
    requireNonNegative("volatility", volatility);
  }
}
