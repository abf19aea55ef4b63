package org.arrears.internal.dispatch;

import org.arrears.model.G2;
import org.arrears.model.HullWhite;
import org.arrears.model.Vasicek;

/** Something that is done differently for each Gaussian short rate. */
public interface GaussianVisitor<R> {
  /** For Vasicek's model. */
  R vasicek(Vasicek model);

  /** For Hull and White's. */
  R hullWhite(HullWhite model);

  /** For G2++. */
  R g2(G2 model);
}
