package org.arrears.internal.ore;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arrears.contract.BusinessCalendar;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Xml;
import org.arrears.internal.schedule.Days;
import org.arrears.internal.spelling.Vocabulary;

/**
 * The calendars of one run. Each is a built-in market's, with the days that QuantLib or the run's
 * {@code calendarAdjustment} file closes or opens.
 */
final class OreCalendars {
  /** Each calendar that we have, and then ORE's other names for it. */
  private static final Vocabulary NAMES =
      Vocabulary.of(
          "TARGET|TGT|EUR|EUTA GBLO|UK|GB|GBR|GBP|LNB|UK_settlement XLON|London_stock_exchange"
              + " US|USA|USD|USNY|NYB|US-SET|US_settlement US-FED US-GOV"
              + " USGS|US-SOFR|SOFR_fixing_calendar NYSE|US-NYSE|XNYS"
              + " JPTO|JP|JPN|JPY|TKB|Japan TRIS|TR|TUR|TRY CHZU|CH|CHE|CHF|ZUB|Switzerland"
              + " AUSY|AU|AUS|AUD|SYB|Australia CATO|CA|CAN|CAD|TRB|Canada"
              + " SEST|SE|SWE|SEK|SS|Sweden NOOS|NO|NOR|NOK|Norway DKCO|DK|DNK|DKK|DEN|Denmark"
              + " NZAU|NZ|NZL|NZD PLWA|PL|POL|PLN CZPR|CZ|CZE|CZK HUBU|HU|HUN|HUF MXMC|MX|MEX|MXN"
              + " ZAJO|ZA|ZAF|ZAR|SA BRBD|BR|BRA|BRL weekends|WeekendsOnly none|NullCalendar");

  private static final String WEEKENDS = "weekends";

  /** The built-in market of each calendar that does not bear its name. */
  private static final Map<String, String> MARKETS =
      Map.of("XLON", "GBLO", "US", "USNY", "US-FED", "USNY", "US-GOV", "USGS", "TRIS", WEEKENDS);

  private static final LocalDate LISTED_FROM = LocalDate.of(1990, 1, 1);
  private static final LocalDate LISTED_UNTIL = LocalDate.of(2100, 1, 1);

  /** A built-in market, with whether each of some days is closed, whatever that market does. */
  private record Amended(String market, Map<LocalDate, Boolean> closed) {}

  private final Map<String, Amended> amended = new HashMap<>();
  private final Map<String, BusinessCalendar> found = new HashMap<>();

  /** With the root of a file of adjustments, if there is one. */
  OreCalendars(Optional<Xml> adjustments) {
    for (String name : NAMES.names()) {
      amended.put(name, new Amended(MARKETS.getOrDefault(name, name), new TreeMap<>()));
    }
    for (List<String> words : differences()) {
      Map<LocalDate, Boolean> closed = Objects.requireNonNull(amended.get(words.get(0))).closed;
      for (String day : words.subList(2, words.size())) {
        closed.put(
            LocalDate.parse(day, DateTimeFormatter.BASIC_ISO_DATE), words.get(1).equals("closed"));
      }
    }
    adjustments.ifPresent(this::adjust);
  }

  private static List<List<String>> differences() {
    try (InputStream in =
        Objects.requireNonNull(OreCalendars.class.getResourceAsStream("holidays.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(Vocabulary::words)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * As in ORE, a new calendar starts from its base once that is adjusted, and a business day wins
   * over a holiday. One whose own holidays are not known stays unknown.
   */
  private void adjust(Xml root) {
    if (!root.name().equals("CalendarAdjustments")) {
      throw root.fault("is not CalendarAdjustments");
    }
    List<Xml> entries = new ArrayList<>(root.all("Calendar"));
    entries.sort(Comparator.comparing(entry -> entry.find("BaseCalendar").isPresent()));
    for (Xml entry : entries) {
      String name = entry.attribute("name").orElseThrow(() -> entry.fault("has no name"));
      entry
          .optional("BaseCalendar")
          .flatMap(this::find)
          .ifPresent(
              base ->
                  amended.putIfAbsent(
                      key(name), new Amended(base.market, new TreeMap<>(base.closed))));
      Map<LocalDate, Boolean> days = new HashMap<>();
      dates(entry, "AdditionalHolidays").forEach(day -> days.put(day, true));
      dates(entry, "AdditionalBusinessDays").forEach(day -> days.put(day, false));
      entry.requireRead();
      find(name).ifPresent(own -> own.closed.putAll(days));
    }
  }

  private static Stream<LocalDate> dates(Xml entry, String list) {
    return entry.find(list).stream()
        .flatMap(own -> own.all("Date").stream())
        .map(date -> date.as(OreWords::date));
  }

  private static String key(String name) {
    return NAMES.find(name).orElse(name);
  }

  private Optional<Amended> find(String name) {
    return Optional.ofNullable(amended.get(key(name)));
  }

  /** The calendar of one name, or of several joined. */
  BusinessCalendar named(String text) {
    return joined(
        text,
        Stream.of(text.replaceFirst("^JoinHolidays\\((.*)\\)$", "$1").split(",", -1)),
        name -> single(name.strip()));
  }

  /**
   * The calendar of some currencies together. One whose holidays are not known has weekends alone.
   */
  BusinessCalendar ofCurrencies(String... codes) {
    return named(
        Stream.of(codes)
            .map(code -> find(code).isPresent() ? code : WEEKENDS)
            .collect(Collectors.joining(",")));
  }

  /**
   * ORE's counterpart of a built-in index's calendar. Its indices take London's from the exchange,
   * and New York's from no one calendar, so that market stays as it is.
   */
  BusinessCalendar ofIndex(BusinessCalendar builtIn) {
    return joined(
        "index on " + builtIn.markets(),
        builtIn.markets().stream().map(market -> market.equals("GBLO") ? "XLON" : market),
        name -> amended.containsKey(name) ? single(name) : BusinessCalendar.of(name));
  }

  private BusinessCalendar joined(
      String key, Stream<String> names, Function<String, BusinessCalendar> calendar) {
    return found.computeIfAbsent(
        key,
        unused -> {
          List<BusinessCalendar> parts = names.map(calendar).toList();
          return new BusinessCalendar(
              parts.stream().flatMap(part -> part.markets().stream()).toList(),
              parts.stream().flatMap(part -> part.holidays().stream()).collect(Collectors.toSet()));
        });
  }

  /** A calendar can only add to its market's holidays, so one that drops any lists them all. */
  private BusinessCalendar single(String name) {
    Amended own =
        find(name)
            .orElseThrow(() -> new BadText(name, "is a calendar whose holidays are not known"));
    Days market = new Days(BusinessCalendar.of(own.market));
    Days weekends = new Days(BusinessCalendar.of(WEEKENDS));
    Set<LocalDate> holidays = new HashSet<>();
    Set<LocalDate> opened = new HashSet<>();
    own.closed.forEach(
        (day, closed) -> {
          if (!day.isBefore(LISTED_FROM)
              && day.isBefore(LISTED_UNTIL)
              && closed != market.isHoliday(day)) {
            if (!closed && weekends.isHoliday(day)) {
              throw new BadText(
                  name, "is open on " + day + ", and a working weekend is not carried");
            }
            (closed ? holidays : opened).add(day);
          }
        });
    if (opened.isEmpty()) {
      return new BusinessCalendar(List.of(own.market), holidays);
    }
    LISTED_FROM
        .datesUntil(LISTED_UNTIL)
        .filter(day -> market.isHoliday(day) && !weekends.isHoliday(day) && !opened.contains(day))
        .forEach(holidays::add);
    return new BusinessCalendar(List.of(WEEKENDS), holidays);
  }
}
