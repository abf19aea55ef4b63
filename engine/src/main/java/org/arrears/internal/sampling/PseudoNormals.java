package org.arrears.internal.sampling;

import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.arrears.internal.kernel.Tile;
import org.jspecify.annotations.Nullable;

/**
 * Independent normals from a {@link Ziggurat}. Each takes half of a 64-bit output: 10 bits choose
 * the layer, and 22 the midpoint of one of its equal cells. That moves no probability by more than
 * 1.2e-7, and a smooth mean by about 1e-13. The overhang, with the tails, has full precision.
 */
public final class PseudoNormals implements Normals {
  private static final int PAIRS = XoroshiroLanes.COUNT;
  private static final int SHARE = Ziggurat.SHARES - 1;

  private final XoroshiroLanes lanes = new XoroshiroLanes();
  private final long[] bits = new long[PAIRS];
  private final int[] overhanging = new int[Tile.SIZE];
  private long seed;
  private @Nullable Ziggurat ziggurat;

  /** Starts the stream that belongs to {@code seed}. */
  public void start(long seed) {
    this.seed = seed;
    ziggurat = null;
  }

  @Override
  public void next(double[] out) {
    if (ziggurat == null) {
      SplitMix64 uniforms = new SplitMix64(seed);
      lanes.seed(uniforms);
      ziggurat = new Ziggurat(uniforms);
    }
    lanes.next(bits);
    int count = Layers.draw(bits, out, overhanging);
    for (int i = 0; i < count; i++) {
      out[overhanging[i]] = Math.copySign(ziggurat.overhang(), out[overhanging[i]]);
    }
  }

  /** Loaded at the first draw, so that a run with none builds no table. */
  private static final class Layers {
    /** Half of a cell's width in each layer. The overhang's shares only keep the sign. */
    private static final double[] HALF_CELLS =
        IntStream.range(0, Ziggurat.SHARES)
            .mapToDouble(i -> i < Ziggurat.LAYERS ? Ziggurat.width(i) * 0x1p-22 : 1)
            .toArray();

    /**
     * Fills a tile, and lists and counts its places that fall to the overhang. It calls nothing.
     */
    static int draw(long[] bits, double[] out, int[] overhanging) {
      int count = 0;
      for (int i = 0; i < PAIRS; i++) {
        int low = (int) bits[i];
        int high = (int) (bits[i] >> 32);
        out[i] = HALF_CELLS[low & SHARE] * ((low >> 9) | 1);
        out[i + PAIRS] = HALF_CELLS[high & SHARE] * ((high >> 9) | 1);
        if ((low & SHARE) >= Ziggurat.LAYERS) {
          overhanging[count++] = i;
        }
        if ((high & SHARE) >= Ziggurat.LAYERS) {
          overhanging[count++] = i + PAIRS;
        }
      }
      return count;
    }
  }
}
