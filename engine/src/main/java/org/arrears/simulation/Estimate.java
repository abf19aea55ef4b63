package org.arrears.simulation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A simulated value. The interval is {@code value} plus or minus {@code halfWidth}.
 *
 * @param rareShare the share of the half-width that allows for outcomes too rare to have been seen
 * @param looks the interval at each look of the stopping rule, the last included
 * @param timeStepBias the part of the half-width that bounds the bias of time steps; 0 if the
 *     scheme is exact
 * @param bracket the bounds that the interval runs between; null if there is no early exercise
 */
public record Estimate(
    double value,
    double standardError,
    double halfWidth,
    double rareShare,
    long paths,
    List<Look> looks,
    double timeStepBias,
    @Nullable Bracket bracket) {
  /** An estimate with no early exercise. */
  public Estimate(
      double value,
      double standardError,
      double halfWidth,
      double rareShare,
      long paths,
      List<Look> looks,
      double timeStepBias) {
    this(value, standardError, halfWidth, rareShare, paths, looks, timeStepBias, null);
  }

  /** An estimate from an exact scheme. */
  public Estimate(
      double value,
      double standardError,
      double halfWidth,
      double rareShare,
      long paths,
      List<Look> looks) {
    this(value, standardError, halfWidth, rareShare, paths, looks, 0);
  }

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
