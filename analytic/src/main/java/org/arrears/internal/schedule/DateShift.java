package org.arrears.internal.schedule;

import java.time.LocalDate;
import org.arrears.contract.BusinessCalendar;
import org.arrears.contract.BusinessDay;
import org.arrears.contract.MarketIndex;
import org.arrears.model.InvalidInputException;

/**
 * A move of a date, as other systems state one: some days on one calendar, and then off the
 * holidays of another.
 *
 * @param days negative to go back
 */
public record DateShift(
    int days, BusinessCalendar counted, BusinessDay rule, BusinessCalendar closed) {
  /** The calendar on which every day counts. */
  public static final BusinessCalendar EVERY_DAY = BusinessCalendar.of(Conventions.NONE);

  /** The move that leaves every date where it is. */
  public static final DateShift NONE = off(BusinessDay.UNADJUSTED, EVERY_DAY);

  /** Checks the number of days. */
  public DateShift {
    if (Math.abs((long) days) > 100 * MarketIndex.MAX_LAG) {
      throw new InvalidInputException("offset", "of " + days + " days is too long");
    }
  }

  /** The move off a calendar's holidays. */
  public static DateShift off(BusinessDay rule, BusinessCalendar closed) {
    return new DateShift(0, EVERY_DAY, rule, closed);
  }

  /** This move, after some days on a calendar. */
  public DateShift after(int count, BusinessCalendar calendar) {
    return new DateShift(count, calendar, rule, closed);
  }

  public LocalDate of(LocalDate date) {
    return new Days(closed).adjust(new Days(counted).shift(date, days), rule);
  }
}
