package org.arrears.term;

import static org.arrears.model.InvalidInputException.requireNonNegative;

import java.time.LocalDate;
import org.arrears.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The dates of one calculation period, as they are once moved off holidays.
 *
 * @param fixing null for that which the leg's lag gives
 * @param accrual the year fraction; null for that which the leg's day count gives
 */
public record PeriodDates(
    LocalDate start,
    LocalDate end,
    LocalDate payment,
    @Nullable LocalDate fixing,
    @Nullable Double accrual) {
  /** Checks that the dates are in order. */
  public PeriodDates {
    if (!end.isAfter(start) || (fixing != null && fixing.isAfter(payment))) {
      throw new InvalidInputException(
          "period_dates",
          "the period from "
              + start
              + " must end after it starts, and fix by the day that it pays");
    }
    requireNonNegative("accrual", accrual == null ? 0 : accrual);
  }
}
