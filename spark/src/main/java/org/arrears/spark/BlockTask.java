package org.arrears.spark;

import java.util.List;
import org.arrears.internal.cases.Slice;
import org.arrears.internal.results.RunRecord;
import org.arrears.simulation.Block;
import org.arrears.simulation.Experiment;

/** A range of one case's blocks, for one executor core. */
record BlockTask(RunRecord run, Slice slice, List<Block> blocks) {
  /** The tallies, in the order of the blocks. */
  record Output(List<Block.Tally> tallies) {}

  Output simulate() {
    Experiment experiment =
        run.validator().experiment(slice.open(subject -> {}).entries().get(0).subject());
    return new Output(blocks.stream().map(experiment::run).toList());
  }
}
