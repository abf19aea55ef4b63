package org.arrears.internal.program;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Copies a program into a builder, with any quantities for its normals. */
final class Copy {
  private final ProgramBuilder into;
  private final Program from;
  private final IntFunction<Quantity> leading;
  private final double reach;
  private final int[] copies;
  private int next;

  /**
   * With {@code reach} as the deviations that the leading quantities may stray, or 0 if they are
   * normals.
   */
  Copy(ProgramBuilder into, Program from, IntFunction<Quantity> leading, double reach) {
    this.into = into;
    this.from = from;
    this.leading = leading;
    this.reach = reach;
    copies = new int[from.steps.length];
  }

  /**
   * Copies up to the next pseudo-random normal, which must then be {@linkplain #supply supplied}.
   * Null at the end.
   */
  Operation.@Nullable Noise untilNoise() {
    for (; next < copies.length; next++) {
      Instruction step = from.steps[next];
      if (step.operation() instanceof Operation.Noise noise) {
        return noise;
      }
      Operation operation =
          reach > 0 && step.operation() instanceof Operation.Exp e
              ? new Operation.Exp(e.a(), e.b(), e.deviation(), reach)
              : step.operation();
      copies[next] =
          operation instanceof Operation.Leading normal
              ? into.materialise(leading.apply(normal.dimension()))
              : into.emit(step.moved(operation, copies));
    }
    return null;
  }

  void supply(Quantity normal) {
    copies[next++] = into.materialise(normal);
  }

  /** Copies the rest, with new normals of its own, and gives the outputs. */
  List<Quantity> outputs() {
    for (Operation.Noise noise = untilNoise(); noise != null; noise = untilNoise()) {
      supply(Quantity.at(into.emit(noise)));
    }
    List<Quantity> outputs = new ArrayList<>();
    for (int output : from.outputs) {
      outputs.add(Quantity.at(copies[output]));
    }
    return outputs;
  }
}
