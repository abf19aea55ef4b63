package org.arrears.internal.script;

import java.util.List;
import java.util.Set;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.History;
import org.arrears.internal.flow.Readings;
import org.arrears.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A payoff's text, parsed. It can only compute: the language has no loop, and no name but its own.
 */
public final class Script {
  /** The most characters. */
  public static final int LONGEST = 2000;

  /** The most levels of brackets, signs and powers inside one another. */
  public static final int DEEPEST = 40;

  private final String text;
  private final Node root;
  private final Set<Name> names;

  /** What a payoff may read. */
  public enum Name {
    RATE,
    RATE_2,
    FX,
    STRIKE,
    ACCRUAL,
    PERIOD,
    PREVIOUS,
    TOTAL,
    AVERAGE
  }

  /** What the names stand for in one period. */
  record Values(Readings readings, History history, double strike, double initial) {
    Expression of(Name name) {
      return switch (name) {
        case RATE -> Algebra.read(readings.rate());
        case RATE_2 -> Algebra.read(readings.second());
        case FX -> readings.fx();
        case STRIKE -> Expression.of(strike);
        case ACCRUAL -> Expression.of(history.accrual());
        case PERIOD -> Expression.of(history.period());
        case PREVIOUS -> history.previous(initial);
        case TOTAL -> history.total();
        case AVERAGE -> throw new IllegalArgumentException("average is a function");
      };
    }

    Expression average(Node node) {
      List<Readings> all = readings.observations();
      return Expression.sum(
              all.stream().map(one -> node.on(new Values(one, history, strike, initial))).toList())
          .times(1.0 / all.size());
    }
  }

  /** A part of the text. */
  interface Node {
    Expression on(Values values);
  }

  Script(String text, Node root, Set<Name> names) {
    this.text = text;
    this.root = root;
    this.names = Set.copyOf(names);
  }

  /**
   * Parses a text.
   *
   * @throws InvalidInputException with the character at fault
   */
  public static Script parse(String text) {
    if (text.length() > LONGEST) {
      throw new InvalidInputException(
          "payoff", "has " + text.length() + " characters, past the limit of " + LONGEST);
    }
    return new Parser(text).script();
  }

  /** Whether the name stands anywhere in it. */
  public boolean reads(Name name) {
    return names.contains(name);
  }

  /** The payoff of the period that the history has reached. */
  public Expression on(Readings readings, History history, double strike, double initial) {
    Expression payoff = root.on(new Values(readings, history, strike, initial));
    if (!Double.isFinite(payoff.asSum().constant())) {
      throw new InvalidInputException(
          "payoff", "is not a finite number in period " + history.period());
    }
    return payoff;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Script script && text.equals(script.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
