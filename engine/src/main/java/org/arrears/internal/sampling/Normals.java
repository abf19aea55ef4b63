package org.arrears.internal.sampling;

/** The randomness of one tile of paths. */
public interface Normals {
  /** Fills {@code out} with a new standard normal for each path. */
  void next(double[] out);

  /** The same for one of the leading dimensions. A run of a program asks for each at most once. */
  default void leading(int dimension, double[] out) {
    next(out);
  }

  /**
   * The same for a dimension after the leading ones, which a sampler may spread evenly but gives no
   * weight.
   */
  default void quasi(int dimension, double[] out) {
    next(out);
  }
}
