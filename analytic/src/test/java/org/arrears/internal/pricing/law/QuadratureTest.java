package org.arrears.internal.pricing.law;

import static java.lang.StrictMath.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class QuadratureTest {
  @Test
  void aKinkIsIntegratedInFull() {
    assertThat(Quadrature.adaptive(x -> Math.abs(x - 0.3), 0, 1)).isCloseTo(0.29, within(1e-14));
  }

  @Test
  void anIntegralThatDoesNotSettleIsRefused() {
    assertThatThrownBy(() -> Quadrature.adaptive(x -> pow(x, -0.9), 0, 1))
        .isInstanceOf(NoClosedForm.class)
        .hasMessageContaining("does not converge");
  }
}
