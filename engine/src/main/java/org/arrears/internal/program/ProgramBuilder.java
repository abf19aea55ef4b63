package org.arrears.internal.program;

import static java.lang.StrictMath.exp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.arrears.internal.flow.Shape;
import org.arrears.internal.kernel.PayoffKernel;
import org.arrears.internal.sampling.SobolNormals;
import org.jspecify.annotations.Nullable;

/**
 * Writes a {@link Program} as formulas over {@link Quantity quantities}. It works out what is
 * constant, shares what is computed twice, and fuses a payoff with its payment.
 */
public final class ProgramBuilder {
  /** Deviations up to which an exponential keeps full accuracy. No sampler goes past nine. */
  public static final double REACH = 10;

  private static final double LARGE_EXPONENT = 50;
  private static final int MOST_MULTIPLIED = 64;

  private final List<Instruction> steps = new ArrayList<>();
  private final Map<Instruction, Integer> positions = new HashMap<>();
  private final int zero = emit(new Operation.Zero());
  private int total = zero;
  private double certain;
  private int watched = zero;
  private @Nullable List<Double> shockDates;

  /** A new standard normal, independent of all before it. */
  public Quantity noise() {
    return Quantity.at(emit(new Operation.Noise(-1, 0)));
  }

  /** The same, as the step up to a date of one of the Brownian motions that drive a whole path. */
  public Quantity shock(int driver, double interval, double date) {
    if (shockDates == null) {
      return Quantity.at(emit(new Operation.Noise(driver, interval)));
    }
    shockDates.add(date);
    return leading(shockDates.size() - 1);
  }

  /**
   * A builder whose shocks are leading normals, so that paths can share some and not others. It
   * lists the date of each.
   */
  public static ProgramBuilder numbering(List<Double> dates) {
    ProgramBuilder builder = new ProgramBuilder();
    builder.shockDates = dates;
    return builder;
  }

  /** The leading normal numbered {@code dimension}. */
  public Quantity leading(int dimension) {
    return Quantity.at(emit(new Operation.Leading(dimension)));
  }

  /**
   * A sum plus a multiple of a quantity, added up as it grows so that a long sum holds few tiles.
   */
  public Quantity add(Quantity sum, double factor, Quantity more) {
    Quantity next = sum.plus(factor, more);
    return next.values.length < 3 ? next : settle(next);
  }

  /** The same quantity, computed now so that later uses read a single tile. */
  public Quantity settle(Quantity quantity) {
    int left = quantity.values.length;
    if (left <= 1) {
      return quantity;
    }
    // Each instruction adds up the last three terms, and takes their place.
    int sum = quantity.values[--left];
    double factor = quantity.factors[left];
    for (; left > 0; left -= 2) {
      boolean three = left > 1;
      sum =
          emit(
              new Operation.Combine(
                  three ? 3 : 2,
                  0,
                  factor,
                  quantity.factors[left - 1],
                  three ? quantity.factors[left - 2] : 0),
              sum,
              quantity.values[left - 1],
              three ? quantity.values[left - 2] : Instruction.NONE);
      factor = 1;
    }
    return Quantity.at(sum).plus(quantity.constant);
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
    return Quantity.at(emit(new Operation.Exp(x.scale, inside, deviation, REACH), x.value))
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
    return Quantity.at(
        emit(
            new Operation.Pay(PayoffKernel.INDICATOR, x.scale, x.constant, 0, 1),
            x.value,
            zero,
            zero));
  }

  /** Any function of a quantity, path by path, which may be known to rise without a jump. */
  public Quantity map(Quantity quantity, DoubleUnaryOperator function, boolean rising) {
    return quantity.isCertain()
        ? Quantity.of(function.applyAsDouble(quantity.constant))
        : Quantity.at(emit(new Operation.Apply(function, rising), materialise(quantity)));
  }

  /** One of two quantities, by a test that is 1 or 0. */
  public Quantity select(Quantity test, Quantity yes, Quantity no) {
    if (yes.isCertain()
        && no.isCertain()
        && Math.abs(yes.constant) + Math.abs(no.constant) < Double.MAX_VALUE
        && (yes.constant == 0 || no.constant == 0)) {
      return test.times(yes.constant - no.constant).plus(no.constant);
    }
    return Quantity.at(
        emit(new Operation.Select(), materialise(test), materialise(yes), materialise(no)));
  }

  /** A known function of a quantity. A small whole power is multiplied out. */
  public Quantity curve(Shape shape, Quantity x) {
    double exponent = shape.exponent();
    if (x.isCertain()) {
      return Quantity.of(shape.at(x.constant));
    }
    if (!shape.isWhole() || exponent == -1 || Math.abs(exponent) > MOST_MULTIPLIED) {
      return Quantity.at(emit(new Operation.Curve(shape), materialise(x)));
    }
    Quantity square = exponent < 0 ? curve(Shape.power(-1), x) : x;
    Quantity power = Quantity.of(1);
    for (int rest = (int) Math.abs(exponent); rest > 0; rest /= 2) {
      power = rest % 2 == 1 ? multiply(power, square) : power;
      square = multiply(square, square);
    }
    return power;
  }

  /** The smaller of a quantity and a number. */
  public Quantity atMost(Quantity quantity, double cap) {
    return larger(quantity.times(-1), Quantity.of(-cap)).times(-1);
  }

  /**
   * The same quantity, with the word that its mass lies within these distances of the origin, along
   * the first leading normals.
   */
  public Quantity within(Quantity quantity, Double... reach) {
    return Quantity.at(emit(new Operation.Within(List.of(reach)), materialise(quantity)));
  }

  /**
   * The normal of a Sobol dimension after the leading ones, or a pseudo-random one beyond them all.
   */
  public Quantity quasi(int dimension) {
    return dimension < SobolNormals.ALL_DIMENSIONS
        ? Quantity.at(emit(new Operation.Quasi(dimension)))
        : noise();
  }

  /** A gauge on a quantity. It costs nothing in any program but that of the {@link #gauges}. */
  public Gauge gauge(Quantity quantity) {
    Operand x = operand(quantity);
    Gauge gauge = new Gauge(x.constant, x.scale);
    watched = emit(new Operation.Watch(gauge), x.value, watched, Instruction.NONE);
    return gauge;
  }

  /** The program that sets every gauge. One thread at a time may run it. */
  public Program gauges() {
    return new Program(steps, watched);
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
        input = last.x();
      } else if (last.operation() instanceof Operation.Pay step
          && step.kernel() == PayoffKernel.INDICATOR) {
        pay = new Operation.Pay(PayoffKernel.INDICATOR, step.a(), step.b(), w.scale, w.constant);
        input = last.x();
      }
    }
    total = emit(pay, input, w.scale == 0 ? input : w.value, total);
  }

  /** The program whose one output is all that has been paid. */
  public Program build() {
    return build(List.of(Quantity.at(total).plus(certain)));
  }

  /**
   * The program whose first output is all that has been paid. Unless the weight is certain, its
   * second is that weight over its known mean, by which a sampler can be checked.
   */
  public Program build(Quantity weight, double mean) {
    return weight.isCertain() || !Double.isFinite(mean + 1 / mean)
        ? build()
        : build(List.of(Quantity.at(total).plus(certain), weight.times(1 / mean)));
  }

  /** The program with the given outputs. */
  public Program build(List<Quantity> outputs) {
    int[] results = new int[outputs.size()];
    for (int i = 0; i < results.length; i++) {
      results[i] = materialise(outputs.get(i));
    }
    return new Program(steps, results);
  }

  private interface Binary {
    Operation of(double a, double b, double c, double d);
  }

  private Quantity binary(Quantity first, Quantity second, Binary operation) {
    Operand x = operand(first);
    Operand y = operand(second);
    return Quantity.at(
        emit(
            operation.of(x.scale, x.constant, y.scale, y.constant),
            x.value,
            y.value,
            Instruction.NONE));
  }

  int materialise(Quantity quantity) {
    Operand x = operand(quantity);
    return x.scale == 1 && x.constant == 0
        ? x.value
        : emit(new Operation.Combine(1, x.constant, x.scale, 0, 0), x.value);
  }

  private Operand operand(Quantity quantity) {
    Quantity settled = settle(quantity);
    return settled.isCertain()
        ? new Operand(quantity.constant, 0, zero)
        : new Operand(quantity.constant, settled.factors[0], settled.values[0]);
  }

  int emit(Operation operation) {
    return emit(operation, Instruction.NONE);
  }

  private int emit(Operation operation, int x) {
    return emit(operation, x, Instruction.NONE, Instruction.NONE);
  }

  private int emit(Operation operation, int x, int y, int z) {
    return emit(new Instruction(operation, x, y, z));
  }

  int emit(Instruction step) {
    Integer earlier =
        step.operation().repeatable() ? positions.putIfAbsent(step, steps.size()) : null;
    if (earlier != null) {
      return earlier;
    }
    steps.add(step);
    return steps.size() - 1;
  }

  private record Operand(double constant, double scale, int value) {}
}
