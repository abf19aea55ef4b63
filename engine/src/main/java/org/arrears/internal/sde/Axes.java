package org.arrears.internal.sde;

import static java.lang.StrictMath.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.arrears.internal.program.ProgramBuilder;
import org.arrears.internal.program.Quantity;

/**
 * Perpendicular directions among independent normals, found by Gram and Schmidt from the variables
 * that matter most. The first variable gets the first axis to itself, so a strike on it lies across
 * one axis.
 */
public final class Axes {
  /** Leaving out a deviation this small a share of the whole moves a mean by its square. */
  private static final double NEGLIGIBLE = 1e-7;

  private static final double ROUNDING = 1e-14;

  private final List<double[]> loadings;
  private final List<double[]> directions = new ArrayList<>();
  private final List<double[]> recipes = new ArrayList<>();

  /** For the zero-mean variables that have the given coefficients on the normals. */
  public Axes(List<double[]> loadings) {
    this.loadings = loadings;
  }

  /** How many axes there are. */
  public int size() {
    return directions.size();
  }

  /** Adds an axis for what the axes so far leave of one variable, if they leave anything. */
  public void cover(int variable) {
    double[] recipe = new double[loadings.size()];
    recipe[variable] = 1;
    cover(recipe, loadings.get(variable));
  }

  /** The same for a weighted sum of the variables. */
  public void cover(double[] weights) {
    double[] sum = new double[loadings.get(0).length];
    for (int i = 0; i < weights.length; i++) {
      sum = Matrices.plus(sum, weights[i], loadings.get(i));
    }
    cover(weights, sum);
  }

  private void cover(double[] weights, double[] whole) {
    double[] rest = whole;
    double[] recipe = weights;
    // The second pass removes what rounding left of the first.
    for (int pass = 0; pass < 2; pass++) {
      for (int k = 0; k < size(); k++) {
        double overlap = Matrices.dot(rest, directions.get(k));
        rest = Matrices.plus(rest, -overlap, directions.get(k));
        recipe = Matrices.plus(recipe, -overlap, recipes.get(k));
      }
    }
    double length = sqrt(Matrices.dot(rest, rest));
    if (length > Math.max(ROUNDING, NEGLIGIBLE * sqrt(Matrices.dot(whole, whole)))) {
      directions.add(Matrices.plus(new double[rest.length], 1 / length, rest));
      recipes.add(Matrices.plus(new double[recipe.length], 1 / length, recipe));
    }
  }

  /** The variables, when the axes cover them all: the first are the program's leading normals. */
  public List<Quantity> draw(ProgramBuilder program, int leading) {
    List<Quantity> normals = new ArrayList<>();
    for (int k = 0; k < size(); k++) {
      normals.add(k < leading ? program.leading(k) : program.noise());
    }
    return along(normals);
  }

  /**
   * The variables, given any draw of them. What that draw has along each of the first axes is
   * replaced by a leading normal. The rest is independent of it, so the law stays exact.
   */
  public List<Quantity> redraw(ProgramBuilder program, List<Quantity> drawn, int axes) {
    List<Quantity> changes = new ArrayList<>();
    for (int k = 0; k < axes; k++) {
      Quantity change = program.leading(k);
      for (int i = 0; i < drawn.size(); i++) {
        change = program.add(change, -recipes.get(k)[i], drawn.get(i));
      }
      changes.add(program.settle(change));
    }
    List<Quantity> moves = along(changes);
    return IntStream.range(0, drawn.size())
        .mapToObj(i -> drawn.get(i).plus(1, moves.get(i)))
        .toList();
  }

  private List<Quantity> along(List<Quantity> coordinates) {
    List<Quantity> variables = new ArrayList<>();
    for (double[] own : loadings) {
      Quantity sum = Quantity.of(0);
      for (int k = 0; k < coordinates.size(); k++) {
        double overlap = Matrices.dot(own, directions.get(k));
        sum =
            sum.plus(
                Math.abs(overlap) > ROUNDING * sqrt(Matrices.dot(own, own)) ? overlap : 0,
                coordinates.get(k));
      }
      variables.add(sum);
    }
    return variables;
  }
}
