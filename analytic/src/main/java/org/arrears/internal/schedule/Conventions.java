package org.arrears.internal.schedule;

import com.opengamma.strata.basics.date.BusinessDayConvention;
import com.opengamma.strata.basics.date.BusinessDayConventions;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendars;
import com.opengamma.strata.basics.schedule.StubConvention;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.arrears.contract.BusinessDay;
import org.arrears.contract.Stub;
import org.arrears.model.InvalidInputException;

/** Strata's counterpart of each market convention. */
public final class Conventions {
  static final String WEEKENDS = "weekends";
  static final String NONE = "none";

  private static final Map<String, String> OTHER_NAMES =
      Map.of(
          "EUTA",
          "TARGET",
          "TARGET2",
          "TARGET",
          "LONDON",
          "GBLO",
          "NEWYORK",
          "USNY",
          "TOKYO",
          "JPTO",
          "ZURICH",
          "CHZU",
          "WEEKENDS",
          WEEKENDS,
          "WEEKENDSONLY",
          WEEKENDS,
          "NONE",
          NONE);

  /** The markets whose holidays Strata works out by rule, from 1950 to 2099. */
  private static final Pattern MARKETS =
      Pattern.compile(
          "TARGET|USGS|GBLO|USNY|NYFD|NYSE|JPTO|CHZU|FRPA|DEFR|AUSY|BRBD|CAMO|CATO|CZPR|DKCO|HUBU|MXMC|NOOS|NZAU|NZWE|NZBD|PLWA|SEST|ZAJO");

  private Conventions() {}

  /** The usual spelling of a market's name. */
  public static String market(String name) {
    return findMarket(name)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "calendar",
                    "'"
                        + name
                        + "' is not a known calendar; give "
                        + MARKETS.pattern().replace("|", ", ")
                        + ", weekends, none or a file of dates, joined with +"));
  }

  /** The same, or nothing if it is not known. */
  public static Optional<String> findMarket(String name) {
    String squeezed = name.toUpperCase(Locale.ROOT).replaceAll("[ _-]", "");
    return Optional.ofNullable(
        MARKETS.matcher(squeezed).matches() ? squeezed : OTHER_NAMES.get(squeezed));
  }

  /** The year fraction under 30E/360. */
  public static double eurobondBasis(LocalDate from, LocalDate to) {
    return DayCounts.THIRTY_E_360.yearFraction(from, to);
  }

  /** The year fraction under ACT/ACT ISDA. */
  public static double actualActual(LocalDate from, LocalDate to) {
    return DayCounts.ACT_ACT_ISDA.yearFraction(from, to);
  }

  static HolidayCalendar holidays(String market) {
    return switch (market) {
      case WEEKENDS -> HolidayCalendars.SAT_SUN;
      case NONE -> HolidayCalendars.NO_HOLIDAYS;
      case "TARGET" -> HolidayCalendars.of("EUTA");
      default -> HolidayCalendars.of(market);
    };
  }

  static BusinessDayConvention of(BusinessDay rule) {
    return switch (rule) {
      case MODIFIED_FOLLOWING -> BusinessDayConventions.MODIFIED_FOLLOWING;
      case FOLLOWING -> BusinessDayConventions.FOLLOWING;
      case PRECEDING -> BusinessDayConventions.PRECEDING;
      case MODIFIED_PRECEDING -> BusinessDayConventions.MODIFIED_PRECEDING;
      case UNADJUSTED -> BusinessDayConventions.NO_ADJUST;
    };
  }

  static StubConvention of(Stub stub) {
    return switch (stub) {
      case SHORT_FIRST -> StubConvention.SHORT_INITIAL;
      case LONG_FIRST -> StubConvention.LONG_INITIAL;
      case SHORT_LAST -> StubConvention.SHORT_FINAL;
      case LONG_LAST -> StubConvention.LONG_FINAL;
    };
  }
}
