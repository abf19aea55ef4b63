package org.arrears.internal.pricing.payoff;

import java.util.Optional;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.Compatibility;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Rate;

/**
 * A payoff on a weighted sum of rates that fix together, such as a CMS spread. That sum is then one
 * rate.
 */
public record Basket(Rate rate, BrokenLine payoff) {
  /** The cash flow's payoff, if it has this shape. */
  public static Optional<Basket> of(CashFlow flow) {
    if (flow.rates().size() < 2
        || !flow.rates().stream()
            .allMatch(
                rate ->
                    rate.kind() != Rate.Kind.FX
                        && Compatibility.isSeenAtOnce(rate)
                        && rate.seen() == flow.seen())) {
      return Optional.empty();
    }
    Rate first = flow.rates().get(0);
    return flow.nodes().stream()
        .map(
            node ->
                node.asSum().terms().stream().filter(term -> term.of() instanceof Rate).toList())
        .filter(mix -> mix.size() > 1)
        .findFirst()
        .flatMap(
            mix ->
                BrokenLine.in(mix, flow)
                    .map(
                        payoff ->
                            new Basket(
                                new Rate(
                                    first.kind(),
                                    first.seen(),
                                    first.start(),
                                    first.annuity(),
                                    new Expression.Sum(0, mix)),
                                payoff)));
  }
}
