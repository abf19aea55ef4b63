package org.arrears.internal.program;

import static java.lang.StrictMath.sqrt;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.arrears.internal.sampling.SobolNormals;
import org.jspecify.annotations.Nullable;

/**
 * Where a quantity's mass lies among the leading normals z. Times the normal density, {@code exp(v
 * z)} is a bump at {@code z = v}. So sums and products of exponentials have their mass in a box,
 * which follows from the instructions alone, however far out it is.
 */
final class MassRegion {
  private static final int SIZE = SobolNormals.DIMENSIONS;

  /** Of zero, which has no mass. */
  static final MassRegion NONE =
      new MassRegion(
          filled(Double.POSITIVE_INFINITY), filled(Double.NEGATIVE_INFINITY), filled(0), 0);

  /** Of a constant, or of a normal that is not a leading one. */
  static final MassRegion NOISE = new MassRegion(filled(0), filled(0), filled(0), 0);

  /** Of anything that grows more slowly than an exponential. */
  static final MassRegion BOUNDED = NOISE.bent();

  final double[] low;
  final double[] high;

  /** The largest deviation of an exponent that the leading normals do not account for. */
  final double unsteered;

  /** Its coefficients on the leading normals, if it is linear in normals. */
  private final double @Nullable [] slopes;

  private MassRegion(double[] low, double[] high, double @Nullable [] slopes, double unsteered) {
    this.low = low;
    this.high = high;
    this.slopes = slopes;
    this.unsteered = unsteered;
  }

  /** That of all of a program's outputs together. */
  static MassRegion of(Program program) {
    MassRegion[] all = new MassRegion[program.steps.length + 1];
    all[Instruction.NONE + 1] = NONE;
    for (int i = 0; i < program.steps.length; i++) {
      Instruction step = program.steps[i];
      all[i + 1] = step.operation().spread(all[step.x() + 1], all[step.y() + 1], all[step.z() + 1]);
    }
    MassRegion whole = NONE;
    for (int output : program.outputs) {
      whole = whole.plus(all[output + 1]);
    }
    return whole.isEmpty() ? NOISE : whole;
  }

  /** With mass up to some distance on both sides of the origin, along each of the first normals. */
  static MassRegion within(List<Double> reach) {
    double[] high = filled(0);
    Arrays.setAll(high, i -> i < reach.size() ? reach.get(i) : 0);
    return new MassRegion(scaled(-1, high), high, null, 0);
  }

  static MassRegion leading(int dimension) {
    double[] slopes = filled(0);
    slopes[dimension] = 1;
    return new MassRegion(NOISE.low, NOISE.high, slopes, 0);
  }

  /** Of {@code factor} times this, plus a constant. */
  MassRegion line(double factor, double constant) {
    MassRegion scaled =
        factor == 0
            ? NONE
            : slopes == null ? this : new MassRegion(low, high, scaled(factor, slopes), unsteered);
    return constant == 0 ? scaled : scaled.plus(NOISE);
  }

  MassRegion plus(MassRegion other) {
    if (other.equals(NONE) || equals(NONE)) {
      return equals(NONE) ? other : this;
    }
    return new MassRegion(
        each(low, other.low, Math::min),
        each(high, other.high, Math::max),
        slopes == null || other.slopes == null ? null : each(slopes, other.slopes, Double::sum),
        Math.max(unsteered, other.unsteered));
  }

  MassRegion times(MassRegion other) {
    return new MassRegion(
        each(low, other.low, Double::sum),
        each(high, other.high, Double::sum),
        null,
        Math.max(unsteered, other.unsteered));
  }

  MassRegion inverse() {
    return isEmpty() ? this : new MassRegion(scaled(-1, high), scaled(-1, low), null, unsteered);
  }

  /** Of a positive power of this. */
  MassRegion power(double exponent) {
    return new MassRegion(scaled(exponent, low), scaled(exponent, high), null, exponent * unsteered)
        .plus(BOUNDED);
  }

  /** The same, but no longer linear. */
  MassRegion bent() {
    return new MassRegion(low, high, null, unsteered);
  }

  /**
   * Of the exponential of {@code factor} times this. If this is not linear, only a probe can tell.
   */
  MassRegion exp(double factor, double deviation) {
    if (slopes == null) {
      return BOUNDED;
    }
    double[] centre = scaled(factor, slopes);
    double rest = deviation * deviation;
    for (double coordinate : centre) {
      rest -= coordinate * coordinate;
    }
    return new MassRegion(centre, centre, null, sqrt(Math.max(0, rest)));
  }

  /** How far from the origin the box reaches. */
  double reach() {
    double squares = 0;
    for (int i = 0; i < SIZE; i++) {
      squares += Math.max(low[i] * low[i], high[i] * high[i]);
    }
    return sqrt(squares);
  }

  private boolean isEmpty() {
    return low[0] > high[0];
  }

  private static double[] each(double[] first, double[] second, DoubleBinaryOperator join) {
    double[] joined = new double[SIZE];
    for (int i = 0; i < SIZE; i++) {
      joined[i] = join.applyAsDouble(first[i], second[i]);
    }
    return joined;
  }

  private static double[] scaled(double factor, double[] numbers) {
    double[] scaled = new double[SIZE];
    for (int i = 0; i < SIZE; i++) {
      scaled[i] = factor * numbers[i];
    }
    return scaled;
  }

  private static double[] filled(double value) {
    double[] all = new double[SIZE];
    Arrays.fill(all, value);
    return all;
  }
}
