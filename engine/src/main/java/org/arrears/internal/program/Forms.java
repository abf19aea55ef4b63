package org.arrears.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arrears.internal.flow.Shape;
import org.arrears.internal.kernel.PayoffKernel;
import org.jspecify.annotations.Nullable;

/** Rewrites a program's values, each as a function of one smooth function of the normals. */
final class Forms {
  /** Factors that agree to this share of the largest are the same but for rounding. */
  private static final double ALIKE = 1e-13;

  private static final int MOST_TERMS = 32;

  /** A smooth function of the normals. Multiples of it, and its shifts, are all the one object. */
  static final class Base {
    final Quantity value;
    final List<double[]> directions;
    final boolean linear;
    final boolean declared;

    private Base(Quantity value, List<double[]> directions, boolean linear, boolean declared) {
      this.value = value;
      this.directions = directions;
      this.linear = linear;
      this.declared = declared;
    }
  }

  /**
   * One value.
   *
   * @param base null for a constant
   * @param ofBase the value, when the one leading normal of {@link #ofBases} stands for the base
   * @param ofNormals the value in {@link #ofNormals}
   */
  record Form(@Nullable Base base, Quantity ofBase, Quantity ofNormals) {
    static Form of(double constant) {
      return new Form(null, Quantity.of(constant), Quantity.of(constant));
    }
  }

  final ProgramBuilder ofBases = new ProgramBuilder();
  final ProgramBuilder ofNormals = new ProgramBuilder();

  private final int axes;
  private final Quantity variable = ofBases.leading(0);
  private final Map<Integer, List<Base>> bases = new HashMap<>();
  private final Map<Integer, Integer> axisAt = new HashMap<>();
  private Quantity noises = Quantity.of(0);

  Forms(int axes) {
    this.axes = axes;
  }

  Form leading(int dimension) {
    Quantity normal = ofNormals.leading(dimension);
    axisAt.put(normal.values[0], dimension);
    return based(normal, List.of(), false);
  }

  Form noise(Operation.Noise noise) {
    Quantity normal = Quantity.at(ofNormals.emit(noise));
    noises = ofNormals.add(noises, 1, normal);
    return based(normal, List.of(), false);
  }

  /** A base's program. It draws every further normal, so that each is the whole program's. */
  Program program(Base base) {
    return ofNormals.build(List.of(base.value, noises));
  }

  /** Whether no two of these have different bases. */
  static boolean shareBase(List<Form> inputs) {
    Base shared = null;
    for (Form input : inputs) {
      if (shared != null && input.base != null && !input.base.equals(shared)) {
        return false;
      }
      shared = input.base == null ? shared : input.base;
    }
    return true;
  }

  /** Whether its result is a base of its own, whatever its input's is. */
  static boolean startsBase(Operation operation) {
    return operation instanceof Operation.Apply || operation instanceof Operation.Within;
  }

  /** An operation's result, from its three inputs. It must be smooth unless they share a base. */
  Form apply(Operation operation, List<Form> inputs) {
    Form x = inputs.get(0);
    Form y = inputs.get(1);
    Form z = inputs.get(2);
    Quantity value = write(ofNormals, operation, x.ofNormals, y.ofNormals, z.ofNormals);
    if (value.isCertain()) {
      return Form.of(value.constant);
    }
    if (startsBase(operation) || !shareBase(inputs)) {
      return based(value, inputs, operation instanceof Operation.Within);
    }
    Base base = x.base != null ? x.base : y.base != null ? y.base : z.base;
    return new Form(base, write(ofBases, operation, x.ofBase, y.ofBase, z.ofBase), value);
  }

  /** The form of a value that is a base, but for its scale and a constant. */
  private Form based(Quantity written, List<Form> inputs, boolean declared) {
    Quantity value = written.values.length > MOST_TERMS ? ofNormals.settle(written) : written;
    int largest = 0;
    for (int i = 1; i < value.factors.length; i++) {
      largest = Math.abs(value.factors[i]) > Math.abs(value.factors[largest]) ? i : largest;
    }
    List<Base> candidates =
        bases.computeIfAbsent(Arrays.hashCode(value.values), hash -> new ArrayList<>(1));
    Base base = null;
    for (Base candidate : candidates) {
      base = isMultiple(value, candidate.value, largest) ? candidate : base;
    }
    if (base == null) {
      base = base(value.plus(-value.constant).times(1 / value.factors[largest]), inputs, declared);
      candidates.add(base);
    }
    double scale = value.factors[largest] / base.value.factors[largest];
    return new Form(base, variable.times(scale).plus(value.constant), value);
  }

  private static boolean isMultiple(Quantity value, Quantity of, int largest) {
    boolean alike = Arrays.equals(value.values, of.values);
    for (int i = 0; alike && i < value.factors.length; i++) {
      alike =
          Math.abs(value.factors[i] / value.factors[largest] - of.factors[i] / of.factors[largest])
              <= ALIKE;
    }
    return alike;
  }

  private Base base(Quantity value, List<Form> inputs, boolean declared) {
    double[] direction = new double[axes];
    boolean linear = true;
    for (int i = 0; linear && i < value.values.length; i++) {
      Integer axis = axisAt.get(value.values[i]);
      linear = axis != null;
      direction[axis == null ? 0 : axis] = value.factors[i];
    }
    List<double[]> directions = new ArrayList<>();
    boolean inherited = false;
    for (Form input : inputs) {
      if (input.base != null) {
        directions.addAll(input.base.directions);
        inherited |= input.base.declared;
      }
    }
    return new Base(
        value,
        linear ? List.of(direction) : Directions.spanning(directions),
        linear,
        declared || inherited);
  }

  /** Writes an operation whose inputs may have become constants. */
  private static Quantity write(
      ProgramBuilder into, Operation operation, Quantity x, Quantity y, Quantity z) {
    if (operation instanceof Operation.Combine sum) {
      return x.times(sum.a()).plus(sum.b(), y).plus(sum.c(), z).plus(sum.k());
    } else if (operation instanceof Operation.Multiply both) {
      return into.multiply(x.times(both.a()).plus(both.b()), y.times(both.c()).plus(both.d()));
    } else if (operation instanceof Operation.Divide both) {
      return into.divide(x.times(both.a()).plus(both.b()), y.times(both.c()).plus(both.d()));
    } else if (operation instanceof Operation.Larger both) {
      return into.larger(x.times(both.a()).plus(both.b()), y.times(both.c()).plus(both.d()));
    } else if (operation instanceof Operation.Pay pay) {
      Quantity paid = kernel(into, pay.kernel(), x.times(pay.a()).plus(pay.b()));
      return z.plus(1, into.multiply(paid, y.times(pay.c()).plus(pay.d())));
    } else if (operation instanceof Operation.Select) {
      return x.isCertain() ? (x.constant > 0.5 ? y : z) : into.select(x, y, z);
    } else if (operation instanceof Operation.Curve curve) {
      return into.curve(curve.shape(), x);
    } else if (operation instanceof Operation.Zero) {
      return Quantity.of(0);
    } else if (operation instanceof Operation.Exp power && x.isCertain()) {
      return into.curve(Shape.EXP, x.times(power.a()).plus(power.b()));
    }
    return Quantity.at(
        into.emit(
            new Instruction(operation, into.materialise(x), Instruction.NONE, Instruction.NONE)));
  }

  private static Quantity kernel(ProgramBuilder into, PayoffKernel kernel, Quantity x) {
    return switch (kernel) {
      case LINEAR -> x;
      case POSITIVE_PART -> into.larger(x, Quantity.of(0));
      case INDICATOR -> into.step(x);
    };
  }
}
