package org.arrears.model;

import static org.arrears.model.InvalidInputException.requireFinite;
import static org.arrears.model.InvalidInputException.requireNonNegative;

import org.arrears.internal.dispatch.ModelVisitor;

/**
 * Cox, Ingersoll and Ross's model, {@code dr = (driftIntercept - meanReversion r) dt + volatility
 * sqrt(r) dW}. The Feller condition need not hold.
 */
public record Cir(double r0, double meanReversion, double driftIntercept, double volatility)
    implements Model {
  /** Checks the parameters. */
  public Cir {
    requireNonNegative("r0", r0);
    requireFinite("mean_reversion", meanReversion);
    requireNonNegative("drift_intercept", driftIntercept);
    requireNonNegative("volatility", volatility);
  }

  /** The model whose drift is {@code meanReversion (longRunMean - r)}. */
  public static Cir withLongRunMean(
      double r0, double meanReversion, double longRunMean, double volatility) {
    requireFinite("long_run_mean", longRunMean);
    if (meanReversion * longRunMean < 0) {
      throw new InvalidInputException(
          "long_run_mean",
          "times mean_reversion must not be negative, or the rate would cross zero");
    }
    return new Cir(r0, meanReversion, meanReversion * longRunMean, volatility);
  }

  @Override
  public <R> R accept(ModelVisitor<R> visitor) {
    return visitor.cir(this);
  }
}
