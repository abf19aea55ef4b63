package org.arrears.internal.sampling;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sqrt;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;

/**
 * The normal law as a stack of layers that lie wholly under its density (McFarland 2016), and the
 * overhang that they leave. Each layer holds one share in {@link #SHARES} of the mass, so a draw
 * from one is a uniform number times its width. An instance draws from the overhang, on one thread.
 */
final class Ziggurat {
  /** Commons RNG's ziggurat has 256, and so meets its slow overhang over three times as often. */
  static final int SHARES = 1024;

  /** Where each layer's top meets the density, from the bottom up, and then the peak. */
  private static final double[] EDGES = edges();

  /** The shares from this one on are the overhang's. */
  static final int LAYERS = EDGES.length - 1;

  private static final double[] HEIGHTS = Arrays.stream(EDGES).map(Ziggurat::density).toArray();
  private static final SharedStateDiscreteSampler COVERS =
      AliasMethodDiscreteSampler.of(new SplitMix64(0L), coverAreas());

  private final UniformRandomProvider uniforms;
  private final SharedStateDiscreteSampler covers;

  Ziggurat(UniformRandomProvider uniforms) {
    this.uniforms = uniforms;
    covers = COVERS.withUniformRandomProvider(uniforms);
  }

  /** How far a layer reaches on each side of 0. */
  static double width(int layer) {
    return EDGES[layer];
  }

  /** The size of a draw from the overhang, by rejection from the shapes that cover it. */
  double overhang() {
    while (true) {
      int cover = covers.sample();
      double across = uniforms.nextDouble();
      double up = uniforms.nextDouble();
      if (cover == 0) {
        double excess = -log(1 - across) / EDGES[0];
        if (isBelow(up, excess * excess / 2)) {
          return EDGES[0] + excess;
        }
      } else {
        double x = EDGES[cover] + across * (EDGES[cover - 1] - EDGES[cover]);
        double y = HEIGHTS[cover - 1] + up * (HEIGHTS[cover] - HEIGHTS[cover - 1]);
        if (isBelow(y / HEIGHTS[cover], (x - EDGES[cover]) * (x + EDGES[cover]) / 2)) {
          return x;
        }
      }
    }
  }

  /** Whether {@code y < exp(-d)}, for d of 0 or more. The start of the series mostly settles it. */
  private static boolean isBelow(double y, double d) {
    return y < 1 - d || (y < 1 - d + d * d / 2 && y < exp(-d));
  }

  private static double density(double x) {
    return exp(-x * x / 2);
  }

  /** An exponential covers the tail. A box covers what lies beside each later layer, or on top. */
  private static double[] coverAreas() {
    double[] areas = new double[EDGES.length];
    areas[0] = HEIGHTS[0] / EDGES[0];
    for (int i = 1; i < areas.length; i++) {
      areas[i] = (EDGES[i - 1] - EDGES[i]) * (HEIGHTS[i] - HEIGHTS[i - 1]);
    }
    return areas;
  }

  private static double[] edges() {
    double[] edges = new double[SHARES];
    int count = 0;
    for (double x = nextEdge(4, 0); x > 0; x = nextEdge(x, density(x))) {
      edges[count++] = x;
    }
    return Arrays.copyOf(edges, count + 1);
  }

  /** The widest layer of one share on a floor, by Newton's method from outside; 0 if none fits. */
  private static double nextEdge(double outside, double floor) {
    double share = sqrt(Math.PI / 2) / SHARES;
    double x = outside;
    double step;
    do {
      double top = density(x);
      double slope = top * (1 - x * x) - floor;
      if (slope >= 0) {
        return 0;
      }
      step = (x * (top - floor) - share) / slope;
      x -= step;
    } while (Math.abs(step) > 1e-11 && x > 0);
    return Math.max(x, 0);
  }
}
