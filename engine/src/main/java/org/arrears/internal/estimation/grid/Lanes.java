package org.arrears.internal.estimation.grid;

import org.arrears.internal.estimation.Budget;
import org.arrears.internal.estimation.Workspace;
import org.arrears.internal.kernel.Tile;
import org.arrears.internal.program.Program;
import org.arrears.internal.region.Box;
import org.arrears.internal.sampling.Normals;
import org.jspecify.annotations.Nullable;

/** One thread's tiles for a lattice: where each path is, and what it weighs. */
final class Lanes implements Normals {
  /** The most leading normals on a lattice. */
  static final int DIMENSIONS = 3;

  static final ThreadLocal<Lanes> CURRENT =
      ThreadLocal.withInitial(() -> new Lanes(Workspace.CURRENT.get()));

  final double[][] z = new double[DIMENSIONS][Tile.SIZE];
  final double[][] shifts = new double[DIMENSIONS][Budget.REPLICATES];
  final double[] weight = Tile.create();
  final double[] outerWeight = Tile.create();
  final double[] density = Tile.create();
  final double[] from = Tile.create();
  final double[] length = Tile.create();
  final double[] total = Tile.create();

  private final Workspace workspace;
  private @Nullable Long noise;

  private Lanes(Workspace workspace) {
    this.workspace = workspace;
  }

  /**
   * Gives each path the same further normals in every run from now on: those of a seed, or else
   * zeros.
   */
  void holdNoise(@Nullable Long seed) {
    noise = seed;
  }

  /** Runs a program at the paths' places, and gives its first output. */
  double[] run(Program program) {
    if (noise != null) {
      workspace.pseudo.start(noise);
    }
    return program.run(this, workspace.registers);
  }

  /** The part of a box in which the axes after a given one are at a lane's places. */
  Box slice(Box box, int axis, int lane) {
    Box slice = box;
    for (int later = axis + 1; later < box.dimensions(); later++) {
      slice = slice.at(later, z[later][lane]);
    }
    return slice;
  }

  /** Any output of the last run. */
  double[] output(Program program, int number) {
    return program.output(number, workspace.registers);
  }

  @Override
  public void next(double[] out) {
    if (noise == null) {
      Tile.fill(0, out);
    } else {
      workspace.pseudo.next(out);
    }
  }

  @Override
  public void leading(int dimension, double[] out) {
    System.arraycopy(z[dimension], 0, out, 0, Tile.SIZE);
  }
}
