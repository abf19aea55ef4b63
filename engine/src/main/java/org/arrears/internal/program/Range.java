package org.arrears.internal.program;

/** The numbers from low to high, with interval arithmetic. Either end may be infinite. */
public record Range(double low, double high) {
  /** Where an end is not a number, nothing is known. */
  public Range {
    if (Double.isNaN(low) || Double.isNaN(high)) {
      low = Double.NEGATIVE_INFINITY;
      high = Double.POSITIVE_INFINITY;
    }
  }

  /** The least range that holds the given numbers. */
  public static Range of(double... values) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    return new Range(low, high);
  }

  /** The distance between the ends. */
  public double width() {
    return high - low;
  }

  /** The number halfway between them. */
  public double middle() {
    return low / 2 + high / 2;
  }

  /** The greatest distance from zero. */
  public double size() {
    return Math.max(-low, high);
  }

  /** Whether all its numbers have one sign. */
  public boolean excludesZero() {
    return low > 0 || high < 0;
  }

  /** Of the sum. */
  public Range plus(Range other) {
    return new Range(low + other.low, high + other.high);
  }

  /** Of the product. An infinite end is never reached, so zero times it is zero. */
  public Range times(Range other) {
    return of(
        product(low, other.low),
        product(low, other.high),
        product(high, other.low),
        product(high, other.high));
  }

  /** Of a number from either. */
  public Range or(Range other) {
    return new Range(Math.min(low, other.low), Math.max(high, other.high));
  }

  private static double product(double x, double y) {
    return x == 0 || y == 0 ? 0 : x * y;
  }
}
