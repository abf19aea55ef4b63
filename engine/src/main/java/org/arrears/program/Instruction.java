package org.arrears.program;

import org.arrears.sampling.Normals;

/** One kernel call. It reads up to three tiles and writes one, which may be among them. */
record Instruction(Operation operation, int x, int y, int z, int out) {
  /** The work of an instruction. */
  @FunctionalInterface
  interface Operation {
    void apply(double[] x, double[] y, double[] z, double[] out, Normals normals);
  }
}
