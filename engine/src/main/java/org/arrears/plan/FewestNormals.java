package org.arrears.plan;

import static java.lang.StrictMath.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.arrears.program.ProgramBuilder;
import org.arrears.program.Quantity;

/**
 * Rewrites Gaussian variables on as few normals as they span, by Gram and Schmidt. The first
 * variable gets the first normal to itself, so a strike on it lies along one axis of the Sobol
 * cube.
 */
final class FewestNormals {
  /** Leaving out a deviation this small a share of the whole moves a mean by its square. */
  private static final double NEGLIGIBLE = 1e-7;

  private static final double ROUNDING = 1e-14;

  private final ProgramBuilder program;
  private final List<double[]> basis = new ArrayList<>();

  FewestNormals(ProgramBuilder program) {
    this.program = program;
  }

  /** The zero-mean variable with the given coefficients on independent normals. */
  Quantity express(double... loadings) {
    double[] rest = loadings.clone();
    double[] coefficients = new double[basis.size()];
    // The second pass removes what rounding left of the first.
    for (int pass = 0; pass < 2; pass++) {
      for (int k = 0; k < coefficients.length; k++) {
        double overlap = dot(rest, basis.get(k));
        coefficients[k] += overlap;
        for (int i = 0; i < rest.length; i++) {
          rest[i] -= overlap * basis.get(k)[i];
        }
      }
    }
    Quantity sum = Quantity.of(0);
    for (int k = 0; k < coefficients.length; k++) {
      sum = sum.plus(coefficients[k], program.sharedNormal(k));
    }
    double length = sqrt(dot(rest, rest));
    if (length <= Math.max(ROUNDING, NEGLIGIBLE * sqrt(dot(loadings, loadings)))) {
      return sum;
    }
    basis.add(Arrays.stream(rest).map(x -> x / length).toArray());
    return sum.plus(length, program.sharedNormal(basis.size() - 1));
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
