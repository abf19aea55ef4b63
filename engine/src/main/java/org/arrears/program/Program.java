package org.arrears.program;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.arrears.sampling.Normals;

/** The kernel calls that turn normals into each path's value. Any number of threads may run it. */
public final class Program {
  private final Instruction[] instructions;
  private final int registerCount;
  private final int dimensions;

  /**
   * Gives each value a tile, and reuses the tile once the value has been read for the last time.
   *
   * @param steps instructions whose operands are the positions of earlier ones, or -1 if unused
   */
  Program(List<Instruction> steps, int dimensions) {
    int[] lastRead = new int[steps.size()];
    for (Instruction step : steps) {
      for (int input : inputs(step)) {
        lastRead[input] = step.out();
      }
    }
    int[] register = new int[steps.size()];
    Deque<Integer> free = new ArrayDeque<>();
    int count = 0;
    instructions = new Instruction[steps.size()];
    for (Instruction step : steps) {
      for (int input : inputs(step)) {
        if (lastRead[input] == step.out()) {
          free.push(register[input]);
          lastRead[input] = -1;
        }
      }
      int out = free.isEmpty() ? count++ : free.pop();
      register[step.out()] = out;
      if (lastRead[step.out()] == 0) {
        free.push(out);
      }
      instructions[step.out()] =
          new Instruction(
              step.operation(),
              register[Math.max(0, step.x())],
              register[Math.max(0, step.y())],
              register[Math.max(0, step.z())],
              out);
    }
    this.registerCount = count;
    this.dimensions = dimensions;
  }

  private static int[] inputs(Instruction step) {
    return step.x() < 0
        ? new int[0]
        : step.y() < 0
            ? new int[] {step.x()}
            : step.z() < 0
                ? new int[] {step.x(), step.y()}
                : new int[] {step.x(), step.y(), step.z()};
  }

  /** How many normals a path takes. */
  public int dimensions() {
    return dimensions;
  }

  /** The values of one tile of paths, in a tile that the next run overwrites. */
  public double[] run(Normals normals, Registers registers) {
    double[][] tiles = registers.atLeast(registerCount);
    for (Instruction step : instructions) {
      step.operation()
          .apply(tiles[step.x()], tiles[step.y()], tiles[step.z()], tiles[step.out()], normals);
    }
    return tiles[instructions[instructions.length - 1].out()];
  }
}
