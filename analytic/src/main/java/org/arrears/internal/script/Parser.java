package org.arrears.internal.script;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Shape;
import org.arrears.model.InvalidInputException;

/**
 * Recursive descent, with one method for each level of precedence. The expression libraries
 * evaluate as they go, and accept strings, arrays and calls that a payoff must not have; taking
 * those out would be more code than this.
 */
final class Parser {
  private static final List<String> COMPARISONS =
      List.of("<", "<=", ">", ">=", "=", "==", "!=", "<>");
  private static final List<String> FUNCTIONS =
      List.of("min", "max", "abs", "exp", "log", "sqrt", "if", "average");
  private static final Map<String, Shape> SHAPES =
      Map.of("abs", Shape.ABS, "exp", Shape.EXP, "log", Shape.LOG, "sqrt", Shape.power(0.5));

  private final String text;
  private final Tokens tokens;
  private final Set<Script.Name> names = EnumSet.noneOf(Script.Name.class);
  private int depth;
  private boolean averaging;

  /** Some of the text, where it starts, and whether it is a test: 1 if true, and 0 if not. */
  private record Part(int position, boolean test, Script.Node node) {
    Expression on(Script.Values values) {
      return node.on(values);
    }

    Part join(Part other, BinaryOperator<Expression> operator) {
      return new Part(position, false, values -> operator.apply(on(values), other.on(values)));
    }
  }

  Parser(String text) {
    this.text = text;
    tokens = new Tokens(text);
  }

  Script script() {
    Part whole = either();
    if (!tokens.current().isEmpty()) {
      throw tokens.current().equals(",") && tokens.isBetweenDigits()
          ? decimalComma(tokens.position())
          : tokens.unexpected("an operator such as + or *");
    }
    return new Script(text, whole.node, names);
  }

  private Part either() {
    Part part = both();
    while (tokens.take("or")) {
      Part first = test(part);
      Part second = test(both());
      part =
          new Part(
              first.position,
              true,
              values ->
                  Algebra.choice(
                      first.on(values), () -> Expression.of(1), () -> second.on(values)));
    }
    return part;
  }

  private Part both() {
    Part part = negation();
    while (tokens.take("and")) {
      Part first = test(part);
      Part second = test(negation());
      part =
          new Part(
              first.position,
              true,
              values ->
                  Algebra.choice(
                      first.on(values), () -> second.on(values), () -> Expression.of(0)));
    }
    return part;
  }

  private Part negation() {
    int position = tokens.position();
    if (!tokens.take("not")) {
      return comparison();
    }
    Part test = test(inside(this::negation));
    return new Part(position, true, values -> Algebra.not(test.on(values)));
  }

  private Part comparison() {
    Part left = sum();
    String sign = tokens.current();
    if (!COMPARISONS.contains(sign)) {
      return left;
    }
    tokens.advance();
    Part right = sum();
    if (COMPARISONS.contains(tokens.current())) {
      throw tokens.fault(
          tokens.position(), "comparisons do not chain; join them, as in a < b and b < c");
    }
    return new Part(
        left.position,
        true,
        left.join(
                right,
                (a, b) ->
                    switch (sign) {
                      case ">" -> Algebra.above(a, b);
                      case "<" -> Algebra.above(b, a);
                      case ">=" -> Algebra.not(Algebra.above(b, a));
                      case "<=" -> Algebra.not(Algebra.above(a, b));
                      case "=", "==" -> Algebra.not(Algebra.differs(a, b));
                      default -> Algebra.differs(a, b);
                    })
            .node);
  }

  private Part sum() {
    Part part = product();
    while (true) {
      if (tokens.take("+")) {
        part = part.join(product(), (a, b) -> Expression.sum(List.of(a, b)));
      } else if (tokens.take("-")) {
        part = part.join(product(), Expression::minus);
      } else {
        return part;
      }
    }
  }

  private Part product() {
    Part part = signed();
    while (true) {
      if (tokens.take("*")) {
        part = part.join(signed(), Algebra::times);
      } else if (tokens.take("/")) {
        part = part.join(signed(), Algebra::over);
      } else {
        return part;
      }
    }
  }

  /** As in print, {@code -x^2} is {@code -(x^2)}, and {@code a^b^c} is {@code a^(b^c)}. */
  private Part signed() {
    int position = tokens.position();
    double sign = tokens.take("-") ? -1 : tokens.take("+") ? 1 : 0;
    if (sign != 0) {
      Part part = inside(this::signed);
      return new Part(position, false, values -> part.on(values).times(sign));
    }
    Part base = atom();
    return tokens.take("^") ? base.join(inside(this::signed), Algebra::power) : base;
  }

  private Part atom() {
    int position = tokens.position();
    String word = tokens.current();
    double number = tokens.number();
    if (tokens.take("(")) {
      Part part = inside(this::either);
      close("')'");
      return part;
    }
    if (Double.isNaN(number)
        && !(word.matches("[a-z_].*") && !List.of("and", "or", "not").contains(word))) {
      throw tokens.unexpected("a number, a name or '('");
    }
    tokens.advance();
    if (!Double.isNaN(number)) {
      return new Part(position, false, values -> Expression.of(number));
    }
    if (FUNCTIONS.contains(word)) {
      return call(position, word);
    }
    List<String> known =
        Arrays.stream(Script.Name.values())
            .map(name -> name.name().toLowerCase(Locale.ROOT))
            .filter(name -> !FUNCTIONS.contains(name))
            .toList();
    if (!known.contains(word)) {
      boolean called = tokens.current().equals("(");
      throw tokens.fault(
          position,
          "'"
              + word
              + "' is not one of the "
              + (called ? "functions " : "names ")
              + String.join(", ", called ? FUNCTIONS : known));
    }
    Script.Name name = Script.Name.valueOf(word.toUpperCase(Locale.ROOT));
    names.add(name);
    return new Part(position, false, values -> values.of(name));
  }

  private Part call(int position, String function) {
    boolean average = function.equals("average");
    if (average && averaging) {
      throw tokens.fault(position, "an average cannot stand inside another");
    }
    averaging |= average;
    List<Part> arguments = arguments(position, function);
    Part first = arguments.get(0);
    if (average) {
      averaging = false;
      names.add(Script.Name.AVERAGE);
      return new Part(position, false, values -> values.average(first.node));
    }
    if (function.equals("if")) {
      Part test = test(first);
      return new Part(
          position,
          false,
          values ->
              Algebra.choice(
                  test.on(values),
                  () -> arguments.get(1).on(values),
                  () -> arguments.get(2).on(values)));
    }
    Shape shape = SHAPES.get(function);
    return new Part(
        position,
        false,
        shape != null
            ? values -> Algebra.curved(shape, first.on(values))
            : values ->
                arguments.stream()
                    .map(part -> part.on(values))
                    .reduce((a, b) -> Algebra.extreme(function.equals("max"), a, b))
                    .orElseThrow());
  }

  private List<Part> arguments(int position, String function) {
    if (!tokens.take("(")) {
      throw tokens.unexpected("'(' after " + function);
    }
    List<Part> arguments = new ArrayList<>();
    int suspect = -1;
    do {
      arguments.add(inside(this::either));
      suspect =
          suspect < 0 && tokens.current().equals(",") && tokens.isBetweenDigits()
              ? tokens.position()
              : suspect;
    } while (tokens.take(","));
    close("',' or ')'");
    boolean extreme = function.equals("min") || function.equals("max");
    int wanted = extreme ? 2 : function.equals("if") ? 3 : 1;
    if (arguments.size() > wanted && suspect >= 0) {
      throw decimalComma(suspect);
    }
    if (arguments.size() < wanted || (arguments.size() > wanted && !extreme)) {
      throw tokens.fault(
          position,
          function
              + " takes "
              + wanted
              + (extreme ? " or more" : "")
              + (wanted == 1 ? " argument" : " arguments")
              + ", not "
              + arguments.size());
    }
    return arguments;
  }

  private InvalidInputException decimalComma(int position) {
    return tokens.fault(
        position, "this may be a decimal comma; write a point, or else a space after the comma");
  }

  private void close(String wanted) {
    if (!tokens.take(")")) {
      throw tokens.unexpected(wanted);
    }
  }

  private Part test(Part part) {
    if (!part.test) {
      throw tokens.fault(part.position, "expected a test such as rate > 2%, but found a number");
    }
    return part;
  }

  private Part inside(Supplier<Part> level) {
    if (++depth > Script.DEEPEST) {
      throw tokens.fault(
          tokens.position(), "it is nested deeper than the limit of " + Script.DEEPEST);
    }
    Part part = level.get();
    depth--;
    return part;
  }
}
