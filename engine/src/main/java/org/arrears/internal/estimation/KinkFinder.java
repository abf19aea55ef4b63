package org.arrears.internal.estimation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.arrears.internal.kernel.Tile;
import org.arrears.internal.program.Program;

/**
 * Finds the {@link Kink kinks} of a program along its first leading normal, from the simulated
 * payoff alone.
 */
final class KinkFinder {
  /** The most kinks on a lattice. */
  static final int MOST_KINKS = 64;

  private static final double ACCURACY = 1e-13;
  private static final double NEAR = 2;

  /** The most points of a scan on each side of a change of sign that go into finding its place. */
  private static final int MOST_BESIDE = 5;

  private static final Comparator<Kink> IN_ORDER = Comparator.comparingDouble(Kink::place);

  private final Program program;
  private final int firstSwitch;
  private final Lanes lanes;
  private final List<Cell> crossings = new ArrayList<>();
  private final List<Kink> found = new ArrayList<>();

  /** A stretch of the axis in which a switch changes sign, or may do so twice. */
  private record Cell(int output, double from, double width, double slope) {}

  KinkFinder(Program program, int firstSwitch, Lanes lanes) {
    this.program = program;
    this.firstSwitch = firstSwitch;
    this.lanes = lanes;
  }

  /**
   * The kinks between the points of the scan that has just been run, in order, unless there are too
   * many.
   *
   * @param plain whether no switch can change sign twice between two points
   */
  Optional<List<Kink>> find(boolean plain) {
    Deque<Cell> touches = new ArrayDeque<>();
    for (int output = firstSwitch; output < program.outputCount(); output++) {
      addCrossings(output);
      if (!plain) {
        touches.addAll(touches(output));
      }
    }
    while (!touches.isEmpty() && touches.size() + crossings.size() + found.size() <= MOST_KINKS) {
      Cell touch = touches.remove();
      Tile.ramp(touch.from, touch.width / (Tile.SIZE - 1), 0, Tile.SIZE, lanes.z[0]);
      lanes.run(program);
      int before = crossings.size() + found.size();
      addCrossings(touch.output);
      List<Cell> closer = touch.width > 1e3 * ACCURACY ? touches(touch.output) : List.of();
      touches.addAll(closer);
      if (closer.isEmpty() && crossings.size() + found.size() == before) {
        // It only comes near zero, but the payoff may still be sharp there.
        found.add(new Kink(touch.output, nearestToZero(touch.output), Double.NaN));
      }
    }
    if (touches.size() + crossings.size() + found.size() > MOST_KINKS) {
      return Optional.empty();
    }
    narrow();
    found.sort(IN_ORDER);
    return Optional.of(found);
  }

  /**
   * Whether the kinks on the middle line tell of those on all the others. Each switch must be
   * monotone along every line that is tried, and either cross the middle one and its neighbours, or
   * none.
   */
  boolean holdsAcross(double[] low, double[] high) {
    boolean[] crosses = new boolean[program.outputCount()];
    Tile.ramp(low[0], (high[0] - low[0]) / (Tile.SIZE - 1), 0, Tile.SIZE, lanes.z[0]);
    int corners = 1 << (low.length - 1);
    for (int line = -1; line < 2 * corners; line++) {
      for (int axis = 1; axis < low.length; axis++) {
        double offset = line < 0 ? 0 : line < corners ? NEAR : (high[axis] - low[axis]) / 2;
        Tile.fill(
            (low[axis] + high[axis]) / 2 + ((line >> (axis - 1) & 1) == 0 ? offset : -offset),
            lanes.z[axis]);
      }
      lanes.run(program);
      for (int output = firstSwitch; output < crosses.length; output++) {
        double[] values = lanes.output(program, output);
        boolean here = Tile.nextCrossing(values, 0, Tile.SIZE) < Tile.SIZE;
        crosses[output] |= here && line < 0;
        if (!isMonotone(values) || (here != crosses[output] && (here || line < corners))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean isMonotone(double[] values) {
    double travelled = 0;
    for (int i = 1; i < Tile.SIZE; i++) {
      travelled += Math.abs(values[i] - values[i - 1]);
    }
    return travelled <= (1 + 1e-9) * Math.abs(values[Tile.SIZE - 1] - values[0]) + 1e-13;
  }

  private void addCrossings(int output) {
    double[] scan = lanes.z[0];
    double[] values = lanes.output(program, output);
    for (int i = Tile.nextCrossing(values, 0, Tile.SIZE);
        i < Tile.SIZE;
        i = Tile.nextCrossing(values, i, Tile.SIZE)) {
      double width = scan[i] - scan[i - 1];
      double slope = (values[i] - values[i - 1]) / width;
      double share = interpolated(values, i, ACCURACY / width);
      if (Double.isNaN(share)) {
        crossings.add(new Cell(output, scan[i - 1], width, slope));
      } else {
        found.add(new Kink(output, scan[i - 1] + share * width, slope));
      }
    }
  }

  /**
   * How far into the cell before {@code i} a smooth switch is zero, by Neville's interpolation of
   * the inverse on ever more points. NaN unless two further points in a row leave it where it is.
   */
  private static double interpolated(double[] values, int i, double accuracy) {
    double[] heights = new double[2 * MOST_BESIDE];
    double[] places = new double[2 * MOST_BESIDE];
    int quiet = 0;
    for (int n = 0; n < heights.length && i >= MOST_BESIDE && i + MOST_BESIDE <= Tile.SIZE; n++) {
      int offset = n % 2 == 0 ? -n / 2 : (n + 1) / 2;
      double before = places[0];
      heights[n] = values[i - 1 + offset];
      places[n] = offset;
      for (int k = n - 1; k >= 0; k--) {
        places[k] =
            (heights[n] * places[k] - heights[k] * places[k + 1]) / (heights[n] - heights[k]);
      }
      quiet = n > 1 && Math.abs(places[0] - before) <= accuracy ? quiet + 1 : 0;
      if (quiet == 2) {
        return places[0] >= 0 && places[0] <= 1 ? places[0] : Double.NaN;
      }
    }
    return Double.NaN;
  }

  /**
   * Where a switch turns back from zero so steeply that it may have reached it between two points.
   */
  private List<Cell> touches(int output) {
    double[] values = lanes.output(program, output);
    List<Cell> touches = new ArrayList<>();
    for (int i = 1; i < Tile.SIZE - 1; i++) {
      double side = values[i] > 0 ? 1 : -1;
      double before = side * (values[i - 1] - values[i]);
      double after = side * (values[i + 1] - values[i]);
      if (before > 0 && after >= 0 && side * values[i] <= 4 * Math.max(before, after)) {
        touches.add(new Cell(output, lanes.z[0][i - 1], lanes.z[0][i + 1] - lanes.z[0][i - 1], 0));
      }
    }
    return touches;
  }

  private double nearestToZero(int output) {
    double[] values = lanes.output(program, output);
    int nearest = 0;
    for (int i = 1; i < Tile.SIZE; i++) {
      nearest = Math.abs(values[i]) < Math.abs(values[nearest]) ? i : nearest;
    }
    return lanes.z[0][nearest];
  }

  /**
   * Each pass lays a share of a tile over each cell, and keeps the part with the change. Once a
   * switch is straight there, the place follows from the part's ends.
   */
  private void narrow() {
    while (!crossings.isEmpty()) {
      List<Cell> cells = List.copyOf(crossings);
      crossings.clear();
      int share = Tile.SIZE / cells.size();
      for (int k = 0; k < cells.size(); k++) {
        Tile.ramp(
            cells.get(k).from, cells.get(k).width / (share - 1), k * share, share, lanes.z[0]);
      }
      lanes.run(program);
      for (int k = 0; k < cells.size(); k++) {
        Cell cell = cells.get(k);
        double width = cell.width / (share - 1);
        double[] values = lanes.output(program, cell.output);
        int i =
            Math.min(Tile.nextCrossing(values, k * share, (k + 1) * share), (k + 1) * share - 1)
                - 1;
        double rise = values[i + 1] - values[i];
        double beside = i > k * share ? values[i] - values[i - 1] : values[i + 2] - values[i + 1];
        double bend = Math.abs(beside / rise - 1) / 8;
        boolean straight = bend < 1e-3 && Math.abs(values[i]) <= Math.abs(rise);
        if (width * (straight ? bend : 1) > ACCURACY) {
          crossings.add(new Cell(cell.output, lanes.z[0][i], width, cell.slope));
        } else {
          found.add(
              new Kink(
                  cell.output,
                  lanes.z[0][i] - (straight ? width * values[i] / rise : 0),
                  cell.slope));
        }
      }
    }
  }
}
