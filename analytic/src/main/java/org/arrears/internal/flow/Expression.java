package org.arrears.internal.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/**
 * A number that depends on how rates turn out, as a tree. A payoff is a tree over {@link Rate
 * rates}, and a rate is defined by a tree over what a model can {@link Observable observe}.
 */
public sealed interface Expression
    permits Expression.Sum,
        Expression.Product,
        Expression.Quotient,
        Expression.Extreme,
        Expression.Step,
        Expression.Choice,
        Expression.Curved,
        Expression.Applied,
        Carried,
        Rate,
        Observable {
  /** Picks the visitor's method for this node. */
  <R> R accept(Visitor<R> visitor);

  /** The nodes directly below this one. */
  List<Expression> children();

  /** A number that is certain. */
  static Sum of(double constant) {
    return new Sum(constant, List.of());
  }

  /** The sum of any expressions. */
  static Sum sum(List<? extends Expression> parts) {
    double constant = 0;
    List<Term> terms = new ArrayList<>();
    for (Expression part : parts) {
      Sum sum = part.asSum();
      constant += sum.constant();
      terms.addAll(sum.terms());
    }
    return new Sum(constant, terms);
  }

  /** The product of any expressions. */
  static Expression product(List<? extends Expression> factors) {
    return switch (factors.size()) {
      case 0 -> of(1);
      case 1 -> factors.get(0);
      default -> new Product(List.copyOf(factors));
    };
  }

  /** Whether this is a plain number. */
  default boolean isConstant() {
    return this instanceof Sum sum && sum.terms().isEmpty();
  }

  /** This less another. */
  default Sum minus(Expression other) {
    return sum(List.of(this, other.times(-1)));
  }

  /** This as a sum, of one term if need be. */
  default Sum asSum() {
    return new Sum(0, List.of(new Term(1, this)));
  }

  /** This plus a constant. */
  default Sum plus(double amount) {
    Sum sum = asSum();
    return new Sum(sum.constant() + amount, sum.terms());
  }

  /** A multiple of this. */
  default Sum times(double factor) {
    Sum sum = asSum();
    if (factor == 1) {
      return sum;
    }
    List<Term> terms = new ArrayList<>(sum.terms().size());
    for (Term term : sum.terms()) {
      terms.add(new Term(factor * term.factor(), term.of()));
    }
    return new Sum(factor * sum.constant(), terms);
  }

  /** This, but no less than a floor. */
  default Expression atLeast(double floor) {
    return new Extreme(true, this, of(floor));
  }

  /** This, but no more than a cap. */
  default Expression atMost(double cap) {
    return new Extreme(false, this, of(cap));
  }

  /** The topmost nodes of one type in this tree, each once, from left to right. */
  default <T extends Expression> List<T> find(Class<T> type) {
    List<T> found = new ArrayList<>();
    collect(this, type, found);
    if (found.size() > 1) {
      Set<T> seen = Collections.newSetFromMap(new IdentityHashMap<>());
      found.removeIf(node -> !seen.add(node));
    }
    return found;
  }

  private static <T> void collect(Expression node, Class<T> type, List<T> found) {
    if (type.isInstance(node)) {
      found.add(type.cast(node));
    } else if (node instanceof Sum sum) {
      for (Term term : sum.terms()) {
        collect(term.of(), type, found);
      }
    } else {
      for (Expression child : node.children()) {
        collect(child, type, found);
      }
    }
  }

  /** Something that is done for each type of node. */
  interface Visitor<R> {
    R sum(Sum sum);

    R product(Product product);

    R quotient(Quotient quotient);

    R extreme(Extreme extreme);

    R step(Step step);

    R choice(Choice choice);

    R curved(Curved curved);

    R carried(Carried carried);

    R fx(Fx fx);

    R applied(Applied applied);

    R rate(Rate rate);

    R growth(Growth growth);
  }

  /** A multiple of an expression. */
  record Term(double factor, Expression of) {}

  /** A constant plus some terms, none of which is itself a sum. */
  record Sum(double constant, List<Term> terms) implements Expression {
    @Override
    public Sum asSum() {
      return this;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.sum(this);
    }

    @Override
    public List<Expression> children() {
      List<Expression> children = new ArrayList<>(terms.size());
      for (Term term : terms) {
        children.add(term.of());
      }
      return children;
    }
  }

  /** Two or more factors multiplied together. */
  record Product(List<Expression> children) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.product(this);
    }
  }

  /** One expression over another. */
  record Quotient(Expression top, Expression bottom) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.quotient(this);
    }

    @Override
    public List<Expression> children() {
      return List.of(top, bottom);
    }
  }

  /** The larger of two expressions, or else the smaller. */
  record Extreme(boolean larger, Expression first, Expression second) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.extreme(this);
    }

    @Override
    public List<Expression> children() {
      return List.of(first, second);
    }
  }

  /** 1 where an expression is above zero, and 0 elsewhere. */
  record Step(Expression of) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.step(this);
    }

    @Override
    public List<Expression> children() {
      return List.of(of);
    }
  }

  /** One of two expressions, by a test that is 1 or 0. The other need not be finite. */
  record Choice(Expression test, Expression yes, Expression no) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.choice(this);
    }

    @Override
    public List<Expression> children() {
      return List.of(test, yes, no);
    }
  }

  /** A known function of an expression. */
  record Curved(Shape shape, Expression of) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.curved(this);
    }

    @Override
    public List<Expression> children() {
      return List.of(of);
    }
  }

  /** A function about which nothing is known, applied to an expression. */
  record Applied(DoubleUnaryOperator function, Expression to) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.applied(this);
    }

    @Override
    public List<Expression> children() {
      return List.of(to);
    }
  }
}
