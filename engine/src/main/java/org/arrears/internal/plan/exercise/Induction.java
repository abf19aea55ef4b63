package org.arrears.internal.plan.exercise;

import java.util.List;

/**
 * An exercise rule, with the approximate values that it follows from. Their steps less their
 * conditional means are a martingale, however poor they are.
 */
public interface Induction {
  /**
   * Where the rule changes on one date.
   *
   * @param rate the swap rate there; NaN if it does not change where paths go
   * @param above whether it exercises above that rate
   */
  record Boundary(double rate, boolean above) {}

  /**
   * Follows some paths, a tile at most.
   *
   * @param spread what multiplies their normals: 1, but for a probe of far-flung paths
   */
  PathBounds run(long seed, int count, double spread);

  /** A bound on what rounding and tabulation can do to the martingale's mean. */
  double bias();

  /** That of each date. */
  List<Boundary> boundaries();
}
