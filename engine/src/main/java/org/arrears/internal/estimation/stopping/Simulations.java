package org.arrears.internal.estimation.stopping;

import java.util.List;
import java.util.Optional;
import org.arrears.internal.estimation.Budget;
import org.arrears.internal.estimation.Simulation;
import org.arrears.internal.estimation.bracket.BracketSimulation;
import org.arrears.internal.estimation.bracket.Rules;
import org.arrears.internal.estimation.grid.GridSimulation;
import org.arrears.internal.estimation.paths.PathSimulation;
import org.arrears.internal.plan.Plan;
import org.arrears.internal.plan.piece.Piece;
import org.arrears.simulation.Sampler;

/** Chooses how a plan is simulated. */
public final class Simulations {
  private Simulations() {}

  /**
   * The simulation of the case {@code id} in the run with the given seed. Where the lattice is
   * asked for and does not apply, or has too few paths, Sobol points are used.
   */
  public static Simulation of(Plan plan, Budget budget, long runSeed, String id) {
    long seed = Simulation.seed(runSeed, id);
    if (!plan.rights().isEmpty()) {
      return new BracketSimulation(
          new Rules(plan),
          plan.of(right -> right.right().kept()).map(kept -> of(kept, budget, seed)).orElse(null),
          budget,
          seed);
    }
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
}
