package org.arrears.internal.pricing.payoff;

import org.arrears.contract.Currency;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.Fx;
import org.jspecify.annotations.Nullable;

/**
 * The asset in whose units a mean is taken: a bond, or else the domestic bank account.
 *
 * @param weight an exchange rate by which each outcome is weighted too, if there is one
 */
public record Numeraire(Currency currency, double maturity, boolean bank, @Nullable Fx weight) {
  /** The bond of a currency and a maturity. */
  public static Numeraire bond(Currency currency, double maturity) {
    return new Numeraire(currency, maturity, false, null);
  }

  /** The one in whose units the cash flow's mean is what its quote needs. */
  public static Numeraire of(CashFlows.Quote quote, CashFlow flow) {
    return new Numeraire(flow.currency(), flow.payment(), quote == CashFlows.Quote.FUTURES, null);
  }

  /** The same, weighted by an exchange rate. */
  public Numeraire times(Fx fx) {
    return new Numeraire(currency, maturity, bank, fx);
  }
}
