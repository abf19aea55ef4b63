package org.arrears.contract;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.arrears.internal.schedule.Conventions;

/**
 * The days on which all of some markets are open. With no market, that is Monday to Friday.
 *
 * @param markets names such as {@code TARGET}, {@code USGS} and {@code GBLO}, {@code weekends} or
 *     {@code none}
 * @param holidays further days that are closed
 */
public record BusinessCalendar(List<String> markets, Set<LocalDate> holidays) {
  /** Checks that each market is known. */
  public BusinessCalendar {
    markets = markets.stream().map(Conventions::market).distinct().toList();
    holidays = Set.copyOf(holidays);
  }

  /** The calendar that names joined with {@code +} give, such as {@code TARGET+GBLO}. */
  public static BusinessCalendar of(String names) {
    return new BusinessCalendar(List.of(names.split("\\+", -1)), Set.of());
  }

  /** This calendar, also closed on the given days. */
  public BusinessCalendar closedOn(Collection<LocalDate> days) {
    Set<LocalDate> all = new HashSet<>(holidays);
    all.addAll(days);
    return new BusinessCalendar(markets, all);
  }
}
