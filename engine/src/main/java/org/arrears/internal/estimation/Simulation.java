package org.arrears.internal.estimation;

import java.util.Optional;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.arrears.simulation.Block;
import org.arrears.simulation.Bracket;
import org.arrears.simulation.Experiment;
import org.arrears.simulation.Sampler;
import org.jspecify.annotations.Nullable;

/** A plan with its sampler and seed. A block's tally depends on these and on the block alone. */
public abstract class Simulation implements Experiment {
  /** With more than this share of a value lost to rounding, no interval is given. */
  public static final double MOST_ROUNDING = 1e-4;

  protected final long seed;

  protected Simulation(long seed) {
    this.seed = seed;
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
  public abstract boolean mayOverflow();

  public abstract Simulation withSeed(long other);

  /** Starts one estimate, under a budget for this simulation's own sampler. */
  public abstract Sampling start(Budget budget, Block.Runner runner);

  /** One estimate in the making. */
  public interface Sampling {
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
   * @param bracket null if there is no early exercise; otherwise the value is its middle
   */
  public record Sample(
      long paths,
      double value,
      double error,
      long units,
      double allowance,
      boolean last,
      @Nullable Bracket bracket) {
    /** That of a contract with no early exercise. */
    public Sample(
        long paths, double value, double error, long units, double allowance, boolean last) {
      this(paths, value, error, units, allowance, last, null);
    }

    /** Half the distance between the bounds. */
    public double halfGap() {
      return bracket == null ? 0 : (bracket.upper() - bracket.lower()) / 2;
    }
  }

  public static long mix(long state, long more) {
    return new SplitMix64(new SplitMix64(state).nextLong() + more).nextLong();
  }

  /** The seed of one case in a run. */
  public static long seed(long runSeed, String id) {
    long mixed = mix(runSeed, id.length());
    for (int i = 0; i < id.length(); i++) {
      mixed = mix(mixed, id.charAt(i));
    }
    return mixed;
  }
}
