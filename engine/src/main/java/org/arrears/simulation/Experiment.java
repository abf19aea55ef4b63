package org.arrears.simulation;

import java.util.Arrays;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.arrears.kernel.Tile;
import org.arrears.plan.Plan;
import org.arrears.program.Program;
import org.arrears.sampling.AntitheticNormals;
import org.arrears.sampling.SobolNormals;

/** A plan with its sampler and seed. A block's tally depends on these and on the block alone. */
public final class Experiment {
  private final Sampler sampler;
  private final Program program;
  private final long seed;
  private final Probe probe;
  private final double bias;

  /** The experiment for the case {@code id} in the run with the given seed. */
  public Experiment(Plan plan, Sampler sampler, long runSeed, String id) {
    this.sampler = sampler;
    program = sampler == Sampler.SOBOL ? plan.marginals() : plan.wholePaths().get();
    probe = new Probe(plan.marginals(), sampler);
    bias = plan.bias();
    long mixed = mix(runSeed, id.length());
    for (int i = 0; i < id.length(); i++) {
      mixed = mix(mixed, id.charAt(i));
    }
    seed = mixed;
  }

  private static long mix(long state, long more) {
    return new SplitMix64(new SplitMix64(state).nextLong() + more).nextLong();
  }

  Probe probe() {
    return probe;
  }

  double bias() {
    return bias;
  }

  /** Simulates one block on the calling thread. */
  public Block.Tally run(Block block) {
    Workspace workspace = Workspace.CURRENT.get();
    Arrays.fill(workspace.sum, 0);
    Arrays.fill(workspace.sumOfSquares, 0);
    return sampler == Sampler.SOBOL ? sobol(block, workspace) : wholePaths(block, workspace);
  }

  /** The weights have mean 1, so only the value's distance from the centre needs weighting. */
  private Block.Tally sobol(Block block, Workspace workspace) {
    SobolNormals normals = workspace.sobol();
    normals.start(mix(seed, block.stream()));
    for (int done = 0; done < block.count(); done += Tile.SIZE) {
      normals.moveTo(block.first() + done);
      double[] values = program.run(normals, workspace.registers);
      Tile.combine(-probe.centre(), 1, values, values);
      Tile.addProduct(values, normals.relativeWeights(), workspace.sum);
    }
    return new Block.Tally(
        SobolNormals.weight(program.dimensions(), 0)
            * Tile.sum(workspace.sum, Math.min(Tile.SIZE, block.count())),
        0);
  }

  private Block.Tally wholePaths(Block block, Workspace workspace) {
    boolean paired = sampler == Sampler.ANTITHETIC;
    workspace.antithetic.start(mix(seed, block.first()));
    for (int done = 0; done < block.count(); done += Tile.SIZE) {
      double[] values =
          program.run(paired ? workspace.antithetic : workspace.pseudo, workspace.registers);
      int units = Math.min(Tile.SIZE, block.count() - done);
      if (paired) {
        System.arraycopy(
            values, AntitheticNormals.PAIRS, workspace.mirror, 0, AntitheticNormals.PAIRS);
        Tile.combine(-probe.centre(), 0.5, values, 0.5, workspace.mirror, values);
        units /= 2;
      } else {
        Tile.combine(-probe.centre(), 1, values, values);
      }
      Arrays.fill(values, units, Tile.SIZE, 0);
      Tile.combine(0, 1, values, 1, workspace.sum, workspace.sum);
      Tile.addProduct(values, values, workspace.sumOfSquares);
    }
    return new Block.Tally(
        Tile.sum(workspace.sum, Tile.SIZE), Tile.sum(workspace.sumOfSquares, Tile.SIZE));
  }
}
