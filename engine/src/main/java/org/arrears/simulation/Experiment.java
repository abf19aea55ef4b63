package org.arrears.simulation;

/** A case with its sampler and seed. A block's tally depends on these and on the block alone. */
@FunctionalInterface
public interface Experiment {
  /** Simulates one block on the calling thread. */
  Block.Tally run(Block block);
}
