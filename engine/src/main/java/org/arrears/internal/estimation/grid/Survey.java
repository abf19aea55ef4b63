package org.arrears.internal.estimation.grid;

import java.util.Optional;
import org.arrears.internal.estimation.Simulation;
import org.arrears.internal.kernel.Tile;
import org.arrears.internal.plan.piece.Piece;
import org.arrears.internal.program.Program;
import org.arrears.internal.program.Steering;
import org.arrears.internal.region.Box;
import org.arrears.internal.region.Partition;
import org.arrears.internal.region.Tails;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a piece before a lattice is laid on it: a box outside which its mass is bounded,
 * and a partition of that box into regions on which it is smooth.
 *
 * @param program the piece's, made accurate on the box
 * @param fixed the cuts of the last axis, unless they differ from path to path
 * @param bias a bound on what rounding and the tails can do to the mean
 * @param peak about the most that a slab of the box adds to the mean, for each deviation of its
 *     thickness
 */
record Survey(
    Program program,
    Density density,
    Partition partition,
    @Nullable Stretches fixed,
    double bias,
    double peak) {
  /** How far the first axis runs past the mass. A bump has 1e-17 of itself beyond. */
  private static final double MARGIN = 8.5;

  /** The same for the other axes, with 1e-13 beyond. */
  private static final double OUTER_MARGIN = 7.5;

  /** The box grows by this on every side while its tails are not negligible. */
  private static final double GROWTH = 1.5;

  private static final int MOST_GROWTHS = 8;

  /** Tails are negligible once they are this share of what rounding may do. */
  private static final double NEGLIGIBLE = 0.2;

  /** That of one market's piece, unless it may jump unseen or gives any other cause for doubt. */
  static Optional<Survey> of(Piece piece) {
    Program own = piece.program();
    Steering steering = new Steering(own);
    if (!own.isTransparent()
        || own.isStepped()
        || own.dimensions() > Lanes.DIMENSIONS
        || steering.doubt().isPresent()) {
      return Optional.empty();
    }
    int dimensions = Math.max(1, own.dimensions());
    Tails tails = new Tails(own, dimensions, piece::ceiling);
    Scan best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int growths = 0; growths <= (own.isTabulated() ? 0 : MOST_GROWTHS); growths++) {
      Scan scan = Scan.of(piece, steering, growths * GROWTH);
      if (!scan.sound) {
        break;
      }
      double outside = tails.outside(scan.box, NEGLIGIBLE * scan.bias);
      // A wider box costs points, so it must be much the better.
      if (scan.bias + outside < least / 2) {
        best = scan;
        least = scan.bias + outside;
      }
      if (outside <= scan.bias) {
        break;
      }
    }
    return best == null ? Optional.empty() : of(piece, best, least, tails);
  }

  private static Optional<Survey> of(Piece piece, Scan scan, double bias, Tails tails) {
    Partition partition = Partition.of(scan.program, scan.box, piece.isPlain()).orElse(null);
    if (partition == null) {
      return Optional.empty();
    }
    int last = scan.box.dimensions() - 1;
    // A plain payoff has no thin region, so rounding in a cut's place is no more than its own.
    double peak = piece.isPlain() ? 0 : tails.peak(scan.box);
    Stretches fixed =
        last == 0 && scan.program.isNoisy()
            ? null
            : new Stretches(
                scan.box.low(last),
                scan.box.high(last),
                partition.lastCuts(),
                last == 0 ? scan.values : null);
    double whole = bias + (partition.blur() == 0 ? 0 : partition.blur() * peak);
    return Double.isFinite(whole)
        ? Optional.of(new Survey(scan.program, scan.density, partition, fixed, whole, peak))
        : Optional.empty();
  }

  /** The payoff along the first axis, through the middle of a box. */
  private static final class Scan {
    private final Box box;
    private final Program program;
    private final Density density;
    private final double[] values = Tile.create();
    private double bias;
    private boolean sound;

    private Scan(Box box, Program program) {
      this.box = box;
      this.program = program;
      density = new Density(box);
    }

    /** Measures the payoff's size, and sees that a weight has its known mean. */
    static Scan of(Piece piece, Steering steering, double further) {
      int dimensions = Math.max(1, piece.program().dimensions());
      Box box = Box.around(steering, dimensions, MARGIN + further, OUTER_MARGIN + further);
      Scan scan = new Scan(box, steering.widened(further));
      Lanes lanes = Lanes.CURRENT.get();
      lanes.holdNoise(null);
      double spacing = box.width(0) / (Tile.SIZE - 1);
      Tile.ramp(box.low(0), spacing, 0, Tile.SIZE, lanes.z[0]);
      for (int axis = 1; axis < box.dimensions(); axis++) {
        Tile.fill(box.middle(axis), lanes.z[axis]);
      }
      Tile.fill(spacing / Density.peak(box.dimensions() - 1), lanes.weight);
      scan.density.weigh(lanes);
      System.arraycopy(lanes.run(scan.program), 0, scan.values, 0, Tile.SIZE);
      Tile.sizeOfProduct(scan.values, lanes.weight, lanes.total);
      double rounding = piece.rounding() + scan.program.rounding() + scan.density.rounding();
      scan.bias = piece.bias() + rounding * Tile.sum(lanes.total, Tile.SIZE);
      scan.sound = Double.isFinite(scan.bias) && rounding <= Simulation.MOST_ROUNDING;
      if (scan.program.outputCount() > 1 && box.dimensions() == 1 && !scan.program.isNoisy()) {
        Tile.fill(0, lanes.total);
        Tile.addProduct(lanes.output(scan.program, 1), lanes.weight, lanes.total);
        scan.sound &= Math.abs(Tile.sum(lanes.total, Tile.SIZE) - 1) < 1e-3;
      }
      return scan;
    }
  }
}
