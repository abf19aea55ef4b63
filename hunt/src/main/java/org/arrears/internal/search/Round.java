package org.arrears.internal.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Numbers that are easy to read. */
public final class Round {
  private Round() {}

  /** A number to some significant digits. */
  static double to(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
  }

  /** Of the numbers from low to high with the fewest digits, the nearest to a given one. */
  static double between(double low, double high, double near) {
    if (low <= 0 && high >= 0) {
      return 0;
    }
    int first = (int) Math.ceil(StrictMath.log10(Math.max(Math.abs(low), Math.abs(high))));
    for (int power = first; power > first - 17; power--) {
      for (BigDecimal step :
          List.of(
              BigDecimal.ONE.scaleByPowerOfTen(power),
              new BigDecimal("0.5").scaleByPowerOfTen(power))) {
        OptionalDouble best =
            Stream.of(RoundingMode.HALF_EVEN, RoundingMode.FLOOR, RoundingMode.CEILING)
                .mapToDouble(
                    mode ->
                        BigDecimal.valueOf(near).divide(step, 0, mode).multiply(step).doubleValue())
                .filter(value -> value >= low && value <= high)
                .findFirst();
        if (best.isPresent()) {
          return best.getAsDouble();
        }
      }
    }
    return near;
  }

  /** A number as people write it: 0.035, or 3e-6. */
  public static String text(double value) {
    BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
    int exponent = exact.precision() - exact.scale() - 1;
    return value == 0 || (exponent > -5 && exponent < 12)
        ? exact.toPlainString()
        : exact.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
