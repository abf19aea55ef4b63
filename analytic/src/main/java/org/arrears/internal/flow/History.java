package org.arrears.internal.flow;

import java.util.List;
import org.arrears.contract.Payoff;
import org.arrears.contract.WrittenPayoff;
import org.arrears.internal.script.Script;
import org.arrears.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The periods of one strip or leg so far, as a payoff sees them. */
public final class History {
  /** The most periods of a payoff that reads earlier ones. */
  public static final int MOST_PERIODS = 1000;

  private final Payoff payoff;
  private int period;
  private int observations;
  private double accrual;
  private @Nullable Expression previous;
  private Expression total = Expression.of(0);
  private @Nullable Carried last;

  /** Before the first period. */
  public History(Payoff payoff) {
    this.payoff = payoff;
  }

  /** Whether the payoff reads earlier periods, so that none may be {@linkplain #skip skipped}. */
  public boolean looksBack() {
    return reads(Script.Name.PREVIOUS) || reads(Script.Name.TOTAL);
  }

  /** Passes over a period that has been paid. */
  public void skip() {
    period++;
  }

  /** Moves on to the next period, and gives its payoff. */
  public Expression next(Readings readings, double yearFraction) {
    return next(payoff, readings, yearFraction);
  }

  /** The same, for a period whose strike has stepped. */
  public Expression next(Payoff stepped, Readings readings, double yearFraction) {
    period++;
    accrual = yearFraction;
    if (period > MOST_PERIODS && looksBack()) {
      throw new InvalidInputException(
          "payoff", "reads earlier periods, and so may have at most " + MOST_PERIODS + " of them");
    }
    observations += reads(Script.Name.AVERAGE) ? readings.observations().size() : 0;
    if (observations > Readings.MOST_OBSERVATIONS) {
      throw new InvalidInputException(
          "observations",
          "come to more than the limit of " + Readings.MOST_OBSERVATIONS + " over all the periods");
    }
    Expression paid = stepped.on(readings, this);
    if (reads(Script.Name.PREVIOUS)) {
      previous = carry(paid);
    }
    if (reads(Script.Name.TOTAL)) {
      total = carry(Expression.sum(List.of(total, paid.times(accrual))));
    }
    return paid;
  }

  /** The period's number, from 1. */
  public int period() {
    return period;
  }

  /** The period's year fraction. */
  public double accrual() {
    return accrual;
  }

  /** The last period's payoff, or {@code initial} in the first. */
  public Expression previous(double initial) {
    return previous == null ? Expression.of(initial) : previous;
  }

  /** The sum of accrual times payoff over the earlier periods. */
  public Expression total() {
    return total;
  }

  private boolean reads(Script.Name name) {
    return payoff instanceof WrittenPayoff written && written.script().reads(name);
  }

  private Expression carry(Expression value) {
    if (value.isConstant()) {
      return value;
    }
    last = new Carried(value, last);
    return last;
  }
}
