package org.arrears.internal.sampling;

import org.apache.commons.rng.UniformRandomProvider;
import org.arrears.internal.kernel.Tile;

/**
 * One xoshiro256++ generator (Blackman and Vigna 2021) for each path of a tile, so that all step
 * together. Each lane gives the stream of Commons RNG's generator with the same four seeds.
 */
final class XoshiroLanes {
  private final long[][] state = new long[4][Tile.SIZE];

  void seed(UniformRandomProvider seeds) {
    for (int lane = 0; lane < Tile.SIZE; lane++) {
      for (long[] word : state) {
        word[lane] = seeds.nextLong();
      }
    }
  }

  /** The next output of each lane. */
  void next(long[] out) {
    output(state[0], state[3], out);
    advance(state[0], state[1], state[2], state[3]);
  }

  private static void output(long[] s0, long[] s3, long[] out) {
    for (int i = 0; i < Tile.SIZE; i++) {
      long first = s0[i];
      out[i] = Long.rotateLeft(first + s3[i], 23) + first;
    }
  }

  private static void advance(long[] s0, long[] s1, long[] s2, long[] s3) {
    for (int i = 0; i < Tile.SIZE; i++) {
      long a = s0[i];
      long b = s1[i];
      long c = s2[i] ^ a;
      long d = s3[i] ^ b;
      s0[i] = a ^ d;
      s1[i] = b ^ c;
      s2[i] = c ^ (b << 17);
      s3[i] = Long.rotateLeft(d, 45);
    }
  }
}
