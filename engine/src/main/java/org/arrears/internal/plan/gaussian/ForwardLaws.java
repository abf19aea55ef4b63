package org.arrears.internal.plan.gaussian;

import java.util.List;
import java.util.Map;
import org.arrears.contract.Currency;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.Growth;
import org.arrears.internal.flow.Memo;
import org.arrears.internal.flow.Nights;
import org.arrears.internal.flow.Observable;
import org.arrears.internal.sde.Marginal;

/**
 * The law of a growth factor's log under the forward measure of a payment. Each is worked out once
 * for all the trades that have it.
 */
final class ForwardLaws {
  private static final int MOST = 1 << 15;

  private final GaussianEconomy economy;
  private final Memo<Paid, Marginal> laws = new Memo<>(MOST, this::solve);
  private final Memo<Payment, Double> discounts = new Memo<>(MOST, this::solveDiscount);
  private final Memo<Map.Entry<Nights, Currency>, Nights.Sums<Marginal.Accrual>> nights =
      new Memo<>(4, this::sums);

  private record Payment(Currency currency, double time) {}

  private record Paid(Growth growth, Currency currency, double time) {}

  ForwardLaws(GaussianEconomy economy) {
    this.economy = economy;
  }

  /** Whether a cash flow reads at most one growth factor, whose law is known here. */
  static boolean covers(CashFlow flow, List<Observable> read) {
    if (read.size() != 1 || !(read.get(0) instanceof Growth growth)) {
      return read.isEmpty();
    }
    Growth.Span first = growth.spans().get(0);
    return growth.spans() instanceof Nights.Run run
        ? run.to() <= flow.payment()
        : growth.spans().size() == 1
            && first.seen() <= Math.min(flow.payment(), Math.min(first.start(), first.end()));
  }

  Marginal of(Growth growth, CashFlow flow) {
    return laws.get(new Paid(growth, flow.currency(), flow.payment()));
  }

  /** The log of what one unit of a cash flow is worth today, at FX over its spot. */
  double logDiscount(CashFlow flow) {
    return discounts.get(new Payment(flow.currency(), flow.payment()));
  }

  private double solveDiscount(Payment payment) {
    return economy.discounted(payment.currency, payment.time).logMean(economy.sde()).constant();
  }

  private Marginal solve(Paid paid) {
    Growth growth = paid.growth;
    if (growth.spans() instanceof Nights.Run run) {
      return nights
          .get(Map.entry(run.nights(), growth.currency()))
          .over(run)
          .law(economy.sde(), run.from(), economy.bond(paid.currency, run.to(), paid.time))
          .plus(economy.logBasis(growth));
    }
    return Marginal.of(
        economy.sde(),
        economy.log(growth),
        economy.bond(paid.currency, growth.seen(), paid.time),
        growth.seen());
  }

  private Nights.Sums<Marginal.Accrual> sums(Map.Entry<Nights, Currency> key) {
    return new Nights.Sums<>(
        key.getKey(),
        night ->
            Marginal.Accrual.of(
                economy.sde(),
                economy.log(new Growth(List.of(night), null, key.getValue())),
                night.start(),
                night.end()),
        Marginal.Accrual::then);
  }
}
