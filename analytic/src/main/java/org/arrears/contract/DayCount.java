package org.arrears.contract;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.arrears.internal.schedule.Conventions;

/** How the length of a period is counted. */
public enum DayCount {
  /** Days over 360. */
  ACT_360("ACT/360"),
  /** Days over 365. */
  ACT_365F("ACT/365F"),
  /** The bond basis. */
  THIRTY_360("30/360"),
  /** The Eurobond basis. */
  THIRTY_E_360("30E/360"),
  /** ISDA's: the days in each calendar year, over that year's length. */
  ACT_ACT("ACT/ACT"),
  /** The US bond basis, under which February's last day counts as the 30th at a period's start. */
  THIRTY_U_360("30U/360"),
  /** Every month's last day counts as the 30th, but for a maturity in February. */
  THIRTY_E_360_ISDA("30E/360.ISDA"),
  /** ICMA's: a regular period is its share of a year. */
  ACT_ACT_ICMA("ACT/ACT.ICMA"),
  /** The French banks': whole years back from the end, and the rest over 365 or 366. */
  ACT_ACT_AFB("ACT/ACT.AFB"),
  /** Days over 366 where a leap year is involved, and otherwise over 365. */
  ACT_365L("ACT/365L"),
  /** Days but 29 February, over 365. */
  NL_365("NL/365"),
  /** Every period counts as a year. */
  ONE("1/1");

  private final String spelling;

  DayCount(String spelling) {
    this.spelling = spelling;
  }

  /**
   * The year fraction from one date to another, as of a regular period that is not a leg's last.
   */
  public double yearFraction(LocalDate from, LocalDate to) {
    // The three that rows without a schedule use are here, so that those rows never load Strata.
    return switch (this) {
      case ACT_360 -> ChronoUnit.DAYS.between(from, to) / 360.0;
      case ACT_365F -> ChronoUnit.DAYS.between(from, to) / 365.0;
      case THIRTY_360 -> bondBasis(from, to);
      default -> Conventions.yearFraction(this, from, to);
    };
  }

  private static double bondBasis(LocalDate from, LocalDate to) {
    int fromDay = Math.min(30, from.getDayOfMonth());
    int toDay = fromDay == 30 ? Math.min(30, to.getDayOfMonth()) : to.getDayOfMonth();
    return (360 * (to.getYear() - from.getYear())
            + 30 * (to.getMonthValue() - from.getMonthValue())
            + toDay
            - fromDay)
        / 360.0;
  }

  /** The day count as files spell it. */
  @Override
  public String toString() {
    return spelling;
  }
}
