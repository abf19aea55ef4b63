package org.arrears.sampling;

import org.apache.commons.rng.UniformRandomProvider;

/** The randomness of one tile of paths. */
public interface Normals {
  /** Fills {@code out} with the next dimension: one standard normal for each path. */
  void next(double[] out);

  /** A generator for the steps that normals cannot drive. Only whole paths have one. */
  default UniformRandomProvider generator() {
    throw new IllegalStateException("this sampler has only normals");
  }
}
