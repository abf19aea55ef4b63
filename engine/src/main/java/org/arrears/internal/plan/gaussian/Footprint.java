package org.arrears.internal.plan.gaussian;

import java.util.List;
import java.util.Locale;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.Growth;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.kernel.Tile;
import org.arrears.model.InvalidInputException;

/**
 * The memory that a Gaussian model needs for a daily rate. Where the days do not telescope, each is
 * a variable with a loading on every day's shocks, so the need grows as the square of the period.
 */
final class Footprint {
  /** A period of fewer years than this fits in any heap that can run a book. */
  private static final double SHORT = 2;

  private static final double MEGABYTE = 1 << 20;

  /** The megabytes that the rest of a small run takes. */
  private static final double OTHER_USES = 25;

  private Footprint() {}

  /**
   * Refuses cash flows that would exhaust the heap.
   *
   * @param variables how many numbers the model's state has
   */
  static void require(List<CashFlow> flows, int variables) {
    int cores = Runtime.getRuntime().availableProcessors();
    int longOnes = 0;
    for (CashFlow flow : flows) {
      for (Rate rate : flow.rates()) {
        if (rate.kind() == Rate.Kind.OVERNIGHT && rate.end() - rate.start() > SHORT) {
          require(rate, variables, Math.min(++longOnes, cores), cores);
        }
      }
    }
  }

  private static void require(Rate rate, int variables, int atOnce, int cores) {
    List<Growth> growths = rate.find(Growth.class);
    double shocks = (double) variables * growths.stream().mapToInt(own -> own.spans().size()).sum();
    double loadings = 2.0 * growths.size() * shocks * atOnce;
    double tiles = 2.0 * growths.size() * variables * Tile.SIZE * cores;
    double needed = Math.max(loadings, tiles) * Double.BYTES / MEGABYTE + OTHER_USES;
    double heap = Runtime.getRuntime().maxMemory() / MEGABYTE;
    if (needed > heap) {
      throw new InvalidInputException(
          "payment_frequency",
          String.format(
              Locale.ROOT,
              "one period of %.0f years, whose days must be drawn one by one, needs about %.0f MB,"
                  + " and the heap has %.0f MB; use shorter periods, or raise -Xmx in JAVA_OPTS",
              rate.end() - rate.start(),
              needed,
              heap));
    }
  }
}
