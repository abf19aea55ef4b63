package org.arrears.model;

import org.arrears.internal.dispatch.ModelVisitor;

/** A model of interest rates. Times are years from today and rates are decimals. */
public sealed interface Model permits GaussianRate, TwoCurrency, Cir, MarketModel {
  /** Internal: picks the visitor's method for this model's family. */
  <R> R accept(ModelVisitor<R> visitor);
}
