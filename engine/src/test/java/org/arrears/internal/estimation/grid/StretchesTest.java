package org.arrears.internal.estimation.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.arrears.internal.kernel.Tile;
import org.junit.jupiter.api.Test;

class StretchesTest {
  private static final double REACH = 8.5;

  @Test
  void aStretchWhereThePayoffIsZeroGivesUpAllPointsButOne() {
    double[] call = Tile.create();
    Arrays.fill(call, Tile.SIZE / 2, Tile.SIZE, 1);
    double[] strike = {0};
    assertThat(new Stretches(-REACH, REACH, strike, call).firstPoints(32))
        .containsExactly(0, 1, 32);
    assertThat(new Stretches(-REACH, REACH, strike, null).firstPoints(64))
        .containsExactly(0, 32, 64);
  }

  /** A stretch with no point would bias the estimate. */
  @Test
  void everyStretchKeepsAPoint() {
    SplittableRandom random = new SplittableRandom(1);
    for (int draw = 0; draw < 2000; draw++) {
      double[] kinks = random.doubles(1 + random.nextInt(6), -REACH, REACH).sorted().toArray();
      double[] scan = Tile.create();
      scan[random.nextInt(Tile.SIZE)] = random.nextInt(2);
      Stretches stretches = new Stretches(-REACH, REACH, kinks, scan);
      long points = (long) Math.ceil(stretches.fewestPoints());
      assertThat(stretches.firstPoints(points))
          .hasSize(kinks.length + 2)
          .startsWith(0)
          .endsWith(points)
          .isSorted()
          .doesNotHaveDuplicates();
    }
  }
}
