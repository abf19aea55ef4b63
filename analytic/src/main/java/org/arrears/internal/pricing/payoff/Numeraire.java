package org.arrears.internal.pricing.payoff;

import org.arrears.contract.Currency;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.CashFlows;

/** The asset in whose units a mean is taken: a bond, or else the domestic bank account. */
public record Numeraire(Currency currency, double maturity, boolean bank) {
  /** The domestic bond of a maturity. */
  public static Numeraire bond(double maturity) {
    return new Numeraire(Currency.DOMESTIC, maturity, false);
  }

  /** The one in whose units the cash flow's mean is what its quote needs. */
  public static Numeraire of(CashFlows.Quote quote, CashFlow flow) {
    return new Numeraire(flow.currency(), flow.payment(), quote == CashFlows.Quote.FUTURES);
  }
}
