package org.arrears.simulation;

import java.util.List;

/**
 * A simulated value. The interval is {@code value} plus or minus {@code halfWidth}.
 *
 * @param rareShare the share of the half-width that allows for outcomes too rare to have been seen
 * @param looks the interval at each look of the stopping rule, the last included
 */
public record Estimate(
    double value,
    double standardError,
    double halfWidth,
    double rareShare,
    long paths,
    List<Look> looks) {
  /** Copies the looks. */
  public Estimate {
    looks = List.copyOf(looks);
  }

  /** The interval after some number of paths. */
  public record Look(long paths, double value, double halfWidth) {}

  /** The lower end of the interval. */
  public double low() {
    return value - halfWidth;
  }

  /** The upper end of the interval. */
  public double high() {
    return value + halfWidth;
  }
}
