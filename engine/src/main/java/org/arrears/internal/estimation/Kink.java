package org.arrears.internal.estimation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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
  private static final double ACCURACY = 1e-13;
  private static final double LOCATED = 1e-9;
  private static final int MOST_STEPS = 8;

  /** The kinks between the points of the scan that has just been run, in order. */
  static List<Kink> find(Program program, int firstSwitch, Lanes lanes) {
    double[] scan = lanes.z[0];
    double width = scan[1] - scan[0];
    List<Kink> kinks = new ArrayList<>();
    for (int output = firstSwitch; output < program.outputCount(); output++) {
      double[] values = lanes.output(program, output);
      for (int i = Tile.nextCrossing(values, 0, Tile.SIZE);
          i < Tile.SIZE;
          i = Tile.nextCrossing(values, i, Tile.SIZE)) {
        kinks.add(new Kink(output, scan[i - 1], (values[i] - values[i - 1]) / width));
      }
    }
    // Each pass lays its share of a tile over each kink's bracket, and keeps the cell with the
    // change. Once a switch is straight there, the place follows from the cell's ends.
    int share = kinks.isEmpty() ? 0 : Tile.SIZE / kinks.size();
    List<Kink> found = new ArrayList<>(kinks);
    for (double error = width; share > 2 && error > ACCURACY; ) {
      width /= share - 1;
      for (int k = 0; k < kinks.size(); k++) {
        Tile.ramp(kinks.get(k).place, width, k * share, share, scan);
      }
      lanes.run(program);
      error = 0;
      for (int k = 0; k < kinks.size(); k++) {
        Kink kink = kinks.get(k);
        double[] values = lanes.output(program, kink.output);
        int i =
            Math.min(Tile.nextCrossing(values, k * share, (k + 1) * share), (k + 1) * share - 1)
                - 1;
        double rise = values[i + 1] - values[i];
        double beside = i > k * share ? values[i] - values[i - 1] : values[i + 2] - values[i + 1];
        double bend = Math.abs(beside / rise - 1) / 8;
        boolean straight = bend < 1e-3 && Math.abs(values[i]) <= Math.abs(rise);
        error = Math.max(error, straight ? width * bend : width);
        kinks.set(k, new Kink(kink.output, scan[i], kink.slope));
        found.set(
            k,
            new Kink(kink.output, scan[i] - (straight ? width * values[i] / rise : 0), kink.slope));
      }
    }
    found.sort(Comparator.comparingDouble(Kink::place));
    return found;
  }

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
