package org.arrears.internal.estimation;

import org.arrears.internal.kernel.Tile;
import org.arrears.internal.program.Registers;
import org.arrears.internal.sampling.AntitheticNormals;
import org.arrears.internal.sampling.PseudoNormals;
import org.arrears.internal.sampling.SobolNormals;
import org.jspecify.annotations.Nullable;

/** One thread's generators and tiles. */
public final class Workspace {
  public static final ThreadLocal<Workspace> CURRENT = ThreadLocal.withInitial(Workspace::new);

  public final Registers registers = new Registers();
  public final PseudoNormals pseudo = new PseudoNormals();
  public final AntitheticNormals antithetic = new AntitheticNormals(pseudo);
  public final double[] sum = Tile.create();
  public final double[] sumOfSquares = Tile.create();
  public final double[] mirror = Tile.create();

  private @Nullable SobolNormals sobol;

  /** Made on first use, as its tables take longer to build than a small run takes. */
  public SobolNormals sobol() {
    if (sobol == null) {
      sobol = new SobolNormals();
    }
    return sobol;
  }
}
