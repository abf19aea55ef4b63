package org.arrears.internal.plan.smile;

import static java.lang.StrictMath.sqrt;

import java.util.function.IntFunction;
import org.arrears.internal.flow.Shape;
import org.arrears.internal.program.ProgramBuilder;
import org.arrears.internal.program.Quantity;
import org.arrears.model.Dynamics;

/**
 * SABR at a beta of 0 in one exact step, from Choi, Liu and Seo (2019). With {@code v = nu
 * sqrt(t)}, the volatility's log moves by {@code Z = v z - v^2 / 2}, and the rate by {@code alpha /
 * nu} times
 *
 * <pre>rho (exp(Z) - 1) + sqrt(1 - rho^2) cos(angle) exp(Z / 2) sqrt(2 cosh(D) - 2 cosh(Z))</pre>
 *
 * <p>Here (x, y) are normals at that angle, and {@code D^2 = Z^2 + v^2 (x^2 + y^2)}. Written with
 * {@code sinh(a) / a}, it is smooth in all three normals and never divides by nu.
 */
record NormalSabr(ProgramBuilder program, Dynamics.Sabr sabr, double time) {
  private static final double SERIES_REACH = 0.25;

  /** The rate's move. The first normal is the one that it follows when nu is small. */
  Quantity move(IntFunction<Quantity> normals) {
    double v = sabr.nu() * sqrt(time);
    double rho = sabr.rho();
    double rest = sqrt((1 - rho) * (1 + rho));
    Quantity along = normals.apply(0);
    Quantity across = normals.apply(1);
    Quantity x = program.settle(along.times(rest).plus(-rho, across));
    Quantity z = program.settle(along.times(rho).plus(rest, across)).plus(-v / 2);
    Quantity y = normals.apply(2);
    Quantity distance =
        root(
            program.multiply(z, z).plus(1, program.multiply(x, x)).plus(1, program.multiply(y, y)));
    double largest = v * (2 * ProgramBuilder.REACH + 4 * v);
    Quantity chord =
        root(
            program.multiply(
                sinhOver(distance.plus(1, z).times(v / 2), largest),
                sinhOver(distance.plus(-1, z).times(v / 2), largest)));
    Quantity both =
        program
            .multiply(z, sinhOver(z.times(v / 2), largest))
            .times(rho)
            .plus(rest, program.multiply(x, chord));
    Quantity move =
        program.multiply(program.exponential(z.times(v / 2), largest / ProgramBuilder.REACH), both);
    return program
        .within(move, v * Math.max(0.5, Math.abs(rho)), v * Math.max(0.5, rest), v / 2)
        .times(sabr.alpha() * sqrt(time));
  }

  private Quantity root(Quantity square) {
    return program.curve(Shape.power(0.5), square);
  }

  /**
   * {@code sinh(a) / a}: a series at a small share of a, and then doubling, with {@code m = cosh -
   * 1}.
   */
  private Quantity sinhOver(Quantity a, double largest) {
    int doublings = Math.max(0, Math.getExponent(largest / SERIES_REACH) + 1);
    Quantity square = program.multiply(a, a).times(Math.scalb(1.0, -2 * doublings));
    Quantity ratio = Quantity.of(1);
    Quantity m = Quantity.of(0);
    for (int k = 6; k > 0; k--) {
      ratio = program.multiply(square, ratio).times(1.0 / (2 * k * (2 * k + 1))).plus(1);
      m = program.multiply(square, m.plus(1)).times(1.0 / (2 * k * (2 * k - 1)));
    }
    for (int i = 0; i < doublings; i++) {
      ratio = program.multiply(ratio, m.plus(1));
      m = program.multiply(m, m.plus(2)).times(2);
    }
    return ratio;
  }
}
