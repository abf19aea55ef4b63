package org.arrears.internal.schedule;

import com.opengamma.strata.basics.date.BusinessDayConvention;
import com.opengamma.strata.basics.date.BusinessDayConventions;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import com.opengamma.strata.basics.date.HolidayCalendars;
import com.opengamma.strata.basics.schedule.Frequency;
import com.opengamma.strata.basics.schedule.StubConvention;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arrears.contract.BusinessCalendar;
import org.arrears.contract.BusinessDay;
import org.arrears.contract.DayCount;
import org.arrears.contract.Stub;
import org.arrears.contract.Tenor;
import org.arrears.model.InvalidInputException;

/** Strata's counterpart of each market convention. */
public final class Conventions {
  static final String WEEKENDS = "weekends";
  static final String NONE = "none";

  /** Each market, and then its other names. */
  private static final Map<String, String> OTHER_NAMES =
      Stream.of(
              "TARGET EUTA TARGET2 T2 TGT",
              "GBLO LONDON LON LDN",
              "USNY NEWYORK NYC",
              "JPTO TOKYO TKY",
              "CHZU ZURICH",
              "DEFR FRANKFURT",
              "FRPA PARIS",
              "AUSY SYDNEY",
              "CATO TORONTO",
              "SEST STOCKHOLM",
              "NOOS OSLO",
              "DKCO COPENHAGEN",
              "NZAU AUCKLAND",
              "NZWE WELLINGTON",
              "PLWA WARSAW",
              "CZPR PRAGUE",
              "USGS SIFMA USGOVERNMENTSECURITIES",
              WEEKENDS + " WEEKENDS WEEKENDSONLY",
              NONE + " NONE")
          .map(names -> List.of(names.split(" ")))
          .flatMap(names -> names.stream().skip(1).map(name -> Map.entry(name, names.get(0))))
          .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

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

  /** The year fraction of a regular period that stands alone. */
  public static double yearFraction(DayCount count, LocalDate from, LocalDate to) {
    Tenor length =
        new Tenor((int) Math.max(1, Math.round(ChronoUnit.DAYS.between(from, to) / 30.4375)), 0);
    return count == DayCount.ACT_ACT_ICMA
        ? length.months() / 12.0
        : yearFraction(count, from, to, new Span(from, to.plusYears(1), to, length, false));
  }

  /** The year fraction of a period of a leg. */
  static double yearFraction(DayCount count, LocalDate from, LocalDate to, Span leg) {
    return (switch (count) {
          case ACT_360 -> DayCounts.ACT_360;
          case ACT_365F -> DayCounts.ACT_365F;
          case THIRTY_360 -> DayCounts.THIRTY_360_ISDA;
          case THIRTY_E_360 -> DayCounts.THIRTY_E_360;
          case ACT_ACT -> DayCounts.ACT_ACT_ISDA;
          case THIRTY_U_360 -> DayCounts.THIRTY_U_360_EOM;
          case THIRTY_E_360_ISDA -> DayCounts.THIRTY_E_360_ISDA;
          case ACT_ACT_ICMA -> DayCounts.ACT_ACT_ICMA;
          case ACT_ACT_AFB -> DayCounts.ACT_ACT_AFB;
          case ACT_365L -> DayCounts.ACT_365L;
          case NL_365 -> DayCounts.NL_365;
          case ONE -> DayCounts.ONE_ONE;
        })
        .yearFraction(from, to, leg);
  }

  /** What some day counts ask of the schedule that a period is in. */
  record Span(
      LocalDate getStartDate,
      LocalDate getEndDate,
      LocalDate periodEnd,
      Tenor length,
      boolean isEndOfMonthConvention)
      implements com.opengamma.strata.basics.date.DayCount.ScheduleInfo {
    @Override
    public LocalDate getPeriodEndDate(LocalDate date) {
      return periodEnd;
    }

    @Override
    public Frequency getFrequency() {
      return length.equals(Tenor.TERM) ? Frequency.P12M : of(length);
    }
  }

  static Frequency of(Tenor length) {
    return length.days() == 0
        ? Frequency.ofMonths(length.months())
        : Frequency.ofDays(length.days());
  }

  /** The calendar of some currencies' usual centres, as far as their holidays are known. */
  static BusinessCalendar centres(String... currencies) {
    return new BusinessCalendar(
        Arrays.stream(currencies)
            .flatMap(
                code ->
                    HolidayCalendarId.findDefaultByCurrency(
                        com.opengamma.strata.basics.currency.Currency.of(code))
                        .stream())
            .flatMap(id -> findMarket(id.getName()).stream())
            .toList(),
        Set.of());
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
      case HALF_MONTH_MODIFIED_FOLLOWING -> BusinessDayConventions.MODIFIED_FOLLOWING_BI_MONTHLY;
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
