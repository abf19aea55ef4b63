package org.arrears.internal.estimation;

import org.arrears.internal.kernel.Tile;
import org.arrears.internal.program.Program;

/**
 * A place on the first leading normal where a program has a kink or a jump: where one of its
 * switches changes sign. It is found from the simulated payoff alone.
 *
 * @param output the switch
 * @param place where it is when all other normals are zero
 * @param slope about how fast the switch changes there
 */
record Kink(int output, double place, double slope) {
  private static final double LOCATED = 1e-9;
  private static final int MOST_STEPS = 8;

  /**
   * Where it is on each path, given the path's other normals, by the secant method. A place that is
   * off leaves the estimate unbiased, and only widens its interval.
   */
  void locate(Program program, Lanes lanes, double[] places) {
    double[] slopes = Tile.create();
    double[] steps = Tile.create();
    double[] before = Tile.create();
    Tile.fill(place, places);
    Tile.fill(slope, slopes);
    double largest = 1;
    for (int round = 0; round < MOST_STEPS && largest > LOCATED; round++) {
      System.arraycopy(places, 0, lanes.z[0], 0, Tile.SIZE);
      lanes.run(program);
      double[] values = lanes.output(program, output);
      largest = 0;
      for (int i = 0; i < Tile.SIZE; i++) {
        if (Math.abs(steps[i]) > LOCATED && (values[i] - before[i]) / steps[i] * slope > 0) {
          slopes[i] = (values[i] - before[i]) / steps[i];
        }
        steps[i] =
            Double.isFinite(values[i]) ? Math.max(-2, Math.min(2, -values[i] / slopes[i])) : 0;
        before[i] = values[i];
        places[i] += steps[i];
        largest = Math.max(largest, Math.abs(steps[i]));
      }
    }
  }
}
