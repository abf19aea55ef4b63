package org.arrears.contract;

/** One payment of a {@link Coupon}: its index and the time at which it is paid. */
public record Period(Index index, double payment) {
  /** The time from which the amount is known. A payment before the fixing sees the forward rate. */
  public double observation() {
    return Math.max(
        0, index.type() == Index.Type.OVERNIGHT ? index.end() : Math.min(index.fixing(), payment));
  }

  /** Whether the index fixed, or began to compound, before today. */
  public boolean started() {
    return index.fixing() < 0;
  }

  /** Whether the index is wholly given by the coupon's fixing rate. */
  public boolean fixed() {
    return started() && (index.type() != Index.Type.OVERNIGHT || index.end() <= 0);
  }

  /** What one unit has grown to by today in a started overnight period, at the rate so far. */
  public double growthSoFar(double fixingRate) {
    return 1 + fixingRate * index.yearFraction() * -index.fixing() / (index.end() - index.fixing());
  }
}
