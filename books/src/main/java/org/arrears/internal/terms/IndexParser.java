package org.arrears.internal.terms;

import java.util.Locale;
import java.util.Optional;
import org.arrears.contract.BusinessCalendar;
import org.arrears.contract.BusinessDay;
import org.arrears.contract.DayCount;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.contract.Tenor;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.market.Context;
import org.arrears.internal.schedule.Indices;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.Fields;
import org.arrears.internal.table.Words;
import org.arrears.model.InvalidInputException;
import org.arrears.term.ScheduleTerms;

/**
 * Makes a leg's index: a usual one by its name, or one that the keys after its own define.
 *
 * @param key {@code index} or {@code index_2}
 */
public record IndexParser(Fields fields, Context context, String key) {
  private static final Vocabulary TYPES = Vocabulary.of("term|ibor swap|cms overnight|ois|rfr");
  private static final Tenor DAY = new Tenor(0, 1);

  public Optional<MarketIndex> parse() {
    int before = fields.faults();
    if (Keys.INDEX.names().stream().noneMatch(own -> fields.has(key + "_" + own))) {
      return fields.get(key, cell -> MarketIndex.named(cell.text()), (cell, index) -> index.name());
    }
    String written = fields.text(key);
    // Confirmations give a term rate's tenor apart from its name.
    Optional<MarketIndex> ofTenor =
        usual(written).isPresent()
            ? Optional.empty()
            : Words.frequency(fields, key + "_tenor")
                .flatMap(length -> usual(written + "-" + length));
    String name = ofTenor.map(MarketIndex::name).orElse(written);
    fields.clean().put(key, name);
    Optional<MarketIndex> usual = usual(name);
    Optional<Tenor> tenor =
        Words.frequency(fields, key + "_tenor").or(() -> usual.map(MarketIndex::tenor));
    Index.Type type =
        Words.constant(fields, key + "_type", TYPES, Index.Type.class)
            .or(() -> usual.map(MarketIndex::type))
            .orElseGet(() -> impliedType(tenor));
    Optional<MarketIndex.Legs> legs = usual.map(MarketIndex::swap);
    String floatingName = fields.has(key + "_floating") ? fields.text(key + "_floating") : "";
    Optional<MarketIndex> floating =
        floatingName.isEmpty() ? legs.map(MarketIndex.Legs::floating) : usual(floatingName);
    Optional<MarketIndex> like = usual.or(() -> floating);
    Optional<BusinessCalendar> calendar = context.calendar(fields, key + "_calendar");
    Optional<DayCount> dayCount =
        Words.dayCount(fields, key + "_day_count").or(() -> usual.map(MarketIndex::dayCount));
    Optional<DayCount> floatingCount = Words.dayCount(fields, key + "_floating_day_count");
    Optional<Tenor> fixedFrequency =
        Words.frequency(fields, key + "_fixed_frequency")
            .or(() -> legs.map(MarketIndex.Legs::fixedFrequency));
    Optional<Integer> lag =
        Words.days(fields, key + "_fixing_lag")
            .or(() -> like.map(MarketIndex::fixingLag))
            .or(() -> Optional.of(2).filter(spot -> type == Index.Type.OVERNIGHT));
    BusinessDay rule =
        new TermReader(fields, context)
            .read(key + "_business_day", ScheduleTerms.BUSINESS_DAY.form())
            .or(() -> usual.map(MarketIndex::businessDay))
            .orElse(BusinessDay.MODIFIED_FOLLOWING);
    boolean monthEnds =
        fields.has(key + "_end_of_month")
            ? Words.says(fields, key + "_end_of_month", true)
            : usual.map(MarketIndex::endOfMonth).orElse(type == Index.Type.TERM);
    String currency =
        fields.has(key + "_currency")
            ? fields.text(key + "_currency").toUpperCase(Locale.ROOT)
            : like.map(MarketIndex::currency).orElse("");
    return fields.make(
        before,
        "",
        () -> {
          BusinessCalendar own =
              need(calendar.or(() -> like.map(MarketIndex::calendar)), "calendar");
          return new MarketIndex(
              name,
              type,
              currency,
              type == Index.Type.OVERNIGHT ? DAY : need(tenor, "tenor"),
              calendar.or(() -> like.map(MarketIndex::fixingCalendar)).orElse(own),
              own,
              need(dayCount, "day_count"),
              need(lag, "fixing_lag"),
              rule,
              monthEnds,
              type != Index.Type.SWAP
                  ? null
                  : new MarketIndex.Legs(
                      need(fixedFrequency, "fixed_frequency"),
                      floating.orElseGet(
                          () ->
                              ownFloating(
                                  floatingName, own, floatingCount.orElse(DayCount.ACT_360)))));
        });
  }

  /** The same, for a key that may be left out. */
  public Optional<MarketIndex> parseIfGiven() {
    return fields.has(key) ? parse() : Optional.empty();
  }

  private Index.Type impliedType(Optional<Tenor> tenor) {
    if (fields.has(key + "_floating") || fields.has(key + "_fixed_frequency")) {
      return Index.Type.SWAP;
    }
    return tenor.filter(length -> !length.equals(DAY)).isPresent()
        ? Index.Type.TERM
        : Index.Type.OVERNIGHT;
  }

  private MarketIndex ownFloating(String length, BusinessCalendar calendar, DayCount dayCount) {
    Tenor tenor =
        Tenor.parse(length)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        key + "_floating",
                        "must be the swap's floating index, or that index's tenor (1D for"
                            + " overnight)"));
    return tenor.equals(DAY)
        ? MarketIndex.overnight(length, calendar, dayCount)
        : MarketIndex.term(length, tenor, calendar, dayCount, 0);
  }

  /** The built-in index of a name, if there is one. */
  public static Optional<MarketIndex> usual(String name) {
    try {
      return Indices.find(name);
    } catch (InvalidInputException notBuiltIn) {
      return Optional.empty();
    }
  }

  private <T> T need(Optional<T> value, String term) {
    return value.orElseThrow(
        () ->
            new InvalidInputException(
                key + "_" + term, "is missing: an index of your own needs its " + term));
  }
}
