package org.arrears.contract;

/** What a period pays, per unit of notional and accrual, as a function of its index. */
public sealed interface Payoff permits AdjustedRate, Struck, Exchange, CustomPayoff {}
