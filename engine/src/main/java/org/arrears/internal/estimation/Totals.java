package org.arrears.internal.estimation;

import static java.lang.StrictMath.sqrt;

import java.util.List;
import org.arrears.internal.kernel.Tile;
import org.arrears.simulation.Block;

/** A case's tallies, added in block order so that the sums do not depend on who ran the blocks. */
public final class Totals {
  private final double[] streamSums;
  private double sumOfSquares;

  public Totals(int streams) {
    streamSums = new double[streams];
  }

  public void add(List<Block> blocks, List<Block.Tally> tallies) {
    for (int i = 0; i < blocks.size(); i++) {
      streamSums[blocks.get(i).stream()] += tallies.get(i).sum();
      sumOfSquares += tallies.get(i).sumOfSquares();
    }
  }

  /** Adds to each stream its own sum, in order. */
  public void add(List<Double> sums) {
    for (int i = 0; i < streamSums.length; i++) {
      streamSums[i] += sums.get(i);
    }
  }

  /** Adds to each stream the same stream of other totals. */
  public void add(Totals other) {
    for (int i = 0; i < streamSums.length; i++) {
      streamSums[i] += other.streamSums[i];
    }
  }

  public double sum() {
    return Tile.sum(streamSums, streamSums.length);
  }

  /** The standard error when the streams are the independent units. */
  public double errorAcrossStreams(long length) {
    int count = streamSums.length;
    double mean = sum() / count;
    double squares = 0;
    for (double sum : streamSums) {
      squares += (sum - mean) * (sum - mean);
    }
    return sqrt(squares / (count - 1) / count) / length;
  }

  /** The standard error when paths or pairs are. */
  public double errorAcrossUnits(long units) {
    // Dividing first keeps the square of the sum from overflowing, which would read as no error.
    return sqrt(Math.max(0, sumOfSquares - sum() / units * sum()) / (units - 1) / units);
  }
}
