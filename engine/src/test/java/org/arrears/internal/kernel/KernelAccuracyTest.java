package org.arrears.internal.kernel;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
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

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e-3, 1, 30, 700})
  void logarithmMatchesStrictMath(double reach) {
    double[] x = Arrays.stream(spread(-reach, 0)).map(StrictMath::exp).toArray();
    double[] out = x.clone();
    new Logarithm().rootOfLog(0, -1, out);
    for (int i = 0; i < Tile.SIZE; i++) {
      assertThat(out[i] * out[i]).isCloseTo(-log(x[i]), within(-3e-15 * log(x[i]) + 1e-30));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 20, 39})
  void radiusOfAPackedUniformMatchesStrictMath(int zeros) {
    double[] x = Arrays.stream(spread(0x1p-40, 1 - 0x1p-40)).map(f -> 64 + zeros + f).toArray();
    double[] out = x.clone();
    Logarithm.radiusOfPacked(out, Tile.create());
    for (int i = 0; i < Tile.SIZE; i++) {
      assertThat(-out[i] * out[i] / 2)
          .isNegative()
          .isCloseTo(log(Math.scalb(x[i] - 63 - zeros, -1 - zeros)), within(1e-15 * (1 + zeros)));
    }
  }

  @Test
  void aDigitalPaysNothingAtItsStrike() {
    double[] x = Arrays.copyOf(new double[] {-1, -1e-200, 0, 1e-200, 1}, Tile.SIZE);
    double[] out = Tile.create();
    PayoffKernel.INDICATOR.add(1, x, 0, 0, x, 1, out, out);
    assertThat(out).startsWith(0, 0, 0, 1, 1);
  }
}
