package org.arrears.internal.estimation;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.arrears.internal.kernel.Tile;
import org.arrears.internal.plan.Plan;
import org.arrears.internal.program.Program;
import org.arrears.internal.sampling.AntitheticNormals;
import org.arrears.internal.sampling.SobolNormals;
import org.arrears.simulation.Block;
import org.arrears.simulation.Experiment;
import org.arrears.simulation.Sampler;

/** A plan with its sampler and seed. A block's tally depends on these and on the block alone. */
public final class Simulation implements Experiment {
  private final Sampler sampler;
  private final Program program;
  private final long seed;
  private final Marginals marginals;
  private final Probe probe;

  /** The experiment for the case {@code id} in the run with the given seed. */
  public Simulation(Plan plan, Sampler sampler, long runSeed, String id) {
    this.sampler = sampler;
    // One path cannot be steered to the mass of every period at once.
    Marginals common = sampler == Sampler.SOBOL ? null : new Marginals(plan.parts(false), sampler);
    if (common != null
        && !common.steered()
        && common.doubt().isEmpty()
        && Double.isFinite(common.bias())) {
      marginals = common;
      program = plan.wholePaths();
    } else {
      marginals = new Marginals(plan.parts(true), sampler);
      program = marginals.program();
    }
    probe = marginals.probe();
    seed = seed(runSeed, id);
  }

  private Simulation(Simulation other, long seed) {
    sampler = other.sampler;
    program = other.program;
    probe = other.probe;
    marginals = other.marginals;
    this.seed = seed;
  }

  /** The same programs, on the random numbers of another run. */
  public Simulation reseeded(long runSeed, String id) {
    return new Simulation(this, seed(runSeed, id));
  }

  private static long seed(long runSeed, String id) {
    long mixed = mix(runSeed, id.length());
    for (int i = 0; i < id.length(); i++) {
      mixed = mix(mixed, id.charAt(i));
    }
    return mixed;
  }

  private static long mix(long state, long more) {
    return new SplitMix64(new SplitMix64(state).nextLong() + more).nextLong();
  }

  /** How its paths are drawn. */
  public Sampler sampler() {
    return sampler;
  }

  Probe probe() {
    return probe;
  }

  /** A bound on what rounding and tabulation can do to the mean. */
  public double bias() {
    return marginals.bias();
  }

  /** Why the simulator cannot vouch for any interval here, if it cannot. */
  public Optional<String> doubt() {
    return marginals.doubt();
  }

  /** Whether the paths go so far out that a payoff with a finite value may overflow on them. */
  boolean mayOverflow() {
    return marginals.steered();
  }

  @Override
  public Block.Tally run(Block block) {
    Workspace workspace = Workspace.CURRENT.get();
    Arrays.fill(workspace.sum, 0);
    Arrays.fill(workspace.sumOfSquares, 0);
    return sampler == Sampler.SOBOL ? sobol(block, workspace) : wholePaths(block, workspace);
  }

  /** The weights have mean 1, so only the value's distance from the centre needs weighting. */
  private Block.Tally sobol(Block block, Workspace workspace) {
    SobolNormals normals = workspace.sobol();
    normals.start(mix(seed, block.stream()), mix(mix(seed, block.stream()), block.first()));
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
