package org.arrears.internal.flows;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.Row;
import org.arrears.internal.market.Kept;
import org.arrears.internal.table.JoinedClaims;
import org.arrears.internal.table.TableReader;

/** Another system's periods, joined to the trades by id. */
public final class JoinedFlows {

  private final TableReader tables;
  private final Kept kept;
  private final Set<Path> files = new LinkedHashSet<>();
  private final Map<String, List<Map<String, Object>>> trades = new LinkedHashMap<>();
  private final Map<String, String> joined = new HashMap<>();
  private final Set<String> without = new LinkedHashSet<>();

  /** None so far. Those that are joined are kept with the run's tables. */
  public JoinedFlows(TableReader tables, Kept kept) {
    this.tables = tables;
    this.kept = kept;
  }

  /** Adds a file's. */
  public void read(Path file) {
    if (files.add(file.normalize())) {
      FlowsFile.read(tables, file)
          .forEach(
              (id, rows) -> {
                if (trades.putIfAbsent(id, rows) != null) {
                  tables
                      .findings()
                      .fileError(
                          file,
                          "the id " + BadText.quote(id) + " has flows in an earlier file too");
                }
              });
    }
  }

  /** The row, naming its trade's flows if there are any. */
  public Row onto(Row row) {
    String id =
        trades.containsKey(row.id() + row.idSuffix()) ? row.id() + row.idSuffix() : row.id();
    List<Map<String, Object>> rows = trades.get(id);
    if (rows == null) {
      if (!files.isEmpty()) {
        without.add(id);
      }
      return row;
    }
    return row.overriddenBy(
        Map.of(
            Keys.FLOWS,
            Kept.cell(
                joined.computeIfAbsent(
                    id,
                    key -> {
                      String name = kept.reserve("flows of " + id);
                      kept.put(name, rows);
                      return name;
                    }),
                row.place())));
  }

  /** Lists the ids that are on one side only. */
  public void account() {
    Findings findings = tables.findings();
    String place = files.stream().map(Path::toString).collect(Collectors.joining(", "));
    List<String> stray = trades.keySet().stream().filter(id -> !joined.containsKey(id)).toList();
    if (!files.isEmpty() && joined.isEmpty() && !findings.fileBroken()) {
      findings.fileError(
          place,
          "no id is that of a trade. Its ids"
              + JoinedClaims.listed(stray)
              + ". The trades' ids"
              + JoinedClaims.listed(without));
    } else if (!joined.isEmpty()) {
      if (!stray.isEmpty()) {
        findings.unjudgedPrices(
            place, "these flows have no trade, and are not judged" + JoinedClaims.listed(stray));
      }
      if (!without.isEmpty()) {
        findings.unjudgedPrices(
            place, "has no flows for these trades" + JoinedClaims.listed(without));
      }
    }
  }
}
