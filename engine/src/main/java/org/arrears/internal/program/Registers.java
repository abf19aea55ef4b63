package org.arrears.internal.program;

import org.arrears.internal.kernel.Tile;

/** One thread's tiles, kept from one program to the next so that running allocates nothing. */
public final class Registers {
  private double[][] tiles = new double[0][];

  double[][] atLeast(int count) {
    if (tiles.length < count) {
      tiles = new double[count][Tile.SIZE];
    }
    return tiles;
  }
}
