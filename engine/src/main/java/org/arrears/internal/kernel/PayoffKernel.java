package org.arrears.internal.kernel;

import static java.lang.Math.fma;

/** {@code out = total + (c w + d) f(a x + b)}: one weighted payment added to a running total. */
public enum PayoffKernel {
  /** {@code f(y) = y}. */
  LINEAR {
    @Override
    public void add(
        double a,
        double[] x,
        double b,
        double c,
        double[] w,
        double d,
        double[] total,
        double[] out) {
      for (int i = 0; i < Tile.SIZE; i++) {
        out[i] = fma(fma(a, x[i], b), fma(c, w[i], d), total[i]);
      }
    }
  },
  /** {@code f(y) = max(y, 0)}, as {@code (y + |y|) / 2}, which is exact and needs no comparison. */
  POSITIVE_PART {
    @Override
    public void add(
        double a,
        double[] x,
        double b,
        double c,
        double[] w,
        double d,
        double[] total,
        double[] out) {
      double halfC = c / 2;
      double halfD = d / 2;
      for (int i = 0; i < Tile.SIZE; i++) {
        double y = fma(a, x[i], b);
        out[i] = fma(y + Math.abs(y), fma(halfC, w[i], halfD), total[i]);
      }
    }
  },
  /** {@code f(y) = 1} if y is positive. A ramp of width 1e-300 stands in for the branch. */
  INDICATOR {
    @Override
    public void add(
        double a,
        double[] x,
        double b,
        double c,
        double[] w,
        double d,
        double[] total,
        double[] out) {
      for (int i = 0; i < Tile.SIZE; i++) {
        double y = fma(a, x[i], b);
        out[i] = fma(Math.min(1, (y + Math.abs(y)) * 1e300), fma(c, w[i], d), total[i]);
      }
    }
  };

  /** The function f, at one place. */
  public double at(double y) {
    return switch (this) {
      case LINEAR -> y;
      case POSITIVE_PART -> Math.max(y, 0);
      case INDICATOR -> y > 0 ? 1 : 0;
    };
  }

  /** Runs the kernel over a tile. */
  public abstract void add(
      double a, double[] x, double b, double c, double[] w, double d, double[] total, double[] out);
}
