package org.arrears.internal.plan.smile;

import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.arrears.internal.flow.Shape;
import org.arrears.internal.program.Bridge;
import org.arrears.internal.program.ProgramBuilder;
import org.arrears.internal.program.Quantity;
import org.arrears.model.Dynamics;

/**
 * SABR at a beta above 0, in time steps. It is drawn with the shifted rate X itself as the
 * numeraire. There X never reaches zero, so no step has to catch its absorption, and an option's
 * payoff over X is bounded. With {@code y = X^(1 - beta)}, from {@code X = 1}:
 *
 * <pre>dy = (1 - beta) s (dW + (1 - beta / 2) s dt / y),   ds = nu s (dZ + rho s dt / y)</pre>
 *
 * <p>The drifts and the shocks take turns, as in Strang's splitting.
 */
final class SabrSteps {
  /**
   * A beta of 1 is taken to be this much less, which moves a price by as small a share of itself.
   */
  static final double NEARLY_ONE = 1e-7;

  private static final int FEWEST = 8;
  private static final int MOST_AT_FIRST = 256;

  /** X is held between these, and s below the last, where the payoff over X has long been flat. */
  private static final double SMALLEST = 1e-9;

  private static final double LARGEST = 1e30;
  private static final double WILDEST = 1e6;

  private final ProgramBuilder program;
  private final Dynamics.Sabr sabr;
  private final double power;
  private final double interval;
  private Quantity y = Quantity.of(1);
  private Quantity volatility;
  private boolean started;

  /**
   * One step's normals: of the volatility's end, of the area under its path, and of what else moves
   * the rate.
   */
  private record Shock(Quantity end, Quantity area, Quantity own) {
    Shock mirrored() {
      return new Shock(end, area.times(-1), own);
    }
  }

  /**
   * Per unit of the volatility at a step's start: the root of its growth, and the root of its
   * integrated square.
   */
  private record Swing(Quantity root, Quantity deviation) {}

  /**
   * X at the end, from some number of steps and from half as many on the same Brownian motions.
   *
   * @param mirrored as the first, with the opposite areas. Sobol points do not reach those, so
   *     their noise would be most of the error.
   */
  record Ends(Quantity fine, Quantity coarse, Quantity mirrored) {}

  private SabrSteps(ProgramBuilder program, Dynamics.Sabr sabr, double level, double interval) {
    this.program = program;
    this.sabr = sabr;
    this.interval = interval;
    power = Math.max(NEARLY_ONE, 1 - sabr.beta());
    volatility = Quantity.of(relative(sabr, level));
  }

  /** The steps to start from: enough that neither the volatility nor y moves far in one. */
  static int fewest(Dynamics.Sabr sabr, double level, double time) {
    double pace = time * Math.max(pow(sabr.nu(), 2), pow(relative(sabr, level), 2) / 2);
    return Integer.highestOneBit(
        2 * (int) Math.max(FEWEST, Math.min(MOST_AT_FIRST, Math.ceil(16 * pace))) - 1);
  }

  /** X over its value {@code level} today. The two given normals end the two Brownian motions. */
  static Ends draw(
      ProgramBuilder program,
      Dynamics.Sabr sabr,
      double level,
      double time,
      int steps,
      IntFunction<Quantity> normals) {
    List<Double> even = Collections.nCopies(steps, 1.0);
    Bridge own =
        new Bridge(
            program, even, rank -> rank == 0 ? normals.apply(0) : program.quasi(2 * rank + 2));
    Bridge end =
        new Bridge(
            program, even, rank -> rank == 0 ? normals.apply(1) : program.quasi(2 * rank + 3));
    SabrSteps fine = new SabrSteps(program, sabr, level, time / steps);
    SabrSteps mirrored = new SabrSteps(program, sabr, level, time / steps);
    SabrSteps coarse = new SabrSteps(program, sabr, level, 2 * time / steps);
    for (int i = 0; i < steps; i += 2) {
      Shock first =
          new Shock(program.settle(end.next()), program.noise(), program.settle(own.next()));
      Swing early = fine.step(first);
      mirrored.step(first.mirrored());
      Shock second =
          new Shock(program.settle(end.next()), program.noise(), program.settle(own.next()));
      coarse.step(joined(program, first, early, second, fine.step(second)));
      mirrored.step(second.mirrored());
    }
    return new Ends(fine.finish(), coarse.finish(), mirrored.finish());
  }

  /**
   * The normals of one long step. Each short step's own normal counts by how far it moves the rate.
   */
  private static Shock joined(
      ProgramBuilder program, Shock first, Swing early, Shock second, Swing late) {
    Quantity ratio =
        program.divide(
            program.multiply(program.multiply(early.root, early.root), late.deviation),
            early.deviation);
    return new Shock(
        program.settle(first.end.plus(1, second.end).times(sqrt(0.5))),
        program.settle(
            first
                .area
                .plus(1, second.area)
                .times(sqrt(0.125))
                .plus(sqrt(0.375), first.end.plus(-1, second.end))),
        program.divide(
            first.own.plus(1, program.multiply(ratio, second.own)),
            program.curve(Shape.power(0.5), program.multiply(ratio, ratio).plus(1))));
  }

  private static double relative(Dynamics.Sabr sabr, double level) {
    return sabr.alpha() * pow(level, sabr.beta() - 1);
  }

  /**
   * With no drift, y moves by {@code rho (s' - s) / nu} and by a normal whose variance is the
   * integral of {@code s^2}.
   */
  private Swing step(Shock shock) {
    drift(started ? interval : interval / 2);
    started = true;
    double v = sabr.nu() * sqrt(interval);
    Quantity z = shock.end.plus(-v / 2);
    Quantity square = program.multiply(z, z).times(v * v);
    Quantity root = program.exponential(z.times(v / 2), v / 2);
    Quantity deviation =
        program.multiply(
            root,
            program.exponential(
                shock.area.times(v / sqrt(12)).plus(1.0 / 12, square.plus(v * v)), v * (0.3 + v)));
    Quantity along = program.multiply(program.multiply(root, z), square.times(1.0 / 24).plus(1));
    Quantity move =
        along
            .times(sabr.rho())
            .plus(
                sqrt((1 - sabr.rho()) * (1 + sabr.rho())), program.multiply(deviation, shock.own));
    y =
        program.curve(
            Shape.ABS, y.plus(power * sqrt(interval), program.multiply(volatility, move)));
    volatility = program.multiply(volatility, program.multiply(root, root));
    return new Swing(root, deviation);
  }

  /**
   * {@code y^2} grows by a multiple of the integral of {@code s^2}, and {@code 1 / s} falls by one
   * of that of {@code 1 / y}.
   */
  private void drift(double time) {
    double pace = power * (1 + power) * time;
    Quantity square = program.multiply(y, y);
    Quantity guess =
        program.curve(
            Shape.power(0.5), square.plus(pace, program.multiply(volatility, volatility)));
    Quantity pull =
        program.divide(volatility.times(2 * sabr.rho() * sabr.nu() * time), y.plus(1, guess));
    Quantity next =
        program.divide(
            volatility, (sabr.rho() > 0 ? program.atMost(pull, 0.5) : pull).times(-1).plus(1));
    y = program.curve(Shape.power(0.5), square.plus(pace, program.multiply(volatility, next)));
    volatility = sabr.rho() > 0 ? program.atMost(next, WILDEST) : next;
  }

  private Quantity finish() {
    drift(interval / 2);
    Quantity held =
        program.larger(program.atMost(y, pow(LARGEST, power)), Quantity.of(pow(SMALLEST, power)));
    return program.within(program.curve(Shape.power(1 / power), held));
  }
}
