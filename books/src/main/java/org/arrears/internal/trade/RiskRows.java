package org.arrears.internal.trade;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.arrears.internal.format.Findings;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.Row;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Dialect;
import org.arrears.internal.table.Fields;
import org.arrears.validation.Claim;
import org.arrears.validation.Sensitivity;

/**
 * Makes a case of each risk number that stands beside a price, so that it gets a verdict of its
 * own.
 */
public final class RiskRows {
  private static final List<String> OF_THE_BUMP = List.of("bump", "bump_style");

  private RiskRows() {}

  /** The rows of the case itself, and then those of each of its risks. */
  public static List<List<Row>> expand(List<Row> trade) {
    List<String> risks = new ArrayList<>();
    for (String key : Keys.RISKS.keySet()) {
      if (gives(trade, key)) {
        risks.add(key);
      }
    }
    if (risks.isEmpty()) {
      return List.of(trade);
    }
    boolean ownBump = gives(trade, "sensitivity");
    List<List<Row>> cases = new ArrayList<>();
    cases.add(
        trade.stream()
            .map(row -> row.with(without(row, ownBump ? List.of() : OF_THE_BUMP), row.defaulted()))
            .toList());
    risks.forEach(key -> cases.add(trade.stream().map(row -> risk(row, key, ownBump)).toList()));
    return cases;
  }

  private static Row risk(Row row, String key, boolean bumpIsTaken) {
    Map<String, Cell> cells = without(row, bumpIsTaken ? OF_THE_BUMP : List.of());
    List.of(Claim.NAME, Keys.FLOWS, "must_pass", "must_fail").forEach(cells::remove);
    Optional.ofNullable(row.cells().get(key)).ifPresent(claim -> cells.put(Claim.NAME, claim));
    cells.put(
        "sensitivity",
        new Cell(
            Objects.requireNonNull(Keys.RISKS.get(key)), Dialect.CLEAN, Path.of(""), row.place()));
    // A price's tolerance can be as large as the whole of a risk number, which would then pass
    // whatever it was.
    double tolerance = new Fields(row, "", new Findings()).number("tolerance_bp", Double.NaN);
    if (tolerance > 0) {
      cells.put(
          "tolerance_bp",
          new Cell(
              Double.toString(Math.max(Sensitivity.DEFAULT_TOLERANCE_BP, tolerance / 100)),
              Dialect.CLEAN,
              Path.of(""),
              row.place()));
    }
    return row.derived(
        "[" + key.substring(Claim.NAME.length() + 1) + "]", cells, row.extra(), row.defaulted());
  }

  private static Map<String, Cell> without(Row row, List<String> keys) {
    Map<String, Cell> cells = new LinkedHashMap<>(row.cells());
    cells.keySet().removeAll(Keys.RISKS.keySet());
    keys.forEach(cells::remove);
    return cells;
  }

  private static boolean gives(List<Row> trade, String key) {
    for (Row row : trade) {
      if (row.cells().containsKey(key)) {
        return true;
      }
    }
    return false;
  }
}
