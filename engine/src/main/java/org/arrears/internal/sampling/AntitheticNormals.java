package org.arrears.internal.sampling;

import org.arrears.internal.kernel.Tile;

/** Normals in which the second half of each tile is the negative of the first. */
public final class AntitheticNormals implements Normals {
  /** The pairs in a tile. Path i is paired with path {@code i + PAIRS}. */
  public static final int PAIRS = Tile.SIZE / 2;

  private final PseudoNormals source;
  private final double[] plain = Tile.create();
  private final double[] negated = Tile.create();
  private int offset;

  /** Pairs made from {@code source}. */
  public AntitheticNormals(PseudoNormals source) {
    this.source = source;
  }

  /** Starts the stream that belongs to {@code seed}. */
  public void start(long seed) {
    source.start(seed);
    offset = 0;
  }

  @Override
  public void next(double[] out) {
    if (offset == 0) {
      source.next(plain);
      Tile.combine(0, -1, plain, negated);
    }
    System.arraycopy(plain, offset, out, 0, PAIRS);
    System.arraycopy(negated, offset, out, PAIRS, PAIRS);
    offset = PAIRS - offset;
  }
}
