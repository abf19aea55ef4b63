package org.arrears.model;

import static org.arrears.model.InvalidInputException.requireFinite;
import static org.arrears.model.InvalidInputException.requireNonNegative;

import org.arrears.internal.dispatch.GaussianVisitor;

/** Vasicek's model, {@code dr = (driftIntercept - meanReversion r) dt + volatility dW}. */
public record Vasicek(double r0, double meanReversion, double driftIntercept, double volatility)
    implements OneFactorRate {
  /** Checks the parameters. */
  public Vasicek {
    requireFinite("r0", r0);
    requireFinite("mean_reversion", meanReversion);
    requireFinite("drift_intercept", driftIntercept);
    requireNonNegative("volatility", volatility);
  }

  /** The model whose drift is {@code meanReversion (longRunMean - r)}. */
  public static Vasicek withLongRunMean(
      double r0, double meanReversion, double longRunMean, double volatility) {
    requireFinite("long_run_mean", longRunMean);
    return new Vasicek(r0, meanReversion, meanReversion * longRunMean, volatility);
  }

  @Override
  public <R> R acceptGaussian(GaussianVisitor<R> visitor) {
    return visitor.vasicek(this);
  }
}
