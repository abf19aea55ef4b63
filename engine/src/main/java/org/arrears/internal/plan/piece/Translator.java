package org.arrears.internal.plan.piece;

import java.util.IdentityHashMap;
import java.util.function.Function;
import org.arrears.internal.flow.Carried;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Fx;
import org.arrears.internal.flow.Growth;
import org.arrears.internal.flow.Observable;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.program.ProgramBuilder;
import org.arrears.internal.program.Quantity;

/**
 * Writes expressions into a program. The planner supplies what they read, and each node is written
 * once.
 */
public final class Translator implements Expression.Visitor<Quantity> {
  private final ProgramBuilder program;
  private final Envelope envelope;
  private final Function<Observable, Quantity> observables;
  private final IdentityHashMap<Expression, Quantity> written = new IdentityHashMap<>(4);

  public Translator(
      ProgramBuilder program, Envelope envelope, Function<Observable, Quantity> observables) {
    this.program = program;
    this.envelope = envelope;
    this.observables = observables;
  }

  /** For a model that supplies each rate whole, with {@link #given}. */
  public Translator(ProgramBuilder program, Envelope envelope) {
    this(
        program,
        envelope,
        growth -> {
          throw new IllegalStateException("a rate was not supplied");
        });
  }

  /** Takes a rate to be the given quantity, whatever its definition. */
  public Translator given(Rate rate, Quantity value) {
    written.put(rate, value);
    envelope.read(rate, value);
    return this;
  }

  /** Adds a cash flow to the program's value, at {@code weight} for each unit paid. */
  public void pay(CashFlow flow, Quantity weight) {
    Quantity payoff = of(flow.payoff());
    program.pay(payoff, weight.times(flow.amount()));
    envelope.pay(flow, payoff, weight);
  }

  /** An expression's value on each path. */
  public Quantity of(Expression expression) {
    Quantity quantity = written.get(expression);
    if (quantity == null) {
      quantity = expression.accept(this);
      written.put(expression, quantity);
    }
    return quantity;
  }

  @Override
  public Quantity sum(Expression.Sum sum) {
    Quantity total = Quantity.of(0);
    for (Expression.Term term : sum.terms()) {
      total = program.add(total, term.factor(), of(term.of()));
    }
    return total.plus(sum.constant());
  }

  @Override
  public Quantity product(Expression.Product product) {
    Quantity total = Quantity.of(1);
    for (Expression factor : product.children()) {
      total = program.multiply(total, of(factor));
    }
    return total;
  }

  @Override
  public Quantity quotient(Expression.Quotient quotient) {
    return program.divide(of(quotient.top()), of(quotient.bottom()));
  }

  @Override
  public Quantity extreme(Expression.Extreme extreme) {
    double sign = extreme.larger() ? 1 : -1;
    return program
        .larger(of(extreme.first()).times(sign), of(extreme.second()).times(sign))
        .times(sign);
  }

  @Override
  public Quantity step(Expression.Step step) {
    return program.step(of(step.of()));
  }

  @Override
  public Quantity applied(Expression.Applied applied) {
    return program.map(of(applied.to()), applied.function(), false);
  }

  @Override
  public Quantity rate(Rate rate) {
    Quantity value = of(rate.definition());
    envelope.read(rate, value);
    return value;
  }

  @Override
  public Quantity choice(Expression.Choice choice) {
    return program.select(of(choice.test()), of(choice.yes()), of(choice.no()));
  }

  @Override
  public Quantity curved(Expression.Curved curved) {
    return program.curve(curved.shape(), of(curved.of()));
  }

  @Override
  public Quantity carried(Carried last) {
    last.history(written::containsKey)
        .forEach(carried -> written.put(carried, program.settle(of(carried.value()))));
    return of(last);
  }

  @Override
  public Quantity fx(Fx fx) {
    return observables.apply(fx);
  }

  @Override
  public Quantity growth(Growth growth) {
    return observables.apply(growth);
  }
}
