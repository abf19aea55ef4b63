package org.arrears.internal.flow;

import java.util.List;
import org.arrears.contract.Currency;

/** What a model of the term structure supplies. In a Gaussian model, its log is normal. */
public sealed interface Observable extends Expression permits Growth, Fx {
  /** The time from which it is known. */
  double seen();

  /** The currency that it is in. */
  Currency currency();

  @Override
  default List<Expression> children() {
    return List.of();
  }
}
