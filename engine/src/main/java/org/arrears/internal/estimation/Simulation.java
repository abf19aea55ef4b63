package org.arrears.internal.estimation;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.arrears.internal.plan.Piece;
import org.arrears.internal.plan.Plan;
import org.arrears.simulation.Block;
import org.arrears.simulation.Experiment;
import org.arrears.simulation.Sampler;

/** A plan with its sampler and seed. A block's tally depends on these and on the block alone. */
public abstract sealed class Simulation implements Experiment
    permits PathSimulation, GridSimulation, SteppedSimulation {
  final long seed;

  Simulation(long seed) {
    this.seed = seed;
  }

  /**
   * The simulation of the case {@code id} in the run with the given seed. Where the lattice is
   * asked for and does not apply, or has too few paths, Sobol points are used.
   */
  public static Simulation of(Plan plan, Budget budget, long runSeed, String id) {
    long seed = seed(runSeed, id);
    int steps = plan.inexactSteps();

    return steps == 0
        ? of(plan, budget, seed)
        : new SteppedSimulation(steps, fineness -> of(plan.at(fineness), budget, seed), seed);
  }

  private static Simulation of(Plan plan, Budget budget, long seed) {
    if (budget.sampler() == Sampler.ANTITHETIC || budget.sampler() == Sampler.PSEUDO) {
      return PathSimulation.ofWholePaths(plan, budget.sampler(), seed);
    }
    List<Piece> pieces = plan.parts(true);
    Optional<Simulation> lattice =
        budget.sampler() == Sampler.LATTICE
            ? GridSimulation.of(pieces, budget, seed)
            : Optional.empty();
    return lattice.orElseGet(() -> PathSimulation.ofPieces(pieces, Sampler.SOBOL, seed));
  }

  /** The same programs, on the random numbers of another run. */
  public Simulation reseeded(long runSeed, String id) {
    return withSeed(seed(runSeed, id));
  }

  /** How its paths are drawn. */
  public abstract Sampler sampler();

  /** A bound on what rounding, tabulation and cut-off tails can do to the mean. */
  public abstract double bias();

  /** Why the simulator cannot vouch for any interval here, if it cannot. */
  public abstract Optional<String> doubt();

  /** Why an estimate came back with no interval. */
  public String whyUnbounded() {
    return doubt().orElse("the payoff or its square overflows on the paths that matter");
  }

  /** Whether the paths go so far out that a payoff with a finite value may overflow on them. */
  abstract boolean mayOverflow();

  abstract Simulation withSeed(long other);

  /** Starts one estimate, under a budget for this simulation's own sampler. */
  abstract Sampling start(Budget budget, Block.Runner runner);

  /** One estimate in the making. */
  interface Sampling {
    /**
     * Takes more paths, and gives what all of them show.
     *
     * @param goal the standard error that would be small enough
     * @param unseen the log of one over the probability with which an event may go unseen
     */
    Sample next(double goal, double unseen);
  }

  /**
   * What the paths so far show.
   *
   * @param units how many independent units the standard error comes from
   * @param allowance for outcomes too rare to have been seen
   * @param last whether the budget is spent
   */
  record Sample(
      long paths, double value, double error, long units, double allowance, boolean last) {}

  static long mix(long state, long more) {
    return new SplitMix64(new SplitMix64(state).nextLong() + more).nextLong();
  }

  private static long seed(long runSeed, String id) {
    long mixed = mix(runSeed, id.length());
    for (int i = 0; i < id.length(); i++) {
      mixed = mix(mixed, id.charAt(i));
    }
    return mixed;
  }
}
