package org.arrears.internal.terms;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.arrears.contract.BusinessCalendar;
import org.arrears.contract.Currency;
import org.arrears.contract.MarketIndex;
import org.arrears.contract.Tenor;
import org.arrears.contract.WrittenPayoff;
import org.arrears.internal.market.Kept;
import org.arrears.internal.market.PeriodTable;
import org.arrears.internal.schedule.Product;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.model.Curve;
import org.arrears.term.AmountTerms;
import org.arrears.term.CurrencyTerms;
import org.arrears.term.ExerciseDate;
import org.arrears.term.MarketTerms;
import org.arrears.term.OptionTerms;
import org.arrears.term.RateTerms;
import org.arrears.term.ScheduleTerms;
import org.arrears.term.Term;

/**
 * Writes a leg's terms as the keys of a row, in clean spelling. Reading the row gives the same
 * terms, so a trade that was built in any way is stored, replayed and moved by scenarios as one
 * from a table is.
 *
 * @param place where the trade came from, for messages
 * @param id the trade's, which names its tables
 */
public record TermWriter(Kept kept, String place, String id) {

  /** The keys of a leg. */
  public Map<String, Cell> cells(Terms leg) {
    Map<String, Object> keys = new LinkedHashMap<>();
    for (Term<?> term : Term.all()) {
      if (leg.has(term)) {
        write(leg, term, keys);
      }
    }
    side(leg).ifPresent(side -> keys.put("side", side));
    fixings(leg).ifPresent(name -> keys.put("fixings", name));
    Map<String, Cell> cells = new LinkedHashMap<>();
    keys.forEach((key, value) -> cells.put(key, Kept.cell(value, place)));
    return cells;
  }

  private <T> void write(Terms leg, Term<T> term, Map<String, Object> keys) {
    T value = leg.get(term);
    if (value instanceof MarketIndex index) {
      index(term.name(), index, keys);
      return;
    }
    Optional<Object> text =
        switch (term.form().kind()) {
          case WORD ->
              Vocabulary.of(term.form().words()).names().stream()
                  .filter(word -> term.form().parser().apply(word).equals(value))
                  .<Object>map(word -> word)
                  .findFirst();
          case TEXT, DATE, NUMBER, RATE, AMOUNT, DAYS, DAY_COUNT, STUB_RATE -> Optional.of(value);
          case FREQUENCY -> Optional.of(value.equals(Tenor.TERM) ? "term" : value);
          case CALENDAR -> Optional.of(calendar((BusinessCalendar) value));
          case CURVE -> Optional.of(kept.nameOf((Curve) value, term + " of " + id));
          case TABLE -> rows(leg, term).map(rows -> kept.nameOf(rows, term + " of " + id));
          case DEPENDENT, DERIVED -> dependent(term, value);
        };
    text.ifPresent(
        own -> keys.put(term.equals(CurrencyTerms.PAID_IN) ? "currency" : term.name(), own));
  }

  private static Optional<Object> dependent(Term<?> term, Object value) {
    if (term.equals(AmountTerms.SHORT) || term.equals(MarketTerms.OTHER_FIXINGS)) {
      return Optional.empty();
    }
    return Optional.of(
        value instanceof WrittenPayoff payoff
            ? payoff.script()
            : value instanceof Currency side ? side.name().toLowerCase(Locale.ROOT) : value);
  }

  /** A negative notional says its own side. */
  private static Optional<String> side(Terms leg) {
    Product product = leg.product();
    if (product == Product.FUTURE || leg.find(AmountTerms.NOTIONAL).orElse(0.0) < 0) {
      return Optional.empty();
    }
    List<String> longThenShort =
        !product.isLinear() && product != Product.CUSTOM
            ? List.of("buy", "sell")
            : product == Product.SWAP || product == Product.FRA
                ? List.of("pay", "receive")
                : List.of("receive", "pay");
    return Optional.of(longThenShort.get(leg.get(AmountTerms.SHORT) ? 1 : 0));
  }

  private Optional<List<Map<String, Object>>> rows(Terms leg, Term<?> term) {
    List<Map<String, Object>> rows = new ArrayList<>();
    if (term.equals(AmountTerms.NOTIONALS)) {
      leg.get(AmountTerms.NOTIONALS)
          .forEach((date, amount) -> rows.add(row("date", date, "notional", amount)));
    } else if (term.equals(AmountTerms.STEPS)) {
      leg.get(AmountTerms.STEPS)
          .forEach(
              (stepping, steps) ->
                  steps.forEach(
                      (date, value) -> rows.add(row("date", date, stepping.name(), value))));
    } else if (term.equals(ScheduleTerms.PERIOD_DATES)
        || term.equals(ScheduleTerms.FIXED_PERIOD_DATES)) {
      leg.get(
              term.equals(ScheduleTerms.PERIOD_DATES)
                  ? ScheduleTerms.PERIOD_DATES
                  : ScheduleTerms.FIXED_PERIOD_DATES)
          .forEach(period -> rows.add(PeriodTable.row(period)));
    } else if (term.equals(OptionTerms.EXERCISE_DATES)) {
      for (ExerciseDate date : leg.get(OptionTerms.EXERCISE_DATES)) {
        rows.add(
            new TreeMap<>(
                Map.of(
                    "date",
                    date.date().toString(),
                    "fee",
                    date.fee(),
                    "redemption",
                    date.redemption())));
      }
    }
    return Optional.of(rows).filter(own -> !own.isEmpty());
  }

  private Optional<String> fixings(Terms leg) {
    Map<String, Map<LocalDate, Double>> all = new TreeMap<>(leg.get(MarketTerms.OTHER_FIXINGS));
    if (leg.has(MarketTerms.FIXINGS)) {
      all.put(leg.get(RateTerms.INDEX).name(), leg.get(MarketTerms.FIXINGS));
    }
    List<Map<String, Object>> rows = new ArrayList<>();
    all.forEach(
        (name, rates) ->
            new TreeMap<>(rates)
                .forEach(
                    (date, rate) ->
                        rows.add(
                            new TreeMap<>(
                                Map.of("index", name, "date", date.toString(), "rate", rate)))));
    return rows.isEmpty() ? Optional.empty() : Optional.of(kept.nameOf(rows, "fixings of " + id));
  }

  private static Map<String, Object> row(String dateKey, LocalDate date, String key, double value) {
    return new TreeMap<>(Map.of(dateKey, date.toString(), key, value));
  }

  /** A part of a calendar is a table's name if it has a point in it. */
  private String calendar(BusinessCalendar calendar) {
    List<String> parts =
        new ArrayList<>(calendar.markets().isEmpty() ? List.of("weekends") : calendar.markets());
    if (!calendar.holidays().isEmpty()) {
      parts.add(
          kept.nameOf(
              calendar.holidays().stream()
                  .sorted()
                  .map(day -> Map.<String, Object>of("date", day.toString()))
                  .toList(),
              "holidays.kept"));
    }
    return String.join("+", parts);
  }

  private void index(String key, MarketIndex index, Map<String, Object> keys) {
    keys.put(key, index.name());
    if (IndexParser.usual(index.name()).filter(index::equals).isPresent()) {
      return;
    }
    keys.put(key + "_type", index.type().name().toLowerCase(Locale.ROOT));
    keys.put(key + "_tenor", index.tenor());
    keys.put(key + "_calendar", calendar(index.calendar()));
    keys.put(key + "_day_count", index.dayCount());
    keys.put(key + "_fixing_lag", index.fixingLag());
    keys.put(key + "_business_day", index.businessDay().name().toLowerCase(Locale.ROOT));
    keys.put(key + "_end_of_month", index.endOfMonth() ? "yes" : "no");
    if (!index.currency().isEmpty()) {
      keys.put(key + "_currency", index.currency());
    }
    MarketIndex.Legs swap = index.swap();
    if (swap != null) {
      MarketIndex floating = swap.floating();
      keys.put(key + "_fixed_frequency", swap.fixedFrequency());
      keys.put(
          key + "_floating",
          IndexParser.usual(floating.name()).isPresent() ? floating.name() : floating.tenor());
      keys.put(key + "_floating_day_count", floating.dayCount());
    }
  }
}
