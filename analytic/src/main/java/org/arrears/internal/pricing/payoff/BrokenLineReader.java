package org.arrears.internal.pricing.payoff;

import java.util.IdentityHashMap;
import java.util.List;
import org.arrears.internal.flow.Carried;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Fx;
import org.arrears.internal.flow.Growth;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.flow.Shape;

/**
 * Reads a payoff as a {@link BrokenLine}, which is not finite if the payoff has another shape.
 *
 * @param mix the weighted sum of rates that is the variable; with none, that is the one rate
 * @param ofGrowth whether the variable is instead the one growth factor
 */
record BrokenLineReader(List<Expression.Term> mix, boolean ofGrowth)
    implements Expression.Visitor<BrokenLine> {
  private static final BrokenLine NONE = BrokenLine.straight(Double.NaN, Double.NaN);
  private static final BrokenLine ZERO = BrokenLine.straight(0, 0);
  private static final BrokenLine ONE = BrokenLine.straight(0, 1);
  private static final BrokenLine RATE = BrokenLine.straight(1, 0);

  @Override
  public BrokenLine sum(Expression.Sum sum) {
    BrokenLine total = BrokenLine.straight(mix.isEmpty() ? 0 : multiple(sum), sum.constant());
    for (Expression.Term term : sum.terms()) {
      if (mix.isEmpty() || !(term.of() instanceof Rate)) {
        total = total.plus(term.factor(), term.of().accept(this));
      }
    }
    return total;
  }

  /** The multiple of the mix that the rates in a sum come to, or NaN if they come to none. */
  private double multiple(Expression.Sum sum) {
    IdentityHashMap<Expression, Double> factors = new IdentityHashMap<>();
    sum.terms().stream()
        .filter(term -> term.of() instanceof Rate)
        .forEach(term -> factors.merge(term.of(), term.factor(), Double::sum));
    double multiple = factors.getOrDefault(mix.get(0).of(), 0.0) / mix.get(0).factor();
    mix.forEach(term -> factors.merge(term.of(), -multiple * term.factor(), Double::sum));
    return factors.values().stream().allMatch(rest -> Math.abs(rest) <= 1e-15 * Math.abs(multiple))
        ? multiple
        : Double.NaN;
  }

  @Override
  public BrokenLine product(Expression.Product product) {
    BrokenLine total = ONE;
    for (Expression factor : product.children()) {
      total = total.times(factor.accept(this));
    }
    return total;
  }

  @Override
  public BrokenLine choice(Expression.Choice choice) {
    return choose(choice.test().accept(this), choice.yes().accept(this), choice.no().accept(this));
  }

  @Override
  public BrokenLine curved(Expression.Curved curved) {
    BrokenLine line = curved.shape().equals(Shape.ABS) ? curved.of().accept(this) : NONE;
    return choose(line, line, ZERO.plus(-1, line));
  }

  @Override
  public BrokenLine extreme(Expression.Extreme extreme) {
    BrokenLine first = extreme.first().accept(this);
    BrokenLine second = extreme.second().accept(this);
    BrokenLine excess = first.plus(-1, second);
    return extreme.larger() ? choose(excess, first, second) : choose(excess, second, first);
  }

  @Override
  public BrokenLine step(Expression.Step step) {
    return choose(step.of().accept(this), ONE, ZERO);
  }

  private static BrokenLine choose(BrokenLine test, BrokenLine above, BrokenLine otherwise) {
    return test.isFinite() && above.isFinite() && otherwise.isFinite()
        ? test.choose(above, otherwise)
        : NONE;
  }

  @Override
  public BrokenLine rate(Rate rate) {
    return mix.isEmpty() ? RATE : NONE;
  }

  @Override
  public BrokenLine carried(Carried carried) {
    return NONE;
  }

  @Override
  public BrokenLine fx(Fx fx) {
    return NONE;
  }

  @Override
  public BrokenLine quotient(Expression.Quotient quotient) {
    return NONE;
  }

  @Override
  public BrokenLine applied(Expression.Applied applied) {
    return NONE;
  }

  @Override
  public BrokenLine growth(Growth growth) {
    return ofGrowth ? RATE : NONE;
  }
}
