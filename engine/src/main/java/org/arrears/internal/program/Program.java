package org.arrears.internal.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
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
  final List<Instruction> steps = new ArrayList<>();

  /** The position of each output's instruction. */
  final int[] outputs;

  private final Call[] calls;
  private final int registerCount;
  private final int dimensions;

  /** An operation, with a tile for each operand. */
  private record Call(Operation operation, int x, int y, int z, int out) {}

  /** Drops what no output needs, gives each value a tile, and reuses a tile after its last read. */
  Program(List<Instruction> written, int... results) {
    int[] lastRead = new int[written.size()];
    for (int result : results) {
      lastRead[result] = Integer.MAX_VALUE;
    }
    for (int i = written.size() - 1; i > 0; i--) {
      for (int input : lastRead[i] > 0 ? written.get(i).inputs() : List.<Integer>of()) {
        lastRead[input] = Math.max(lastRead[input], i);
      }
    }
    int[] position = new int[written.size()];
    List<Call> allocated = new ArrayList<>(written.size());
    Deque<Integer> free = new ArrayDeque<>();
    int count = 0;
    int leading = 0;
    for (int i = 0; i < written.size(); i++) {
      if (lastRead[i] == 0) {
        continue;
      }
      Instruction step = written.get(i);
      int[] tiles = new int[3];
      List<Integer> inputs = new ArrayList<>(step.inputs().size());
      for (int input : step.inputs()) {
        tiles[inputs.size()] = allocated.get(position[input]).out();
        if (lastRead[input] == i) {
          free.push(tiles[inputs.size()]);
          lastRead[input] = -1;
        }
        inputs.add(position[input]);
      }
      position[i] = steps.size();
      steps.add(new Instruction(step.operation(), inputs));
      allocated.add(
          new Call(
              step.operation(),
              tiles[0],
              tiles[1],
              tiles[2],
              free.isEmpty() ? count++ : free.pop()));
      if (step.operation() instanceof Operation.Leading normal) {
        leading = Math.max(leading, normal.dimension() + 1);
      }
    }
    outputs = new int[results.length];
    Arrays.setAll(outputs, i -> position[results[i]]);
    calls = allocated.toArray(Call[]::new);
    registerCount = count;
    dimensions = leading;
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
          shared = shared == null ? ProgramBuilder.value(builder.emit(noise)) : shared;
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
    return hasShocks()
        || steps.stream().anyMatch(step -> step.operation() instanceof Operation.Quasi);
  }

  private boolean hasShocks() {
    return steps.stream()
        .anyMatch(step -> step.operation() instanceof Operation.Noise noise && noise.driver() >= 0);
  }

  /** The same, for Sobol points: each Brownian motion is built on a bridge. */
  public Program bridged() {
    return hasShocks() ? Bridge.over(this) : this;
  }

  /** Whether its instructions show every place where it can jump. */
  public boolean isTransparent() {
    return steps.stream()
        .noneMatch(
            step -> step.operation() instanceof Operation.Apply apply && !apply.continuous());
  }

  /** Whether it takes any normals but the leading ones. */
  public boolean isNoisy() {
    return steps.stream().anyMatch(step -> !step.operation().repeatable());
  }

  /** How many outputs it has. */
  public int outputCount() {
    return outputs.length;
  }

  /** The share of a result that its exponentials may lose to rounding. */
  public double rounding() {
    int squarings = 0;
    for (Instruction step : steps) {
      if (step.operation() instanceof Operation.Exp exponential) {
        squarings = Math.max(squarings, exponential.kernel().squarings());
      } else if (step.operation() instanceof Operation.Curve curve
          && curve.shape().equals(Shape.EXP)) {
        squarings = Functions.ANY_EXPONENTIAL.squarings();
      }
    }
    return Math.scalb(8 * Math.ulp(1.0), squarings);
  }

  /** How many leading normals a path takes. */
  public int dimensions() {
    return dimensions;
  }

  /** Runs one tile of paths, and gives the first output in a tile that the next run overwrites. */
  public double[] run(Normals normals, Registers registers) {
    double[][] tiles = registers.atLeast(registerCount);
    for (Call call : calls) {
      call.operation()
          .apply(tiles[call.x()], tiles[call.y()], tiles[call.z()], tiles[call.out()], normals);
    }
    return output(0, registers);
  }

  /** Any output of the last run on these registers. */
  public double[] output(int number, Registers registers) {
    return registers.atLeast(registerCount)[calls[outputs[number]].out()];
  }
}
