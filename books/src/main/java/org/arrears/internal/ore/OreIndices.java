package org.arrears.internal.ore;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.arrears.contract.BusinessCalendar;
import org.arrears.contract.DayCount;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.contract.Tenor;
import org.arrears.internal.format.Xml;
import org.arrears.internal.market.MarketFiles;
import org.arrears.internal.schedule.Indices;
import org.arrears.internal.table.Words;

/** The indices that ORE names: the built-in ones, and those that its conventions define. */
record OreIndices(Map<String, Xml> conventions, OreCalendars calendars) {
  private static final int SPOT_LAG = 2;

  /** Those of a file of conventions, if there is one. */
  static OreIndices of(Optional<Xml> root, OreCalendars calendars) {
    Map<String, Xml> byId = new HashMap<>();
    root.map(Xml::children)
        .orElse(List.of())
        .forEach(own -> own.optional("Id").ifPresent(id -> byId.put(own.name() + " " + id, own)));
    return new OreIndices(byId, calendars);
  }

  private Optional<Xml> convention(String kind, String id) {
    return Optional.ofNullable(conventions.get(kind + " " + id));
  }

  MarketIndex named(String name) {
    String currency = name.substring(0, Math.min(3, name.length()));
    return convention("SwapIndex", name)
        .map(own -> swap(name, own))
        .or(
            () ->
                convention("OvernightIndex", name)
                    .map(
                        own ->
                            Indices.overnight(
                                name,
                                currency,
                                own.get("FixingCalendar").as(calendars::named),
                                own.get("DayCounter").as(OreWords::dayCount),
                                SPOT_LAG)))
        .or(
            () ->
                convention("IborIndex", name)
                    .or(() -> convention("IborIndex", name.replaceFirst("-\\d+[DWMY]$", "")))
                    .map(own -> term(name, currency, own)))
        // The rate for a day from tomorrow grows over a period as one for each day itself would.
        .or(
            () ->
                Optional.of(name)
                    .filter("CHF-TOIS"::equals)
                    .map(
                        own ->
                            Indices.overnight(
                                own,
                                currency,
                                calendars.named("CHZU"),
                                DayCount.ACT_360,
                                SPOT_LAG)))
        .orElseGet(() -> Indices.on(MarketIndex.named(name), calendars::ofIndex));
  }

  private MarketIndex term(String name, String currency, Xml own) {
    BusinessCalendar calendar = own.get("FixingCalendar").as(calendars::named);
    return new MarketIndex(
        name,
        Index.Type.TERM,
        currency,
        tenor(name),
        calendar,
        calendar,
        own.get("DayCounter").as(OreWords::dayCount),
        own.get("SettlementDays").as(Integer::valueOf),
        own.get("BusinessDayConvention").as(OreWords::rule),
        OreWords.says(own, "EndOfMonth"),
        null);
  }

  private MarketIndex swap(String name, Xml index) {
    String id = index.get("Conventions").text();
    Xml swap =
        convention("Swap", id)
            .or(() -> convention("OIS", id))
            .orElseThrow(
                () -> index.fault("names the swap conventions " + id + ", which are not there"));

    return MarketIndex.swap(
        name,
        tenor(name),
        swap.find("FixedFrequency")
            .map(own -> own.as(text -> Words.frequency(MarketFiles.clean(text))))
            .orElse(new Tenor(12, 0)),
        swap.get("FixedDayCounter").as(OreWords::dayCount),
        new OreIndices(withoutSwapIndices(), calendars).named(swap.get("Index").text()));
  }

  private Map<String, Xml> withoutSwapIndices() {
    Map<String, Xml> others = new HashMap<>(conventions);
    others.keySet().removeIf(key -> key.startsWith("SwapIndex "));
    return others;
  }

  private static Tenor tenor(String name) {
    return Tenor.of(name.substring(name.lastIndexOf('-') + 1));
  }
}
