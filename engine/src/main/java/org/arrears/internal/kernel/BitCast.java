package org.arrears.internal.kernel;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.LongBuffer;

/**
 * Reads a tile of longs as doubles and back. Two block copies through a buffer take half the time
 * of a loop over {@link Double#longBitsToDouble}, which JDK 17 cannot vectorise.
 */
public final class BitCast {
  /** The bits of 1.0. With 52 other bits below them they make a number from 1 up to 2. */
  public static final long ONE = 0x3ff0000000000000L;

  private static final int CACHE_LINE = 64;

  private final LongBuffer longs;
  private final DoubleBuffer doubles;

  /** A converter for one thread. */
  public BitCast() {
    ByteBuffer bytes =
        ByteBuffer.allocateDirect(Long.BYTES * Tile.SIZE + CACHE_LINE)
            .alignedSlice(CACHE_LINE)
            .order(ByteOrder.nativeOrder());
    longs = bytes.asLongBuffer();
    doubles = bytes.asDoubleBuffer();
  }

  /** Gives {@code out} the bits of {@code bits}. */
  public void toDoubles(long[] bits, double[] out) {
    longs.put(0, bits);
    doubles.get(0, out);
  }

  void toLongs(double[] x, long[] out) {
    doubles.put(0, x);
    longs.get(0, out);
  }
}
