package org.arrears.model;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static org.arrears.model.InvalidInputException.requireFinite;
import static org.arrears.model.InvalidInputException.requirePositive;

import java.util.List;

/** Today's discount curve: log-linear between its pillars, with the last forward rate extended. */
public record Curve(List<Pillar> pillars) {
  /** Checks that there are pillars, in order of time. */
  public Curve {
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
    return leftLog + share * (log(right.discountFactor()) - leftLog);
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
