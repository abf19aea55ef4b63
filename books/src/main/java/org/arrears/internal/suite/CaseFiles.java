package org.arrears.internal.suite;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arrears.internal.flows.JoinedFlows;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.NamedFile;
import org.arrears.internal.format.Sheet;
import org.arrears.internal.format.Xml;
import org.arrears.internal.fpml.FpmlTrades;
import org.arrears.internal.keys.Columns;
import org.arrears.internal.keys.Grid;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.Names;
import org.arrears.internal.keys.Origin;
import org.arrears.internal.keys.Reading;
import org.arrears.internal.keys.Row;
import org.arrears.internal.market.Kept;
import org.arrears.internal.ore.OreRun;
import org.arrears.internal.outside.OutsideTrade;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.strata.StrataFile;
import org.arrears.internal.table.TableReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file of cases that is not a suite: a table, or another system's trades. Each row comes
 * with the market that it is on.
 */
final class CaseFiles {
  private final TableReader tables;
  private final Kept kept;
  private final JoinedFlows flows;
  private @Nullable Consumer<OutsideTrade> listing;

  CaseFiles(TableReader tables, Kept kept) {
    this.tables = tables;
    this.kept = kept;
    flows = new JoinedFlows(tables, kept);
  }

  JoinedFlows flows() {
    return flows;
  }

  /** Has other systems' trades go to a listener as they are, and make no rows. */
  void listTo(Consumer<OutsideTrade> listener) {
    listing = listener;
  }

  /** Hands over the grid of each row. The party is ours in FpML, or empty. */
  void read(
      Path file,
      Map<String, List<Cell>> defaults,
      Names names,
      Columns columns,
      String party,
      Consumer<Grid> sink) {
    Consumer<Row> rows = row -> grids(row, defaults, names, sink);
    if (!Xml.isOne(file)) {
      tables.read(
          file,
          Keys.CASE,
          columns,
          rows,
          (sheet, source) -> StrataFile.isOne(sheet) && strata(file, sheet, source, columns, rows));
      return;
    }
    try {
      Xml root = Xml.read(tables.files(), file, text -> tables.findings().notice(file, text));
      if (OreRun.isOne(root)) {
        ore(OreRun.read(root, file, tables, kept, listing == null), defaults, names, sink);
      } else {
        FpmlTrades.of(root, file, party)
            .forEach(
                trade -> add(trade, new Row(trade.place(), Map.of(), Map.of(), Set.of()), rows));
      }
    } catch (BadText e) {
      tables.findings().fileError(file, e.cause());
    }
  }

  private static void grids(
      Row row, Map<String, List<Cell>> defaults, Names names, Consumer<Grid> sink) {
    Grid.of(
            new Row(row.place(), Map.of(), row.extra(), row.ignored()),
            Grid.single(row),
            defaults,
            names)
        .forEach(sink);
  }

  private void add(OutsideTrade trade, Row others, Consumer<Row> sink) {
    if (listing != null) {
      listing.accept(trade);
    } else if (!trade.refusal().isEmpty() && !others.cells().containsKey(Keys.NOT_PRICED)) {
      tables.findings().rowError(Origin.place(trade.place(), trade.id()), trade.refusal());
    } else {
      trade.rows(kept, others).forEach(sink);
    }
  }

  /** The columns that are not Strata's are read as any table's are. */
  private boolean strata(
      Path file, Sheet sheet, String source, Columns columns, Consumer<Row> sink) {
    tables.findings().notice(source, "is read in Strata's layout");
    StrataFile strata = new StrataFile(sheet, columns, tables.reading().dialect());
    List<StrataFile.Entry> entries = strata.trades(source);
    Map<String, OutsideTrade> byPlace =
        entries.stream()
            .collect(Collectors.toMap(entry -> entry.trade().place(), StrataFile.Entry::trade));
    tables.rows(
        NamedFile.of(file).file(),
        source,
        strata.others(entries),
        strata.withDescriptive(),
        row -> add(Objects.requireNonNull(byPlace.get(row.place())), row, sink));
    return true;
  }

  /** A trade that cannot be priced stops nothing, and says why. */
  private void ore(OreRun run, Map<String, List<Cell>> defaults, Names names, Consumer<Grid> sink) {
    if (tables.reading().others().flows().isEmpty()
        && tables.reading().claims() != Reading.Claims.UNUSED) {
      run.flows().ifPresent(flows::read);
    }
    Names on = names.on(run.under(names.market()).orElse(null));
    boolean marketless =
        on.market() == null
            && Stream.of("curve", "zero_rate", "r0", "model").noneMatch(defaults::containsKey);
    Map<String, List<Cell>> lower = new LinkedHashMap<>(defaults);
    run.common().forEach((key, cell) -> lower.put(key, List.of(cell)));
    run.fixings()
        .filter(cell -> on.market() == null)
        .ifPresent(cell -> lower.putIfAbsent("fixings", List.of(cell)));
    for (OreRun.Entry entry : run.trades()) {
      OutsideTrade trade = entry.trade();
      Map<String, Cell> keys = new HashMap<>(entry.keys());
      keys.put(
          Keys.NOT_PRICED,
          Kept.cell(
              !trade.refusal().isEmpty() ? trade.refusal() : marketless ? OreRun.NO_PILLARS : "",
              trade.place()));
      add(
          trade,
          new Row(trade.place(), keys, entry.envelope(), entry.envelope().keySet()),
          row -> grids(row, lower, on, sink));
    }
  }
}
