package org.arrears.internal.schedule;

import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import com.opengamma.strata.basics.date.PeriodAdditionConventions;
import com.opengamma.strata.basics.index.IborIndex;
import com.opengamma.strata.basics.index.OvernightIndex;
import com.opengamma.strata.basics.index.RateIndex;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  private static final Map<String, String> OTHER_NAMES =
      Map.of(
          "ESTER",
          "ESTR",
          "\u20acSTR",
          "ESTR",
          "TONA",
          "TONAR",
          "JPYTONA",
          "TONAR",
          "FEDFUNDS",
          "FEDFUND",
          "USDFEDFUNDS",
          "FEDFUND",
          "EFFR",
          "FEDFUND");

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
                        + "' is not a known index. Usual names are EURIBOR-6M, EUR-CMS-10Y, SOFR,"
                        + " USD-SOFR-CMS-10Y, ESTR and SONIA; a suite can define others under"
                        + " indices:"));
  }

  /**
   * The index with this name, with or without its currency before it, in any case and with any
   * separators.
   */
  public static Optional<MarketIndex> find(String name) {
    String squeezed = squeeze(name);
    Optional<MarketIndex> index = FOUND.get(squeezed);
    if (index == null) {
      index =
          lookUp(
              OTHER_NAMES.getOrDefault(squeezed, squeezed).replaceFirst("(?<=[A-Z])1Y$", "12M"),
              squeezed);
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
    return only(OvernightIndex.extendedEnum().lookupAllNormalized().values(), name)
        .map(Indices::overnight)
        .or(
            () ->
                only(IborIndex.extendedEnum().lookupAllNormalized().values(), name)
                    .map(Indices::term));
  }

  private static <T extends RateIndex> Optional<T> only(Collection<T> all, String name) {
    List<T> matches =
        all.stream()
            .filter(
                index ->
                    squeeze(index.getName()).equals(name)
                        || squeeze(index.getName().substring(4)).equals(name))
            .toList();
    return matches.size() == 1 ? Optional.of(matches.get(0)) : Optional.empty();
  }

  private static MarketIndex overnight(OvernightIndex index) {
    if (index.getEffectiveDateOffset() != 0) {
      throw unsupported(index, "it does not run from the day on which it fixes");
    }
    BusinessCalendar calendar = calendar(index, index.getFixingCalendar());
    String currency = index.getCurrency().getCode();
    return new MarketIndex(
        name(index),
        Index.Type.OVERNIGHT,
        currency,
        new Tenor(0, 1),
        calendar,
        calendar,
        dayCount(index),
        currency.equals("GBP") ? 0 : 2,
        BusinessDay.FOLLOWING,
        false,
        null);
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
                .get(index.getDayCount()))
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

  private static String squeeze(String name) {
    return name.toUpperCase(Locale.ROOT).replace("-", "").replace("_", "").replace(" ", "");
  }
}
