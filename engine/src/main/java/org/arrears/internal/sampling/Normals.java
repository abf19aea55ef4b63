package org.arrears.internal.sampling;

import org.apache.commons.rng.UniformRandomProvider;

/** The randomness of one tile of paths. */
public interface Normals {
  /** Fills {@code out} with a new standard normal for each path. */
  void next(double[] out);

  /** The same for one of the leading dimensions. A run of a program asks for each at most once. */
  default void leading(int dimension, double[] out) {
    next(out);
  }

  /** A generator for the steps that normals cannot drive. Only whole paths have one. */
  default UniformRandomProvider generator() {
    throw new IllegalStateException("this sampler has only normals");
  }
}
