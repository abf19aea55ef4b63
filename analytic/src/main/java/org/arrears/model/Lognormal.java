package org.arrears.model;

import static org.arrears.model.InvalidInputException.requireCorrelation;
import static org.arrears.model.InvalidInputException.requireNonNegative;

import java.util.Objects;
import org.arrears.internal.dispatch.ModelVisitor;
import org.arrears.internal.flow.Rate;
import org.jspecify.annotations.Nullable;

/**
 * The plainest market model: a rate is lognormal under its natural measure, and the payment date's
 * bond, divided by the natural numeraire, is linear in it.
 *
 * @param stubVolatility if set, the volatility of the forward rate from the payment to the period's
 *     end, which then links the two dates in place of the index itself
 * @param second if set, the dynamics of the second rate of an exchange option
 */
public record Lognormal(
    Curve curve, double volatility, @Nullable Double stubVolatility, @Nullable SecondRate second)
    implements MarketModel {
  /** Checks the parameters. */
  public Lognormal {
    Objects.requireNonNull(curve, "curve");
    requireNonNegative("volatility", volatility);
    if (stubVolatility != null) {
      requireNonNegative("stub_volatility", stubVolatility);
    }
  }

  /** The model of a single rate. */
  public Lognormal(Curve curve, double volatility) {
    this(curve, volatility, null, null);
  }

  @Override
  public Lognormal withCurve(Curve other) {
    return new Lognormal(other, volatility, stubVolatility, second);
  }

  @Override
  public Dynamics.Black dynamics(Rate rate) {
    return new Dynamics.Black(
        rate.second() && second != null ? second.volatility() : volatility, 0);
  }

  /** The volatility of a second rate, and the correlation of its driver with the first rate's. */
  public record SecondRate(double volatility, double correlation) {
    /** Checks the parameters. */
    public SecondRate {
      requireNonNegative("volatility_2", volatility);
      requireCorrelation("corr_rates", correlation);
    }
  }

  @Override
  public <R> R accept(ModelVisitor<R> visitor) {
    return visitor.market(this);
  }
}
