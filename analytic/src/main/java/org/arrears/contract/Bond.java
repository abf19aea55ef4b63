package org.arrears.contract;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.Expression;
import org.arrears.model.InvalidInputException;

/** Pays the notional at {@code payment}. */
public record Bond(double payment, double notional, Currency currency) implements Contract {
  /** Checks the terms. */
  public Bond {
    InvalidInputException.requireNonNegative("payment", payment);
    Coupon.requireNotional(notional);
    Objects.requireNonNull(currency, "currency");
  }

  /** The bond that pays one domestic unit. */
  public static Bond maturingAt(double payment) {
    return new Bond(payment, 1, Currency.DOMESTIC);
  }

  @Override
  public CashFlows cashFlows() {
    return CashFlows.of(
        CashFlows.Quote.PRESENT_VALUE,
        List.of(
            new CashFlows.Line(
                "",
                "bond",
                new CashFlows.Dates(null, null, payment, null, payment),
                1,
                notional,
                null,
                new CashFlow(payment, currency, notional, Expression.of(1)))),
        Map::of);
  }
}
