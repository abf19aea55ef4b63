package org.arrears.internal.estimation.grid;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.arrears.internal.estimation.Budget;
import org.arrears.internal.estimation.Simulation;
import org.arrears.internal.kernel.Crowding;
import org.arrears.internal.kernel.Tile;
import org.arrears.internal.region.Box;
import org.arrears.internal.region.Cuts;
import org.arrears.internal.region.Partition;
import org.jspecify.annotations.Nullable;

/**
 * One piece in one market, integrated on an even grid with a random shift. Each shift gives an
 * unbiased estimate, and on a smooth function that dies away the error falls exponentially. So each
 * axis is cut as the {@link Partition} says, and each stretch is mapped so that the grid crowds
 * into its ends, where the mapped function then dies away too.
 *
 * <p>A tile has 32 lanes for each replicate. A lane keeps its other normals, and so its cuts, while
 * it moves along the first axis, one point in each pass.
 */
final class ShiftedGrid {
  private static final int LANES = Tile.SIZE / Budget.REPLICATES;

  /** The later axes start with this share of the points that the first would have. */
  private static final double SPARSER = 2.0 / 3;

  /** A line with fewer points than this for each cut is left whole, and counts as unresolved. */
  private static final int FEWEST_IN_A_STRETCH = 3;

  private final Survey survey;
  private final Partition partition;
  private final Box box;
  private final int last;

  /** Each axis's stretches, where they are the same on every line. */
  private final @Nullable Stretches[] fixed;

  private final boolean[] crowded;
  private final long[] fewest;

  /**
   * What some passes add to each replicate's estimate, and to a bound on the parts of their lines
   * whose cuts could not be found.
   */
  @SuppressWarnings("ArrayRecordComponent") // It is only handed on, and never compared.
  record Sums(double[] replicates, double unresolved) {}

  ShiftedGrid(Survey survey) {
    this.survey = survey;
    partition = survey.partition();
    box = partition.box();
    last = box.dimensions() - 1;
    fixed = new Stretches[last + 1];
    crowded = new boolean[last + 1];
    fewest = new long[last + 1];
    for (int axis = 0; axis <= last; axis++) {
      int cuts = partition.mostCuts(axis);
      crowded[axis] = cuts > 0;
      boolean moving = cuts > 0 || (axis < last && partition.needsCutter(axis));
      Stretches own =
          axis == last && survey.fixed() != null ? survey.fixed() : moving ? null : uncut(axis);
      fixed[axis] = own;
      double points =
          own == null
              ? Stretches.fewestPoints(box.width(axis), cuts, cuts > 0)
              : own.fewestPoints();
      fewest[axis] =
          Long.highestOneBit(2 * (long) Math.ceil(points * (axis == 0 ? 1 : SPARSER)) - 1);
    }
  }

  private Stretches uncut(int axis) {
    return new Stretches(box.low(axis), box.high(axis), new double[0], null);
  }

  double bias() {
    return survey.bias();
  }

  /** The points in each replicate that resolve the normal density: a power of two. */
  long fewestPoints() {
    long points = 1;
    for (long own : fewest) {
      points *= own;
    }
    return points;
  }

  /** How many tiles a replicate of this many points takes. */
  int passes(long points) {
    Layout layout = new Layout(points);
    return Math.toIntExact(layout.groups * layout.passesInGroup);
  }

  /** The sums over some passes. Those over all the passes are the replicates' estimates. */
  Sums sample(long points, int firstPass, int count, long seed) {
    Lanes lanes = Lanes.CURRENT.get();
    Layout layout = new Layout(points);
    SplitMix64 random = new SplitMix64(seed);
    for (int axis = 0; axis <= last; axis++) {
      for (int replicate = 0; replicate < Budget.REPLICATES; replicate++) {
        lanes.shifts[axis][replicate] = random.nextDouble();
      }
    }
    Tile.fill(0, lanes.total);
    Lines lines = new Lines(layout, lanes);
    long end = Math.min(firstPass + count, layout.groups * layout.passesInGroup);
    for (int pass = firstPass; pass < end; pass++) {
      long group = pass / layout.passesInGroup;
      if (pass == firstPass || pass % layout.passesInGroup == 0) {
        lanes.holdNoise(survey.program().isNoisy() ? Simulation.mix(seed, group) : null);
        lines.lay(group, pass % layout.passesInGroup == 0);
      }
      lines.place(0, group, pass % layout.passesInGroup);
      if (last > 0) {
        Tile.multiply(1, lanes.weight, 0, 1, lanes.outerWeight, 0, lanes.weight);
      }
      survey.density().weigh(lanes);
      Tile.addProduct(lanes.run(survey.program()), lanes.weight, lanes.total);
    }
    return new Sums(
        Tile.fold(lanes.total, Budget.REPLICATES),
        lines.unresolved == 0 ? 0 : lines.unresolved * survey.peak());
  }

  /** The lines that a tile's lanes are on. */
  private final class Lines {
    private final Layout layout;
    private final Lanes lanes;

    /** For each axis, one grid for all the lanes, or one for each. */
    private final Stretches.Grid[][] grids = new Stretches.Grid[last + 1][];

    private Partition.@Nullable Cutter cutter;

    /** The deviations in doubt along each lane's line, and in its slice. */
    private final double[] doubts;

    private double unresolved;

    Lines(Layout layout, Lanes lanes) {
      this.layout = layout;
      this.lanes = lanes;
      for (int axis = 0; axis <= last; axis++) {
        Stretches own = fixed[axis];
        grids[axis] =
            own == null
                ? new Stretches.Grid[Tile.SIZE]
                : new Stretches.Grid[] {own.grid(layout.points[axis])};
      }
      doubts = new double[last > 0 ? Tile.SIZE : 0];
    }

    /** Puts the lanes on a group's lines, the last axis first. */
    void lay(long group, boolean counted) {
      Arrays.fill(doubts, 0);
      if (last > 0) {
        Tile.fill(1, lanes.outerWeight);
      }
      for (int axis = last; axis >= 0; axis--) {
        if (fixed[axis] == null) {
          cut(axis);
        }
        if (axis > 0) {
          place(axis, group, 0);
          Tile.multiply(1, lanes.outerWeight, 0, 1, lanes.weight, 0, lanes.outerWeight);
        }
      }
      for (int lane = 0; counted && lane < doubts.length; lane++) {
        unresolved += doubts[lane] * lanes.outerWeight[lane] / layout.strands / Budget.REPLICATES;
      }
    }

    /** Cuts one axis for each lane, at the lane's places on the later ones. */
    private void cut(int axis) {
      List<double[]> crossings =
          axis == 0 ? new Crossings(box, lanes).of(partition.surfaces()) : List.of();
      for (int lane = 0; lane < Tile.SIZE; lane++) {
        int beside = lane - Budget.REPLICATES;
        if (axis > 0 && beside >= 0 && lanes.z[last][lane] == lanes.z[last][beside]) {
          grids[axis][lane] = grids[axis][beside];
          doubts[lane] = doubts[beside];
          continue;
        }
        double[] found = search(axis, lane);
        int count = found.length;
        double[] cuts = Arrays.copyOf(found, count + crossings.size());
        for (double[] places : crossings) {
          cuts[count] = places[lane];
          count += Double.isNaN(places[lane]) ? 0 : 1;
        }
        if (last > 0 && (long) count * FEWEST_IN_A_STRETCH > layout.points[axis]) {
          count = 0;
          doubts[lane] += axis == 0 ? box.width(0) : 1;
        }
        cuts = count == cuts.length ? cuts : Arrays.copyOf(cuts, count);
        Arrays.sort(cuts);
        grids[axis][lane] =
            new Stretches(box.low(axis), box.high(axis), cuts, null).grid(layout.points[axis]);
      }
    }

    private double[] search(int axis, int lane) {
      if (axis == last || !partition.needsCutter(axis)) {
        return new double[0];
      }
      cutter = cutter == null ? partition.cutter() : cutter;
      Cuts cuts = cutter.cuts(axis, lanes.slice(box, axis, lane));
      // A lane's weight will take in the whole length of any axis but the first.
      doubts[lane] += cuts.unresolved() / (axis == 0 ? 1 : box.width(axis));
      return cuts.places();
    }

    /** Sets each lane's place on one axis, and its weight along that axis. */
    void place(int axis, long group, long pass) {
      Stretches.Grid[] own = grids[axis];
      double[] places = lanes.z[axis];
      int alike = own.length == 1 ? Budget.REPLICATES : 1;
      for (int slot = 0; slot < LANES; slot++) {
        long point = layout.point(axis, group * LANES + slot, pass);
        int first = slot * Budget.REPLICATES;
        for (int lane = first; lane < first + Budget.REPLICATES; lane += alike) {
          own[alike == 1 ? lane : 0].place(point, lanes.shifts[axis], lane, alike, places, lanes);
        }
      }
      if (crowded[axis]) {
        Crowding.apply(places, lanes.weight);
      }
      Tile.addProduct(lanes.length, places, lanes.from);
      System.arraycopy(lanes.from, 0, places, 0, Tile.SIZE);
    }
  }

  /** How a replicate's points are dealt to the axes and the lanes. */
  private final class Layout {
    final long[] points = new long[last + 1];

    /** The lanes that share one line along the first axis. */
    final long strands;

    final long groups;
    final long passesInGroup;

    Layout(long all) {
      int doublings = Long.SIZE - 1 - Long.numberOfLeadingZeros(all / fewestPoints());
      long lines = 1;
      for (int axis = 1; axis <= last; axis++) {
        points[axis] = fewest[axis] << ((doublings + axis) / (last + 1));
        lines *= points[axis];
      }
      points[0] = (all + lines - 1) / lines;
      // Only more lanes bring more of the further normals.
      strands =
          Math.max(
              Math.max(1, LANES / lines),
              survey.program().isNoisy() ? Long.highestOneBit(points[0]) : 1);
      groups = lines * strands / LANES;
      passesInGroup = (points[0] + strands - 1) / strands;
    }

    /** Which point of an axis a strand has in a pass. */
    long point(int axis, long strand, long pass) {
      if (axis == 0) {
        return pass * strands + strand % strands;
      }
      return strand / strands / (axis == 1 ? 1 : points[1]) % points[axis];
    }
  }
}
