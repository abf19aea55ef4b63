package org.arrears.internal.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A multiple of a product of growth factors. */
public record Monomial(double coefficient, List<Growth> factors) {
  private static final int MOST = 512;

  /**
   * The monomials that add up to an expression, if it has no option in it and they are not too
   * many.
   */
  public static Optional<List<Monomial>> of(Expression expression) {
    if (expression instanceof Growth growth) {
      return Optional.of(List.of(new Monomial(1, List.of(growth))));
    }
    if (expression instanceof Rate rate) {
      return of(rate.definition());
    }
    if (expression instanceof Expression.Sum sum) {
      List<Monomial> all = new ArrayList<>();
      double constant = sum.constant();
      for (Expression.Term term : sum.terms()) {
        Optional<List<Monomial>> own = of(term.of());
        if (own.isEmpty()) {
          return own;
        }
        for (Monomial part : own.get()) {
          if (part.factors.isEmpty()) {
            constant += term.factor() * part.coefficient;
          } else {
            all.add(new Monomial(term.factor() * part.coefficient, part.factors));
          }
        }
      }
      all.add(new Monomial(constant, List.of()));
      return Optional.of(all);
    }
    if (!(expression instanceof Expression.Product)) {
      return Optional.empty();
    }
    Optional<List<Monomial>> product = Optional.of(List.of(new Monomial(1, List.of())));
    for (Expression factor : expression.children()) {
      product =
          product.flatMap(
              left ->
                  of(factor)
                      .filter(right -> left.size() * right.size() <= MOST)
                      .map(right -> times(left, right)));
    }
    return product;
  }

  /** Whether nothing in it is seen before a time. */
  public boolean isSeenFrom(double time) {
    return factors.stream().allMatch(growth -> growth.spans().get(0).seen() >= time);
  }

  private static List<Monomial> times(List<Monomial> left, List<Monomial> right) {
    List<Monomial> all = new ArrayList<>();
    for (Monomial first : left) {
      for (Monomial second : right) {
        List<Growth> factors = new ArrayList<>(first.factors);
        factors.addAll(second.factors);
        all.add(new Monomial(first.coefficient * second.coefficient, factors));
      }
    }
    return all;
  }
}
