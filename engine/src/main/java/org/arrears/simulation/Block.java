package org.arrears.simulation;

import java.util.List;

/** A run of consecutive paths in one stream: the unit of work. */
public record Block(int stream, long first, int count) {
  /** The most paths in a block. */
  public static final int SIZE = 1 << 15;

  /**
   * The sums over a block's independent units of their value, less the centre, and its square.
   *
   * @param replicates each replicate's own sum, if the block has a share of them all
   */
  public record Tally(double sum, double sumOfSquares, List<Double> replicates) {
    /** The tally of a block in one stream. */
    public Tally(double sum, double sumOfSquares) {
      this(sum, sumOfSquares, List.of());
    }
  }

  /** Runs blocks, on any number of threads or machines. */
  @FunctionalInterface
  public interface Runner {
    /** The tally of each block, in the blocks' order. */
    List<Tally> run(Experiment experiment, List<Block> blocks);
  }

  /** Chooses who runs a case's blocks. */
  @FunctionalInterface
  public interface Routing {
    /** The runner for the case at {@code position}, given the one that uses this JVM's threads. */
    Runner runner(int position, Runner local);
  }
}
