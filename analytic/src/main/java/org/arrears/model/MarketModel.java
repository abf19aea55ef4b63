package org.arrears.model;

import java.util.Optional;
import org.arrears.internal.dispatch.ModelVisitor;
import org.arrears.internal.flow.LinearWeight;
import org.arrears.internal.flow.Rate;

/**
 * A law for each rate under its natural measure. The payment date's bond, over the natural
 * numeraire, is linear in the rate. It gives no law for a path of rates.
 */
public sealed interface MarketModel extends Model permits Lognormal, Smile {
  /** Today's discount curve. */
  Curve curve();

  /** The same model on another curve. */
  MarketModel withCurve(Curve other);

  /** Internal: the dynamics of one rate. */
  Dynamics dynamics(Rate rate);

  /** Internal: the s in the weight {@code 1 + s (R - forward)} of a payment. */
  default double slope(Rate rate, double payment) {
    return LinearWeight.throughZero(rate, payment, curve());
  }

  /** What a foreign payment needs, if the model has it. */
  default Optional<Smile.Quanto> foreign() {
    return Optional.empty();
  }

  @Override
  default <R> R accept(ModelVisitor<R> visitor) {
    return visitor.market(this);
  }
}
