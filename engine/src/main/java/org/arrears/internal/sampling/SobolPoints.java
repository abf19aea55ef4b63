package org.arrears.internal.sampling;

import static java.lang.Math.fma;

import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.arrears.internal.kernel.Tile;

/**
 * One replicate of the Sobol sequence under Owen's nested scrambling, by hashing as in Burley
 * (2020). Points are held with their bits reversed, where sums and products carry each binary digit
 * into all the less significant ones, as nesting requires. Linear scrambling has the same variance,
 * but leaves it to rare replicates, which a sample of them would miss.
 */
final class SobolPoints {

  static final int DIMENSIONS = 64;

  private static final int INDEX_BITS = 30;
  private static final int[][] DIRECTIONS = directions();
  private static final int[][] FIRST_TILE =
      IntStream.range(0, DIMENSIONS)
          .mapToObj(d -> IntStream.range(0, Tile.SIZE).map(i -> point(d, i)).toArray())
          .toArray(int[][]::new);

  private final int[][] keys = new int[DIMENSIONS][4];
  private final int[] bits = new int[Tile.SIZE];

  void scramble(long seed) {
    SplitMix64 seeds = new SplitMix64(seed);
    for (int[] key : keys) {
      for (int k = 0; k < key.length; k++) {
        key[k] = (int) seeds.nextLong();
      }
    }
  }

  /** One coordinate of the tile of points from {@code first}, on the scale from -1 to 1. */
  void fill(int dimension, long first, double[] out) {
    int[] key = keys[dimension];
    hash(FIRST_TILE[dimension], point(dimension, first), key[0], key[1] | 1, bits);
    hash(bits, 0, key[2], key[3] | 1, bits);
    swap(bits, 1, 0x55555555, 2, 0x33333333);
    swap(bits, 4, 0x0f0f0f0f, 8, 0x00ff00ff);
    for (int i = 0; i < Tile.SIZE; i++) {
      out[i] = fma((double) Integer.rotateLeft(bits[i], 16), 0x1p-31, 0x1p-32);
    }
  }

  /**
   * A bijection in which each bit depends only on those below it. Adding makes each point uniform.
   */
  private static void hash(int[] in, int base, int add, int multiply, int[] out) {
    for (int i = 0; i < Tile.SIZE; i++) {
      int x = ((in[i] ^ base) + add) * multiply;
      x ^= x * 0x6c50b47c;
      out[i] = x ^ (x * 0xb82f1e52);
    }
  }

  /** Two of the five stages of a bit reversal. */
  private static void swap(int[] bits, int width, int mask, int nextWidth, int nextMask) {
    for (int i = 0; i < Tile.SIZE; i++) {
      int x = ((bits[i] >>> width) & mask) | ((bits[i] & mask) << width);
      bits[i] = ((x >>> nextWidth) & nextMask) | ((x & nextMask) << nextWidth);
    }
  }

  private static int point(int dimension, long index) {
    int point = 0;
    for (long rest = index; rest != 0; rest &= rest - 1) {
      point ^= DIRECTIONS[dimension][Long.numberOfTrailingZeros(rest)];
    }
    return point;
  }

  private static int[][] directions() {
    SobolSequenceGenerator generator = new SobolSequenceGenerator(DIMENSIONS);
    int[][] directions = new int[DIMENSIONS][INDEX_BITS];
    for (int bit = 0; bit < INDEX_BITS; bit++) {
      // The generator counts in Gray code, where this index has only the one bit set.
      double[] point = generator.skipTo((2 << bit) - 1);
      for (int d = 0; d < DIMENSIONS; d++) {
        directions[d][bit] = Integer.reverse((int) (long) (point[d] * 0x1p32));
      }
    }
    return directions;
  }
}
