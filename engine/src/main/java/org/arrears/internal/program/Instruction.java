package org.arrears.internal.program;

import org.jspecify.annotations.Nullable;

/**
 * One kernel call, as data. It reads the results of up to three earlier instructions, given by
 * their positions.
 */
record Instruction(Operation operation, int x, int y, int z) {
  /** The position of an input that the operation does not have. */
  static final int NONE = -1;

  /** The same call in a program where each earlier instruction has moved to the given place. */
  Instruction moved(Operation other, int[] places) {
    return new Instruction(
        other,
        x == NONE ? NONE : places[x],
        y == NONE ? NONE : places[y],
        z == NONE ? NONE : places[z]);
  }

  // A record's own hash and comparison are slow until the JIT compiler has got round to them.
  @Override
  public int hashCode() {
    return 31 * (31 * (31 * operation.hash() + x) + y) + z;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Instruction step
        && x == step.x
        && y == step.y
        && z == step.z
        && operation.getClass() == step.operation.getClass()
        && operation.equals(step.operation);
  }
}
