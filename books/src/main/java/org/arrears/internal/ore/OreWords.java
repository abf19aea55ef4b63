package org.arrears.internal.ore;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arrears.contract.BusinessCalendar;
import org.arrears.contract.BusinessDay;
import org.arrears.contract.DayCount;
import org.arrears.contract.Tenor;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Xml;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.DateText;
import org.arrears.internal.spelling.Dialect;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.Words;

/** ORE's spellings of dates, conventions and calendars. */
final class OreWords {
  /** Each calendar that we have, and then ORE's names for it. */
  private static final Vocabulary CALENDARS =
      Vocabulary.of(
          "TARGET|TGT|EUR|EUTA GBLO|UK|GB|GBR|GBP|LNB|UK_settlement|London_stock_exchange|XLON"
              + " US|USA|USD|USNY|NYB|US-SET|US_settlement USNY_FED|US-FED"
              + " USGS|US-GOV|US-SOFR|SOFR_fixing_calendar NYSE|US-NYSE|XNYS"
              + " JP|JPN|JPY|JPTO|TKB|Japan TR|TUR|TRY|TRIS CHZU|CH|CHE|CHF|ZUB|Switzerland"
              + " AUSY|AU|AUS|AUD|SYB|Australia CATO|CA|CAN|CAD|TRB|Canada"
              + " SEST|SE|SWE|SEK|SS|Sweden NOOS|NO|NOR|NOK|Norway DKCO|DK|DNK|DKK|DEN|Denmark"
              + " NZAU|NZ|NZL|NZD PLWA|PL|POL|PLN CZPR|CZ|CZE|CZK HUBU|HU|HUN|HUF MXMC|MX|MEX|MXN"
              + " ZAJO|ZA|ZAF|ZAR|SA BRBD|BR|BRA|BRL weekends|WeekendsOnly none|NullCalendar");

  private static final Vocabulary RULES =
      Vocabulary.of(
          "following|F modified_following|MF|MODFOLLOWING preceding|P"
              + " modified_preceding|MP|MODPRECEDING unadjusted|U|NONE|INDIFF"
              + " half_month_modified_following|HMMF");

  private static final Vocabulary ANSWERS = Vocabulary.of("true|y|yes|1 false|n|no|0");
  private static final Map<String, Set<LocalDate>> HOLIDAYS = holidays();

  private OreWords() {}

  private static Map<String, Set<LocalDate>> holidays() {
    Map<String, Set<LocalDate>> holidays = new HashMap<>();
    try (InputStream in =
        Objects.requireNonNull(OreWords.class.getResourceAsStream("holidays.txt"))) {
      new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> List.of(line.split(" ")))
          .forEach(
              words ->
                  words
                      .subList(2, words.size())
                      .forEach(
                          day ->
                              holidays
                                  .computeIfAbsent(words.get(0), name -> new HashSet<>())
                                  .add(
                                      LocalDate.parse(
                                          words.get(1) + day, DateTimeFormatter.BASIC_ISO_DATE))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // QuantLib's settlement calendar closes the Friday before a holiday that falls on a Saturday,
    // where the Federal Reserve does not.
    holidays.put(
        "US",
        IntStream.range(1990, 2100)
            .boxed()
            .flatMap(
                year ->
                    Stream.of(
                        LocalDate.of(year, 1, 1),
                        LocalDate.of(year, 7, 4),
                        LocalDate.of(year, 11, 11),
                        LocalDate.of(year, 12, 25)))
            .filter(day -> day.getDayOfWeek() == DayOfWeek.SATURDAY)
            .map(day -> day.minusDays(1))
            .collect(Collectors.toSet()));
    return holidays;
  }

  static LocalDate date(String text) {
    return DateText.require(
        new Cell(
            text, new Dialect(Dialect.DecimalMark.POINT, Dialect.DateOrder.DMY), Path.of(""), ""));
  }

  static BusinessDay rule(String text) {
    return BusinessDay.valueOf(RULES.require(text).toUpperCase(Locale.ROOT));
  }

  static DayCount dayCount(String text) {
    return Words.dayCount(text.replaceFirst("^(T360|ACT/nACT)$", "30/360").replace("(Fixed)", "F"));
  }

  static boolean says(Xml holder, String name) {
    return holder
        .find(name)
        .map(own -> own.as(ANSWERS::require))
        .filter("true"::equals)
        .isPresent();
  }

  static int days(String text) {
    return Integer.parseInt(text.replaceFirst("[Dd]$", ""));
  }

  static Tenor length(String text) {
    return text.matches("0+[DWMYdwmy]|1T") ? Tenor.TERM : Tenor.of(text);
  }

  static BusinessCalendar calendar(String text) {
    List<String> markets = new ArrayList<>();
    Set<LocalDate> closed = new HashSet<>();
    for (String part : text.replaceFirst("^JoinHolidays\\((.*)\\)$", "$1").split(",", -1)) {
      String name =
          CALENDARS
              .find(part.strip())
              .orElseThrow(
                  () -> new BadText(part.strip(), "is a calendar whose holidays are not known"));
      closed.addAll(HOLIDAYS.getOrDefault(name, Set.of()));
      markets.add(
          name.startsWith("US") && !name.equals("USGS")
              ? "USNY"
              : HOLIDAYS.containsKey(name) ? "weekends" : name);
    }
    return new BusinessCalendar(markets, closed);
  }

  /**
   * The calendar of some currencies together. One whose holidays are not known has weekends alone.
   */
  static BusinessCalendar ofCurrencies(String... codes) {
    return calendar(
        Stream.of(codes)
            .map(code -> CALENDARS.find(code).isPresent() ? code : "weekends")
            .collect(Collectors.joining(",")));
  }
}
