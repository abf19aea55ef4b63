package org.arrears.internal.program;

import static java.lang.StrictMath.exp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.arrears.internal.kernel.PayoffKernel;

/**
 * Writes a {@link Program} as formulas over {@link Quantity quantities}. It works out what is
 * constant, shares what is computed twice, and fuses a payoff with its payment.
 */
public final class ProgramBuilder {
  /** Deviations up to which an exponential keeps full accuracy. No sampler goes past nine. */
  public static final double REACH = 10;

  private static final double LARGE_EXPONENT = 50;

  private final List<Instruction> steps = new ArrayList<>();
  private final Map<Instruction, Integer> positions = new HashMap<>();
  private final int zero = emit(new Operation.Zero());
  private int total = zero;
  private double certain;

  /** A step that is drawn path by path. */
  @FunctionalInterface
  public interface Draw {
    /** The next value of a path, given its last. */
    double next(double previous, UniformRandomProvider generator);
  }

  /** A new standard normal, independent of all before it. */
  public Quantity noise() {
    return value(emit(new Operation.Noise()));
  }

  /** The leading normal numbered {@code dimension}. */
  public Quantity leading(int dimension) {
    return value(emit(new Operation.Leading(dimension)));
  }

  /**
   * A sum plus a multiple of a quantity, added up as it grows so that a long sum holds few tiles.
   */
  public Quantity add(Quantity sum, double factor, Quantity more) {
    Quantity next = sum.plus(factor, more);
    return next.terms.size() < 3 ? next : settle(next);
  }

  /** The same quantity, computed now so that later uses read a single tile. */
  public Quantity settle(Quantity quantity) {
    if (quantity.terms.size() <= 1) {
      return quantity;
    }
    Deque<Map.Entry<Integer, Double>> terms = new ArrayDeque<>(quantity.terms.entrySet());
    while (terms.size() > 1) {
      int count = Math.min(3, terms.size());
      Integer[] inputs = new Integer[count];
      double[] factors = new double[3];
      for (int i = 0; i < count; i++) {
        Map.Entry<Integer, Double> term = terms.removeLast();
        inputs[i] = term.getKey();
        factors[i] = term.getValue();
      }
      terms.add(
          Map.entry(
              emit(new Operation.Combine(count, 0, factors[0], factors[1], factors[2]), inputs),
              1.0));
    }
    return value(terms.getFirst().getKey()).plus(quantity.constant);
  }

  /** The exponential of a quantity that stays within {@link #REACH} deviations of its constant. */
  public Quantity exponential(Quantity exponent, double deviation) {
    if (exponent.isCertain()) {
      return Quantity.of(exp(exponent.constant));
    }
    // A constant is cheaper outside, but there a large one would overflow or vanish by itself.
    double inside =
        Math.abs(exponent.constant) > LARGE_EXPONENT || deviation > REACH ? exponent.constant : 0;
    Operand x = operand(exponent);
    return value(emit(new Operation.Exp(x.scale, inside, deviation, REACH), x.value))
        .times(exp(exponent.constant - inside));
  }

  /** The product of two quantities. */
  public Quantity multiply(Quantity first, Quantity second) {
    if (first.isCertain() || second.isCertain()) {
      return first.isCertain() ? second.times(first.constant) : first.times(second.constant);
    }
    return binary(first, second, Operation.Multiply::new);
  }

  /** The quotient of two quantities. */
  public Quantity divide(Quantity top, Quantity bottom) {
    return bottom.isCertain()
        ? top.times(1 / bottom.constant)
        : binary(top, bottom, Operation.Divide::new);
  }

  /** The larger of two quantities. */
  public Quantity larger(Quantity first, Quantity second) {
    return first.isCertain() && second.isCertain()
        ? Quantity.of(Math.max(first.constant, second.constant))
        : binary(first, second, Operation.Larger::new);
  }

  /** 1 where a quantity is above zero, and 0 elsewhere. */
  public Quantity step(Quantity test) {
    if (test.isCertain()) {
      return Quantity.of(test.constant > 0 ? 1 : 0);
    }
    Operand x = operand(test);
    return value(
        emit(
            new Operation.Pay(PayoffKernel.INDICATOR, x.scale, x.constant, 0, 1),
            x.value,
            zero,
            zero));
  }

  /** Any function of a quantity, path by path, which may be known to have no jump. */
  public Quantity map(Quantity quantity, DoubleUnaryOperator function, boolean continuous) {
    return quantity.isCertain()
        ? Quantity.of(function.applyAsDouble(quantity.constant))
        : value(emit(new Operation.Apply(function, continuous), materialise(quantity)));
  }

  /** A random function of a quantity, path by path. */
  public Quantity draw(Quantity previous, Draw draw) {
    return value(emit(new Operation.Draw(draw), materialise(previous)));
  }

  /** Adds {@code weight} times {@code amount} to each path's value. */
  public void pay(Quantity amount, Quantity weight) {
    if (amount.isCertain() && weight.isCertain()) {
      certain += amount.constant * weight.constant;
      return;
    }
    Operand x = operand(amount);
    Operand w = operand(weight);
    Instruction last = steps.get(x.value);
    Operation.Pay pay =
        new Operation.Pay(PayoffKernel.LINEAR, x.scale, x.constant, w.scale, w.constant);
    int input = x.value;
    if (x.scale == 1 && x.constant == 0) {
      if (last.operation() instanceof Operation.Larger option
          && option.c() == 0
          && option.d() == 0) {
        pay =
            new Operation.Pay(
                PayoffKernel.POSITIVE_PART, option.a(), option.b(), w.scale, w.constant);
        input = last.inputs().get(0);
      } else if (last.operation() instanceof Operation.Pay step
          && step.kernel() == PayoffKernel.INDICATOR) {
        pay = new Operation.Pay(PayoffKernel.INDICATOR, step.a(), step.b(), w.scale, w.constant);
        input = last.inputs().get(0);
      }
    }
    total = emit(pay, input, w.scale == 0 ? input : w.value, total);
  }

  /** The program whose one output is all that has been paid. */
  public Program build() {
    return build(List.of(value(total).plus(certain)));
  }

  /**
   * The program whose first output is all that has been paid. Unless the weight is certain, its
   * second is that weight over its known mean, by which a sampler can be checked.
   */
  public Program build(Quantity weight, double mean) {
    return weight.isCertain() || !Double.isFinite(mean + 1 / mean)
        ? build()
        : build(List.of(value(total).plus(certain), weight.times(1 / mean)));
  }

  /** The program with the given outputs. */
  public Program build(List<Quantity> outputs) {
    return new Program(steps, outputs.stream().mapToInt(this::materialise).toArray());
  }

  /**
   * Copies another program into this one, with any quantities for its leading normals, and gives
   * its outputs.
   *
   * @param reach how many deviations those may stray, or 0 if they are normals
   */
  List<Quantity> include(Program other, IntFunction<Quantity> leading, double reach) {
    int[] copies = new int[other.steps.size()];
    for (int i = 0; i < copies.length; i++) {
      Instruction step = other.steps.get(i);
      Operation operation =
          reach > 0 && step.operation() instanceof Operation.Exp e
              ? new Operation.Exp(e.a(), e.b(), e.deviation(), reach)
              : step.operation();
      copies[i] =
          operation instanceof Operation.Leading normal
              ? materialise(leading.apply(normal.dimension()))
              : emit(
                  operation,
                  step.inputs().stream().map(input -> copies[input]).toArray(Integer[]::new));
    }
    return Arrays.stream(other.outputs).mapToObj(output -> value(copies[output])).toList();
  }

  /** Each quantity written so far whose sign decides the branch that some instruction takes. */
  List<Quantity> switches() {
    List<Quantity> switches = new ArrayList<>();
    for (Instruction step : steps) {
      if (step.operation() instanceof Operation.Larger larger) {
        switches.add(
            value(step.inputs().get(0))
                .times(larger.a())
                .plus(-larger.c(), value(step.inputs().get(1)))
                .plus(larger.b() - larger.d()));
      } else if (step.operation() instanceof Operation.Pay pay
          && pay.kernel() != PayoffKernel.LINEAR) {
        switches.add(value(step.inputs().get(0)).times(pay.a()).plus(pay.b()));
      }
    }
    Set<Integer> seen = new HashSet<>();
    return switches.stream()
        .map(this::materialise)
        .filter(seen::add)
        .map(ProgramBuilder::value)
        .toList();
  }

  private interface Binary {
    Operation of(double a, double b, double c, double d);
  }

  private Quantity binary(Quantity first, Quantity second, Binary operation) {
    Operand x = operand(first);
    Operand y = operand(second);
    return value(emit(operation.of(x.scale, x.constant, y.scale, y.constant), x.value, y.value));
  }

  private int materialise(Quantity quantity) {
    Operand x = operand(quantity);
    return x.scale == 1 && x.constant == 0
        ? x.value
        : emit(new Operation.Combine(1, x.constant, x.scale, 0, 0), x.value);
  }

  private Operand operand(Quantity quantity) {
    Map.Entry<Integer, Double> term = settle(quantity).terms.firstEntry();
    return term == null
        ? new Operand(quantity.constant, 0, zero)
        : new Operand(quantity.constant, term.getValue(), term.getKey());
  }

  private int emit(Operation operation, Integer... inputs) {
    Instruction step = new Instruction(operation, List.of(inputs));
    Integer earlier = operation.repeatable() ? positions.putIfAbsent(step, steps.size()) : null;
    if (earlier != null) {
      return earlier;
    }
    steps.add(step);
    return steps.size() - 1;
  }

  private static Quantity value(int position) {
    Quantity value = Quantity.of(0);
    value.terms.put(position, 1.0);
    return value;
  }

  private record Operand(double constant, double scale, int value) {}
}
