package org.arrears.simulation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The two bounds on a value with early exercise, each before its sampling error. One comes from an
 * exercise rule and the other from the dual, and they hold however poor the rule is.
 *
 * @param regressed whether the rule came from regression, and not from a grid
 * @param dates what the rule does; empty for a sensitivity
 */
public record Bracket(double lower, double upper, boolean regressed, List<Exercise> dates) {
  /** Copies the dates. */
  public Bracket {
    dates = List.copyOf(dates);
  }

  /**
   * One exercise date.
   *
   * @param date as ISO text
   * @param probability the share of the paths on which the rule exercises then
   * @param boundary the swap rate at which it changes its mind; null if it does not where paths go
   * @param above whether it exercises above that rate
   */
  public record Exercise(
      String date, double probability, @Nullable Double boundary, boolean above) {}
}
