package org.arrears.simulation;

/** How paths are drawn. */
public enum Sampler {
  /** Independent scramblings of a Sobol sequence, with each period drawn from its own law. */
  SOBOL,
  /** Whole paths in mirrored pairs. */
  ANTITHETIC,
  /** Independent whole paths. */
  PSEUDO,
  /**
   * Randomly shifted grids that are split at each kink and jump, with each period drawn from its
   * own law. Where it does not apply, {@link #SOBOL} is used.
   */
  LATTICE
}
