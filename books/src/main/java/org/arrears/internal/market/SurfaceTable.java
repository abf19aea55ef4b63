package org.arrears.internal.market;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.arrears.contract.Tenor;
import org.arrears.internal.keys.Row;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Moment;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.Fields;

/**
 * A table of a market model's parameters: a row for each expiry and tenor, or a row for each expiry
 * with a column of volatilities for each tenor.
 */
public final class SurfaceTable {
  private static final List<String> PARAMETERS =
      Vocabulary.words("volatility shift sabr_alpha sabr_beta sabr_rho sabr_nu");
  static final Vocabulary COLUMNS =
      new Vocabulary(
              Vocabulary.words(
                  "expiry|option_expiry|option_tenor|expiry/tenor|expiry\\tenor"
                      + " tenor|swap_tenor|underlying_tenor volatility|vol shift sabr_alpha|alpha"
                      + " sabr_beta|beta sabr_rho|rho sabr_nu|nu|volvol|vol_of_vol"))
          .with(text -> Tenor.parse(text).isPresent());

  /** One node, in years. */
  public record Point(double expiry, double tenor, Map<String, Double> parameters) {}

  private SurfaceTable() {}

  /** Reads one node, and gives its place. */
  static List<Object> parse(Fields fields, Moment today) {
    List<Object> place =
        List.of(
            fields.moment("expiry", today).map(Moment::years),
            fields.has("tenor")
                ? fields.moment("tenor", new Moment(0, null)).map(Moment::years)
                : "");
    PARAMETERS.stream().filter(fields::has).forEach(fields::number);
    if (PARAMETERS.stream().noneMatch(fields::has)) {
      fields.fault(
          "volatility", "is missing; give it, SABR's parameters, or a column for each tenor");
    }
    return place;
  }

  /** The nodes of stored rows. One whose expiry is past plays no part. */
  static List<Point> points(List<Map<String, Object>> rows, Moment today) {
    List<Point> points = new ArrayList<>();
    for (Map<String, Object> row : rows) {
      Map<String, Double> parameters = new HashMap<>();
      PARAMETERS.stream()
          .filter(row::containsKey)
          .forEach(key -> parameters.put(key, MarketFiles.number(row, key)));
      points.add(
          new Point(
              today.then(MarketFiles.clean(row.get("expiry"))).years(),
              new Moment(0, null).then(MarketFiles.clean(row.getOrDefault("tenor", 0))).years(),
              parameters));
    }
    return points.stream().filter(point -> point.expiry >= 0).toList();
  }

  /** A row of a matrix is a node for each of its tenors. */
  static List<Row> nodes(Row row) {
    List<Row> nodes = new ArrayList<>();
    row.cells()
        .forEach(
            (key, cell) -> {
              if (Tenor.parse(key).isPresent()) {
                Map<String, Cell> cells = new LinkedHashMap<>(row.cells());
                cells.putAll(Map.of("tenor", cell.with(key), "volatility", cell));
                nodes.add(row.with(cells, Set.of()));
              }
            });
    return nodes.isEmpty() ? List.of(row) : nodes;
  }
}
