package org.arrears.internal.schedule;

import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import com.opengamma.strata.basics.date.PeriodAdditionConventions;
import com.opengamma.strata.basics.index.FloatingRateName;
import com.opengamma.strata.basics.index.FloatingRateType;
import com.opengamma.strata.basics.index.IborIndex;
import com.opengamma.strata.basics.index.OvernightIndex;
import com.opengamma.strata.basics.index.RateIndex;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arrears.contract.BusinessCalendar;
import org.arrears.contract.BusinessDay;
import org.arrears.contract.DayCount;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.contract.Tenor;
import org.arrears.model.InvalidInputException;

/** The market's indices by name. Strata supplies the conventions, but for those of swap indices. */
public final class Indices {
  private static final Pattern SWAP = Pattern.compile("(.+)CMS(\\d{1,2})Y");
  private static final Tenor YEAR = new Tenor(12, 0);

  /** The floating index of each family of swap indices. */
  private static final Map<String, String> FLOATING =
      Map.of(
          "EUR",
          "EURIBOR-6M",
          "EURESTR",
          "ESTR",
          "USDSOFR",
          "SOFR",
          "SOFR",
          "SOFR",
          "GBPSONIA",
          "SONIA",
          "SONIA",
          "SONIA");

  /** Patterns of squeezed names, each with the name that Strata or the table above knows. */
  private static final List<Map.Entry<Pattern, String>> OTHER_NAMES =
      Stream.of(
              "(\\d+[WMY])([A-Z].*) $2$1",
              "ESTER|\u20acSTR|EUROSTR ESTR",
              "(?:JPY)?TONA TONAR",
              "(?:USD)?FEDFUNDS|EFFR FEDFUND",
              "(?:USD)?(?:CME)?(?:TERMSOFR|SOFRTERM|TSFR)(\\d+[MY]) SOFRCMETERM$1",
              "EUR(?:ISDAEURIBOR|EURIBORICE)SWAPRATE(?:1[12]:00)?(\\d+Y) EURCMS$1",
              "(USDSOFR|GBPSONIA)ICESWAPRATE(\\d+Y) $1CMS$2")
          .map(line -> List.of(line.split(" ")))
          .map(pair -> Map.entry(Pattern.compile(pair.get(0)), pair.get(1)))
          .toList();

  private static final Pattern TENOR = Pattern.compile("(\\d{1,2})([WMY])");

  /**
   * Strata has these as rates from tomorrow, but they are published for the day itself, as QuantLib
   * has them.
   */
  private static final Set<String> SAME_DAY = Set.of("DKK-DESTR", "SEK-SWESTR");

  /**
   * The business days from a trade to its start, where they are not two, as in ORE's conventions.
   */
  private static final Map<String, Integer> SPOT_LAGS = Map.of("GBP", 0, "AUD", 1);

  private static final Map<String, Optional<MarketIndex>> FOUND = new ConcurrentHashMap<>();

  private Indices() {}

  /** The index with this name. */
  public static MarketIndex named(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "index",
                    "'"
                        + name
                        + (find(name + "-3M").isPresent()
                            ? "' needs its tenor, after its name or as index_tenor"
                            : "' is not a known index. Usual names are EURIBOR-6M, EUR-CMS-10Y,"
                                + " SOFR, USD-SOFR-CMS-10Y, ESTR and SONIA; a suite can define"
                                + " others under indices:")));
  }

  /**
   * The index with this name, with or without its currency before it, in any case and with any
   * separators.
   */
  public static Optional<MarketIndex> find(String name) {
    String squeezed = squeeze(name);
    Optional<MarketIndex> index = FOUND.get(squeezed);
    if (index == null) {
      String usual = squeezed;
      for (Map.Entry<Pattern, String> other : OTHER_NAMES) {
        Matcher matcher = other.getKey().matcher(usual);
        usual = matcher.matches() ? matcher.replaceFirst(other.getValue()) : usual;
      }
      index = lookUp(usual.replaceFirst("(?<=[A-Z])1Y$", "12M"), usual);
      if (index.isPresent()) {
        FOUND.put(squeezed, index);
      }
    }
    return index;
  }

  /** A spelling that is the same for all the names of one index. */
  public static String identity(String name) {
    try {
      return squeeze(find(name).map(MarketIndex::name).orElse(name));
    } catch (InvalidInputException unsupported) {
      return squeeze(name);
    }
  }

  private static Optional<MarketIndex> lookUp(String name, String asWritten) {
    Matcher swap = SWAP.matcher(asWritten);
    if (swap.matches()) {
      int years = Integer.parseInt(swap.group(2));
      return Optional.ofNullable(years == 0 ? null : FLOATING.get(swap.group(1)))
          .map(Indices::named)
          .map(
              floating -> {
                boolean term = floating.type() == Index.Type.TERM;
                return MarketIndex.swap(
                    floating.currency()
                        + (term ? "" : "-" + floating.name())
                        + "-CMS-"
                        + years
                        + "Y",
                    new Tenor(12 * years, 0),
                    YEAR,
                    term ? DayCount.THIRTY_360 : floating.dayCount(),
                    floating);
              });
    }
    return StrataNames.overnight(name)
        .map(Indices::overnight)
        .or(() -> StrataNames.term(name).map(Indices::term))
        .or(() -> inConfirmations(name));
  }

  /** By ISDA's name for its floating rate option, with a term rate's tenor after it. */
  private static Optional<MarketIndex> inConfirmations(String name) {
    for (Map.Entry<String, FloatingRateName> option : StrataNames.options()) {
      String own = option.getKey();
      // CIBOR under these names is for value on the day itself, which no built-in index is.
      if (!name.startsWith(own) || own.contains("CIBORDKNA") || own.contains("CIBORREF")) {
        continue;
      }
      // Strata lists some term rates among the overnight ones, so the index is looked for by name.
      String family = squeeze(option.getValue().normalized().getName());
      String rest = name.substring(own.length());
      Optional<MarketIndex> index =
          rest.isEmpty()
              ? StrataNames.overnight(family.replaceFirst("AVG$", "")).map(Indices::overnight)
              : TENOR.matcher(rest).matches()
                  ? StrataNames.term(family + rest).map(Indices::term)
                  : Optional.empty();
      if (index.isPresent()) {
        return index;
      }
    }
    return Optional.empty();
  }

  /** Whether ISDA's name for an overnight rate says that its days are averaged. */
  public static boolean isAveraged(String name) {
    String squeezed = squeeze(name);
    return squeezed.contains("FUND")
        && StrataNames.options().stream()
            .anyMatch(
                option ->
                    option.getValue().getType() == FloatingRateType.OVERNIGHT_AVERAGED
                        && option.getKey().equals(squeezed));
  }

  private static MarketIndex overnight(OvernightIndex index) {
    if (index.getEffectiveDateOffset() != 0 && !SAME_DAY.contains(index.getName())) {
      throw unsupported(index, "it does not run from the day on which it fixes");
    }
    BusinessCalendar calendar = calendar(index, index.getFixingCalendar());
    String currency = index.getCurrency().getCode();
    return overnight(
        name(index), currency, calendar, dayCount(index), SPOT_LAGS.getOrDefault(currency, 2));
  }

  /** An overnight rate, whose trades start some business days after they are made. */
  public static MarketIndex overnight(
      String name, String currency, BusinessCalendar calendar, DayCount dayCount, int spotLag) {
    return new MarketIndex(
        name,
        Index.Type.OVERNIGHT,
        currency,
        new Tenor(0, 1),
        calendar,
        calendar,
        dayCount,
        spotLag,
        BusinessDay.FOLLOWING,
        false,
        null);
  }

  /** An index with each of its calendars changed, and those of its swap's floating index. */
  public static MarketIndex on(MarketIndex index, UnaryOperator<BusinessCalendar> change) {
    MarketIndex.Legs swap = index.swap();
    return new MarketIndex(
        index.name(),
        index.type(),
        index.currency(),
        index.tenor(),
        change.apply(index.fixingCalendar()),
        change.apply(index.calendar()),
        index.dayCount(),
        index.fixingLag(),
        index.businessDay(),
        index.endOfMonth(),
        swap == null
            ? null
            : new MarketIndex.Legs(swap.fixedFrequency(), on(swap.floating(), change)));
  }

  private static MarketIndex term(IborIndex index) {
    var maturity = index.getMaturityDateOffset();
    BusinessDay rule =
        Arrays.stream(BusinessDay.values())
            .filter(known -> Conventions.of(known).equals(maturity.getAdjustment().getConvention()))
            .findFirst()
            .orElseThrow(() -> unsupported(index, "its business-day rule is not supported"));
    return new MarketIndex(
        name(index),
        Index.Type.TERM,
        index.getCurrency().getCode(),
        Tenor.of(index.getTenor().toString()),
        calendar(index, index.getEffectiveDateOffset().getCalendar()),
        calendar(index, maturity.getAdjustment().getCalendar()),
        dayCount(index),
        index.getEffectiveDateOffset().getDays(),
        rule,
        !maturity.getAdditionConvention().equals(PeriodAdditionConventions.NONE),
        null);
  }

  private static String name(RateIndex index) {
    return index.getName().contains("LIBOR") ? index.getName() : index.getName().substring(4);
  }

  private static DayCount dayCount(RateIndex index) {
    return Optional.ofNullable(
            Map.of(DayCounts.ACT_360, DayCount.ACT_360, DayCounts.ACT_365F, DayCount.ACT_365F)
                // NOWA is compounded over 365 days, whatever the length of the year.
                .get(index.getName().equals("NOK-NOWA") ? DayCounts.ACT_365F : index.getDayCount()))
        .orElseThrow(() -> unsupported(index, "its day count is " + index.getDayCount()));
  }

  /** An index with no lag counts on no calendar, and fixes on its own. */
  private static BusinessCalendar calendar(RateIndex index, HolidayCalendarId id) {
    String names = (id.getName().equals("NoHolidays") ? index.getFixingCalendar() : id).getName();
    try {
      return BusinessCalendar.of(names);
    } catch (InvalidInputException e) {
      throw unsupported(index, "the holidays of " + names + " are not known");
    }
  }

  private static InvalidInputException unsupported(RateIndex index, String reason) {
    return new InvalidInputException(
        "index", index.getName() + " is not built in, as " + reason + "; define it under indices:");
  }

  static String squeeze(String name) {
    return name.toUpperCase(Locale.ROOT).replace("-", "").replace("_", "").replace(" ", "");
  }
}
