package org.arrears.program;

import static java.lang.StrictMath.exp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.arrears.kernel.Exponential;
import org.arrears.kernel.PayoffKernel;
import org.arrears.kernel.Tile;

/** Writes a {@link Program} as formulas over {@link Quantity quantities}. */
public final class ProgramBuilder {
  /** Deviations up to which an exponential keeps full accuracy. No sampler goes past nine. */
  public static final double REACH = 10;

  private static final int UNUSED = -1;

  private final List<Instruction> steps = new ArrayList<>();
  private final List<Quantity> shared = new ArrayList<>();
  private int dimensions;
  private int total = emit((x, y, z, out, normals) -> Arrays.fill(out, 0), UNUSED, UNUSED, UNUSED);

  /** A step that is drawn path by path. */
  @FunctionalInterface
  public interface Draw {
    /** The next value of a path, given its last. */
    double next(double previous, UniformRandomProvider generator);
  }

  /** A new standard normal, independent of all before it. */
  public Quantity normal() {
    dimensions++;
    return value(emit((x, y, z, out, normals) -> normals.next(out), UNUSED, UNUSED, UNUSED));
  }

  /** The normal numbered {@code dimension}, for periods that are sampled from the same point. */
  public Quantity sharedNormal(int dimension) {
    while (shared.size() <= dimension) {
      shared.add(normal());
    }
    return shared.get(dimension);
  }

  /** The same quantity, computed now so that later uses read a single tile. */
  public Quantity settle(Quantity quantity) {
    if (quantity.terms.size() <= 1) {
      return quantity;
    }
    List<Map.Entry<Integer, Double>> terms = new ArrayList<>(quantity.terms.entrySet());
    while (terms.size() > 1) {
      Map.Entry<Integer, Double> first = terms.remove(terms.size() - 1);
      Map.Entry<Integer, Double> second = terms.remove(terms.size() - 1);
      double a = first.getValue();
      double b = second.getValue();
      int sum;
      if (terms.isEmpty()) {
        sum =
            emit(
                (x, y, z, out, normals) -> Tile.combine(0, a, x, b, y, out),
                first.getKey(),
                second.getKey(),
                UNUSED);
      } else {
        Map.Entry<Integer, Double> third = terms.remove(terms.size() - 1);
        double c = third.getValue();
        sum =
            emit(
                (x, y, z, out, normals) -> Tile.combine(0, a, x, b, y, c, z, out),
                first.getKey(),
                second.getKey(),
                third.getKey());
      }
      terms.add(Map.entry(sum, 1.0));
    }
    return value(terms.get(0).getKey()).plus(quantity.constant);
  }

  /** The exponential of a quantity that stays within {@code reach} of its constant. */
  public Quantity exponential(Quantity exponent, double reach) {
    double level = exp(exponent.constant);
    if (exponent.terms.isEmpty()) {
      return Quantity.of(level);
    }
    Operand operand = operand(exponent);
    Exponential kernel = new Exponential(reach);
    return value(
            emit(
                (x, y, z, out, normals) -> kernel.apply(operand.scale, x, out),
                operand.value,
                UNUSED,
                UNUSED))
        .times(level);
  }

  /** The quotient of two quantities. */
  public Quantity divide(Quantity top, Quantity bottom) {
    return value(
        emit(
            (x, y, z, out, normals) -> Tile.divide(x, y, out),
            materialise(top),
            materialise(bottom),
            UNUSED));
  }

  /** Any function of a quantity, path by path. */
  public Quantity map(Quantity quantity, DoubleUnaryOperator function) {
    return value(
        emit(
            (x, y, z, out, normals) -> {
              for (int i = 0; i < Tile.SIZE; i++) {
                out[i] = function.applyAsDouble(x[i]);
              }
            },
            materialise(quantity),
            UNUSED,
            UNUSED));
  }

  /** A random function of a quantity, path by path. */
  public Quantity draw(Quantity previous, Draw draw) {
    return value(
        emit(
            (x, y, z, out, normals) -> {
              for (int i = 0; i < Tile.SIZE; i++) {
                out[i] = draw.next(x[i], normals.generator());
              }
            },
            materialise(previous),
            UNUSED,
            UNUSED));
  }

  /** Adds {@code weight f(amount)} to each path's value. */
  public void pay(PayoffKernel kernel, Quantity amount, Quantity weight) {
    Operand a = operand(amount);
    Operand w = operand(weight);
    total =
        emit(
            (x, y, z, out, normals) ->
                kernel.add(a.scale, x, a.constant, w.scale, y, w.constant, z, out),
            a.value,
            w.value,
            total);
  }

  /** The program that ends with the last payment. */
  public Program build() {
    return new Program(steps.subList(0, total + 1), dimensions);
  }

  private int materialise(Quantity quantity) {
    Operand operand = operand(quantity);
    if (operand.scale == 1 && operand.constant == 0) {
      return operand.value;
    }
    return emit(
        (x, y, z, out, normals) -> Tile.combine(operand.constant, operand.scale, x, out),
        operand.value,
        UNUSED,
        UNUSED);
  }

  /** A constant reads the running total, which is always at hand, with a coefficient of zero. */
  private Operand operand(Quantity quantity) {
    Map.Entry<Integer, Double> term = settle(quantity).terms.firstEntry();
    return term == null
        ? new Operand(quantity.constant, 0, total)
        : new Operand(quantity.constant, term.getValue(), term.getKey());
  }

  private int emit(Instruction.Operation operation, int x, int y, int z) {
    steps.add(new Instruction(operation, x, y, z, steps.size()));
    return steps.size() - 1;
  }

  private static Quantity value(int position) {
    Quantity value = Quantity.of(0);
    value.terms.put(position, 1.0);
    return value;
  }

  private record Operand(double constant, double scale, int value) {}
}
