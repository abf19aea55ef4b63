package org.arrears.internal.ore;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Xml;
import org.arrears.internal.keys.MarketEntries;
import org.arrears.internal.keys.Names;
import org.arrears.internal.market.Kept;
import org.arrears.internal.schedule.Indices;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Dialect;
import org.arrears.internal.spelling.Money;
import org.arrears.internal.spelling.NumberText;
import org.arrears.model.Curve;
import org.arrears.model.InvalidInputException;

/** The market of ORE's own pillars, by the configuration that its trades are priced in. */
record OreMarket(OreFiles files, Kept kept, LocalDate today) {
  /**
   * The market, if ORE has written its pillars.
   *
   * @param inBase today's value of some currencies in the base currency; the flows have more digits
   */
  Optional<MarketEntries> read(Optional<Path> flows, Map<String, Double> inBase) {
    Path file = files.output("todaysMarketCalibration", "todaysmarketcalibration.csv").orElse(null);
    Xml configurations = file == null ? null : files.xml("marketConfigFile").orElse(null);
    if (file == null || configurations == null) {
      return Optional.empty();
    }
    Map<String, SortedMap<LocalDate, Double>> pillars = new HashMap<>();
    files.rows(
        file,
        "#MarketObjectType MarketObjectId ResultId ResultKey1 ResultValue",
        (row, place) -> {
          if (row.apply("#MarketObjectType").equals("yieldCurve")
              && row.apply("ResultId").equals("discountFactor")) {
            pillars
                .computeIfAbsent(row.apply("MarketObjectId"), id -> new TreeMap<>())
                .put(
                    OreWords.date(row.apply("ResultKey1")),
                    NumberText.parse(row.apply("ResultValue"), Dialect.DecimalMark.POINT)
                        .value()
                        .doubleValue());
          }
        });
    files
        .tables()
        .findings()
        .notice(
            file,
            "the curves are those of the configuration "
                + files.pricing()
                + ", log-linear in their discount factors");
    flows.ifPresent(
        path ->
            files.rows(
                path,
                "Currency Amount",
                (row, place) ->
                    rate(row.apply("FXRate(Local-Base)"), "1", 0)
                        .ifPresent(rate -> inBase.put(row.apply("Currency"), rate))));
    Map<String, Map<String, Cell>> currencies = new LinkedHashMap<>();
    curves(
        configurations,
        "DiscountingCurves",
        "currency",
        pillars,
        file,
        (code, curve) -> currencies.put(code, Map.of("curve", curve)));
    Map<String, Map<String, Cell>> indices = new HashMap<>();
    curves(
        configurations,
        "IndexForwardingCurves",
        "name",
        pillars,
        file,
        (name, curve) ->
            indices.put(Indices.identity(name), Map.of("curve", curve, "index", curve.with(name))));
    return Optional.of(
        new MarketEntries(
            "the top of a file for --market",
            Map.of(),
            currencies,
            indices,
            pairs(inBase, file),
            Map.of(),
            List.of(),
            true,
            List.of(),
            new Names()));
  }

  /**
   * The ratio of two amounts, if they are numbers and the second is large enough for its digits to
   * give it.
   */
  static Optional<Double> rate(String amount, String of, double least) {
    try {
      return Optional.of(Double.parseDouble(amount) / Double.parseDouble(of))
          .filter(
              rate ->
                  rate > 0 && Double.isFinite(rate) && Math.abs(Double.parseDouble(of)) > least);
    } catch (NumberFormatException blank) {
      return Optional.empty();
    }
  }

  /** A configuration that is not there, or that names no set of some kind, has the default one. */
  private void curves(
      Xml market,
      String kind,
      String key,
      Map<String, SortedMap<LocalDate, Double>> pillars,
      Path file,
      BiConsumer<String, Cell> sink) {
    BiFunction<String, String, Optional<Xml>> byId =
        (name, id) ->
            market.all(name).stream()
                .filter(own -> own.attribute("id").orElse("default").equals(id))
                .findFirst();
    String set =
        byId.apply("Configuration", files.pricing())
            .or(() -> byId.apply("Configuration", "default"))
            .flatMap(own -> own.optional(kind + "Id"))
            .orElse("default");
    for (Xml entry : byId.apply(kind, set).map(Xml::children).orElse(List.of())) {
      String id = entry.text().substring(entry.text().lastIndexOf('/') + 1);
      SortedMap<LocalDate, Double> own =
          pillars.getOrDefault(id, new TreeMap<>()).tailMap(today.plusDays(1));
      String name = entry.attribute(key).orElse("");
      if (!own.isEmpty() && name.length() >= 3) {
        try {
          sink.accept(
              name,
              Kept.cell(
                  kept.nameOf(
                      new Curve(
                          own.entrySet().stream()
                              .map(
                                  pillar ->
                                      new Curve.Pillar(
                                          ChronoUnit.DAYS.between(today, pillar.getKey()) / 365.0,
                                          pillar.getValue()))
                              .toList()),
                      id),
                  file.toString()));
        } catch (InvalidInputException e) {
          throw new BadText(file + ": the curve " + id + ": " + e.getMessage());
        }
      }
    }
  }

  /** Today's rate of each pair, crossed through the base currency. */
  private static Map<String, Map<String, Cell>> pairs(Map<String, Double> inBase, Path file) {
    Map<String, Map<String, Cell>> pairs = new HashMap<>();
    inBase.forEach(
        (first, one) ->
            inBase.forEach(
                (second, other) -> {
                  if (first.compareTo(second) < 0 && Money.isCode(first) && Money.isCode(second)) {
                    pairs.put(
                        first + "/" + second,
                        Map.of(
                            "spot",
                            Kept.cell(one / other, file.toString()),
                            "spot_lag",
                            Kept.cell(0, file.toString())));
                  }
                }));
    return pairs;
  }
}
