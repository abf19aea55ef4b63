package org.arrears.model;

import static org.arrears.model.InvalidInputException.requireCorrelation;
import static org.arrears.model.InvalidInputException.requireFinite;
import static org.arrears.model.InvalidInputException.requireNonNegative;

import java.util.Objects;
import org.arrears.internal.dispatch.GaussianVisitor;

/** G2++: the sum of two correlated Gaussian factors, shifted to reprice today's curve. */
public record G2(
    Curve curve,
    double meanReversion,
    double volatility,
    double meanReversion2,
    double volatility2,
    double correlation)
    implements GaussianRate {
  /** Checks the parameters. */
  public G2 {
    Objects.requireNonNull(curve, "curve");
    requireFinite("mean_reversion", meanReversion);
    requireNonNegative("volatility", volatility);
    requireFinite("mean_reversion_2", meanReversion2);
    requireNonNegative("volatility_2", volatility2);
    requireCorrelation("corr_factors", correlation);
  }

  @Override
  public <R> R acceptGaussian(GaussianVisitor<R> visitor) {
    return visitor.g2(this);
  }
}
