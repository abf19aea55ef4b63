package org.arrears.internal.plan.exercise;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.primes.Primes;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.arrears.internal.kernel.Tile;
import org.arrears.internal.sampling.InverseNormal;
import org.arrears.internal.sampling.Normals;
import org.arrears.internal.sampling.PseudoNormals;

/**
 * The normals of a tile of paths, each of which can branch at a date. A path's branches are the
 * points of a randomly shifted lattice and their mirror images, so their mean is an unbiased
 * estimate of a conditional one.
 */
final class Branches implements Normals {
  /** Further normals of a branch are pseudo-random. */
  private static final int LATTICE = 12;

  private final PseudoNormals trunk = new PseudoNormals();
  private final PseudoNormals padding = new PseudoNormals();
  private final SplitMix64 shifter;
  private final double spread;
  private final List<double[]> shared = new ArrayList<>();
  private final List<double[]> shifts = new ArrayList<>();
  private final List<double[]> own = new ArrayList<>();
  private int known = Integer.MAX_VALUE;
  private int pairs;
  private int branch;
  private int drawn;

  Branches(long seed, double spread) {
    this.spread = spread;
    shifter = new SplitMix64(seed);
    trunk.start(shifter.nextLong());
    padding.start(shifter.nextLong());
  }

  /** Follows the paths themselves. */
  void follow() {
    known = Integer.MAX_VALUE;
  }

  /** Starts a power of two of branches, which share the first normals. */
  void split(int sharedNormals, int count) {
    known = sharedNormals;
    pairs = count / 2;
    shifts.clear();
  }

  /** Moves to a branch. They must be taken in order. */
  void take(int number) {
    branch = number;
    drawn = number % 2 == 0 ? 0 : drawn;
  }

  @Override
  public void next(double[] out) {
    padding.next(out);
  }

  @Override
  public void leading(int dimension, double[] out) {
    if (dimension < known) {
      while (shared.size() <= dimension) {
        shared.add(Tile.create());
        trunk.next(shared.get(shared.size() - 1));
      }
      Tile.combine(0, spread, shared.get(dimension), out);
      return;
    }
    for (; drawn <= dimension - known; drawn++) {
      if (own.size() == drawn) {
        own.add(Tile.create());
      }
      draw(drawn, own.get(drawn));
    }
    Tile.combine(0, branch % 2 == 0 ? 1 : -1, own.get(dimension - known), out);
  }

  private void draw(int dimension, double[] out) {
    if (dimension >= LATTICE) {
      padding.next(out);
      return;
    }
    if (shifts.size() == dimension) {
      double[] shift = Tile.create();
      for (int i = 0; i < Tile.SIZE; i++) {
        shift[i] = ((shifter.nextLong() >>> 32) + 0.5) / (1L << 32);
      }
      shifts.add(shift);
    }
    double point = (double) (generator(dimension) * (branch / 2) % pairs) / pairs;
    double[] shift = shifts.get(dimension);
    for (int i = 0; i < Tile.SIZE; i++) {
      double u = shift[i] + point;
      out[i] = 2 * (u - Math.floor(u)) - 1;
    }
    InverseNormal.apply(1, out);
  }

  /**
   * Odd, so that each dimension by itself is stratified, and near the fraction of a prime's root,
   * so that no two are alike.
   */
  private int generator(int dimension) {
    int prime = 1;
    for (int i = 0; i < dimension; i++) {
      prime = Primes.nextPrime(prime + 1);
    }
    return (int) (Math.sqrt(prime) % 1 * pairs) | 1;
  }
}
