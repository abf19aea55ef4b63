package org.arrears.simulation;

/** How paths are drawn. */
public enum Sampler {
  /** Independent scramblings of a Sobol sequence, with each period drawn from its own law. */
  SOBOL,
  /** Whole paths in mirrored pairs. */
  ANTITHETIC,
  /** Independent whole paths. */
  PSEUDO
}
