package org.arrears.internal.region;

import java.util.List;
import org.arrears.internal.program.Enclosure;
import org.arrears.internal.program.Steering;

/** A box among the leading normals. It does not change. */
public final class Box {
  private final double[] low;
  private final double[] high;

  /** With these corners, which it keeps. */
  Box(double[] low, double[] high) {
    this.low = low;
    this.high = high;
  }

  /** The box that runs so far past a program's mass, along the first axis and along the others. */
  public static Box around(Steering mass, int dimensions, double first, double others) {
    Box box = new Box(new double[dimensions], new double[dimensions]);
    for (int axis = 0; axis < dimensions; axis++) {
      box.low[axis] = mass.low(axis) - (axis == 0 ? first : others);
      box.high[axis] = mass.high(axis) + (axis == 0 ? first : others);
    }
    return box;
  }

  /** The number of axes. */
  public int dimensions() {
    return low.length;
  }

  /** Where one axis starts. */
  public double low(int axis) {
    return low[axis];
  }

  /** Where it ends. */
  public double high(int axis) {
    return high[axis];
  }

  /** Its length. */
  public double width(int axis) {
    return high[axis] - low[axis];
  }

  /** Its middle. */
  public double middle(int axis) {
    return low[axis] / 2 + high[axis] / 2;
  }

  /** The same box, but for one axis. */
  public Box with(int axis, double from, double to) {
    Box other = new Box(low.clone(), high.clone());
    other.low[axis] = from;
    other.high[axis] = to;
    return other;
  }

  /** The part of it in which one axis has a given value. */
  public Box at(int axis, double place) {
    return with(axis, place, place);
  }

  Box lowerHalf(int axis) {
    return with(axis, low[axis], middle(axis));
  }

  Box upperHalf(int axis) {
    return with(axis, middle(axis), high[axis]);
  }

  /** Works out a function's bounds on it. */
  Enclosure bound(Enclosure function) {
    return function.over(low, high);
  }

  /** The axis along which functions that have just been bounded on it may change the most. */
  int busiestAxis(List<Enclosure> functions) {
    double[] shares = new double[low.length];
    for (Enclosure function : functions) {
      double[] changes = new double[low.length];
      double total = Double.MIN_NORMAL;
      for (int axis = 0; axis < low.length; axis++) {
        changes[axis] =
            width(axis) == 0 ? 0 : Math.min(function.slope(axis).size(), 1e290) * width(axis);
        total += changes[axis];
      }
      for (int axis = 0; axis < low.length; axis++) {
        shares[axis] += changes[axis] / total;
      }
    }
    int busiest = 0;
    for (int axis = 1; axis < low.length; axis++) {
      boolean wider = shares[axis] == shares[busiest] && width(axis) > width(busiest);
      busiest = shares[axis] > shares[busiest] || wider ? axis : busiest;
    }
    return busiest;
  }
}
