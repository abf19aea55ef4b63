package org.arrears.internal.dispatch;

import org.arrears.model.Cir;
import org.arrears.model.GaussianRate;
import org.arrears.model.MarketModel;
import org.arrears.model.TwoCurrency;

/** Something that is done differently for each family of models. */
public interface ModelVisitor<R> {
  /** For a Gaussian short rate in one currency. */
  R gaussian(GaussianRate model);

  /** For two Gaussian short rates and FX. */
  R twoCurrency(TwoCurrency model);

  /** For the square-root short rate. */
  R cir(Cir model);

  /** For a law of each rate by itself. */
  R market(MarketModel model);
}
