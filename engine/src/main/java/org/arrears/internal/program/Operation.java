package org.arrears.internal.program;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.arrears.internal.flow.Shape;
import org.arrears.internal.kernel.Exponential;
import org.arrears.internal.kernel.Functions;
import org.arrears.internal.kernel.PayoffKernel;
import org.arrears.internal.kernel.Tile;
import org.arrears.internal.sampling.Normals;

/** What an instruction computes from the tiles x, y and z. Its output may be one of them. */
sealed interface Operation {
  void apply(double[] x, double[] y, double[] z, double[] out, Normals normals);

  /** Where the result's mass lies, given that of each input. */
  MassRegion spread(MassRegion x, MassRegion y, MassRegion z);

  /** Whether two of these on the same inputs give the same numbers, so that one will do. */
  default boolean repeatable() {
    return true;
  }

  /** The factor on its first input, if it has one. */
  default double a() {
    return 0;
  }

  /** Its second coefficient, if it has one. */
  default double b() {
    return 0;
  }

  /** The number of the normal that it draws, if it draws a numbered one. */
  default int dimension() {
    return 0;
  }

  /** A number that equal operations share, and that few others on the same inputs do. */
  default int hash() {
    return 31 * (31 * Double.hashCode(a()) + Double.hashCode(b())) + dimension();
  }

  /** Zero on every path. */
  record Zero() implements Operation {
    @Override
    public void apply(double[] x, double[] y, double[] z, double[] out, Normals normals) {
      Tile.fill(0, out);
    }

    @Override
    public MassRegion spread(MassRegion x, MassRegion y, MassRegion z) {
      return MassRegion.NONE;
    }
  }

  /** One of the few normals that a sampler takes care over. */
  record Leading(int dimension) implements Operation {
    @Override
    public void apply(double[] x, double[] y, double[] z, double[] out, Normals normals) {
      normals.leading(dimension, out);
    }

    @Override
    public MassRegion spread(MassRegion x, MassRegion y, MassRegion z) {
      return MassRegion.leading(dimension);
    }
  }

  /** A normal from a Sobol dimension that has no weight attached. */
  record Quasi(int dimension) implements Operation {
    @Override
    public void apply(double[] x, double[] y, double[] z, double[] out, Normals normals) {
      normals.quasi(dimension, out);
    }

    @Override
    public MassRegion spread(MassRegion x, MassRegion y, MassRegion z) {
      return MassRegion.NOISE;
    }
  }

  /**
   * A new pseudo-random normal.
   *
   * @param driver the Brownian motion of which it is the next step, or -1 for none
   * @param interval the length of that step
   */
  record Noise(int driver, double interval) implements Operation {
    @Override
    public void apply(double[] x, double[] y, double[] z, double[] out, Normals normals) {
      normals.next(out);
    }

    @Override
    public MassRegion spread(MassRegion x, MassRegion y, MassRegion z) {
      return MassRegion.NOISE;
    }

    @Override
    public boolean repeatable() {
      return false;
    }
  }

  /** {@code k + a x + b y + c z}, of as many of the three as there are inputs. */
  record Combine(int count, double k, double a, double b, double c) implements Operation {
    @Override
    public void apply(double[] x, double[] y, double[] z, double[] out, Normals normals) {
      switch (count) {
        case 1 -> Tile.combine(k, a, x, out);
        case 2 -> Tile.combine(k, a, x, b, y, out);
        default -> Tile.combine(k, a, x, b, y, c, z, out);
      }
    }

    @Override
    public MassRegion spread(MassRegion x, MassRegion y, MassRegion z) {
      return x.line(a, k).plus(y.line(b, 0)).plus(z.line(c, 0));
    }
  }

  /** {@code exp(a x + b)}, where {@code a x} has the given standard deviation. */
  record Exp(double a, double b, double deviation, Exponential kernel) implements Operation {
    /** With full accuracy up to {@code reach} deviations. */
    Exp(double a, double b, double deviation, double reach) {
      this(a, b, deviation, Exponential.within(Math.abs(b) + reach * deviation));
    }

    @Override
    public MassRegion spread(MassRegion x, MassRegion y, MassRegion z) {
      return x.exp(a, deviation);
    }

    @Override
    public void apply(double[] x, double[] y, double[] z, double[] out, Normals normals) {
      kernel.apply(a, x, b, out);
    }
  }

  /** {@code (a x + b) (c y + d)}. */
  record Multiply(double a, double b, double c, double d) implements Operation {
    @Override
    public void apply(double[] x, double[] y, double[] z, double[] out, Normals normals) {
      Tile.multiply(a, x, b, c, y, d, out);
    }

    @Override
    public MassRegion spread(MassRegion x, MassRegion y, MassRegion z) {
      return x.line(a, b).times(y.line(c, d));
    }
  }

  /** {@code (a x + b) / (c y + d)}. */
  record Divide(double a, double b, double c, double d) implements Operation {
    @Override
    public void apply(double[] x, double[] y, double[] z, double[] out, Normals normals) {
      Tile.divide(a, x, b, c, y, d, out);
    }

    @Override
    public MassRegion spread(MassRegion x, MassRegion y, MassRegion z) {
      return x.line(a, b).times(y.line(c, d).inverse());
    }
  }

  /** {@code max(a x + b, c y + d)}. */
  record Larger(double a, double b, double c, double d) implements Operation {
    @Override
    public void apply(double[] x, double[] y, double[] z, double[] out, Normals normals) {
      Tile.larger(a, x, b, c, y, d, out);
    }

    @Override
    public MassRegion spread(MassRegion x, MassRegion y, MassRegion z) {
      return x.line(a, b).plus(y.line(c, d)).bent();
    }
  }

  /** {@code z + (c y + d) f(a x + b)}, where the kernel gives f. */
  record Pay(PayoffKernel kernel, double a, double b, double c, double d) implements Operation {
    @Override
    public void apply(double[] x, double[] y, double[] z, double[] out, Normals normals) {
      kernel.add(a, x, b, c, y, d, z, out);
    }

    @Override
    public MassRegion spread(MassRegion x, MassRegion y, MassRegion z) {
      return (kernel == PayoffKernel.INDICATOR ? MassRegion.BOUNDED : x.line(a, b))
          .times(y.line(c, d))
          .plus(z);
    }
  }

  /** Any function of x, path by path, which may be known to rise without a jump. */
  record Apply(DoubleUnaryOperator function, boolean rising) implements Operation {
    @Override
    public void apply(double[] x, double[] y, double[] z, double[] out, Normals normals) {
      for (int i = 0; i < Tile.SIZE; i++) {
        out[i] = function.applyAsDouble(x[i]);
      }
    }

    @Override
    public MassRegion spread(MassRegion x, MassRegion y, MassRegion z) {
      return x.plus(MassRegion.BOUNDED);
    }
  }

  /** y where x is 1, and z where it is 0. */
  record Select() implements Operation {
    @Override
    public void apply(double[] x, double[] y, double[] z, double[] out, Normals normals) {
      Functions.select(x, y, z, out);
    }

    @Override
    public MassRegion spread(MassRegion x, MassRegion y, MassRegion z) {
      return y.plus(z).bent();
    }
  }

  /** A known function of x. */
  record Curve(Shape shape) implements Operation {
    @Override
    public void apply(double[] x, double[] y, double[] z, double[] out, Normals normals) {
      Functions.apply(shape, x, out);
    }

    @Override
    public MassRegion spread(MassRegion x, MassRegion y, MassRegion z) {
      return shape.equals(Shape.ABS)
          ? x.bent()
          : shape.kind() == Shape.Kind.POWER && shape.exponent() > 0
              ? x.power(shape.exponent())
              : MassRegion.BOUNDED;
    }
  }

  /** x itself, whose mass is known to lie in a box that the instructions do not show. */
  record Within(List<Double> reach) implements Operation {
    @Override
    public void apply(double[] x, double[] y, double[] z, double[] out, Normals normals) {
      System.arraycopy(x, 0, out, 0, Tile.SIZE);
    }

    @Override
    public MassRegion spread(MassRegion x, MassRegion y, MassRegion z) {
      return MassRegion.within(reach);
    }
  }

  /**
   * Shows x to a gauge, and gives nothing. Its y is the last such instruction, which keeps them all
   * alive.
   */
  record Watch(Gauge gauge) implements Operation {
    @Override
    public void apply(double[] x, double[] y, double[] z, double[] out, Normals normals) {
      gauge.read(x);
    }

    @Override
    public MassRegion spread(MassRegion x, MassRegion y, MassRegion z) {
      return MassRegion.NONE;
    }
  }
}
