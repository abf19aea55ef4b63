package org.arrears.sampling;

import static java.lang.Math.fma;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.arrears.kernel.BitCast;
import org.arrears.kernel.Logarithm;
import org.arrears.kernel.Tile;

/**
 * Independent normals by Box and Muller (1958), whose transform has no branch to stop SIMD. One
 * 64-bit output gives a pair: 40 bits for the radius, which then reaches 7.5, and 24 for the angle.
 * A mean over evenly spaced angles is exact far beyond what any run resolves.
 */
public final class PseudoNormals implements Normals {
  private final XoshiroLanes lanes = new XoshiroLanes();
  private final BitCast cast = new BitCast();
  private final Logarithm logarithm = new Logarithm(cast);
  private final long[] bits = new long[Tile.SIZE];
  private final long[] angleBits = new long[Tile.SIZE];
  private final double[] radius = Tile.create();
  private final double[] cosine = Tile.create();
  private boolean cosineUnused;
  private UniformRandomProvider generator = new SplitMix64(0L);

  /** Starts the stream that belongs to {@code seed}. */
  public void start(long seed) {
    SplitMix64 seeds = new SplitMix64(seed);
    lanes.seed(seeds);
    generator =
        new XoShiRo256PlusPlus(
            seeds.nextLong(), seeds.nextLong(), seeds.nextLong(), seeds.nextLong());
    cosineUnused = false;
  }

  @Override
  public void next(double[] out) {
    if (cosineUnused) {
      System.arraycopy(cosine, 0, out, 0, Tile.SIZE);
    } else {
      lanes.next(bits);
      split(bits, angleBits);
      cast.toDoubles(bits, radius);
      cast.toDoubles(angleBits, out);
      Tile.combine(2, -1, radius, radius);
      logarithm.rootOfLog(0, -2, radius);
      quarterAngle(out, cosine);
      doubleTwice(radius, out, cosine);
    }
    cosineUnused = !cosineUnused;
  }

  @Override
  public UniformRandomProvider generator() {
    return generator;
  }

  /** Two numbers between 1 and 2, each at the middle of its cell. */
  private static void split(long[] bits, long[] angle) {
    for (int i = 0; i < Tile.SIZE; i++) {
      long random = bits[i];
      angle[i] = ((random << 40) >>> 12) | (BitCast.ONE | (1L << 27));
      bits[i] = ((random >>> 24) << 12) | (BitCast.ONE | (1L << 11));
    }
  }

  /** Replaces u by {@code sin(pi / 2 (u - 3 / 2))}, and gives the cosine too. */
  private static void quarterAngle(double[] u, double[] cosine) {
    for (int i = 0; i < Tile.SIZE; i++) {
      double x = fma(u[i], Math.PI / 2, -0.75 * Math.PI);
      double q = x * x;
      double high = fma(q, fma(q, 1 / 6227020800.0, -1.0 / 39916800), 1.0 / 362880);
      double sine = x * fma(q, fma(q, fma(q, fma(q, high, -1.0 / 5040), 1.0 / 120), -1.0 / 6), 1);
      u[i] = sine;
      cosine[i] = Math.sqrt(fma(-sine, sine, 1));
    }
  }

  /** The point at the given radius and four times the given angle. */
  private static void doubleTwice(double[] radius, double[] sine, double[] cosine) {
    for (int i = 0; i < Tile.SIZE; i++) {
      double s = sine[i];
      double halfSine = 2 * s * cosine[i];
      double halfCosine = fma(-2 * s, s, 1);
      double r = radius[i];
      sine[i] = r * 2 * halfSine * halfCosine;
      cosine[i] = r * fma(-2 * halfSine, halfSine, 1);
    }
  }
}
