package org.arrears.internal.bootstrap;

import java.time.LocalDate;
import java.util.function.Function;
import org.arrears.contract.Tenor;
import org.arrears.internal.schedule.Days;
import org.arrears.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * When a quoted instrument starts and ends. A date wins over the length beside it.
 *
 * @param forward from the anchor to the start
 * @param length {@link Tenor#TERM} for the index's own. Under a week, it is in business days.
 */
public record Timing(
    Anchor anchor,
    Tenor forward,
    @Nullable LocalDate start,
    Tenor length,
    @Nullable LocalDate end) {
  /** The day from which the start is counted. */
  public enum Anchor {
    TODAY,
    TOMORROW,
    SPOT
  }

  /** Whether it starts before the spot date, as ON and TN do. */
  boolean isBeforeSpot() {
    return anchor != Anchor.SPOT;
  }

  /** The day that the start is counted from. */
  LocalDate from(Days days, LocalDate today, LocalDate spot) {
    return switch (anchor) {
      case TODAY -> days.businessDaysAfter(today, 0);
      case TOMORROW -> days.businessDaysAfter(today, 1);
      case SPOT -> spot;
    };
  }

  /** The last day, given how a length of a week or more is added to the first. */
  LocalDate end(Days days, LocalDate first, Tenor usual, Function<Tenor, LocalDate> rule) {
    Tenor own = length.equals(Tenor.TERM) ? usual : length;
    if (end == null && own.equals(Tenor.TERM)) {
      throw new InvalidInputException("tenor", "is missing");
    }
    return end != null
        ? end
        : own.months() == 0 && own.days() < 7
            ? days.businessDaysAfter(first, own.days())
            : rule.apply(own);
  }
}
