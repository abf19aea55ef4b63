package org.arrears.internal.program;

import static java.lang.StrictMath.sqrt;

import java.util.ArrayList;
import java.util.List;

/** The space that some directions among the leading normals span. */
public final class Directions {
  /** A direction that leaves the others' space by less than this angle lies in it. */
  private static final double FLAT = 1e-12;

  private Directions() {}

  /** Perpendicular unit vectors that span the same space. */
  public static List<double[]> spanning(List<double[]> directions) {
    List<double[]> basis = new ArrayList<>();
    for (double[] direction : directions) {
      double[] rest = direction.clone();
      // The second pass removes what rounding left of the first.
      for (int pass = 0; pass < 2; pass++) {
        for (double[] unit : basis) {
          double overlap = dot(rest, unit);
          for (int i = 0; i < rest.length; i++) {
            rest[i] -= overlap * unit[i];
          }
        }
      }
      double length = sqrt(dot(rest, rest));
      if (length > FLAT * sqrt(dot(direction, direction))) {
        for (int i = 0; i < rest.length; i++) {
          rest[i] /= length;
        }
        basis.add(rest);
      }
    }
    return basis;
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
