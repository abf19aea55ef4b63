package org.arrears.internal.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arrears.model.Curve;

/**
 * A payoff times an amount that is itself uncertain: a coupon on a notional that resets, or a
 * swaption on a cash annuity.
 */
public record Scaled(Rate scale, CashFlow rest) {
  /** The cash flow's two factors, if it has this shape. */
  public static Optional<Scaled> of(CashFlow flow) {
    if (flow.rates().size() < 2 || !flow.carried().isEmpty()) {
      return Optional.empty();
    }
    Expression.Sum sum = flow.payoff().asSum();
    if (sum.constant() != 0
        || sum.terms().size() > 1
        || !(sum.terms().get(0).of() instanceof Expression.Product product
            && product.children().size() == 2)
        || !(product.children().get(0) instanceof Rate scale
            && (scale.kind() == Rate.Kind.FX || scale.kind() == Rate.Kind.CASH_ANNUITY))) {
      return Optional.empty();
    }
    CashFlow rest =
        new CashFlow(
            flow.payment(),
            flow.currency(),
            flow.amount(),
            product.children().get(1).times(sum.terms().get(0).factor()));
    return rest.rates().stream().anyMatch(rate -> rate.kind() == Rate.Kind.FX)
        ? Optional.empty()
        : Optional.of(new Scaled(scale, rest));
  }

  /**
   * The cash flows with each cash annuity at its forward value, which is what a market model takes
   * for its numeraire.
   */
  public static CashFlows atForwardAnnuities(CashFlows cashFlows, Curve curve) {
    List<CashFlow> flows = new ArrayList<>(cashFlows.flows());
    flows.replaceAll(
        flow ->
            of(flow)
                .filter(scaled -> scaled.scale.kind() == Rate.Kind.CASH_ANNUITY)
                .map(
                    scaled ->
                        new CashFlow(
                            flow.payment(),
                            flow.currency(),
                            flow.amount() * scaled.scale.forward(curve::logDiscount),
                            scaled.rest.payoff()))
                .orElse(flow));
    return cashFlows.with(flows);
  }
}
