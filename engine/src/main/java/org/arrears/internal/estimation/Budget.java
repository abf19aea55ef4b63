package org.arrears.internal.estimation;

import java.util.ArrayList;
import java.util.List;
import org.arrears.internal.kernel.Tile;
import org.arrears.model.InvalidInputException;
import org.arrears.simulation.Sampler;

/**
 * How many paths a case may take, and where the stopping rule looks. Paths come in streams: one for
 * each Sobol replicate, and a single one otherwise.
 *
 * @param paths the exact count if {@code fixed}, and otherwise the most
 */
public record Budget(Sampler sampler, long paths, boolean fixed) {
  private static final long FEWEST = 4;
  private static final long MOST = 1L << 35;
  public static final int REPLICATES = 32;

  /** The most blocks in flight for one case, which bounds memory for any number of paths. */
  public static final int WAVE = 4096;

  private static final long FIRST_LOOK = 1 << 15;

  /** Checks the count. */
  public Budget {
    if (paths < FEWEST || paths > MOST) {
      throw new InvalidInputException(
          fixed ? "paths" : "max-paths",
          "must be from " + FEWEST + " to " + MOST + ", but is " + paths);
    }
  }

  /** The same number of paths, drawn in another way. */
  public Budget with(Sampler other) {
    return new Budget(other, paths, fixed);
  }

  /** How many intervals the stopping rule may compute. The lattice starts from one tile. */
  public int mostLooks() {
    if (fixed) {
      return 1;
    }
    return sampler == Sampler.LATTICE
        ? Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(paths / Tile.SIZE))
        : looks().size();
  }

  /** Replicates need a power of two points each, so their number takes up the slack. */
  public int streams() {
    if (sampler != Sampler.SOBOL) {
      return 1;
    }
    return (int) (fixed ? (paths + lastLook() - 1) / lastLook() : Math.min(REPLICATES, paths));
  }

  /** The paths in each stream at each look. They double up to the last. */
  public List<Long> looks() {
    List<Long> looks = new ArrayList<>();
    for (long look = FIRST_LOOK / (sampler == Sampler.SOBOL ? REPLICATES : 1);
        look < lastLook();
        look *= 2) {
      looks.add(look);
    }
    looks.add(lastLook());
    return looks;
  }

  private long lastLook() {
    return switch (sampler) {
      case SOBOL, LATTICE -> Long.highestOneBit(Math.max(1, paths / REPLICATES));
      case ANTITHETIC -> (fixed ? paths + 1 : paths) & ~1L;
      case PSEUDO -> paths;
    };
  }
}
