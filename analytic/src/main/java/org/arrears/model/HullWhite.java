package org.arrears.model;

import static org.arrears.model.InvalidInputException.requireFinite;
import static org.arrears.model.InvalidInputException.requireNonNegative;
import static org.arrears.model.InvalidInputException.requirePositive;

import java.util.List;
import java.util.Objects;
import org.arrears.internal.dispatch.GaussianVisitor;

/**
 * Hull and White's model: Vasicek's dynamics with the drift that reprices today's curve.
 *
 * @param volatility the one that holds after the last of the earlier steps, or at all times if
 *     there are none
 */
public record HullWhite(Curve curve, double meanReversion, double volatility, List<Step> earlier)
    implements OneFactorRate {
  /** Checks the parameters. */
  public HullWhite {
    Objects.requireNonNull(curve, "curve");
    requireFinite("mean_reversion", meanReversion);
    requireNonNegative("volatility", volatility);
    earlier = inOrder(earlier);
  }

  /** The model with one volatility at all times. */
  public HullWhite(Curve curve, double meanReversion, double volatility) {
    this(curve, meanReversion, volatility, List.of());
  }

  /** The model in which each volatility holds up to its time, and the last goes on. */
  public static HullWhite piecewise(Curve curve, double meanReversion, List<Step> steps) {
    if (inOrder(steps).isEmpty()) {
      throw new InvalidInputException("volatility_curve", "needs at least one volatility");
    }
    int last = steps.size() - 1;
    return new HullWhite(
        curve, meanReversion, steps.get(last).volatility(), steps.subList(0, last));
  }

  /** The volatility that holds just before {@code time}. */
  public double volatilityUpTo(double time) {
    for (Step step : earlier) {
      if (time <= step.until()) {
        return step.volatility();
      }
    }
    return volatility;
  }

  @Override
  public <R> R acceptGaussian(GaussianVisitor<R> visitor) {
    return visitor.hullWhite(this);
  }

  private static List<Step> inOrder(List<Step> steps) {
    for (int i = 1; i < steps.size(); i++) {
      if (steps.get(i).until() <= steps.get(i - 1).until()) {
        throw new InvalidInputException(
            "volatility_curve",
            "times must increase, but "
                + steps.get(i).until()
                + " follows "
                + steps.get(i - 1).until());
      }
    }
    return List.copyOf(steps);
  }

  /** A volatility, and the time up to which it holds. */
  public record Step(double until, double volatility) {
    /** Checks the step. */
    public Step {
      requirePositive("time", until);
      requireNonNegative("volatility", volatility);
    }
  }
}
