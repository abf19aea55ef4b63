package org.arrears.internal.chain;

import java.util.function.DoubleUnaryOperator;

/**
 * A line's mean under a normal law of one deviation, as a function of the law's centre. It is so
 * smooth that 23 Chebyshev points to three deviations give it to 2e-15 of the line's turns and
 * jumps, by the bound on Hermite functions. That is rounding, and spares a sum over all the nodes
 * for each path.
 */
public final class Smoothed implements DoubleUnaryOperator {
  private static final int POINTS = 23;
  private static final double WIDTH = 3;

  /** With more panels than this, most would serve no path. */
  private static final int MOST_PANELS = 80;

  /** Each Chebyshev polynomial at each point. */
  private static final double[][] COSINES = cosines();

  private final Polyline line;
  private final double deviation;
  private final double first;
  private final double[][] panels;

  /** Tabulates it for centres between the line's first node and its last. */
  public Smoothed(Polyline line, double deviation) {
    this.line = line;
    this.deviation = deviation;
    first = line.node(0);
    double count = Math.ceil((line.node(line.size() - 1) - first) / (WIDTH * deviation));
    panels = new double[count <= MOST_PANELS ? (int) count : 0][POINTS];
    for (int panel = 0; panel < panels.length; panel++) {
      for (int j = 0; j < POINTS; j++) {
        double value =
            line.mean(first + WIDTH * deviation * (panel + (1 + COSINES[1][j]) / 2), deviation);
        for (int k = 0; k < POINTS; k++) {
          panels[panel][k] += 2 * value * COSINES[k][j] / POINTS;
        }
      }
    }
  }

  private static double[][] cosines() {
    double[][] cosines = new double[POINTS][POINTS];
    for (int k = 0; k < POINTS; k++) {
      for (int j = 0; j < POINTS; j++) {
        cosines[k][j] = StrictMath.cos(Math.PI * k * (j + 0.5) / POINTS);
      }
    }
    return cosines;
  }

  @Override
  public double applyAsDouble(double centre) {
    double position = (centre - first) / (WIDTH * deviation);
    if (!(position >= 0 && position < panels.length)) {
      return line.mean(centre, deviation);
    }
    double[] series = panels[(int) position];
    double t = 2 * (position - Math.floor(position)) - 1;
    double next = 0;
    double afterNext = 0;
    for (int k = POINTS - 1; k > 0; k--) {
      double own = series[k] + 2 * t * next - afterNext;
      afterNext = next;
      next = own;
    }
    return series[0] / 2 + t * next - afterNext;
  }
}
