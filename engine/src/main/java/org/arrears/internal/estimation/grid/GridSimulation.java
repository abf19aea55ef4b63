package org.arrears.internal.estimation.grid;

import static java.lang.StrictMath.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arrears.internal.estimation.Budget;
import org.arrears.internal.estimation.Simulation;
import org.arrears.internal.estimation.Totals;
import org.arrears.internal.kernel.ParallelMap;
import org.arrears.internal.kernel.Tile;
import org.arrears.internal.plan.piece.Piece;
import org.arrears.simulation.Block;
import org.arrears.simulation.Sampler;

/**
 * Each piece on a {@link ShiftedGrid} of its own. A look doubles the points of only those pieces
 * whose error is above their share. A block is some passes over one piece's lattice, for all the
 * replicates: its stream is the piece, and its place holds the number of points and the first pass.
 */
public final class GridSimulation extends Simulation {
  private static final int PASSES_IN_A_BLOCK = Block.SIZE / Tile.SIZE;

  private final List<ShiftedGrids> lattices;
  private final double bias;

  private GridSimulation(List<ShiftedGrids> lattices, long seed) {
    super(seed);
    this.lattices = lattices;
    double sum = 0;
    for (ShiftedGrids lattice : lattices) {
      sum += lattice.bias();
    }
    bias = sum;
  }

  /** The simulation, if every piece has a lattice that the budget can pay for. */
  public static Optional<Simulation> of(List<Piece> pieces, Budget budget, long seed) {
    List<ShiftedGrids> lattices = new ArrayList<>(pieces.size());
    for (Optional<ShiftedGrids> lattice :
        ParallelMap.map(pieces.size(), i -> ShiftedGrids.of(pieces.get(i)))) {
      if (lattice.isEmpty() || lattice.get().fewestPoints() * Budget.REPLICATES > budget.paths()) {
        return Optional.empty();
      }
      lattices.add(lattice.get());
    }
    return Optional.of(new GridSimulation(lattices, seed));
  }

  @Override
  public Sampler sampler() {
    return Sampler.LATTICE;
  }

  @Override
  public double bias() {
    return bias;
  }

  @Override
  public Optional<String> doubt() {
    return Optional.empty();
  }

  @Override
  public boolean mayOverflow() {
    return true;
  }

  @Override
  public Simulation withSeed(long other) {
    return new GridSimulation(lattices, other);
  }

  @Override
  public Block.Tally run(Block block) {
    long points = block.first() >>> Integer.SIZE;
    return lattices
        .get(block.stream())
        .sample(points, (int) block.first(), block.count(), mix(mix(seed, block.stream()), points));
  }

  @Override
  public Sampling start(Budget budget, Block.Runner runner) {
    return new Refinement(budget, runner);
  }

  /** The points that each piece has reached, and its replicates' values on them. */
  private final class Refinement implements Sampling {
    private final Budget budget;
    private final Block.Runner runner;
    private final long[] points = new long[lattices.size()];
    private final Totals[] values = new Totals[lattices.size()];
    private final double[] errors = new double[lattices.size()];
    private final double[] unresolved = new double[lattices.size()];
    private int hardest;
    private int looks;

    Refinement(Budget budget, Block.Runner runner) {
      this.budget = budget;
      this.runner = runner;
    }

    @Override
    public Sample next(double goal, double unseen) {
      double share = Math.min(errors[hardest], goal / sqrt(2.0 * points.length));
      List<Block> wave = new ArrayList<>();
      for (int piece = 0; piece < points.length; piece++) {
        if (looks == 0 || (errors[piece] >= share && canDouble(piece))) {
          ShiftedGrids lattice = lattices.get(piece);
          points[piece] =
              budget.fixed()
                  ? (budget.paths() + Budget.REPLICATES - 1) / Budget.REPLICATES
                  : Math.max(2 * points[piece], lattice.fewestPoints());
          unresolved[piece] = 0;
          values[piece] = new Totals(Budget.REPLICATES);
          int passes = lattice.passes(points[piece]);
          for (int first = 0; first < passes; first += PASSES_IN_A_BLOCK) {
            wave.add(
                new Block(
                    piece,
                    points[piece] << Integer.SIZE | first,
                    Math.min(PASSES_IN_A_BLOCK, passes - first)));
            wave = wave.size() < Budget.WAVE ? wave : run(wave);
          }
        }
      }
      run(wave);
      looks++;
      Totals whole = new Totals(Budget.REPLICATES);
      long most = 0;
      hardest = 0;
      for (int piece = 0; piece < points.length; piece++) {
        whole.add(values[piece]);
        errors[piece] = values[piece].errorAcrossStreams(1);
        hardest = errors[piece] > errors[hardest] ? piece : hardest;
        most = Math.max(most, points[piece]);
      }
      return new Sample(
          most * Budget.REPLICATES,
          whole.sum() / Budget.REPLICATES,
          whole.errorAcrossStreams(1),
          Budget.REPLICATES,
          Tile.sum(unresolved, unresolved.length),
          looks >= budget.mostLooks() || !canDouble(hardest));
    }

    private boolean canDouble(int piece) {
      return 2 * points[piece] * Budget.REPLICATES <= budget.paths();
    }

    /** Runs the blocks, and gives an empty wave. */
    private List<Block> run(List<Block> wave) {
      List<Block.Tally> tallies =
          wave.isEmpty() ? List.of() : runner.run(GridSimulation.this, wave);
      for (int i = 0; i < wave.size(); i++) {
        values[wave.get(i).stream()].add(tallies.get(i).replicates());
        unresolved[wave.get(i).stream()] += tallies.get(i).sum();
      }
      return new ArrayList<>();
    }
  }
}
