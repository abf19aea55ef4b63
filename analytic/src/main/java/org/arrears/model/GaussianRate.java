package org.arrears.model;

import org.arrears.internal.dispatch.GaussianVisitor;
import org.arrears.internal.dispatch.ModelVisitor;

/** A short rate with Gaussian dynamics, alone or as one side of a {@link TwoCurrency} model. */
public sealed interface GaussianRate extends Model permits OneFactorRate, G2 {
  /** Internal: picks the visitor's method for this short rate. */
  <R> R acceptGaussian(GaussianVisitor<R> visitor);

  @Override
  default <R> R accept(ModelVisitor<R> visitor) {
    return visitor.gaussian(this);
  }
}
