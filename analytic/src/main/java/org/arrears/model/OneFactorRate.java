package org.arrears.model;

/** A Gaussian short rate with a single driver. */
public sealed interface OneFactorRate extends GaussianRate permits Vasicek, HullWhite {
  /** The speed at which shocks decay. Any real number, zero included. */
  double meanReversion();

  /** The absolute volatility of the short rate. */
  double volatility();
}
