package org.arrears.internal.chain;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.arrears.internal.kernel.ParallelMap;

/**
 * A function of two numbers that is bilinear between the nodes of an even grid, and runs straight
 * on beyond it.
 */
public final class Mesh {
  private final Axis across;
  private final Axis along;
  private final List<double[]> rows;

  /** Evenly spaced nodes, two at least. */
  public record Axis(double first, double spacing, int count) {
    private double position(double x) {
      return Math.max(0, Math.min(count - 1, (x - first) / spacing));
    }

    /**
     * The mean of each node's hat function under a normal law: second differences of calls. The
     * outer cells run on, which matters only at the grid's ends.
     */
    private Weights weights(double centre, double deviation) {
      double middle = (centre - first) / spacing;
      double scale = spacing / deviation;
      int from = (int) Math.min(count - 2, position(centre - TimeValue.REACH * deviation));
      int last = (int) Math.min(count - 1, position(centre + TimeValue.REACH * deviation) + 1);
      double[] weights = new double[last - from + 1];
      double call = call(middle, from, scale);
      double before = 1;
      for (int i = 1; i < weights.length; i++) {
        double next = call(middle, from + i, scale);
        weights[i - 1] = before - (call - next);
        before = call - next;
        call = next;
      }
      weights[weights.length - 1] = before + call;
      weights[weights.length - 2] -= call;
      double put = call(-middle, -from, scale);
      weights[0] += put;
      weights[1] -= put;
      return new Weights(from, weights);
    }

    private static double call(double middle, int strike, double scale) {
      return Math.max(0, middle - strike) + TimeValue.at((middle - strike) * scale) / scale;
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Weights(int from, double[] values) {}

  /** The function's values at the nodes. */
  public Mesh(Axis across, Axis along, DoubleBinaryOperator function) {
    this.across = across;
    this.along = along;
    rows =
        ParallelMap.map(
            along.count,
            row -> {
              double[] values = new double[across.count];
              for (int i = 0; i < values.length; i++) {
                values[i] =
                    function.applyAsDouble(
                        across.first + i * across.spacing, along.first + row * along.spacing);
              }
              return values;
            });
  }

  /**
   * Its mean where the two numbers are independent normals. At deviations of 0 that is its value.
   */
  public double mean(double u, double uDeviation, double v, double vDeviation) {
    Weights inRow = across.weights(u, uDeviation);
    Weights ofRows = along.weights(v, vDeviation);
    double sum = 0;
    for (int j = 0; j < ofRows.values.length; j++) {
      sum += ofRows.values[j] * dot(inRow.values, rows.get(ofRows.from + j), inRow.from);
    }
    return sum;
  }

  /** The size of its largest value. */
  public double size() {
    return rows.stream().flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
  }

  private static double dot(double[] weights, double[] row, int from) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i + 3 < weights.length; i += 4) {
      a += weights[i] * row[from + i];
      b += weights[i + 1] * row[from + i + 1];
      c += weights[i + 2] * row[from + i + 2];
      d += weights[i + 3] * row[from + i + 3];
    }
    for (; i < weights.length; i++) {
      a += weights[i] * row[from + i];
    }
    return (a + b) + (c + d);
  }
}
