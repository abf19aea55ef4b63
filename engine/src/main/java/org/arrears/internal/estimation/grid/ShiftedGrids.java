package org.arrears.internal.estimation.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arrears.internal.estimation.Budget;
import org.arrears.internal.plan.piece.Piece;
import org.arrears.simulation.Block;

/**
 * A piece's lattice in each of its markets. A sensitivity's jumps lie a bump apart, so each market
 * is cut at its own. They take the same shifts, and so most of their errors cancel.
 */
record ShiftedGrids(List<ShiftedGrid> sides, List<Double> weights) {
  /** Those of a piece, if it has one in every market. */
  static Optional<ShiftedGrids> of(Piece piece) {
    List<ShiftedGrid> sides = new ArrayList<>();
    for (Piece side : piece.sides()) {
      Optional<Survey> survey = Survey.of(side);
      if (survey.isEmpty()) {
        return Optional.empty();
      }
      sides.add(new ShiftedGrid(survey.get()));
    }
    return Optional.of(new ShiftedGrids(sides, piece.weights()));
  }

  double bias() {
    double bias = 0;
    for (int i = 0; i < sides.size(); i++) {
      bias += Math.abs(weights.get(i)) * sides.get(i).bias();
    }
    return bias;
  }

  long fewestPoints() {
    long points = 0;
    for (ShiftedGrid side : sides) {
      points = Math.max(points, side.fewestPoints());
    }
    return points;
  }

  int passes(long points) {
    int passes = 0;
    for (ShiftedGrid side : sides) {
      passes = Math.max(passes, side.passes(points));
    }
    return passes;
  }

  /** The tally of some passes. Its sum is a bound on the parts whose cuts could not be found. */
  Block.Tally sample(long points, int firstPass, int count, long seed) {
    double[] totals = new double[Budget.REPLICATES];
    double unresolved = 0;
    for (int i = 0; i < sides.size(); i++) {
      ShiftedGrid.Sums sums = sides.get(i).sample(points, firstPass, count, seed);
      double weight = weights.get(i);
      for (int replicate = 0; replicate < totals.length; replicate++) {
        totals[replicate] += weight * sums.replicates()[replicate];
      }
      unresolved += Math.abs(weight) * sums.unresolved();
    }
    List<Double> replicates = new ArrayList<>(totals.length);
    for (double total : totals) {
      replicates.add(total);
    }
    return new Block.Tally(unresolved, 0, replicates);
  }
}
