package org.arrears.internal.market;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arrears.contract.Tenor;
import org.arrears.internal.format.BadText;
import org.arrears.internal.keys.Row;
import org.arrears.internal.published.Units;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Dialect;
import org.arrears.internal.spelling.Moment;
import org.arrears.internal.spelling.NumberText;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.Fields;
import org.jspecify.annotations.Nullable;

/**
 * A table of a market model's parameters: a row for each expiry and tenor, or a row for each expiry
 * with a column of volatilities for each tenor.
 */
public final class SurfaceTable {
  private static final List<String> PARAMETERS =
      Vocabulary.words("volatility shift sabr_alpha sabr_beta sabr_rho sabr_nu");

  /** The headings of the day that a table is for. */
  public static final String DAY =
      "valuation_date|as_of|as_of_date|pricing_date|cob_date|market_date|reference_date|business_date";

  private static final Pattern STRIKE = Pattern.compile("-?\\d+([.,]\\d+)? ?%");
  private static final Pattern OFFSET =
      Pattern.compile("(?i)atm|(?:atm ?)?([-+]\\d+) ?(?:bps?)?|(\\d+) ?bps?|(0)");

  public static final Vocabulary KINDS =
      Vocabulary.of(
          "normal|bachelier|absolute|bp|n|normal_vol"
              + " lognormal|black|shifted_lognormal|shifted_black|relative|ln|sln|black_vol sabr");

  static final Vocabulary COLUMNS =
      Vocabulary.of(
              "expiry|option_expiry|option_tenor|expiry/tenor|expiry/strike"
                  + "|expiry\\tenor|expiry\\strike"
                  + " tenor|swap_tenor|underlying_tenor"
                  + " volatility|vol|implied_vol|implied_volatility"
                  + " shift|displacement sabr_alpha|alpha"
                  + " sabr_beta|beta sabr_rho|rho sabr_nu|nu|volvol|vol_of_vol strike"
                  + " strike_offset|offset|relative_strike|strike_spread|moneyness"
                  + " vol_type|volatility_type|quote_type|type|kind|model"
                  + " normal_volatility|normal_vol|bachelier_vol"
                  + " lognormal_volatility|lognormal_vol|black_vol|black_volatility "
                  + DAY
                  + "|date")
          .with(
              text ->
                  Tenor.parse(text).isPresent()
                      || STRIKE.matcher(text).matches()
                      || OFFSET.matcher(text).matches());

  /**
   * One node, in years.
   *
   * @param strike null if the table is not by strike
   * @param offset whether the strike is counted from the forward
   * @param kind the model that the table says its numbers are for, or empty
   */
  public record Point(
      double expiry,
      double tenor,
      @Nullable Double strike,
      boolean offset,
      String kind,
      Map<String, Double> parameters) {}

  private SurfaceTable() {}

  /** Reads one node, and gives its place. */
  static List<Object> parse(Fields fields, Moment today) {
    List<Object> place =
        List.of(
            fields.moment("expiry", today).map(Moment::years),
            fields.has("tenor")
                ? fields.moment("tenor", new Moment(0, null)).map(Moment::years)
                : "",
            fields.has("strike") ? fields.rate("strike", Fields.SUSPECT_RATE) : "",
            fields.has("strike_offset") ? offset(fields) : "");
    if (fields.has("vol_type")) {
      fields.choice("vol_type", KINDS);
    }
    PARAMETERS.stream().filter(fields::has).forEach(fields::number);
    if (PARAMETERS.stream().noneMatch(fields::has)) {
      fields.fault(
          "volatility", "is missing; give it, SABR's parameters, or a column for each tenor");
    }
    return place;
  }

  /**
   * No strike is a whole unit from its forward, so a bare number of that size is in basis points.
   */
  private static double offset(Fields fields) {
    return fields
        .get(
            "strike_offset",
            cell -> {
              NumberText number =
                  NumberText.parse(
                      cell.text().equalsIgnoreCase("atm")
                          ? "0"
                          : cell.text().replaceFirst("(?i)^atm ?", ""),
                      cell.dialect().mark());
              return Units.rate(number, number.written().abs().doubleValue() >= 1 ? "bp" : "")
                  .doubleValue();
            },
            (cell, offset) -> offset)
        .orElse(0.0);
  }

  /** The nodes of stored rows. One whose expiry is past plays no part. */
  static List<Point> points(List<Map<String, Object>> rows, Moment today) {
    List<Point> points = new ArrayList<>();
    for (Map<String, Object> row : rows) {
      Map<String, Double> parameters = new HashMap<>();
      PARAMETERS.stream()
          .filter(row::containsKey)
          .forEach(key -> parameters.put(key, MarketFiles.number(row, key)));
      String strike =
          Stream.of("strike_offset", "strike").filter(row::containsKey).findFirst().orElse(null);
      points.add(
          new Point(
              today.then(MarketFiles.clean(row.get("expiry"))).years(),
              new Moment(0, null).then(MarketFiles.clean(row.getOrDefault("tenor", 0))).years(),
              strike == null ? null : MarketFiles.number(row, strike),
              "strike_offset".equals(strike),
              String.valueOf(row.getOrDefault("vol_type", "")),
              parameters));
    }
    return points.stream().filter(point -> point.expiry >= 0).toList();
  }

  /**
   * The nodes of a table by strike, at one strike. Each parameter is linear between strikes, and
   * flat beyond them.
   */
  public static List<Point> atStrike(List<Point> points, double strike) {
    Map<List<Double>, TreeMap<Double, Point>> smiles = new LinkedHashMap<>();
    for (Point point : points) {
      if (point.offset) {
        throw new BadText(
            "has offsets from the forward, which only calibrate_to takes; give the strikes"
                + " themselves");
      }
      if (point.strike == null) {
        throw new BadText("gives a strike on some rows only");
      }
      smiles
          .computeIfAbsent(List.of(point.expiry, point.tenor), key -> new TreeMap<>())
          .put(point.strike, point);
    }
    List<Point> nodes = new ArrayList<>();
    for (TreeMap<Double, Point> smile : smiles.values()) {
      if (smile.firstKey() < 0 && smile.firstKey() + smile.lastKey() == 0) {
        throw new BadText(
            "has strikes that lie evenly about zero, as offsets from the forward do; give the"
                + " strikes themselves");
      }
      Map.Entry<Double, Point> low =
          Objects.requireNonNullElse(smile.floorEntry(strike), smile.firstEntry());
      Map.Entry<Double, Point> high =
          Objects.requireNonNullElse(smile.ceilingEntry(strike), smile.lastEntry());
      double share =
          low.getKey().equals(high.getKey())
              ? 0
              : (strike - low.getKey()) / (high.getKey() - low.getKey());
      Point left = low.getValue();
      Map<String, Double> parameters = new HashMap<>(left.parameters);
      parameters.replaceAll(
          (key, value) ->
              value + share * (high.getValue().parameters.getOrDefault(key, value) - value));
      nodes.add(new Point(left.expiry, left.tenor, null, false, left.kind, parameters));
    }
    return nodes;
  }

  /** A row of a matrix is a node for each of its tenors or strikes. */
  static List<Row> nodes(Row row) {
    List<Row> nodes = new ArrayList<>();
    row.cells()
        .forEach(
            (key, cell) -> {
              String axis =
                  Tenor.parse(key).isPresent()
                      ? "tenor"
                      : STRIKE.matcher(key).matches()
                          ? "strike"
                          : OFFSET.matcher(key).matches()
                              ? "strike_offset"
                              : key.endsWith("_volatility") ? "vol_type" : "";
              if (!axis.isEmpty()) {
                Map<String, Cell> cells = new LinkedHashMap<>(row.cells());
                cells.putAll(
                    Map.of(
                        axis,
                        new Cell(
                            key.replace("_volatility", "").replace(',', '.'),
                            Dialect.CLEAN,
                            cell.file(),
                            cell.place()),
                        "volatility",
                        cell));
                nodes.add(row.with(cells, Set.of()));
              }
            });
    return nodes.isEmpty() ? List.of(row) : nodes;
  }
}
