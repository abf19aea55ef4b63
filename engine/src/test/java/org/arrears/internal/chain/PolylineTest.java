package org.arrears.internal.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

/** The means of broken lines, on which the dual's martingale rests. */
class PolylineTest {
  @Test
  void theMeanOfACallAndADigitalIsBacheliers() {
    Polyline line =
        Polyline.of(
            IntStream.rangeClosed(-20, 20).mapToDouble(i -> i / 4.0).toArray(),
            List.of((x, y) -> x > 0.37 ? 2 : 0, (x, y) -> x + 0.9),
            List.of((x, y) -> x - 0.37));
    NormalDistribution normal = new NormalDistribution(null, 0, 1);
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      double centre = 3 * random.nextGaussian();
      double deviation = 0.05 + 2 * random.nextDouble();
      double expected = 0.73 * normal.cumulativeProbability((centre - 0.37) / deviation);
      for (double[] call : new double[][] {{-0.9, 1}, {0.37, -1}, {1.1, 1}}) {
        double z = (centre - call[0]) / deviation;
        expected += call[1] * deviation * (z * normal.cumulativeProbability(z) + normal.density(z));
      }
      assertThat(line.mean(centre, deviation)).isCloseTo(expected, within(1e-9));
      assertThat(new Smoothed(line, deviation).applyAsDouble(centre))
          .isCloseTo(line.mean(centre, deviation), within(1e-13));
    }
  }
}
