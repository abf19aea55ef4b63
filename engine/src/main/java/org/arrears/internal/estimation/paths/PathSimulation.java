package org.arrears.internal.estimation.paths;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.arrears.internal.estimation.Budget;
import org.arrears.internal.estimation.Simulation;
import org.arrears.internal.estimation.Totals;
import org.arrears.internal.estimation.Workspace;
import org.arrears.internal.kernel.Tile;
import org.arrears.internal.plan.Plan;
import org.arrears.internal.plan.piece.Piece;
import org.arrears.internal.program.Program;
import org.arrears.internal.sampling.AntitheticNormals;
import org.arrears.internal.sampling.SobolNormals;
import org.arrears.simulation.Block;
import org.arrears.simulation.Sampler;

/** Independent paths, mirrored pairs of them, or scrambled Sobol points. */
public final class PathSimulation extends Simulation {
  private final Sampler sampler;
  private final Marginals marginals;
  private final Program program;
  private final Probe probe;

  private PathSimulation(Sampler sampler, Marginals marginals, Program program, long seed) {
    super(seed);
    this.sampler = sampler;
    this.marginals = marginals;
    this.program = program;
    probe = marginals.probe();
  }

  public static Simulation ofPieces(List<Piece> pieces, Sampler sampler, long seed) {
    Marginals marginals = new Marginals(pieces, sampler);
    return new PathSimulation(
        sampler,
        marginals,
        sampler == Sampler.SOBOL ? marginals.program().bridged() : marginals.program(),
        seed);
  }

  /**
   * One path cannot be steered to the mass of every period at once, so such a case is drawn in
   * pieces.
   */
  public static Simulation ofWholePaths(Plan plan, Sampler sampler, long seed) {
    Marginals common = new Marginals(plan.parts(false), sampler);
    return !common.steered() && common.doubt().isEmpty() && Double.isFinite(common.bias())
        ? new PathSimulation(sampler, common, plan.wholePaths().program(), seed)
        : ofPieces(plan.parts(true), sampler, seed);
  }

  @Override
  public Sampler sampler() {
    return sampler;
  }

  @Override
  public double bias() {
    return marginals.bias();
  }

  @Override
  public Optional<String> doubt() {
    return marginals.doubt();
  }

  @Override
  public boolean mayOverflow() {
    return marginals.steered();
  }

  @Override
  public Simulation withSeed(long other) {
    return new PathSimulation(sampler, marginals, program, other);
  }

  @Override
  public Sampling start(Budget budget, Block.Runner runner) {
    Totals totals = new Totals(budget.streams());
    Deque<Long> looks = new ArrayDeque<>(budget.looks());
    long[] done = {0};
    return (goal, unseen) -> {
      long length = looks.removeFirst();
      List<Block> wave = new ArrayList<>();
      for (long first = done[0]; first < length; first += Block.SIZE) {
        for (int stream = 0; stream < budget.streams(); stream++) {
          wave.add(new Block(stream, first, (int) Math.min(Block.SIZE, length - first)));
        }
        if (wave.size() >= Budget.WAVE || first + Block.SIZE >= length) {
          totals.add(wave, runner.run(this, wave));
          wave = new ArrayList<>();
        }
      }
      done[0] = length;
      long paths = length * budget.streams();
      long units = sampler == Sampler.ANTITHETIC ? paths / 2 : paths;
      boolean replicated = sampler == Sampler.SOBOL;
      return new Sample(
          paths,
          probe.centre() + totals.sum() / units,
          replicated ? totals.errorAcrossStreams(length) : totals.errorAcrossUnits(units),
          replicated ? budget.streams() : units,
          marginals.allowance(unseen / units, length),
          looks.isEmpty());
    };
  }

  @Override
  public Block.Tally run(Block block) {
    Workspace workspace = Workspace.CURRENT.get();
    Tile.fill(0, workspace.sum);
    Tile.fill(0, workspace.sumOfSquares);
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
