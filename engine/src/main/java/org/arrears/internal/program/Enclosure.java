package org.arrears.internal.program;

import static java.lang.StrictMath.exp;

import org.arrears.internal.flow.Shape;
import org.arrears.internal.kernel.PayoffKernel;

/**
 * Bounds a program's first output, and its slope along each leading normal, over a box of those
 * normals, with any further normals held at zero. Each value's range is that of plain interval
 * arithmetic, narrowed by the mean value theorem, so its excess falls as the square of the box's
 * size. Rounding is not directed: an estimate of it is carried beside the bounds. One thread at a
 * time may use it.
 */
public final class Enclosure {
  private static final double ROUNDING = 2 * Math.ulp(1.0);
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Instruction[] steps;
  private final int output;
  private final int axes;

  // These start with a place for an absent input, which is zero.
  private final double[] low;
  private final double[] high;
  private final double[] centre;
  private final double[] error;
  private final double[] slopeLow;
  private final double[] slopeHigh;

  private final double[] radius;
  private final Operand u = new Operand();
  private final Operand v = new Operand();
  private final Operand w = new Operand();

  /** The place of the value that is being bounded. */
  private int at;

  /** For boxes in which so many of the leading normals vary, and any later ones are fixed. */
  public Enclosure(Program program, int axes) {
    this.axes = axes;
    steps = program.steps;
    output = program.outputs[0] + 1;
    low = new double[output + 1];
    high = new double[output + 1];
    centre = new double[output + 1];
    error = new double[output + 1];
    slopeLow = new double[(output + 1) * axes];
    slopeHigh = new double[(output + 1) * axes];
    radius = new double[axes];
  }

  /** Works out the bounds on the box with these corners. */
  public Enclosure over(double[] from, double[] to) {
    for (int axis = 0; axis < axes; axis++) {
      radius[axis] = (to[axis] - from[axis]) / 2;
    }
    for (at = 1; at <= output; at++) {
      for (int k = at * axes; k < (at + 1) * axes; k++) {
        slopeLow[k] = 0;
        slopeHigh[k] = 0;
      }
      error[at] = 0;
      Instruction step = steps[at - 1];
      if (step.operation() instanceof Operation.Leading normal) {
        int axis = normal.dimension();
        set(from[axis], to[axis], from[axis] / 2 + to[axis] / 2);
        if (axis < axes) {
          slopeLow[at * axes + axis] = 1;
          slopeHigh[at * axes + axis] = 1;
        }
      } else {
        bound(step);
        narrow();
      }
    }
    return this;
  }

  /** The values on the box. */
  public Range range() {
    return new Range(low[output], high[output]);
  }

  /** The slopes along one axis on the box. They are infinite across a jump. */
  public Range slope(int axis) {
    return new Range(slopeLow[output * axes + axis], slopeHigh[output * axes + axis]);
  }

  /** The value at the centre of the box. */
  public double centre() {
    return centre[output];
  }

  /** About the most that rounding does to a value on the box. */
  public double rounding() {
    return Double.isNaN(error[output]) ? INFINITY : error[output];
  }

  /** Whether the value may pass a level on the box. One that only lies flat at it does not. */
  public boolean mayCross(double level) {
    boolean flat = true;
    for (int k = output * axes; k < (output + 1) * axes; k++) {
      flat &= slopeLow[k] == 0 && slopeHigh[k] == 0;
    }
    return !(flat || level < low[output] - rounding() || level > high[output] + rounding());
  }

  private void bound(Instruction step) {
    Operation operation = step.operation();
    if (operation instanceof Operation.Combine sum) {
      u.read(sum.a(), step.x(), sum.k());
      v.read(sum.b(), step.y(), 0);
      w.read(sum.c(), step.z(), 0);
      set(u.least + v.least + w.least, u.most + v.most + w.most, u.middle + v.middle + w.middle);
      u.pass(1, 1);
      v.pass(1, 1);
      w.pass(1, 1);
    } else if (operation instanceof Operation.Exp power) {
      u.read(power.a(), step.x(), power.b());
      exponential();
    } else if (operation instanceof Operation.Multiply product) {
      u.read(product.a(), step.x(), product.b());
      v.read(product.c(), step.y(), product.d());
      multiply(step.x() == step.y() && product.a() == product.c() && product.b() == product.d());
    } else if (operation instanceof Operation.Divide ratio) {
      u.read(ratio.a(), step.x(), ratio.b());
      v.read(ratio.c(), step.y(), ratio.d());
      divide();
    } else if (operation instanceof Operation.Larger larger) {
      u.read(larger.a(), step.x(), larger.b());
      v.read(larger.c(), step.y(), larger.d());
      larger();
    } else if (operation instanceof Operation.Pay pay) {
      u.read(pay.a(), step.x(), pay.b());
      v.read(pay.c(), step.y(), pay.d());
      w.read(1, step.z(), 0);
      pay(pay.kernel());
    } else {
      u.read(1, step.x(), 0);
      v.read(1, step.y(), 0);
      w.read(1, step.z(), 0);
      unscaled(operation);
    }
  }

  private void unscaled(Operation operation) {
    if (operation instanceof Operation.Select) {
      select();
    } else if (operation instanceof Operation.Curve curve) {
      curve(curve.shape());
    } else if (operation instanceof Operation.Apply apply && apply.rising()) {
      set(
          apply.function().applyAsDouble(u.least),
          apply.function().applyAsDouble(u.most),
          apply.function().applyAsDouble(u.middle));
      u.pass(0, INFINITY);
      error[at] = 0;
    } else if (operation instanceof Operation.Apply) {
      set(-INFINITY, INFINITY, Double.NaN);
      u.pass(-INFINITY, INFINITY);
    } else if (operation instanceof Operation.Within) {
      copy(u);
    } else {
      set(0, 0, 0);
    }
  }

  private void exponential() {
    set(exp(u.least), exp(u.most), exp(u.middle));
    u.pass(low[at], high[at]);
  }

  private void multiply(boolean square) {
    double least = least(u.least, u.most, v.least, v.most);
    set(
        square ? Math.max(0, least) : least,
        most(u.least, u.most, v.least, v.most),
        u.middle * v.middle);
    u.pass(v.least, v.most);
    v.pass(u.least, u.most);
  }

  private void divide() {
    boolean pole = v.least <= 0 && v.most >= 0;
    double from = pole ? -INFINITY : 1 / v.most;
    double to = pole ? INFINITY : 1 / v.least;
    set(least(u.least, u.most, from, to), most(u.least, u.most, from, to), u.middle / v.middle);
    u.pass(from, to);
    v.pass(-most(low[at], high[at], from, to), -least(low[at], high[at], from, to));
  }

  private void larger() {
    if (u.least >= v.most || v.least >= u.most) {
      copy(u.least >= v.most ? u : v);
    } else {
      set(Math.max(u.least, v.least), Math.max(u.most, v.most), Math.max(u.middle, v.middle));
      u.pass(0, 1);
      v.pass(0, 1);
    }
  }

  private void select() {
    if (u.least > 0.5 || u.most < 0.5) {
      copy(u.least > 0.5 ? v : w);
    } else {
      set(
          Math.min(v.least, w.least),
          Math.max(v.most, w.most),
          u.middle > 0.5 ? v.middle : w.middle);
      u.pass(-INFINITY, INFINITY);
      v.pass(0, 1);
      w.pass(0, 1);
    }
  }

  private void pay(PayoffKernel kernel) {
    double from = kernel.at(u.least);
    double to = kernel.at(u.most);
    boolean straight = kernel == PayoffKernel.LINEAR;
    double flattest = straight || (kernel == PayoffKernel.POSITIVE_PART && u.least >= 0) ? 1 : 0;
    double steepest =
        kernel == PayoffKernel.INDICATOR ? (from < to ? INFINITY : 0) : straight || to > 0 ? 1 : 0;
    set(
        w.least + least(from, to, v.least, v.most),
        w.most + most(from, to, v.least, v.most),
        w.middle + kernel.at(u.middle) * v.middle);
    u.pass(least(flattest, steepest, v.least, v.most), most(flattest, steepest, v.least, v.most));
    v.pass(from, to);
    w.pass(1, 1);
  }

  private void curve(Shape shape) {
    Range argument = new Range(u.least, u.most);
    Range values = Curves.values(shape, argument);
    Range slopes = Curves.slopes(shape, argument);
    set(values.low(), values.high(), Curves.at(shape, u.middle));
    u.pass(slopes.low(), slopes.high());
  }

  private void copy(Operand operand) {
    set(operand.least, operand.most, operand.middle);
    operand.pass(1, 1);
  }

  private void set(double least, double most, double middle) {
    low[at] = Double.isNaN(least) ? -INFINITY : least;
    high[at] = Double.isNaN(most) ? INFINITY : most;
    centre[at] = middle;
  }

  private void narrow() {
    error[at] += ROUNDING * Math.abs(centre[at]);
    double reach = error[at];
    for (int axis = 0; axis < axes; axis++) {
      int k = at * axes + axis;
      reach += times(Math.max(-slopeLow[k], slopeHigh[k]), radius[axis]);
    }
    if (centre[at] - reach > low[at]) {
      low[at] = Math.min(centre[at] - reach, high[at]);
    }
    if (centre[at] + reach < high[at]) {
      high[at] = Math.max(centre[at] + reach, low[at]);
    }
  }

  /** The least product of a number from a to b with one from c to d. */
  private static double least(double a, double b, double c, double d) {
    return Math.min(times(a, a < 0 ? d : c), times(b, b < 0 ? d : c));
  }

  /** The greatest such product. */
  private static double most(double a, double b, double c, double d) {
    return Math.max(times(a, a < 0 ? c : d), times(b, b < 0 ? c : d));
  }

  /** An infinite end is never reached, so zero times it is zero. */
  private static double times(double x, double y) {
    return x == 0 || y == 0 ? 0 : x * y;
  }

  /** A multiple of an earlier value, plus a constant. */
  private final class Operand {
    double least;
    double most;
    double middle;
    private double scale;
    private double constant;
    private int place;

    void read(double factor, int input, double added) {
      place = input + 1;
      scale = input == Instruction.NONE ? 0 : factor;
      constant = added;
      least = times(scale, scale < 0 ? high[place] : low[place]) + added;
      most = times(scale, scale < 0 ? low[place] : high[place]) + added;
      middle = times(scale, centre[place]) + added;
    }

    /** Applies the chain rule, given bounds on how fast the new value moves with this operand. */
    void pass(double flattest, double steepest) {
      if (scale == 0) {
        return;
      }
      double from = scale * (scale < 0 ? steepest : flattest);
      double to = scale * (scale < 0 ? flattest : steepest);
      for (int axis = 0; axis < axes; axis++) {
        int own = place * axes + axis;
        slopeLow[at * axes + axis] += least(from, to, slopeLow[own], slopeHigh[own]);
        slopeHigh[at * axes + axis] += most(from, to, slopeLow[own], slopeHigh[own]);
      }
      error[at] += times(Math.max(-from, to), error[place] + ROUNDING * Math.abs(constant / scale));
    }
  }
}
