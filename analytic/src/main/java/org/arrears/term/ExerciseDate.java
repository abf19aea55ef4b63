package org.arrears.term;

import static org.arrears.model.InvalidInputException.requireFinite;
import static org.arrears.model.InvalidInputException.requirePositive;

import java.time.LocalDate;

/**
 * A day on which a right may be exercised, for the periods that start on or after it.
 *
 * @param fee an amount that whoever exercises pays, when the first of those periods starts
 * @param redemption the share of the outstanding principal that is repaid then
 */
public record ExerciseDate(LocalDate date, double fee, double redemption) {
  /** Checks the amounts. */
  public ExerciseDate {
    requireFinite("fee", fee);
    requirePositive("redemption", redemption);
  }

  /** With no fee, and redemption at par. */
  public static ExerciseDate of(LocalDate date) {
    return new ExerciseDate(date, 0, 1);
  }
}
