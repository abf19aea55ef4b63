package org.arrears.internal.sampling;

import org.apache.commons.rng.UniformRandomProvider;
import org.arrears.internal.kernel.Tile;

/**
 * One xoroshiro128++ generator (Blackman and Vigna 2021) for each two paths of a tile, so that all
 * step together. Each lane gives the stream of Commons RNG's generator with the same two seeds. A
 * larger state would push the tiles out of the first cache.
 */
final class XoroshiroLanes {
  static final int COUNT = Tile.SIZE / 2;

  private final long[] first = new long[COUNT];
  private final long[] second = new long[COUNT];

  void seed(UniformRandomProvider seeds) {
    for (int lane = 0; lane < COUNT; lane++) {
      first[lane] = seeds.nextLong();
      second[lane] = seeds.nextLong();
    }
  }

  /** The next output of each lane. */
  void next(long[] out) {
    advance(first, second, out);
  }

  private static void advance(long[] s0, long[] s1, long[] out) {
    for (int i = 0; i < COUNT; i++) {
      long a = s0[i];
      long b = s1[i];
      long mixed = a ^ b;
      out[i] = Long.rotateLeft(a + b, 17) + a;
      s0[i] = Long.rotateLeft(a, 49) ^ mixed ^ (mixed << 21);
      s1[i] = Long.rotateLeft(mixed, 28);
    }
  }
}
