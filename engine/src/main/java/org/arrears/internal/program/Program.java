package org.arrears.internal.program;

import java.util.ArrayList;
import java.util.List;
import org.arrears.internal.flow.Shape;
import org.arrears.internal.kernel.Functions;
import org.arrears.internal.sampling.Normals;

/**
 * The kernel calls that turn normals into some numbers for each path. Any number of threads may run
 * it.
 */
public final class Program {
  /** The instructions that some output needs, each reading the positions of earlier ones. */
  final Instruction[] steps;

  /** The position of each output's instruction. */
  final int[] outputs;

  /** The tile of each instruction's result, after one that stands for an absent input. */
  private final int[] tiles;

  private int registerCount;
  private int dimensions;
  private int squarings;
  private boolean shocks;
  private boolean quasi;
  private boolean noisy;
  private boolean opaque;
  private boolean tabulated;

  /** Drops what no output needs, gives each value a tile, and reuses a tile after its last read. */
  Program(List<Instruction> written, int... results) {
    // Like the tiles, these start with a place for an absent input.
    int[] lastRead = new int[written.size() + 1];
    for (int result : results) {
      lastRead[result + 1] = Integer.MAX_VALUE;
    }
    int needed = 0;
    for (int i = written.size(); i > 0; i--) {
      if (lastRead[i] > 0) {
        Instruction step = written.get(i - 1);
        lastRead[step.x() + 1] = Math.max(lastRead[step.x() + 1], i);
        lastRead[step.y() + 1] = Math.max(lastRead[step.y() + 1], i);
        lastRead[step.z() + 1] = Math.max(lastRead[step.z() + 1], i);
        needed++;
      }
    }
    steps = new Instruction[needed];
    tiles = new int[needed + 1];
    int[] position = new int[written.size()];
    int[] free = new int[needed];
    int freed = 0;
    int count = 0;
    for (int i = 0; i < written.size(); i++) {
      if (lastRead[i + 1] == 0) {
        continue;
      }
      Instruction step = written.get(i);
      for (int k = 0; k < 3; k++) {
        int input = k == 0 ? step.x() : k == 1 ? step.y() : step.z();
        if (input != Instruction.NONE && lastRead[input + 1] == i + 1) {
          free[freed++] = tiles[position[input] + 1];
          lastRead[input + 1] = -1;
        }
      }
      position[i] = count;
      steps[count++] = step.moved(step.operation(), position);
      tiles[count] = freed == 0 ? registerCount++ : free[--freed];
      note(step.operation());
    }
    outputs = new int[results.length];
    for (int i = 0; i < results.length; i++) {
      outputs[i] = position[results[i]];
    }
  }

  private void note(Operation operation) {
    if (operation instanceof Operation.Leading normal) {
      dimensions = Math.max(dimensions, normal.dimension() + 1);
    } else if (operation instanceof Operation.Exp exponential) {
      squarings = Math.max(squarings, exponential.kernel().squarings());
    } else if (operation instanceof Operation.Curve curve && curve.shape().equals(Shape.EXP)) {
      squarings = Math.max(squarings, Functions.ANY_EXPONENTIAL.squarings());
    } else if (operation instanceof Operation.Noise noise) {
      noisy = true;
      shocks |= noise.driver() >= 0;
    } else if (operation instanceof Operation.Apply apply) {
      opaque |= !apply.rising();
      tabulated |= apply.rising();
    } else if (operation instanceof Operation.Quasi) {
      quasi = true;
    }
  }

  /** The sum of some programs' first outputs, all drawn from the same leading normals. */
  public static Program sum(List<Program> parts) {
    if (parts.size() == 1 && parts.get(0).outputs.length == 1) {
      return parts.get(0);
    }
    ProgramBuilder builder = new ProgramBuilder();
    Quantity sum = Quantity.of(0);
    for (Program part : parts) {
      sum = builder.add(sum, 1, new Copy(builder, part, builder::leading, 0).outputs().get(0));
    }
    return builder.build(List.of(sum));
  }

  /**
   * A weighted sum of programs' first outputs, which share all their normals. Any further outputs
   * are the first program's.
   */
  public static Program combine(List<Program> sides, List<Double> weights) {
    ProgramBuilder builder = new ProgramBuilder();
    List<Copy> copies =
        sides.stream().map(side -> new Copy(builder, side, builder::leading, 0)).toList();
    // They go in step, so that a shared normal is soon done with.
    for (Quantity shared = Quantity.of(0); shared != null; ) {
      shared = null;
      for (Copy copy : copies) {
        Operation.Noise noise = copy.untilNoise();
        if (noise != null) {
          shared = shared == null ? Quantity.at(builder.emit(noise)) : shared;
          copy.supply(shared);
        }
      }
    }
    Quantity sum = Quantity.of(0);
    for (int i = 0; i < copies.size(); i++) {
      sum = sum.plus(weights.get(i), copies.get(i).outputs().get(0));
    }
    List<Quantity> outputs = new ArrayList<>(copies.get(0).outputs());
    outputs.set(0, sum);
    return builder.build(outputs);
  }

  /** Whether it steps Brownian motions through time. */
  public boolean isStepped() {
    return shocks || quasi;
  }

  /** The same, for Sobol points: each Brownian motion is built on a bridge. */
  public Program bridged() {
    return shocks ? Bridge.over(this) : this;
  }

  /** Whether its instructions show every place where it can jump. */
  public boolean isTransparent() {
    return !opaque;
  }

  /** Whether it reads a table of quantiles, whose accuracy is known only near the origin. */
  public boolean isTabulated() {
    return tabulated;
  }

  /** Whether it takes any normals but the leading ones. */
  public boolean isNoisy() {
    return noisy;
  }

  /** How many outputs it has. */
  public int outputCount() {
    return outputs.length;
  }

  /** The share of a result that its exponentials may lose to rounding. */
  public double rounding() {
    return Math.scalb(8 * Math.ulp(1.0), squarings);
  }

  /** How many leading normals a path takes. */
  public int dimensions() {
    return dimensions;
  }

  /** Runs one tile of paths, and gives the first output in a tile that the next run overwrites. */
  public double[] run(Normals normals, Registers registers) {
    double[][] held = registers.atLeast(registerCount);
    for (int i = 0; i < steps.length; i++) {
      Instruction step = steps[i];
      step.operation()
          .apply(
              held[tiles[step.x() + 1]],
              held[tiles[step.y() + 1]],
              held[tiles[step.z() + 1]],
              held[tiles[i + 1]],
              normals);
    }
    return output(0, registers);
  }

  /** Any output of the last run on these registers. */
  public double[] output(int number, Registers registers) {
    return registers.atLeast(registerCount)[tiles[outputs[number] + 1]];
  }
}
