package org.arrears.internal.sampling;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;

import org.arrears.internal.kernel.Exponential;
import org.arrears.internal.kernel.Tile;

/**
 * Scrambled Sobol normals with twice the variance, and the likelihood ratio that undoes it. The
 * weighted payoff then falls to zero at the cube's faces, where an unweighted one is unbounded and
 * makes replicates skewed; and far strikes are reached by many more points.
 */
public final class SobolNormals implements Normals {
  /** The standard deviation of the numbers drawn. */
  public static final double WIDENING = sqrt(2);

  private static final Exponential EXPONENTIAL = Exponential.within(32);

  private final SobolPoints points = new SobolPoints();
  private final double[] squaredRadius = Tile.create();
  private long first;
  private final PseudoNormals padding = new PseudoNormals();

  /** The most leading dimensions. The weights of more would vary too much. */
  public static final int DIMENSIONS = 4;

  /** The dimensions that have direction numbers. Any further normals are pseudo-random. */
  public static final int ALL_DIMENSIONS = SobolPoints.DIMENSIONS;

  /** The likelihood ratio of a point at the given distance from the origin. */
  public static double weight(int dimensions, double radius) {
    return pow(WIDENING, dimensions) * exp(-radius * radius / 4);
  }

  /**
   * Starts the replicate that belongs to {@code seed}, with any further normals from {@code
   * noiseSeed}.
   */
  public void start(long seed, long noiseSeed) {
    points.scramble(seed);
    padding.start(noiseSeed);
  }

  /** Moves to the tile that begins at point {@code index}, a multiple of the tile's size. */
  public void moveTo(long index) {
    first = index;

    Tile.fill(0, squaredRadius);
  }

  @Override
  public void next(double[] out) {
    padding.next(out);
  }

  @Override
  public void leading(int dimension, double[] out) {
    points.fill(dimension, first, out);
    InverseNormal.apply(WIDENING, out);
    Tile.addProduct(out, out, squaredRadius);
  }

  @Override
  public void quasi(int dimension, double[] out) {
    points.fill(dimension, first, out);
    InverseNormal.apply(1, out);
  }

  /** The likelihood ratios of the tile just drawn, each divided by the ratio at the origin. */
  public double[] relativeWeights() {
    EXPONENTIAL.apply(-0.25, squaredRadius, squaredRadius);
    return squaredRadius;
  }
}
