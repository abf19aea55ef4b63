package org.arrears.internal.sde;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.arrears.internal.flow.Memo;

/**
 * {@code dx = (b + A x) dt + dW}, where dW has the covariance C dt, and b and C are constant in
 * pieces.
 */
public final class LinearSde {
  private static final int SERIES_TERMS = 14;
  private static final double SERIES_REACH = 0.125;

  private final List<Piece> pieces;

  LinearSde(List<Piece> pieces) {
    this.pieces = pieces;
  }

  /** How many variables the state has. */
  public int size() {
    return pieces.get(0).intercept.length;
  }

  /** Whether the drift of one variable reads another. */
  boolean reads(int variable, int other) {
    return pieces.get(0).slope[variable][other] != 0;
  }

  /** The exact step between two times. */
  public Step over(double from, double to) {
    Step step = null;
    double start = from;
    for (Piece piece : pieces) {
      if (piece.until > start) {
        Step next = piece.over(Math.min(to, piece.until) - start);
        step = step == null ? next : step.then(next);
        start = piece.until;
        if (start >= to) {
          break;
        }
      }
    }
    return Objects.requireNonNull(step);
  }

  /** The coefficients up to a time. */
  static final class Piece {
    private final double until;
    private final double[] intercept;
    private final double[][] slope;
    private final double[][] noise;
    private final double speed;
    private final Memo<Double, Step> steps = new Memo<>(1 << 15, this::solve);

    Piece(double until, double[] intercept, double[][] slope, double[][] noise) {
      this.until = until;
      this.intercept = intercept;
      this.slope = slope;
      this.noise = noise;
      speed = Arrays.stream(slope).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
    }

    Step over(double interval) {
      return steps.get(interval);
    }

    /** A Taylor series on a short interval, then doubling. Nothing is divided by an eigenvalue. */
    private Step solve(double interval) {
      int doublings = Math.max(0, Math.getExponent(speed * interval / SERIES_REACH) + 1);
      double h = Math.scalb(interval, -doublings);
      int size = intercept.length;
      double[][] identity = Matrices.identity(size);
      double[][] average = Matrices.identity(size);
      double[][] covariance = Matrices.plus(noise, 0, noise);
      double[][] product = new double[size][size];
      for (int k = SERIES_TERMS; k >= 2; k--) {
        Matrices.multiply(slope, average, product);
        for (int i = 0; i < size; i++) {
          for (int j = 0; j < size; j++) {
            average[i][j] = identity[i][j] + h / k * product[i][j];
          }
        }
        Matrices.multiply(slope, covariance, product);
        for (int i = 0; i < size; i++) {
          for (int j = 0; j < size; j++) {
            covariance[i][j] = noise[i][j] + h / k * (product[i][j] + product[j][i]);
          }
        }
      }
      // Squaring the transition itself would double its rounding each time; squaring its gap from
      // the identity does not.
      double[][] gap = Matrices.plus(new double[size][size], h, Matrices.times(slope, average));
      Step step =
          new Step(
              Matrices.plus(identity, 1, gap),
              Matrices.plus(new double[size], h, Matrices.times(average, intercept)),
              Matrices.plus(new double[size][size], h, covariance));
      for (int i = 0; i < doublings; i++) {
        Step twice = step.then(step);
        gap = Matrices.plus(Matrices.times(gap, gap), 2, gap);
        step = new Step(Matrices.plus(identity, 1, gap), twice.drift, twice.covariance);
      }
      return step;
    }
  }
}
