package org.arrears.internal.estimation;

import static java.lang.StrictMath.sqrt;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.arrears.internal.kernel.Crowding;
import org.arrears.internal.kernel.Exponential;
import org.arrears.internal.kernel.Tile;
import org.arrears.internal.plan.Piece;
import org.arrears.internal.program.Program;
import org.arrears.internal.program.Steering;

/**
 * One piece, integrated on an even grid with a random shift. Each shift gives an unbiased estimate,
 * and on a smooth function that dies away the error falls exponentially. So the first axis is cut
 * at each kink, and each stretch is mapped so that the grid crowds into its ends, where the mapped
 * function then dies away too.
 *
 * <p>A tile has 32 lanes for each replicate. A lane keeps its other normals, and so its kinks,
 * while it moves along the first axis, one point in each pass.
 */
final class Lattice {
  private static final int LANES = Tile.SIZE / Budget.REPLICATES;

  /** How far the first axis runs past the mass. A bump has 1e-17 of itself beyond. */
  private static final double MARGIN = 8.5;

  /** The same for the other axes, with 1e-13 beyond. */
  private static final double OUTER_MARGIN = 7.5;

  /** The share of a piece's size that is put down to the tails that are cut off. */
  private static final double TAILS = 1e-12;

  private static final double ROOT_TWO_PI = sqrt(2 * Math.PI);

  /** The normal density at the origin, by the number of dimensions. */
  private static final double[] PEAK = {
    1, 1 / ROOT_TWO_PI, 1 / (2 * Math.PI), 1 / (2 * Math.PI * ROOT_TWO_PI)
  };

  private final Program program;
  private final boolean noisy;
  private final int dimensions;
  private final double[] low;
  private final double[] high;
  private final Exponential gaussian;
  private List<Kink> kinks = List.of();
  private Stretches stretches;
  private double bias;

  private Lattice(Steering steering) {
    program = steering.withSwitches();
    noisy = program.isNoisy();
    dimensions = Math.max(1, program.dimensions());
    low = new double[dimensions];
    high = new double[dimensions];
    double squares = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      low[axis] = steering.low(axis) - (axis == 0 ? MARGIN : OUTER_MARGIN);
      high[axis] = steering.high(axis) + (axis == 0 ? MARGIN : OUTER_MARGIN);
      squares += Math.max(low[axis] * low[axis], high[axis] * high[axis]);
    }
    gaussian = Exponential.within(squares / 2);
    stretches = new Stretches(low[0], high[0], kinks, null);
  }

  /**
   * The piece's lattice, unless it may jump unseen, has too many dimensions, or gives any cause for
   * doubt.
   */
  static Optional<Lattice> of(Piece piece) {
    Steering steering = new Steering(piece.program());
    if (!piece.program().isTransparent()
        || piece.program().isStepped()
        || piece.program().dimensions() > Lanes.DIMENSIONS
        || steering.doubt().isPresent()) {
      return Optional.empty();
    }
    Lattice lattice = new Lattice(steering);
    return lattice.survey(piece) ? Optional.of(lattice) : Optional.empty();
  }

  double bias() {
    return bias;
  }

  /** The points in each replicate that resolve the normal density: a power of two. */
  long fewestPoints() {
    long points = atLeast(stretches.fewestPoints());
    for (int axis = 1; axis < dimensions; axis++) {
      points *= fewestAcross(axis);
    }
    return points;
  }

  /** How many tiles a replicate of this many points takes. */
  int passes(long points) {
    Layout layout = new Layout(points);
    return Math.toIntExact(layout.groups * layout.passesInGroup);
  }

  /** Each replicate's sum over some passes. The sums over all the passes are its estimate. */
  double[] sample(long points, int firstPass, int count, long seed) {
    Lanes lanes = Workspace.CURRENT.get().lanes;
    Layout layout = new Layout(points);
    SplitMix64 random = new SplitMix64(seed);
    double[][] shifts = lanes.shifts;
    for (int axis = 0; axis < dimensions; axis++) {
      for (int replicate = 0; replicate < Budget.REPLICATES; replicate++) {
        shifts[axis][replicate] = random.nextDouble();
      }
    }
    Tile.fill(0, lanes.total);
    double[][] bounds = new double[0][];
    for (int pass = firstPass; pass < firstPass + count; pass++) {
      long group = pass / layout.passesInGroup;
      if (pass == firstPass || pass % layout.passesInGroup == 0) {
        lanes.holdNoise(noisy ? Simulation.mix(seed, group) : null);
        if (dimensions > 1) {
          placeAcross(layout, group, shifts, lanes);
        }
        bounds = bounds(lanes);
      }
      placeAlong(layout, group, pass % layout.passesInGroup, shifts[0], bounds, lanes);
      weigh(lanes);
      Tile.addProduct(lanes.run(program), lanes.weight, lanes.total);
    }
    return Tile.fold(lanes.total, Budget.REPLICATES);
  }

  /**
   * Scans the first axis through the middle of the mass, for its size, for its kinks, and to see
   * that it has died away at both ends and that a weight has its known mean.
   */
  private boolean survey(Piece piece) {
    Lanes lanes = Workspace.CURRENT.get().lanes;
    lanes.holdNoise(null);
    double spacing = (high[0] - low[0]) / (Tile.SIZE - 1);
    Tile.ramp(low[0], spacing, 0, Tile.SIZE, lanes.z[0]);
    for (int axis = 1; axis < dimensions; axis++) {
      Tile.fill((low[axis] + high[axis]) / 2, lanes.z[axis]);
    }
    Tile.fill(spacing / PEAK[dimensions - 1], lanes.weight);
    weigh(lanes);
    double[] values = lanes.run(program);
    Tile.sizeOfProduct(values, lanes.weight, lanes.total);
    double size = Tile.sum(lanes.total, Tile.SIZE);
    double rounding =
        piece.rounding()
            + program.rounding()
            + Math.scalb(Math.ulp(1.0), gaussian.squarings())
            + TAILS;
    bias = piece.bias() + rounding * size;
    boolean sound = Double.isFinite(bias) && rounding <= Marginals.MOST_ROUNDING;
    for (int end : new int[] {0, Tile.SIZE - 1}) {
      double mass = Math.abs(values[end] * lanes.weight[end]);
      int inner = (7 * end + Tile.SIZE / 2) / 8;
      sound &=
          mass / spacing <= bias
              && !(values[inner] != 0 && mass > Math.abs(values[inner] * lanes.weight[inner]));
    }
    if (piece.program().outputCount() > 1 && dimensions == 1 && !noisy) {
      Tile.fill(0, lanes.total);
      Tile.addProduct(lanes.output(program, 1), lanes.weight, lanes.total);
      sound &= Math.abs(Tile.sum(lanes.total, Tile.SIZE) - 1) < 1e-3;
    }
    boolean fixed = dimensions == 1 && !noisy;
    // The search for kinks may run the program again.
    System.arraycopy(values, 0, lanes.total, 0, Tile.SIZE);
    KinkFinder finder = new KinkFinder(program, piece.program().outputCount(), lanes);
    Optional<List<Kink>> found = finder.find(piece.isPlain());
    kinks = found.orElse(List.of());
    stretches =
        new Stretches(low[0], high[0], kinks, fixed && piece.isPlain() ? lanes.total : null);
    return sound
        && found.isPresent()
        && (piece.isPlain() || fixed || finder.holdsAcross(low, high));
  }

  private void placeAcross(Layout layout, long group, double[][] shifts, Lanes lanes) {
    Tile.fill(1, lanes.outerWeight);
    long stride = layout.strands;
    for (int axis = 1; axis < dimensions; axis++) {
      double spacing = (high[axis] - low[axis]) / layout.across[axis];
      for (int lane = 0; lane < Tile.SIZE; lane++) {
        long index = (group * LANES + lane / Budget.REPLICATES) / stride % layout.across[axis];
        lanes.z[axis][lane] =
            low[axis] + (index + shifts[axis][lane % Budget.REPLICATES]) * spacing;
        lanes.outerWeight[lane] *= spacing;
      }
      stride *= layout.across[axis];
    }
  }

  /** For each lane, the ends of the first axis and the kinks between them, in order. */
  private double[][] bounds(Lanes lanes) {
    boolean moving = dimensions > 1 || noisy;
    double[][] bounds = new double[kinks.size() + 2][];
    for (int k = 0; k < bounds.length; k++) {
      bounds[k] = new double[moving ? Tile.SIZE : Budget.REPLICATES];
    }
    Arrays.fill(bounds[0], low[0]);
    Arrays.fill(bounds[kinks.size() + 1], high[0]);
    for (int k = 1; k <= kinks.size(); k++) {
      double[] places = bounds[k];
      if (moving) {
        kinks.get(k - 1).locate(program, lanes, places);
      } else {
        Arrays.fill(places, kinks.get(k - 1).place());
      }
      for (int lane = 0; lane < places.length; lane++) {
        double place = Math.min(high[0], Math.max(low[0], places[lane]));
        int rank = k;
        for (; bounds[rank - 1][lane] > place; rank--) {
          bounds[rank][lane] = bounds[rank - 1][lane];
        }
        bounds[rank][lane] = place;
      }
    }
    return bounds;
  }

  private void placeAlong(
      Layout layout, long group, long pass, double[] shifts, double[][] bounds, Lanes lanes) {
    for (int slot = 0; slot < LANES; slot++) {
      long point = pass * layout.strands + (group * LANES + slot) % layout.strands;
      int stretch = 0;
      while (stretch < kinks.size() && point >= layout.firstOfStretch[stretch + 1]) {
        stretch++;
      }
      double cell = 1.0 / (layout.firstOfStretch[stretch + 1] - layout.firstOfStretch[stretch]);
      double start = point < layout.along ? (double) (point - layout.firstOfStretch[stretch]) : 0;
      double share = point < layout.along ? cell : 0;
      int lane = slot * Budget.REPLICATES;
      // Bounds that are the same on every line are held for one slot alone.
      int held = lane % bounds[0].length;
      System.arraycopy(bounds[stretch], held, lanes.from, lane, Budget.REPLICATES);
      System.arraycopy(bounds[stretch + 1], held, lanes.length, lane, Budget.REPLICATES);
      place(start, shifts, cell, share, lane, lanes.z[0], lanes.weight);
    }
    Tile.combine(0, 1, lanes.length, -1, lanes.from, lanes.length);
    if (!kinks.isEmpty()) {
      Crowding.apply(lanes.z[0], lanes.weight);
    }
    Tile.addProduct(lanes.length, lanes.z[0], lanes.from);
    System.arraycopy(lanes.from, 0, lanes.z[0], 0, Tile.SIZE);
    Tile.multiply(1, lanes.weight, 0, 1, lanes.length, 0, lanes.weight);
    if (dimensions > 1) {
      Tile.multiply(1, lanes.weight, 0, 1, lanes.outerWeight, 0, lanes.weight);
    }
  }

  /** Puts one point of each replicate in its cell of the unit interval, from a lane on. */
  private static void place(
      double start,
      double[] shifts,
      double cell,
      double share,
      int lane,
      double[] places,
      double[] weights) {
    for (int replicate = 0; replicate < Budget.REPLICATES; replicate++) {
      places[lane + replicate] = (start + shifts[replicate]) * cell;
      weights[lane + replicate] = share;
    }
  }

  /** Multiplies each lane's weight by the normal density at its place. */
  private void weigh(Lanes lanes) {
    Tile.fill(0, lanes.density);
    for (int axis = 0; axis < dimensions; axis++) {
      Tile.addProduct(lanes.z[axis], lanes.z[axis], lanes.density);
    }
    gaussian.apply(-0.5, lanes.density, lanes.density);
    Tile.multiply(PEAK[dimensions], lanes.density, 0, 1, lanes.weight, 0, lanes.weight);
  }

  private long fewestAcross(int axis) {
    return atLeast((high[axis] - low[axis]) / 1.05);
  }

  private static long atLeast(double count) {
    return Long.highestOneBit(2 * (long) Math.ceil(count) - 1);
  }

  /** How a replicate's points are dealt to the axes, the stretches and the lanes. */
  private final class Layout {
    final long[] across = new long[dimensions];
    final long[] firstOfStretch;
    final long along;

    /** The lanes that share one line along the first axis. */
    final long strands;

    final long groups;
    final long passesInGroup;

    Layout(long points) {
      int doublings = Long.SIZE - 1 - Long.numberOfLeadingZeros(points / fewestPoints());
      long lines = 1;
      for (int axis = 1; axis < dimensions; axis++) {
        across[axis] = fewestAcross(axis) << ((doublings + axis) / dimensions);
        lines *= across[axis];
      }
      along = (points + lines - 1) / lines;
      // Only more lanes bring more of the further normals.
      strands = Math.max(Math.max(1, LANES / lines), noisy ? Long.highestOneBit(along) : 1);
      groups = lines * strands / LANES;
      passesInGroup = (along + strands - 1) / strands;
      firstOfStretch = stretches.firstPoints(along);
    }
  }
}
