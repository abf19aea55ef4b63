package org.arrears.internal.plan.piece;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.arrears.contract.Coupon;
import org.arrears.contract.Index;
import org.arrears.contract.WrittenPayoff;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.kernel.Tile;
import org.arrears.internal.program.ProgramBuilder;
import org.arrears.internal.program.Quantity;
import org.arrears.internal.program.Range;
import org.arrears.internal.program.Registers;
import org.arrears.internal.sampling.Normals;
import org.junit.jupiter.api.Test;

/** Random payoffs, as text through the parser and the kernels, and as plain Java. */
class CompiledPayoffTest {
  private static final int PERIODS = 3;
  private static final double ACCRUAL = 0.5;
  private static final double INITIAL = 0.02;

  private record Values(double rate, double previous, double total, int period) {}

  /** A text, how tightly it binds, and its value. */
  private record Formula(String text, int binding, ToDoubleFunction<Values> value) {
    double at(Values values) {
      return value.applyAsDouble(values);
    }

    String within(int needed) {
      return binding < needed ? "(" + text + ")" : text;
    }

    Formula join(String sign, int own, Formula other, DoubleBinaryOperator operator) {
      return new Formula(
          within(own) + sign + other.within(own + 1),
          own,
          v -> operator.applyAsDouble(at(v), other.at(v)));
    }

    Formula in(String before, String after, DoubleUnaryOperator function) {
      return new Formula(before + text + after, 9, v -> function.applyAsDouble(at(v)));
    }
  }

  private static Formula number(Random random, int depth) {
    if (depth == 0) {
      int amount = 1 + random.nextInt(9);
      return List.of(
              new Formula("rate", 9, Values::rate),
              new Formula("RATE", 9, Values::rate),
              new Formula("previous", 9, Values::previous),
              new Formula("total", 9, Values::total),
              new Formula("period", 9, Values::period),
              new Formula("accrual", 9, v -> ACCRUAL),
              new Formula(amount + "%", 9, v -> amount / 100.0),
              new Formula(amount + "7bp", 9, v -> (10 * amount + 7) / 1e4))
          .get(random.nextInt(8));
    }
    Formula a = number(random, random.nextInt(depth));
    Formula b = number(random, depth - 1);
    Formula test = test(random, depth - 1);
    return switch (random.nextInt(14)) {
      case 0 -> a.join(" + ", 4, b, Double::sum);
      case 1 -> a.join("-", 4, b, (x, y) -> x - y);
      case 2 -> a.join(" * ", 5, b, (x, y) -> x * y);
      case 3 -> a.join("/", 5, b.in("(1 + abs(", "))", y -> 1 + Math.abs(y)), (x, y) -> x / y);
      case 4 -> new Formula("-" + b.within(9) + "^2", 6, v -> -b.at(v) * b.at(v));
      case 5 ->
          new Formula("max(" + a.text + ", " + b.text + ")", 9, v -> Math.max(a.at(v), b.at(v)));
      case 6 ->
          new Formula(
              "min(" + a.text + ", " + b.text + ", 1)",
              9,
              v -> Math.min(1, Math.min(a.at(v), b.at(v))));
      case 7 -> b.in("exp(-abs(", "))", y -> Math.exp(-Math.abs(y)));
      case 8 -> b.in("log(2 + max(", ", 0))", y -> Math.log(2 + Math.max(y, 0)));
      case 9 ->
          new Formula(
              "if(" + b.within(4) + " > 1bp, sqrt(" + b.text + "), " + a.text + ")",
              9,
              v -> b.at(v) > 1.0000000000001e-4 ? Math.sqrt(b.at(v)) : a.at(v));
      case 10 -> b.in("((1 + abs(", "))^-1.5)", y -> Math.pow(1 + Math.abs(y), -1.5));
      case 11 -> b.in("(2^-abs(", "))", y -> Math.pow(2, -Math.abs(y)));
      case 12 -> a.join(" * ", 5, test, (x, y) -> x * y);
      default ->
          new Formula(
              "if(" + test.text + ", " + a.text + ", " + b.text + ")",
              9,
              v -> test.at(v) > 0 ? a.at(v) : b.at(v));
    };
  }

  private static Formula test(Random random, int depth) {
    int kind = random.nextInt(depth == 0 ? 5 : 8);
    if (kind >= 5) {
      Formula a = test(random, depth - 1);
      return kind == 5
          ? new Formula("not " + a.within(2), 2, v -> 1 - a.at(v))
          : kind == 6
              ? a.join(" and ", 1, test(random, depth - 1), Math::min)
              : a.join(" or ", 0, test(random, depth - 1), Math::max);
    }
    Formula left = number(random, depth / 2);
    return left.join(
        List.of(" > ", "<", " >= ", " <= ", " != ").get(kind),
        3,
        number(random, 0),
        (x, y) -> {
          int order = Math.abs(x - y) <= 1e-15 ? 0 : Double.compare(x, y);
          return List.of(order > 0, order < 0, order >= 0, order <= 0, order != 0).get(kind)
              ? 1
              : 0;
        });
  }

  @Test
  void everyPathOfACompiledPayoffHasThePlainValueAndLiesWithinItsBounds() {
    Random random = new Random(1);
    double[][] rates = new double[PERIODS][];
    Arrays.setAll(rates, period -> random.doubles(Tile.SIZE, -0.05, 0.12).toArray());
    for (int i = 0; i < 1500; i++) {
      Formula formula = number(random, 1 + i % 4);
      List<CashFlow> flows =
          Coupon.of(
                  WrittenPayoff.of(formula.text).withInitial(INITIAL),
                  Index.term(1, 1 + ACCRUAL),
                  2)
              .withPeriods(PERIODS)
              .cashFlows()
              .flows();
      ProgramBuilder program = new ProgramBuilder();
      Translator translator =
          new Translator(
              program,
              new Envelope(program, flows, false),
              growth ->
                  program
                      .leading((int) Math.round((growth.seen() - 1) / ACCRUAL))
                      .times(ACCRUAL)
                      .plus(1));
      flows.forEach(flow -> translator.pay(flow, Quantity.of(1)));
      double[] compiled = program.build().run(given(rates), new Registers());
      Range first = new Bounds(flows.get(0).payoff(), rate -> new Range(-0.05, 0.12)).range();
      for (int path = 0; path < Tile.SIZE; path += 16) {
        double previous = INITIAL;
        double total = 0;
        for (int period = 1; period <= PERIODS; period++) {
          previous = formula.at(new Values(rates[period - 1][path], previous, total, period));
          total += ACCRUAL * previous;
          if (period == 1) {
            assertThat(previous)
                .as(formula.text)
                .isBetween(first.low() - 1e-9, first.high() + 1e-9);
          }
        }
        assertThat(compiled[path])
            .as(formula.text)
            .isCloseTo(total, within(1e-9 * (1 + Math.abs(total))));
      }
    }
  }

  private static Normals given(double[][] rates) {
    return new Normals() {
      @Override
      public void next(double[] out) {
        throw new AssertionError("it reads only the rates");
      }

      @Override
      public void leading(int dimension, double[] out) {
        System.arraycopy(rates[dimension], 0, out, 0, Tile.SIZE);
      }
    };
  }
}
