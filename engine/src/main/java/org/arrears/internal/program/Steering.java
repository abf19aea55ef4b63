package org.arrears.internal.program;

import static java.lang.StrictMath.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Moves a program's leading normals to where its mass lies, and weights the paths back. */
public final class Steering {
  /** Up to this many deviations from the origin, plain normals find the mass. */
  private static final double NEAR = 2;

  /** Past this, a bump's far side is where the normal density underflows. */
  private static final double FARTHEST = 29;

  /** A bump has 1e-19 of its mass beyond this. */
  private static final double MARGIN = 9;

  private static final double UNDERFLOW = -800;

  private final Program program;
  private final MassRegion spread;

  /** Finds where the program's mass lies. */
  public Steering(Program program) {
    this.program = program;
    spread = MassRegion.of(program);
  }

  /** Whether plain normals would miss some of it. */
  public boolean isNeeded() {
    return !(spread.reach() <= NEAR);
  }

  /** The lower edge of the mass along one leading normal, less its bumps' own width. */
  public double low(int dimension) {
    return spread.low[dimension];
  }

  /** The upper edge likewise. */
  public double high(int dimension) {
    return spread.high[dimension];
  }

  /** The program, made accurate wherever its mass lies, and so many more deviations around. */
  public Program widened(double further) {
    if (!isNeeded() && further == 0) {
      return program;
    }
    ProgramBuilder builder = new ProgramBuilder();
    double reach = spread.reach() + ProgramBuilder.REACH + further;
    return builder.build(new Copy(builder, program, builder::leading, reach).outputs());
  }

  /** Why no sampler can reach all of it, if none can. */
  public Optional<String> doubt() {
    if (!(spread.reach() <= FARTHEST)) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "part of the value may lie %.3g standard deviations out, where a double cannot hold a"
                  + " path's probability",
              spread.reach()));
    }
    return spread.unsteered > 1
        ? Optional.of(
            "the rates along a path vary so much that importance sampling cannot reach the paths"
                + " that matter")
        : Optional.empty();
  }

  /**
   * The program with the same means. Each leading normal u becomes {@code z = centre + width u},
   * which covers the box, and each output is multiplied by the ratio of the two densities.
   */
  public Program steered() {
    if (!isNeeded()) {
      return program;
    }
    ProgramBuilder builder = new ProgramBuilder();
    List<Quantity> moved = new ArrayList<>();
    Quantity logRatio = Quantity.of(0);
    for (int i = 0; i < program.dimensions(); i++) {
      double width = 1 + (spread.high[i] - spread.low[i]) / 4;
      Quantity u = builder.leading(i);
      Quantity z = u.times(width).plus((spread.low[i] + spread.high[i]) / 2);
      logRatio =
          logRatio
              .plus(0.5, builder.multiply(u, u))
              .plus(-0.5, builder.multiply(z, z))
              .plus(log(width));
      // Far beyond both the box and the origin the weight is all but zero, and the payoff must not
      // overflow.
      Quantity above = builder.larger(z, Quantity.of(Math.min(0, spread.low[i]) - MARGIN));
      moved.add(builder.atMost(above, Math.max(0, spread.high[i]) + MARGIN));
    }
    Quantity ratio =
        builder.exponential(
            builder.larger(logRatio, Quantity.of(UNDERFLOW)), -UNDERFLOW / ProgramBuilder.REACH);
    return builder.build(
        new Copy(builder, program, moved::get, spread.reach() + ProgramBuilder.REACH)
            .outputs().stream().map(output -> builder.multiply(output, ratio)).toList());
  }
}
