package org.arrears.internal.sampling;

import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.arrears.internal.kernel.Tile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplingTest {
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  @Test
  void eachLaneGivesTheStreamOfCommonsRng() {
    XoroshiroLanes lanes = new XoroshiroLanes();
    lanes.seed(new SplitMix64(7L));
    SplitMix64 seeds = new SplitMix64(7L);
    List<XoRoShiRo128PlusPlus> expected =
        Stream.generate(() -> new XoRoShiRo128PlusPlus(seeds.longs(2).toArray()))
            .limit(XoroshiroLanes.COUNT)
            .toList();
    long[] bits = new long[XoroshiroLanes.COUNT];
    for (int draw = 0; draw < 2000; draw++) {
      lanes.next(bits);
      assertThat(
              Arrays.equals(
                  bits, expected.stream().mapToLong(XoRoShiRo128PlusPlus::nextLong).toArray()))
          .isTrue();
    }
  }

  @Test
  void theTailsQuantileInvertsItsProbability() {
    for (double z = 0; z < 22; z += 0.01) {
      assertThat(NormalTail.quantile(NormalTail.probability(z))).isCloseTo(z, within(2e-14));
    }
  }

  @Test
  void eachLayerHoldsOneShareOfTheMass() {
    assertThat(Ziggurat.LAYERS).isBetween(Ziggurat.SHARES - 4, Ziggurat.SHARES - 1);
    for (int i = 0; i < Ziggurat.LAYERS; i++) {
      double floor = i == 0 ? 0 : NORMAL.density(Ziggurat.width(i - 1));
      double mass = 2 * Ziggurat.width(i) * (NORMAL.density(Ziggurat.width(i)) - floor);
      assertThat(mass * Ziggurat.SHARES).isCloseTo(1, within(1e-12));
    }
  }

  @Test
  void theOverhangIsWhatTheLayersLeaveOfTheNormalLaw() {
    Ziggurat ziggurat = new Ziggurat(new SplitMix64(1L));
    int cells = 551;
    long[] counts = new long[cells];
    for (int draw = 0; draw < 4_000_000; draw++) {
      counts[(int) Math.min(cells - 1, 100 * ziggurat.overhang())]++;
    }
    double[] expected =
        IntStream.range(0, cells)
            .mapToDouble(
                i -> leftBeyond(i / 100.0) - leftBeyond(i + 1 < cells ? (i + 1) / 100.0 : 40))
            .toArray();
    assertThat(new ChiSquareTest().chiSquareTest(expected, counts)).isGreaterThan(1e-3);
  }

  /** The chance of a size above x, less the layers' part of it. */
  private static double leftBeyond(double x) {
    return 2 * NORMAL.cumulativeProbability(-x)
        - IntStream.range(0, Ziggurat.LAYERS)
                .mapToDouble(i -> Math.max(0, 1 - x / Ziggurat.width(i)))
                .sum()
            / Ziggurat.SHARES;
  }

  @Test
  void pseudoNormalsFollowTheNormalLawIntoTheTails() {
    PseudoNormals normals = new PseudoNormals();
    normals.start(1);
    long[] counts = new long[38];
    double[] tile = Tile.create();
    for (int draw = 0; draw < 20_000; draw++) {
      normals.next(tile);
      for (double z : tile) {
        counts[(int) Math.max(0, Math.min(counts.length - 1, 4 * z + 19))]++;
      }
    }
    double[] expected =
        IntStream.range(0, counts.length)
            .mapToDouble(
                i ->
                    NORMAL.probability(
                        i == 0 ? -40 : (i - 19) / 4.0,
                        i == counts.length - 1 ? 40 : (i - 18) / 4.0))
            .toArray();
    assertThat(new ChiSquareTest().chiSquareTest(expected, counts)).isGreaterThan(1e-3);
  }

  @Test
  void theTwoNormalsOfAPairAreUncorrelatedAndSoAreTheirSquares() {
    PseudoNormals normals = new PseudoNormals();
    normals.start(1);
    double[][] draws = new double[4][256 * Tile.SIZE];
    double[] tile = Tile.create();
    int pairs = XoroshiroLanes.COUNT;
    for (int draw = 0; draw < 512; draw++) {
      normals.next(tile);
      for (int i = 0; i < Tile.SIZE; i++) {
        draws[i / pairs][draw * pairs + i % pairs] = tile[i];
        draws[2 + i / pairs][draw * pairs + i % pairs] = tile[i] * tile[i];
      }
    }
    assertThat(new PearsonsCorrelation().correlation(draws[0], draws[1]))
        .isCloseTo(0, within(4 / 512.0));
    assertThat(new PearsonsCorrelation().correlation(draws[2], draws[3]))
        .isCloseTo(0, within(4 / 512.0));
  }

  @Test
  void inverseNormalMatchesCommonsMathFromTheCentreToTheLastCell() {
    double[] x =
        IntStream.range(0, Tile.SIZE)
            .mapToDouble(i -> (i % 2 == 0 ? 1 : -1) * (1 - pow(2, -32.0 * i / (Tile.SIZE - 1))))
            .toArray();
    double[] z = x.clone();
    InverseNormal.apply(1, z);
    for (int i = 0; i < Tile.SIZE; i++) {
      assertThat(z[i]).isCloseTo(sqrt(2) * Erf.erfInv(x[i]), within(1e-11));
      assertThat(NORMAL.cumulativeProbability(-Math.abs(z[i])) / (1 - Math.abs(x[i])))
          .isCloseTo(0.5, within(1e-10));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 5, 10})
  void aScrambledTileHasOnePointInEveryBoxOfItsVolume(int firstBits) {
    SobolPoints points = new SobolPoints();
    points.scramble(firstBits);
    double[] first = Tile.create();
    double[] second = Tile.create();
    points.fill(0, 5L * Tile.SIZE, first);
    points.fill(1, 5L * Tile.SIZE, second);
    assertThat(
            IntStream.range(0, Tile.SIZE)
                .map(
                    i ->
                        (int) ((first[i] + 1) / 2 * (1 << firstBits)) * Tile.SIZE
                            + (int) ((second[i] + 1) / 2 * (Tile.SIZE >> firstBits)))
                .distinct())
        .hasSize(Tile.SIZE);
  }

  /**
   * Under Owen's scrambling the points lie independently in their cells; under a shift they would
   * not.
   */
  @Test
  void replicateMeansHaveTheVarianceOfNestedScrambling() {
    SobolPoints points = new SobolPoints();
    double[] tile = Tile.create();
    double[] errors =
        IntStream.range(0, 4000)
            .mapToDouble(
                seed -> {
                  points.scramble(seed);
                  points.fill(0, 0, tile);
                  return Tile.sum(tile, Tile.SIZE) * sqrt(3.0 * Tile.SIZE);
                })
            .toArray();
    assertThat(Arrays.stream(errors).map(e -> e * e).average().orElseThrow()).isBetween(0.8, 1.25);
    assertThat(Arrays.stream(errors).map(e -> e * e * e * e).average().orElseThrow()).isLessThan(6);
  }
}
