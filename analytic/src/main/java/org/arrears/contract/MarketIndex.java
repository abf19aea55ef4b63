package org.arrears.contract;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Objects;
import org.arrears.internal.schedule.Indices;
import org.arrears.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A published rate, and its conventions. {@link #named} has the usual ones.
 *
 * @param currency an ISO code, or empty if it is not known
 * @param tenor the length of its deposit or swap
 * @param fixingCalendar on which it fixes
 * @param calendar on which its deposit or swap starts and ends
 * @param dayCount its own; for a swap index, the fixed leg's
 * @param fixingLag the business days from a fixing to its start; for an overnight index, from a
 *     trade to its spot date
 * @param endOfMonth whether a deposit that starts on a month's last business day ends on one
 * @param swap null unless it is a swap index
 */
public record MarketIndex(
    String name,
    Index.Type type,
    String currency,
    Tenor tenor,
    BusinessCalendar fixingCalendar,
    BusinessCalendar calendar,
    DayCount dayCount,
    int fixingLag,
    BusinessDay businessDay,
    boolean endOfMonth,
    @Nullable Legs swap) {

  /** The most business days in any lag. */
  public static final int MAX_LAG = 250;

  /** The legs of a swap index's swap. */
  public record Legs(Tenor fixedFrequency, MarketIndex floating) {
    /** Checks the legs. */
    public Legs {
      if (floating.type() == Index.Type.SWAP) {
        throw new InvalidInputException("index_floating", "must be a term or an overnight index");
      }
    }
  }

  /** Checks the conventions. */
  public MarketIndex {
    Objects.requireNonNull(name, "name");
    requireLag("index_fixing_lag", fixingLag);
    if (tenor.equals(Tenor.TERM)) {
      throw new InvalidInputException("index_tenor", "must be a length above zero");
    }
    if ((type == Index.Type.SWAP) != (swap != null)) {
      throw new InvalidInputException(
          "index_type", "a swap index, and no other, has a fixed frequency and a floating index");
    }
  }

  /**
   * The index with a usual name, such as {@code EURIBOR-6M}, {@code EUR-CMS-10Y} or {@code SOFR}.
   */
  public static MarketIndex named(String name) {
    return Indices.named(name);
  }

  /**
   * A deposit rate that is adjusted by modified following, and runs from month end to month end.
   */
  public static MarketIndex term(
      String name, Tenor tenor, BusinessCalendar calendar, DayCount dayCount, int fixingLag) {
    return new MarketIndex(
        name,
        Index.Type.TERM,
        "",
        tenor,
        calendar,
        calendar,
        dayCount,
        fixingLag,
        BusinessDay.MODIFIED_FOLLOWING,
        true,
        null);
  }

  /** An overnight rate, whose trades start two business days after they are made. */
  public static MarketIndex overnight(String name, BusinessCalendar calendar, DayCount dayCount) {
    return Indices.overnight(name, "", calendar, dayCount, 2);
  }

  /** The par rate of a swap, with the calendars and the lag of its floating index. */
  public static MarketIndex swap(
      String name,
      Tenor tenor,
      Tenor fixedFrequency,
      DayCount fixedDayCount,
      MarketIndex floating) {
    return new MarketIndex(
        name,
        Index.Type.SWAP,
        floating.currency(),
        tenor,
        floating.fixingCalendar(),
        floating.calendar(),
        fixedDayCount,
        floating.fixingLag(),
        BusinessDay.MODIFIED_FOLLOWING,
        false,
        new Legs(fixedFrequency, floating));
  }

  /** The same index, if its market is also closed on the given days. */
  public MarketIndex closedOn(Collection<LocalDate> days) {
    return Indices.on(this, own -> own.closedOn(days));
  }

  private static void requireLag(String key, int days) {
    if (days < 0 || days > MAX_LAG) {
      throw new InvalidInputException(
          key, "must be from 0 to " + MAX_LAG + " business days, but is " + days);
    }
  }
}
