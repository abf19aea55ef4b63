package org.arrears.internal.estimation.stopping;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.arrears.internal.estimation.Budget;
import org.arrears.internal.estimation.Simulation;
import org.arrears.internal.plan.piece.StepRefinement;
import org.arrears.simulation.Block;
import org.arrears.simulation.Sampler;

/**
 * A plan whose time steps are not exact: a simulation of its value, and one of its gap, for each
 * fineness. A block's stream says which of them it belongs to.
 */
final class SteppedSimulation extends Simulation {
  private static final int MOST_HALVINGS = 8;
  private static final int MOST_STEPS = 1 << 14;
  private static final int STREAMS = 1 << 16;

  private final Function<StepRefinement, Simulation> programs;
  private final Map<StepRefinement, Simulation> built;
  private final int mostHalvings;

  SteppedSimulation(int fewestSteps, Function<StepRefinement, Simulation> programs, long seed) {
    this(
        Math.max(0, Math.min(MOST_HALVINGS, Math.getExponent((double) MOST_STEPS / fewestSteps))),
        programs,
        new ConcurrentHashMap<>(),
        seed);
  }

  private SteppedSimulation(
      int mostHalvings,
      Function<StepRefinement, Simulation> programs,
      Map<StepRefinement, Simulation> built,
      long seed) {
    super(seed);
    this.mostHalvings = mostHalvings;
    this.programs = programs;
    this.built = built;
  }

  int mostHalvings() {
    return mostHalvings;
  }

  Simulation at(StepRefinement fineness) {
    return built.computeIfAbsent(fineness, programs).withSeed(mix(seed, number(fineness)));
  }

  /**
   * The runner for the blocks of one fineness, which whoever runs this simulation's blocks can tell
   * from the others'.
   */
  Block.Runner runner(StepRefinement fineness, Block.Runner runner) {
    return (own, blocks) ->
        runner.run(
            this,
            blocks.stream()
                .map(
                    block ->
                        new Block(
                            number(fineness) * STREAMS + block.stream(),
                            block.first(),
                            block.count()))
                .toList());
  }

  @Override
  public Block.Tally run(Block block) {
    int number = block.stream() / STREAMS;
    return at(new StepRefinement(number / 2, number % 2 == 1))
        .run(new Block(block.stream() % STREAMS, block.first(), block.count()));
  }

  private static int number(StepRefinement fineness) {
    return 2 * fineness.halvings() + (fineness.gap() ? 1 : 0);
  }

  private Simulation first() {
    return at(new StepRefinement(0, false));
  }

  @Override
  public Sampler sampler() {
    return first().sampler();
  }

  @Override
  public double bias() {
    return first().bias();
  }

  @Override
  public Optional<String> doubt() {
    return Double.isFinite(bias())
        ? first().doubt()
        : Optional.of("much of the value may lie in a tail that no path reaches");
  }

  /** The doubt may be of any fineness that was tried, or of its gap. */
  @Override
  public String whyUnbounded() {
    return doubt()
        .or(
            () ->
                built.keySet().stream()
                    .sorted(Comparator.comparingInt(SteppedSimulation::number))
                    .flatMap(fineness -> at(fineness).doubt().stream())
                    .findFirst())
        .orElseGet(super::whyUnbounded);
  }

  @Override
  public boolean mayOverflow() {
    return first().mayOverflow();
  }

  @Override
  public Simulation withSeed(long other) {
    return new SteppedSimulation(mostHalvings, programs, built, other);
  }

  @Override
  public Sampling start(Budget budget, Block.Runner runner) {
    return first().start(budget, runner(new StepRefinement(0, false), runner));
  }
}
