package org.arrears.internal.pricing;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import org.arrears.internal.flow.Carried;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Fx;
import org.arrears.internal.flow.Growth;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.flow.Shape;

/**
 * A payoff that is linear in one rate between a few knots. It is a portfolio of the rate, and of a
 * call or put and a digital at each knot.
 *
 * @param lines one more than there are knots
 */
public record BrokenLine(List<Double> knots, List<Line> lines) {
  private static final double STEEPEST = 1e4;

  /** The payoff between two knots. */
  public record Line(double slope, double intercept) {
    private double at(double rate) {
      return slope * rate + intercept;
    }

    private Line plus(double factor, Line other) {
      return new Line(slope + factor * other.slope, intercept + factor * other.intercept);
    }
  }

  /** The cash flow's payoff, if it has this shape. */
  public static Optional<BrokenLine> of(CashFlow flow) {
    return flow.rates().size() > 1 ? Optional.empty() : flow.payoff().accept(new Reader(List.of()));
  }

  /** The same in a weighted sum of the cash flow's rates, such as a spread. */
  static Optional<BrokenLine> in(List<Expression.Term> mix, CashFlow flow) {
    return flow.payoff().accept(new Reader(mix));
  }

  /** Whether the payoff needs only the rate's mean. */
  public boolean isStraight() {
    return knots.isEmpty();
  }

  /** Whether it is a call, for a sign of 1, or a put, for -1, on the rate itself. */
  public boolean isOption(int sign) {
    return knots.size() == 1
        && lines.get(sign > 0 ? 0 : 1).equals(new Line(0, 0))
        && lines.get(sign > 0 ? 1 : 0).slope() == sign;
  }

  /**
   * The payoff's mean. It starts from a flat piece if there is one, which needs no mean of the
   * rate.
   */
  public double expectation(RateLaw law) {
    int anchor = 0;
    for (int i = lines.size() - 1; i >= 0; i--) {
      if (lines.get(i).slope() == 0) {
        anchor = i;
      }
    }
    if (lines.stream().anyMatch(line -> Math.abs(line.slope()) > STEEPEST)) {
      throw new NoClosedForm("the payoff is so steep that its options would cancel to rounding");
    }
    Line base = lines.get(anchor);
    double sum = base.slope() == 0 ? base.intercept() : base.at(law.mean());
    for (int i = 0; i < knots.size(); i++) {
      double knot = knots.get(i);
      Line change = lines.get(i + 1).plus(-1, lines.get(i));
      boolean above = i >= anchor;
      if (change.slope() != 0) {
        sum += change.slope() * (above ? law.call(knot) : law.put(knot));
      }
      if (Math.abs(change.at(knot)) > 4 * Math.ulp(change.intercept())) {
        sum += change.at(knot) * (law.probabilityAbove(knot) - (above ? 0 : 1));
      }
    }
    return sum;
  }

  private static BrokenLine straight(double slope, double intercept) {
    return new BrokenLine(List.of(), List.of(new Line(slope, intercept)));
  }

  private Line lineAt(double rate) {
    int below = 0;
    while (below < knots.size() && knots.get(below) < rate) {
      below++;
    }
    return lines.get(below);
  }

  /**
   * The payoff that has the given line around each rate, and no knots but some of the given ones.
   */
  private static BrokenLine from(SortedSet<Double> candidates, DoubleFunction<Line> lineAt) {
    List<Double> sorted = new ArrayList<>(candidates);
    List<Double> knots = new ArrayList<>();
    List<Line> lines =
        new ArrayList<>(
            List.of(
                lineAt.apply(sorted.isEmpty() ? 0 : sorted.get(0) - 1 - Math.abs(sorted.get(0)))));
    for (int i = 0; i < sorted.size(); i++) {
      double knot = sorted.get(i);
      Line next =
          lineAt.apply(
              i + 1 < sorted.size() ? (knot + sorted.get(i + 1)) / 2 : knot + 1 + Math.abs(knot));
      if (!next.equals(lines.get(lines.size() - 1))) {
        knots.add(knot);
        lines.add(next);
      }
    }
    return new BrokenLine(knots, lines);
  }

  private BrokenLine plus(double factor, BrokenLine other) {
    if (isStraight() && other.isStraight()) {
      return new BrokenLine(knots, List.of(lines.get(0).plus(factor, other.lines.get(0))));
    }
    return from(knotsWith(other), rate -> lineAt(rate).plus(factor, other.lineAt(rate)));
  }

  /** One payoff where this is above zero, and another elsewhere. */
  private BrokenLine choose(BrokenLine above, BrokenLine otherwise) {
    SortedSet<Double> candidates = knotsWith(above);
    candidates.addAll(otherwise.knots);
    for (Line line : lines) {
      double root = 0 - line.intercept() / line.slope();
      if (Double.isFinite(root)) {
        candidates.add(root);
      }
    }
    return from(candidates, rate -> (lineAt(rate).at(rate) > 0 ? above : otherwise).lineAt(rate));
  }

  private SortedSet<Double> knotsWith(BrokenLine other) {
    SortedSet<Double> both = new TreeSet<>(knots);
    both.addAll(other.knots);
    return both;
  }

  private Optional<BrokenLine> times(BrokenLine other) {
    BrokenLine product =
        from(
            knotsWith(other),
            rate -> {
              Line first = lineAt(rate);
              Line second = other.lineAt(rate);
              return new Line(
                  first.slope() * second.slope() != 0
                      ? Double.NaN
                      : first.slope() * second.intercept() + second.slope() * first.intercept(),
                  first.intercept() * second.intercept());
            });
    return Optional.of(product)
        .filter(line -> line.lines.stream().noneMatch(piece -> Double.isNaN(piece.slope())));
  }

  /** With no mix, the variable is the one rate. */
  private record Reader(List<Expression.Term> mix)
      implements Expression.Visitor<Optional<BrokenLine>> {
    @Override
    public Optional<BrokenLine> sum(Expression.Sum sum) {
      Optional<BrokenLine> total =
          (mix.isEmpty() ? Optional.of(0.0) : multiple(sum))
              .map(slope -> straight(slope, sum.constant()));
      for (Expression.Term term : sum.terms()) {
        if (mix.isEmpty() || !(term.of() instanceof Rate)) {
          total =
              total.flatMap(
                  left -> term.of().accept(this).map(right -> left.plus(term.factor(), right)));
        }
      }
      return total.filter(
          line ->
              line.lines.stream()
                  .allMatch(piece -> Double.isFinite(piece.slope() + piece.intercept())));
    }

    /** The multiple of the mix that the rates in a sum come to, if they come to one. */
    private Optional<Double> multiple(Expression.Sum sum) {
      IdentityHashMap<Expression, Double> factors = new IdentityHashMap<>();
      sum.terms().stream()
          .filter(term -> term.of() instanceof Rate)
          .forEach(term -> factors.merge(term.of(), term.factor(), Double::sum));
      double multiple = factors.getOrDefault(mix.get(0).of(), 0.0) / mix.get(0).factor();
      mix.forEach(term -> factors.merge(term.of(), -multiple * term.factor(), Double::sum));
      return Optional.of(multiple)
          .filter(
              found ->
                  factors.values().stream()
                      .allMatch(rest -> Math.abs(rest) <= 1e-15 * Math.abs(multiple)));
    }

    @Override
    public Optional<BrokenLine> choice(Expression.Choice choice) {
      return choice
          .test()
          .accept(this)
          .flatMap(
              test ->
                  choice
                      .yes()
                      .accept(this)
                      .flatMap(yes -> choice.no().accept(this).map(no -> test.choose(yes, no))));
    }

    @Override
    public Optional<BrokenLine> curved(Expression.Curved curved) {
      return curved.shape().equals(Shape.ABS)
          ? curved.of().accept(this).map(line -> line.choose(line, straight(0, 0).plus(-1, line)))
          : Optional.empty();
    }

    @Override
    public Optional<BrokenLine> carried(Carried carried) {
      return Optional.empty();
    }

    @Override
    public Optional<BrokenLine> fx(Fx fx) {
      return Optional.empty();
    }

    @Override
    public Optional<BrokenLine> extreme(Expression.Extreme extreme) {
      return extreme
          .first()
          .accept(this)
          .flatMap(
              first ->
                  extreme
                      .second()
                      .accept(this)
                      .map(
                          second ->
                              first
                                  .plus(-1, second)
                                  .choose(
                                      extreme.larger() ? first : second,
                                      extreme.larger() ? second : first)));
    }

    @Override
    public Optional<BrokenLine> step(Expression.Step step) {
      return step.of().accept(this).map(test -> test.choose(straight(0, 1), straight(0, 0)));
    }

    @Override
    public Optional<BrokenLine> rate(Rate rate) {
      return mix.isEmpty() ? Optional.of(straight(1, 0)) : Optional.empty();
    }

    @Override
    public Optional<BrokenLine> product(Expression.Product product) {
      Optional<BrokenLine> total = Optional.of(straight(0, 1));
      for (Expression factor : product.children()) {
        total = total.flatMap(left -> factor.accept(this).flatMap(left::times));
      }
      return total;
    }

    @Override
    public Optional<BrokenLine> quotient(Expression.Quotient quotient) {
      return Optional.empty();
    }

    @Override
    public Optional<BrokenLine> applied(Expression.Applied applied) {
      return Optional.empty();
    }

    @Override
    public Optional<BrokenLine> growth(Growth growth) {
      return Optional.empty();
    }
  }
}
