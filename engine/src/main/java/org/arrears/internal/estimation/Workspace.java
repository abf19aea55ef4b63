package org.arrears.internal.estimation;

import org.arrears.internal.kernel.Tile;
import org.arrears.internal.program.Registers;
import org.arrears.internal.sampling.AntitheticNormals;
import org.arrears.internal.sampling.PseudoNormals;
import org.arrears.internal.sampling.SobolNormals;
import org.jspecify.annotations.Nullable;

/** One thread's generators and tiles. */
final class Workspace {
  static final ThreadLocal<Workspace> CURRENT = ThreadLocal.withInitial(Workspace::new);

  final Registers registers = new Registers();
  final PseudoNormals pseudo = new PseudoNormals();
  final AntitheticNormals antithetic = new AntitheticNormals(pseudo);
  final double[] sum = Tile.create();
  final double[] sumOfSquares = Tile.create();
  final double[] mirror = Tile.create();
  final Lanes lanes = new Lanes(this);
  private @Nullable SobolNormals sobol;

  /** Made on first use, as its tables take longer to build than a small run takes. */
  SobolNormals sobol() {
    if (sobol == null) {
      sobol = new SobolNormals();
    }
    return sobol;
  }
}
