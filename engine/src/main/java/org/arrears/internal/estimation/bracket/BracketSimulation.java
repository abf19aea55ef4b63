package org.arrears.internal.estimation.bracket;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arrears.internal.estimation.Budget;
import org.arrears.internal.estimation.Simulation;
import org.arrears.simulation.Block;
import org.arrears.simulation.Sampler;
import org.jspecify.annotations.Nullable;

/**
 * A contract with early exercise: fresh paths through an exercise rule and its dual, and beside
 * them any cash flows that are paid whatever the holder does. A block of the right's paths has a
 * negative stream, which tells its level.
 */
public final class BracketSimulation extends Simulation {
  private static final int FIRST_STREAM = -64;

  private final Rules rules;
  private final @Nullable Simulation kept;
  private final Budget budget;

  /**
   * With null if nothing is kept. The budget is the run's own, whose looks share its confidence.
   */
  public BracketSimulation(Rules rules, @Nullable Simulation kept, Budget budget, long seed) {
    super(seed);
    this.rules = rules;
    this.kept = kept;
    this.budget = budget;
  }

  static Block block(int level, long first, int count) {
    return new Block(FIRST_STREAM + level, first, count);
  }

  /**
   * Its sums are of the lower bound, less the pilot's mean. Those of the upper one follow, and then
   * each date's exercises.
   */
  @Override
  public Block.Tally run(Block block) {
    if (kept != null && block.stream() >= 0) {
      return kept.run(block);
    }
    Rule rule = rules.at(block.stream() - FIRST_STREAM);
    Rule.Bounds bounds = rule.run(mix(mix(seed, block.stream()), block.first()), block.count(), 1);
    double centre = rule.pilot().centre();
    double[] sums = new double[4 + rules.first().right().calls().size()];
    for (int i = 0; i < block.count(); i++) {
      double lower = bounds.lower()[i] - centre;
      double upper = bounds.upper()[i] - centre;
      sums[0] += lower;
      sums[1] += lower * lower;
      sums[2] += upper;
      sums[3] += upper * upper;
      if (bounds.first().exercised(i) >= 0) {
        sums[4 + bounds.first().exercised(i)]++;
      }
    }
    List<Double> rest = new ArrayList<>();
    for (int i = 2; i < sums.length; i++) {
      rest.add(sums[i]);
    }
    return new Block.Tally(sums[0], sums[1], rest);
  }

  @Override
  public Sampling start(Budget own, Block.Runner runner) {
    Block.Runner whole = (experiment, blocks) -> runner.run(this, blocks);
    return new Refinement(
        rules,
        budget,
        kept == null ? null : kept.start(budget.with(kept.sampler()), whole),
        blocks -> runner.run(this, blocks));
  }

  @Override
  public Sampler sampler() {
    return Sampler.PSEUDO;
  }

  @Override
  public double bias() {
    return rules.rounding() + (kept == null ? 0 : kept.bias());
  }

  @Override
  public Optional<String> doubt() {
    return Optional.ofNullable(kept).flatMap(Simulation::doubt).or(rules::doubt);
  }

  @Override
  public boolean mayOverflow() {
    return true;
  }

  @Override
  public Simulation withSeed(long other) {
    return new BracketSimulation(rules, kept == null ? null : kept.withSeed(other), budget, other);
  }
}
