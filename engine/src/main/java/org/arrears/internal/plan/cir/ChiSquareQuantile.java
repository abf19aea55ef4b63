package org.arrears.internal.plan.cir;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sqrt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.arrears.internal.flow.Memo;
import org.arrears.internal.sampling.NormalTail;

/**
 * A scaled non-central chi-square as a rising function of a standard normal z. The log of the value
 * is tabulated as quintic pieces in z, halved until each meets the distribution function at its
 * middle. It needs no Feller condition: mass at or near zero falls below the first node.
 */
final class ChiSquareQuantile implements DoubleUnaryOperator {
  private static final double ACCURACY = 2e-11;

  /** From this mean of the unscaled variable, Cornish and Fisher's expansion is good to 1e-9. */
  private static final double NEARLY_NORMAL = 1e5;

  private static final double REACH = 12;
  private static final double SMALLEST = 1e-30;
  private static final int MAX_DEPTH = 14;

  private final double scale;
  private final double degrees;
  private final double noncentrality;
  private final double mean;
  private final Node[] nodes;

  /**
   * The log y of the unscaled value, the normal z with the same probability, and y's first two
   * derivatives by z.
   */
  private record Node(double y, double z, double slope, double bend) {}

  /** The cases of a grid or a book often share a law, and a table costs more than their paths. */
  private static final Memo<List<Double>, Node[]> TABLES =
      new Memo<>(512, law -> tabulate(law.get(0), law.get(1)));

  /** The law whose mean is {@code central + shift}: the scale times degrees and non-centrality. */
  ChiSquareQuantile(double scale, double central, double shift) {
    this(scale, central, shift, central / scale);
  }

  /**
   * The law with no non-centrality, whose degrees of freedom are given so that rounding does not
   * make another table.
   */
  static ChiSquareQuantile central(double scale, double mean, double degrees) {
    return new ChiSquareQuantile(scale, mean, 0, degrees);
  }

  private ChiSquareQuantile(double scale, double central, double shift, double degrees) {
    this.scale = scale;
    this.degrees = degrees;
    noncentrality = shift / scale;
    mean = central + shift;
    nodes =
        mean > 0 && degrees + noncentrality < NEARLY_NORMAL
            ? TABLES.get(List.of(degrees, noncentrality))
            : new Node[0];
  }

  /**
   * A bound on the error in probability, which each interval counts as possible bias. Rounding
   * grows with the unscaled mean.
   */
  double accuracy() {
    return nodes.length == 0 ? 1e-9 : Math.max(ACCURACY, 1e-14 * (degrees + noncentrality));
  }

  @Override
  public double applyAsDouble(double z) {
    if (nodes.length == 0) {
      return mean > 0 && scale > 1e-40 * mean ? cornishFisher(z) : mean;
    }
    int low = 0;
    int high = nodes.length - 1;
    if (z <= nodes[low].z || z >= nodes[high].z) {
      return scale * exp(nodes[z <= nodes[low].z ? low : high].y);
    }
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (nodes[middle].z <= z) {
        low = middle;
      } else {
        high = middle;
      }
    }
    // Like StrictMath it gives the same bits everywhere, and on JDK 17 it saves a native call.
    return scale * FastMath.exp(hermite(nodes[low], nodes[high], z));
  }

  private static double hermite(Node left, Node right, double z) {
    double width = right.z - left.z;
    double t = (z - left.z) / width;
    double rise = right.y - left.y;
    double s = 1 - t;
    // The chord, plus the quintic that is zero at both ends and mends both derivatives there.
    double leftLean = left.slope * width - rise;
    double rightLean = rise - right.slope * width;
    double curving = width * width / 2 * (s * left.bend + t * right.bend);
    double y =
        left.y
            + t
                * (rise
                    + s
                        * (s * s * (1 + 3 * t) * leftLean
                            + t * t * (1 + 3 * s) * rightLean
                            + t * s * curving));
    return Math.min(right.y, Math.max(left.y, y));
  }

  private static Node[] tabulate(double degrees, double noncentrality) {
    double size = degrees + noncentrality;
    double stride = 1 / sqrt(size + 4);
    ChiSquareLaw law = new ChiSquareLaw(degrees, noncentrality);
    Deque<Node> coarse = new ArrayDeque<>(List.of(node(law, log(size))));
    while (coarse.getLast().z < REACH) {
      coarse.addLast(node(law, coarse.getLast().y + stride));
    }
    while (coarse.getFirst().z > -REACH && coarse.getFirst().y > log(SMALLEST)) {
      coarse.addFirst(node(law, coarse.getFirst().y - stride));
    }
    List<Node> fine = new ArrayList<>(List.of(coarse.removeFirst()));
    for (Node right : coarse) {
      refine(law, fine, right, MAX_DEPTH);
    }
    return fine.toArray(Node[]::new);
  }

  private static void refine(ChiSquareLaw law, List<Node> table, Node right, int depth) {
    Node left = table.get(table.size() - 1);
    if (!(right.z > left.z)) {
      // No probability lies between the two, so the later one stands for both.
      table.set(table.size() - 1, right);
      return;
    }
    Node middle = node(law, (left.y + right.y) / 2);
    double error = Math.abs(hermite(left, right, middle.z) - middle.y) / middle.slope;
    if (depth > 0
        && error > Math.max(ACCURACY, 1e-14 * exp(middle.y)) * exp(middle.z * middle.z / 8)) {
      refine(law, table, middle, depth - 1);
      refine(law, table, right, depth - 1);
    } else {
      table.add(right);
    }
  }

  private static Node node(ChiSquareLaw law, double y) {
    ChiSquareLaw.Point point = law.at(exp(y));
    double tail = NormalTail.quantile(Math.max(1e-100, Math.min(point.below(), point.above())));
    double z = point.below() < point.above() ? -tail : tail;
    double slope = NormalTail.density(z) / Math.max(1e-200, point.logDensity());
    return new Node(y, z, slope, -slope * (z + slope * point.tilt()));
  }

  private double cornishFisher(double z) {
    double variance = 2 * (degrees + 2 * noncentrality);
    double skew = 8 * (degrees + 3 * noncentrality) / variance / sqrt(variance);
    double kurtosis = 48 * (degrees + 4 * noncentrality) / variance / variance;
    double fifth = 384 * (degrees + 5 * noncentrality) / variance / variance / sqrt(variance);
    double q = z * z;
    double standard =
        z
            + skew * (q - 1) / 6
            + kurtosis * z * (q - 3) / 24
            - skew * skew * z * (2 * q - 5) / 36
            + fifth * (q * q - 6 * q + 3) / 120
            - skew * kurtosis * (q * q - 5 * q + 2) / 24
            + skew * skew * skew * (12 * q * q - 53 * q + 17) / 324;
    return mean + scale * sqrt(variance) * standard;
  }
}
