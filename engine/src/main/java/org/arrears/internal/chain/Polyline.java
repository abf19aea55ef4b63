package org.arrears.internal.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.arrears.internal.flow.Bends;
import org.arrears.internal.sampling.NormalTail;

/**
 * A function of one number that is straight between nodes and beyond the last ones, and may jump at
 * a node. It is a straight line plus a call and a digital at each node, so its mean is a sum of
 * theirs.
 */
public final class Polyline {
  /**
   * Two nodes that are nearer than this share of the usual spacing would give a slope that is
   * mostly rounding.
   */
  private static final double NEAREST = 1e-5;

  /** How far to each side of a jump its two values are taken, likewise. */
  private static final double ASIDE = 1e-9;

  private final double[] nodes;
  private final double[] right;
  private final double[] slopes;
  private final double[] turns;
  private final double[] jumps;

  /** A node, with each function's value on either side of it. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Node(double at, double[] left, double[] right) {}

  private Polyline(List<Node> all) {
    int count = all.size();
    nodes = all.stream().mapToDouble(Node::at).toArray();
    right = all.stream().mapToDouble(node -> largest(node.right)).toArray();
    slopes = new double[count];
    turns = new double[count];
    jumps = new double[count];
    for (int i = 1; i < count; i++) {
      double left = largest(all.get(i).left);
      slopes[i - 1] = (left - right[i - 1]) / (nodes[i] - nodes[i - 1]);
      jumps[i] = right[i] - left;
    }
    slopes[count - 1] = slopes[count - 2];
    for (int i = 1; i < count; i++) {
      turns[i] = slopes[i] - slopes[i - 1];
    }
  }

  /**
   * The larger of one or two functions, with nodes at some rising points, where the two cross, and
   * where a test changes its sign.
   */
  public static Polyline of(
      double[] points, List<DoubleBinaryOperator> choices, List<DoubleBinaryOperator> tests) {
    double spacing = (points[points.length - 1] - points[0]) / points.length;
    NavigableSet<Double> bends =
        Bends.along(
            tests.stream().<DoubleUnaryOperator>map(test -> x -> test.applyAsDouble(x, 0)).toList(),
            points);
    List<Node> all = new ArrayList<>();
    for (Double bend = bends.pollFirst(); bend != null; bend = bends.pollFirst()) {
      double last = bend;
      while (!bends.isEmpty() && bends.first() - last < 4 * ASIDE * spacing) {
        last = bends.first();
        bends.remove(last);
      }
      all.add(
          new Node(
              bend,
              values(choices, bend - ASIDE * spacing),
              values(choices, last + ASIDE * spacing)));
    }
    List<Node> bent = List.copyOf(all);
    for (double point : points) {
      if (bent.stream().allMatch(node -> Math.abs(node.at - point) > NEAREST * spacing)) {
        double[] values = values(choices, point);
        all.add(new Node(point, values, values));
      }
    }
    all.sort((a, b) -> Double.compare(a.at, b.at));
    return new Polyline(choices.size() > 1 ? withCrossings(all) : all);
  }

  private static List<Node> withCrossings(List<Node> nodes) {
    List<Node> all = new ArrayList<>(List.of(nodes.get(0)));
    for (int i = 1; i < nodes.size(); i++) {
      Node from = nodes.get(i - 1);
      Node to = nodes.get(i);
      double before = from.right[0] - from.right[1];
      double share = before / (before - (to.left[0] - to.left[1]));
      if (share > NEAREST && share < 1 - NEAREST) {
        double[] value = {from.right[0] + share * (to.left[0] - from.right[0])};
        double at = from.at + share * (to.at - from.at);
        if (at > from.at && at < to.at) {
          all.add(new Node(at, value, value));
        }
      }
      all.add(to);
    }
    return all;
  }

  private static double[] values(List<DoubleBinaryOperator> choices, double x) {
    double[] values = new double[choices.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = choices.get(i).applyAsDouble(x, 0);
    }
    return values;
  }

  private static double largest(double[] values) {
    return Math.max(values[0], values[values.length - 1]);
  }

  /** Its value. */
  public double at(double x) {
    int i = below(x);
    return right[i] + slopes[i] * (x - nodes[i]);
  }

  /** Its mean under a normal law. */
  public double mean(double centre, double deviation) {
    double calls = 0;
    double digitals = 0;
    double scale = 1 / deviation;
    int end = deviation > 0 ? below(centre + TimeValue.REACH * deviation) : 0;
    for (int i = below(centre - TimeValue.REACH * deviation) + 1; i <= end; i++) {
      double z = (nodes[i] - centre) * scale;
      calls += turns[i] * TimeValue.at(z);
      if (jumps[i] != 0) {
        digitals += (z > 0 ? jumps[i] : -jumps[i]) * NormalTail.probability(Math.abs(z));
      }
    }
    return at(centre) + deviation * calls + digitals;
  }

  /** How many nodes it has. */
  public int size() {
    return nodes.length;
  }

  /** Where a node is. */
  public double node(int i) {
    return nodes[i];
  }

  /** By how much its slope rises at a node. */
  public double turn(int i) {
    return turns[i];
  }

  /** By how much it rises at a node. */
  public double jump(int i) {
    return jumps[i];
  }

  /** How far it moves from its first node to its last, up and down. */
  public double variation() {
    double sum = 0;
    for (int i = 1; i < nodes.length; i++) {
      sum += Math.abs(right[i] - right[i - 1]);
    }
    return sum;
  }

  /** The last node that is not above x, or else the first. */
  private int below(double x) {
    int found = Arrays.binarySearch(nodes, x);
    return Math.max(0, found < 0 ? -2 - found : found);
  }
}
