package org.arrears.internal.pricing.gaussian;

import static java.lang.StrictMath.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.util.FastMath;
import org.arrears.internal.flow.Bends;
import org.arrears.internal.pricing.law.NoClosedForm;

/**
 * The larger of some functions of the factors at one time, ready to be averaged from any state at
 * an earlier one. The step's shock is two standard normals, u across the bends and v along them.
 * Each line in u has Gauss-Legendre panels, cut where it bends, and the lines are evenly spaced in
 * v, where all is smooth.
 */
final class Layer {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8);
  private static final int POINTS = RULE.getNumberOfPoints();
  private static final double MOST_POINTS = 400_000;

  /** The covariance of two factors. */
  record Covariance(double first, double both, double second) {
    /**
     * With a variance too small to move any value, so that no volatility or correlation is a
     * special case.
     */
    static Covariance regular(double first, double both, double second, double time) {
      double least = 1e-13 * (first + second) + 1e-24 * time;
      return new Covariance(first + least, both, second + least);
    }

    double of(double[] a, double[] b) {
      return a[0] * (first * b[0] + both * b[1]) + a[1] * (both * b[0] + second * b[1]);
    }
  }

  /**
   * One step of the factors.
   *
   * @param total their covariance at its end, as seen today
   * @param tilt the most deviations by which a value's mass may lie from the centre
   */
  record Frame(
      int factors,
      double firstDecay,
      double secondDecay,
      Covariance step,
      Covariance total,
      double tilt) {}

  /** A line's weighted values at the common points, and those of its cut panels at their own. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Line(double v, double[] common, double[] points, double[] values) {}

  private final Frame frame;
  private final double[] across;
  private final double[] along;
  private final double reach;
  private final double[] edges;
  private final double[] points;
  private final List<Line> lines = new ArrayList<>();

  /**
   * Tabulates the larger of one or two functions.
   *
   * @param tests they bend where one of these changes its sign
   * @param later the layers whose means they read, and whose steps say how sharply those may turn
   */
  Layer(
      Frame frame,
      List<DoubleBinaryOperator> choices,
      List<DoubleBinaryOperator> tests,
      List<Layer> later) {
    this.frame = frame;
    DoubleBinaryOperator first = choices.get(0);
    DoubleBinaryOperator last = choices.get(choices.size() - 1);
    List<DoubleBinaryOperator> all = new ArrayList<>(tests);
    if (choices.size() > 1) {
      all.add((x, y) -> first.applyAsDouble(x, y) - last.applyAsDouble(x, y));
    }
    boolean two = frame.factors > 1;
    List<double[]> normals =
        two
            ? all.stream().map(this::gradient).filter(g -> Double.isFinite(g[0])).toList()
            : List.of();
    across = normals.isEmpty() ? unit(1, two ? 1 : 0) : normals.get(normals.size() - 1);
    along =
        unit(
            -frame.step.of(across, new double[] {0, 1}),
            frame.step.of(across, new double[] {1, 0}));
    reach = (two ? 6.5 : 8) + frame.tilt;
    double panel = 2;
    double spacing = 0.75;
    for (double[] normal : normals) {
      spacing = Math.min(spacing, 0.75 * Math.abs(frame.step.of(normal, across)));
    }
    for (Layer next : later) {
      panel = Math.min(panel, 2.5 * sqrt(next.frame.step.of(across, across)));
      spacing = Math.min(spacing, 0.75 * sqrt(next.frame.step.of(along, along)));
    }
    double panels = Math.ceil(reach * sqrt(frame.total.of(across, across)) / panel);
    double rows = two ? Math.ceil(reach * sqrt(frame.total.of(along, along)) / spacing) : 0;
    if (!(2 * panels * POINTS * (2 * rows + 1) <= MOST_POINTS)) {
      throw new NoClosedForm("backward induction would need too many points here");
    }
    edges = new double[2 * (int) panels + 1];
    points = new double[POINTS * (edges.length - 1)];
    for (int i = 0; i < edges.length; i++) {
      edges[i] = (i - panels) * panel;
    }
    for (int i = 0; i < points.length; i++) {
      points[i] = point(edges[i / POINTS], edges[i / POINTS + 1], i % POINTS);
    }
    DoubleBinaryOperator larger =
        choices.size() == 1
            ? first
            : (x, y) -> Math.max(first.applyAsDouble(x, y), last.applyAsDouble(x, y));
    for (int row = (int) -rows; row <= rows; row++) {
      lines.add(
          line(row * spacing, larger, all, two ? spacing / (2 * Math.PI) : 1 / sqrt(2 * Math.PI)));
    }
  }

  /** Its mean, given the factors at the step's start. */
  double mean(double x, double y) {
    double u = across[0] * frame.firstDecay * x + across[1] * frame.secondDecay * y;
    double v = along[0] * frame.firstDecay * x + along[1] * frame.secondDecay * y;
    int from = -1 - Arrays.binarySearch(points, u - reach);
    int end = -1 - Arrays.binarySearch(points, u + reach);
    from = from < 0 ? -1 - from : from;
    end = end < 0 ? -1 - end : end;
    double[] kernel = new double[end - from];
    for (int i = from; i < end; i++) {
      kernel[i - from] = bell(points[i] - u);
    }
    double sum = 0;
    for (Line line : lines) {
      if (Math.abs(line.v - v) < reach) {
        double own = 0;
        for (int i = from; i < end; i++) {
          own += kernel[i - from] * line.common[i];
        }
        for (int i = 0; i < line.points.length; i++) {
          own += bell(line.points[i] - u) * line.values[i];
        }
        sum += own * bell(line.v - v);
      }
    }
    return sum;
  }

  private Line line(
      double v, DoubleBinaryOperator function, List<DoubleBinaryOperator> tests, double scale) {
    DoubleUnaryOperator value = on(function, v);
    NavigableSet<Double> bends =
        Bends.along(tests.stream().map(test -> on(test, v)).toList(), edges);
    double[] common = new double[points.length];
    double[] own = new double[2 * POINTS * bends.size()];
    double[] values = new double[own.length];
    int count = 0;
    for (int panel = 0; panel + 1 < edges.length; panel++) {
      if (isRemote((edges[panel] + edges[panel + 1]) / 2, v)) {
        continue;
      }
      NavigableSet<Double> cuts =
          new TreeSet<>(bends.subSet(edges[panel], false, edges[panel + 1], false));
      boolean whole = cuts.isEmpty();
      cuts.add(edges[panel + 1]);
      double low = edges[panel];
      for (double high : cuts) {
        for (int i = 0; i < POINTS; i++) {
          double u = point(low, high, i);
          double weighted = scale * RULE.getWeight(i) * (high - low) / 2 * value.applyAsDouble(u);
          if (whole) {
            common[panel * POINTS + i] = weighted;
          } else {
            own[count] = u;
            values[count++] = weighted;
          }
        }
        low = high;
      }
    }
    return new Line(v, common, Arrays.copyOf(own, count), Arrays.copyOf(values, count));
  }

  /** Whether the factors all but never come near a point. */
  private boolean isRemote(double u, double v) {
    double uu = frame.total.of(across, across);
    double uv = frame.total.of(across, along);
    double vv = frame.total.of(along, along);
    return frame.factors > 1
        && (u * u * vv - 2 * u * v * uv + v * v * uu) / (uu * vv - uv * uv)
            > (reach + 1) * (reach + 1);
  }

  /** A function of the factors, along one line. */
  private DoubleUnaryOperator on(DoubleBinaryOperator function, double v) {
    double determinant = across[0] * along[1] - across[1] * along[0];
    return u ->
        function.applyAsDouble(
            (along[1] * u - across[1] * v) / determinant,
            (across[0] * v - along[0] * u) / determinant);
  }

  private double[] gradient(DoubleBinaryOperator test) {
    double x = sqrt(frame.step.first);
    double y = sqrt(frame.step.second);
    return unit(
        (test.applyAsDouble(x, 0) - test.applyAsDouble(-x, 0)) / x,
        (test.applyAsDouble(0, y) - test.applyAsDouble(0, -y)) / y);
  }

  /** The multiple of a sum of the factors whose shock has the variance 1. */
  private double[] unit(double first, double second) {
    double[] sum = {first, second};
    double deviation = sqrt(frame.step.of(sum, sum));
    return new double[] {first / deviation, second / deviation};
  }

  private static double point(double low, double high, int number) {
    return (low + high) / 2 + (high - low) / 2 * RULE.getPoint(number);
  }

  private static double bell(double z) {
    return FastMath.exp(-z * z / 2);
  }
}
