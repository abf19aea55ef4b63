package org.arrears.internal.kernel;

import static java.lang.Math.fma;

/**
 * Korobov's map of 0 to 1 onto itself, whose slope is a multiple of {@code (1 - u^2)^8} at {@code u
 * = 2 t - 1}.
 */
public final class Crowding {
  private static final double SCALE = 109395.0 / 32768;

  private Crowding() {}

  /** Moves each t towards the nearer end, and multiplies its weight by the map's slope. */
  public static void apply(double[] t, double[] weight) {
    weigh(t, weight);
    move(t);
  }

  private static void weigh(double[] t, double[] weight) {
    for (int i = 0; i < Tile.SIZE; i++) {
      double gap = 4 * t[i] * (1 - t[i]);
      double square = gap * gap;
      double fourth = square * square;
      weight[i] *= fourth * fourth * SCALE;
    }
  }

  private static void move(double[] t) {
    for (int i = 0; i < Tile.SIZE; i++) {
      double u = fma(2, t[i], -1);
      double q = u * u;
      double outer =
          fma(q, fma(q, fma(q, fma(q, 1.0 / 17, -8.0 / 15), 28.0 / 13), -56.0 / 11), 70.0 / 9);
      t[i] =
          fma(
              u * (SCALE / 2),
              fma(q, fma(q, fma(q, fma(q, outer, -8), 28.0 / 5), -8.0 / 3), 1),
              0.5);
    }
  }
}
