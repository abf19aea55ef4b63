package org.arrears.contract;

import static org.arrears.model.InvalidInputException.requireFinite;

import java.util.Objects;
import org.arrears.internal.flow.Expression;
import org.arrears.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * What a period pays on: {@code gearing} times the index plus {@code spread}, held between a floor
 * and a cap.
 *
 * @param floor null for none
 * @param cap null for none
 */
public record CouponRate(
    double gearing, double spread, @Nullable Double floor, @Nullable Double cap) {
  /** The index itself. */
  public static final CouponRate PLAIN = new CouponRate(1, 0, null, null);

  /** Checks the terms. */
  public CouponRate {
    requireFinite("gearing", gearing);
    requireFinite("spread", spread);
    requireFinite("floor_rate", Objects.requireNonNullElse(floor, 0.0));
    requireFinite("cap_rate", Objects.requireNonNullElse(cap, 0.0));
    if (floor != null && cap != null && floor > cap) {
      throw new InvalidInputException(
          "floor_rate", "must not be above cap_rate (" + cap + "), but is " + floor);
    }
  }

  /** Internal: this rate, given the index. */
  public Expression on(Expression index) {
    Expression rate = index.times(gearing).plus(spread);
    rate = floor == null ? rate : rate.atLeast(floor);
    return cap == null ? rate : rate.atMost(cap);
  }
}
