package org.arrears.internal.sampling;

import static java.lang.Math.fma;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.arrears.internal.kernel.BitCast;
import org.arrears.internal.kernel.Logarithm;
import org.arrears.internal.kernel.Tile;

/**
 * Independent normals by Box and Muller (1958), whose transform has no branch to stop SIMD. One
 * 64-bit output gives a pair: 40 bits for the radius, which then reaches 7.5, and 24 for the angle.
 * A mean over evenly spaced angles is exact far beyond what any run resolves.
 */
public final class PseudoNormals implements Normals {
  private static final long SIXTY_FOUR = Double.doubleToLongBits(64);

  private final XoroshiroLanes lanes = new XoroshiroLanes();
  private final BitCast cast = new BitCast();

  private final long[] bits = new long[Tile.SIZE];
  private final long[] angleBits = new long[Tile.SIZE];
  private final double[] radius = Tile.create();
  private final double[] cosine = Tile.create();
  private boolean cosineUnused;

  /** Starts the stream that belongs to {@code seed}. */
  public void start(long seed) {
    lanes.seed(new SplitMix64(seed));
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
      Logarithm.radiusOfPacked(radius, out);
      cast.toDoubles(angleBits, out);
      quarterAngle(out, cosine);
      doubleTwice(radius, out, cosine);
    }
    cosineUnused = !cosineUnused;
  }

  /**
   * The high 40 bits, as the double {@code 64 + g + f}: f is their value as a fraction, and g
   * counts their trailing zeros. Then {@code (1 + f) / 2^(g + 1)} takes each of 2^40 evenly spaced
   * values once, and comes ready split for its logarithm. JDK 17 has no SIMD bit count, so it is
   * spelt out.
   */
  private static void split(long[] bits, long[] angle) {
    for (int i = 0; i < Tile.SIZE; i++) {
      long all = bits[i];
      angle[i] = ((all << 40) >>> 12) | (BitCast.ONE | (1L << 27));
      long f = all >>> 24;
      long zeros = (f - 1) & (f ^ 0xffffffffffL);
      long pairs = zeros - ((zeros >>> 1) & 0x5555555555L);
      long nibbles = (pairs & 0x3333333333L) + ((pairs >>> 2) & 0x3333333333L);
      long bytes = (nibbles + (nibbles >>> 4)) & 0x0f0f0f0f0fL;
      bits[i] = SIXTY_FOUR | ((bytes * (0x0101010101L << 14)) & (63L << 46)) | (f << 6);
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
