package org.arrears.internal.flow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.arrears.contract.Currency;
import org.jspecify.annotations.Nullable;

/**
 * A payment of {@code amount} times {@code payoff}.
 *
 * @param rates the observations that the payoff reads itself
 * @param carried what it reads of earlier periods
 */
public record CashFlow(
    double payment,
    Currency currency,
    double amount,
    Expression payoff,
    List<Rate> rates,
    List<Carried> carried) {
  /** The cash flow that reads whatever its payoff does. */
  public CashFlow(double payment, Currency currency, double amount, Expression payoff) {
    this(
        payment,
        currency,
        amount,
        payoff,
        payoff.find(Rate.class),
        carried(payoff, new ArrayList<>(0)));
  }

  /** A multiple of it. */
  public CashFlow times(double factor) {
    return new CashFlow(payment, currency, factor * amount, payoff, rates, carried);
  }

  /**
   * The one time at which all that it reads is seen, if there is one. For a certain payment it is
   * today.
   */
  public OptionalDouble seenAtOnce() {
    double time = seen();
    return carried.isEmpty()
            && rates.stream()
                .allMatch(
                    rate ->
                        rate.known()
                            || (rate.seen() == time
                                && rate.kind() != Rate.Kind.FX
                                && Compatibility.isSeenAtOnce(rate)))
        ? OptionalDouble.of(time)
        : OptionalDouble.empty();
  }

  /** The time from which the payment's size is known. */
  public double seen() {
    double seen = 0;
    for (Rate rate : rates) {
      seen = Math.max(seen, rate.seen());
    }
    for (Carried earlier : carried) {
      seen = Math.max(seen, earlier.seen());
    }
    return seen;
  }

  /** Whether its size is known today. */
  public boolean isCertain() {
    for (Rate rate : rates) {
      if (!rate.known()) {
        return false;
      }
    }
    return carried.isEmpty();
  }

  /** Whether it is certain, or pays a constant plus a multiple of one growth factor. */
  public boolean isLinear() {
    Expression node = payoff;
    while (node instanceof Rate
        || (node instanceof Expression.Sum sum && sum.terms().size() == 1)) {
      node = node instanceof Rate rate ? rate.definition() : node.asSum().terms().get(0).of();
    }
    return node instanceof Growth || node.isConstant();
  }

  /** Every node of the payoff down to the rates, as often as it is read. */
  public List<Expression> nodes() {
    List<Expression> nodes = new ArrayList<>(List.of(payoff));
    for (int i = 0; i < nodes.size(); i++) {
      if (!(nodes.get(i) instanceof Rate)) {
        nodes.addAll(nodes.get(i).children());
      }
    }
    return nodes;
  }

  /**
   * Cash flows that add up to this one and read fewer rates each, as far as its payoff is a sum. A
   * range accrual is so a digital on each observation.
   */
  List<CashFlow> parts() {
    if (rates.size() < 2 || !carried.isEmpty()) {
      return List.of(this);
    }
    Map<List<Identity>, List<Expression>> byRates = new LinkedHashMap<>();
    for (Expression term : terms(payoff)) {
      byRates
          .computeIfAbsent(
              term.find(Rate.class).stream().map(Identity::new).toList(), key -> new ArrayList<>())
          .add(term);
    }
    return byRates.size() == 1
        ? List.of(this)
        : byRates.values().stream()
            .map(terms -> new CashFlow(payment, currency, amount, Expression.sum(terms)))
            .toList();
  }

  /** A product is multiplied out over the sum that reads the most rates. */
  private static List<Expression> terms(Expression payoff) {
    Expression.Sum sum = payoff.asSum();
    List<Expression> terms =
        new ArrayList<>(sum.constant() == 0 ? List.of() : List.of(Expression.of(sum.constant())));
    for (Expression.Term term : sum.terms()) {
      List<Expression> factors =
          term.of() instanceof Expression.Product product ? product.children() : List.of();
      int widest =
          IntStream.range(0, factors.size())
              .boxed()
              .max(Comparator.comparingInt(i -> factors.get(i).find(Rate.class).size()))
              .orElse(-1);
      if (widest < 0 || factors.get(widest).find(Rate.class).size() < 2) {
        terms.add(term.of().times(term.factor()));
        continue;
      }
      for (Expression part : terms(factors.get(widest))) {
        List<Expression> narrower = new ArrayList<>(factors);
        narrower.set(widest, part);
        terms.add(Expression.product(narrower).times(term.factor()));
      }
    }
    return terms;
  }

  private static List<Carried> carried(Expression node, List<Carried> found) {
    if (node instanceof Carried carried && !found.contains(carried)) {
      found.add(carried);
    } else if (!(node instanceof Rate)) {
      for (Expression child : node.children()) {
        carried(child, found);
      }
    }
    return found;
  }

  /** A rate as a key. Its tree may be too large to compare. */
  private record Identity(Rate rate) {
    @Override
    @SuppressWarnings("ReferenceEquality") // One reading is one object.
    public boolean equals(@Nullable Object other) {
      return other instanceof Identity identity && rate == identity.rate;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(rate);
    }
  }
}
