package org.arrears.internal.kernel;

import static java.lang.StrictMath.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelAccuracyTest {
  private static double[] spread(double from, double to) {
    return IntStream.range(0, Tile.SIZE)
        .mapToDouble(i -> from + (to - from) * i / (Tile.SIZE - 1))
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 0.1, 0.2, 0.5, 1, 7, 64, 700})
  void exponentialMatchesStrictMathOverItsReach(double reach) {
    double[] x = spread(-reach, reach);
    double[] out = Tile.create();
    Exponential.within(reach).apply(1, x, out);
    for (int i = 0; i < Tile.SIZE; i++) {
      assertThat(out[i] / exp(x[i])).isCloseTo(1, within(1e-14 * Math.max(0.1, reach)));
    }
  }

  @Test
  void exponentialOverflowsAndUnderflowsLikeStrictMath() {
    double[] x = spread(-800, 800);
    Exponential.within(800).apply(1, x, x);
    assertThat(x[0]).isZero();
    assertThat(x[Tile.SIZE - 1]).isInfinite();
  }

  @Test
  void aDigitalPaysNothingAtItsStrike() {
    double[] x = Arrays.copyOf(new double[] {-1, -1e-200, 0, 1e-200, 1}, Tile.SIZE);
    double[] out = Tile.create();
    PayoffKernel.INDICATOR.add(1, x, 0, 0, x, 1, out, out);
    assertThat(out).startsWith(0, 0, 0, 1, 1);
  }
}
