package org.arrears.internal.pricing.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class ChebyshevTest {
  @Test
  void aSeriesMatchesASmoothFunctionToRoundingInsideItsRangeAndBeyond() {
    for (double slope = 0.002; slope < 0.3; slope *= 2) {
      double held = slope;
      DoubleUnaryOperator rate = z -> Math.exp(held * z) / (3 + Math.exp(-held * z / 4));
      DoubleUnaryOperator series = Chebyshev.within(9, rate);
      assertThat(series).isNotSameAs(rate);
      for (double z = -12; z < 12; z += 0.037) {
        assertThat(series.applyAsDouble(z)).isCloseTo(rate.applyAsDouble(z), within(3e-15));
      }
    }
  }

  @Test
  void aConstantKeepsItsBitsSoThatADigitalAtTheMoneyKeepsItsSide() {
    DoubleUnaryOperator series = Chebyshev.within(9, z -> 0.0371);
    for (double z = -9; z <= 9; z += 0.25) {
      assertThat(series.applyAsDouble(z)).isEqualTo(0.0371);
    }
  }

  @Test
  void aFunctionThatBendsJumpsGrowsOrFailsIsLeftAsItIs() {
    List<DoubleUnaryOperator> hard =
        List.of(
            z -> Math.max(z - 8.9, 0),
            Math::abs,
            z -> z > 1 ? 1e-9 : 0,
            z -> Math.exp(z),
            z -> 1 / (1 + z * z),
            z -> Math.sqrt(z + 8));
    for (DoubleUnaryOperator function : hard) {
      assertThat(Chebyshev.within(9, function)).isSameAs(function);
    }
  }
}
