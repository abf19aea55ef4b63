package org.arrears.internal.sde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FactorisationTest {
  @Test
  void theColumnsGiveBackACovarianceOfAnyRankAndScale() {
    SplittableRandom random = new SplittableRandom(1);
    for (int draw = 0; draw < 2000; draw++) {
      int size = 1 + random.nextInt(5);
      int rank = 1 + random.nextInt(size);
      double[][] loadings = new double[size][];
      for (int i = 0; i < size; i++) {
        double scale = Math.scalb(1.0, -random.nextInt(60));
        loadings[i] = random.doubles(rank, -scale, scale).toArray();
      }
      double[][] covariance = new double[size][];
      Arrays.setAll(covariance, i -> Matrices.times(loadings, loadings[i]));
      boolean[] all = new boolean[size];
      Arrays.fill(all, true);
      List<double[]> columns = Factorisation.columns(covariance, all);
      assertThat(columns.size()).isBetween(rank, size);
      for (int n = 0; n < size * size; n++) {
        int i = n / size;
        int j = n % size;
        assertThat(columns.stream().mapToDouble(column -> column[i] * column[j]).sum())
            .isCloseTo(
                covariance[i][j], within(1e-13 * Math.sqrt(covariance[i][i] * covariance[j][j])));
      }
    }
  }

  @Test
  void aCorrelationOfOneTakesOneNormal() {
    assertThat(Factorisation.columns(new double[][] {{4, 6}, {6, 9}}, new boolean[] {true, true}))
        .singleElement()
        .satisfies(
            column -> assertThat(column).containsExactly(new double[] {2, 3}, within(1e-14)));
  }
}
