package org.arrears.model;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static org.arrears.model.InvalidInputException.requireFinite;
import static org.arrears.model.InvalidInputException.requirePositive;

import java.util.List;
import java.util.Objects;

/** Today's discount curve. Past its last pillar, the forward rate there is extended. */
public record Curve(List<Pillar> pillars, Interpolation interpolation) {
  /**
   * What is linear in time between two pillars. Either way the zero rate is flat before the first.
   */
  public enum Interpolation {
    /** The logarithm of the discount factor. */
    LOG_LINEAR,
    /** The continuously compounded zero rate. */
    LINEAR_ZERO
  }

  /** The log-linear curve. */
  public Curve(List<Pillar> pillars) {
    this(pillars, Interpolation.LOG_LINEAR);
  }

  /** Checks that there are pillars, in order of time. */
  public Curve {
    Objects.requireNonNull(interpolation, "interpolation");
    pillars = List.copyOf(pillars);
    if (pillars.isEmpty()) {
      throw new InvalidInputException("curve", "needs at least one point after today");
    }
    for (int i = 1; i < pillars.size(); i++) {
      if (pillars.get(i).time() <= pillars.get(i - 1).time()) {
        throw new InvalidInputException(
            "curve",
            "times must increase, but "
                + pillars.get(i).time()
                + " follows "
                + pillars.get(i - 1).time());
      }
    }
  }

  /** The curve with one continuously compounded zero rate at all times. */
  public static Curve flat(double zeroRate) {
    requireFinite("zero_rate", zeroRate);
    if (Math.abs(zeroRate) > 500) {
      throw new InvalidInputException("zero_rate", "is too large to discount with: " + zeroRate);
    }
    return new Curve(List.of(new Pillar(1, exp(-zeroRate))));
  }

  /** The same pillars, joined in another way. */
  public Curve with(Interpolation other) {
    return new Curve(pillars, other);
  }

  /** The logarithm of the discount factor to {@code time}. */
  public double logDiscount(double time) {
    int low = 0;
    int high = pillars.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (pillars.get(middle).time() < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    Pillar right = pillars.get(high);
    double leftTime = high == 0 ? 0 : pillars.get(high - 1).time();
    double leftLog = high == 0 ? 0 : log(pillars.get(high - 1).discountFactor());
    double share = (time - leftTime) / (right.time() - leftTime);
    double rightLog = log(right.discountFactor());
    if (interpolation == Interpolation.LOG_LINEAR || high == 0) {
      return leftLog + share * (rightLog - leftLog);
    }
    double rightYield = rightLog / right.time();
    double slope = (rightYield - leftLog / leftTime) / (right.time() - leftTime);
    return rightYield * time + slope * (time - right.time()) * Math.min(time, right.time());
  }

  /** One point of a curve. */
  public record Pillar(double time, double discountFactor) {
    /** Checks the point. */
    public Pillar {
      requirePositive("time", time);
      requirePositive("discount_factor", discountFactor);
    }
  }
}
