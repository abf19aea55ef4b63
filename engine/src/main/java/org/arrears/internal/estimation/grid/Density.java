package org.arrears.internal.estimation.grid;

import static java.lang.StrictMath.sqrt;

import org.arrears.internal.kernel.Exponential;
import org.arrears.internal.kernel.Tile;
import org.arrears.internal.region.Box;

/** The normal density on a box, for a tile of places at once. */
final class Density {
  private static final double ROOT_TWO_PI = sqrt(2 * Math.PI);

  private static final double[] PEAK = {
    1, 1 / ROOT_TWO_PI, 1 / (2 * Math.PI), 1 / (2 * Math.PI * ROOT_TWO_PI)
  };

  private final int dimensions;
  private final Exponential exponential;

  Density(Box box) {
    dimensions = box.dimensions();
    double squares = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      squares += Math.max(box.low(axis) * box.low(axis), box.high(axis) * box.high(axis));
    }
    exponential = Exponential.within(squares / 2);
  }

  /** Its value at the origin, in so many dimensions. */
  static double peak(int dimensions) {
    return PEAK[dimensions];
  }

  /** The share of it that may be lost to rounding. */
  double rounding() {
    return Math.scalb(Math.ulp(1.0), exponential.squarings());
  }

  /** Multiplies each lane's weight by the density at its place. */
  void weigh(Lanes lanes) {
    Tile.fill(0, lanes.density);
    for (int axis = 0; axis < dimensions; axis++) {
      Tile.addProduct(lanes.z[axis], lanes.z[axis], lanes.density);
    }
    exponential.apply(-0.5, lanes.density, lanes.density);
    Tile.multiply(PEAK[dimensions], lanes.density, 0, 1, lanes.weight, 0, lanes.weight);
  }
}
