package org.arrears.internal.schedule;

import java.time.LocalDate;
import java.util.Optional;
import org.arrears.internal.flow.Rate;

/** The rate of each period of a leg. */
interface PeriodRates {
  /** The rates of a leg on the given index. */
  static PeriodRates of(Fixings fixings) {
    return switch (fixings.index().type()) {
      case TERM, SWAP -> new SingleFixings(fixings);
      case OVERNIGHT -> new DailyFixings(fixings);
    };
  }

  /** The day on which a period's rate fixes, unless it does so day by day. */
  Optional<LocalDate> fixing(LocalDate start, LocalDate end);

  /** The rate of the period between two adjusted dates. */
  Rate rate(LocalDate start, LocalDate end);

  /**
   * One observation inside a period of some days: the rate of such a period that starts on {@code
   * day}.
   */
  default Rate observed(LocalDate day, long periodDays) {
    return rate(day, day.plusDays(periodDays));
  }
}
