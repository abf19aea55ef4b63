package org.arrears.internal.cases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arrears.internal.keys.Row;
import org.arrears.internal.trade.RiskRows;
import org.arrears.internal.trade.TradeRows;

/**
 * Makes entries of rows as they come. Only the legs of trades wait, since a trade's rows may lie
 * anywhere.
 */
public final class Intake {
  private final RowParser parser;
  private final List<Batch.Entry> entries = new ArrayList<>();
  private final List<Row> legs = new ArrayList<>();

  /** For each trade of legs, how many other entries stand before it. */
  private final Map<String, Integer> positions = new HashMap<>();

  public Intake(RowParser parser) {
    this.parser = parser;
  }

  public void add(Row row) {
    if (TradeRows.isNamedLeg(row)) {
      legs.add(row);
      positions.putIfAbsent(row.id(), entries.size());
    } else {
      parse(List.of(row), entries);
    }
  }

  /** Every entry, in the order of their first rows. */
  public List<Batch.Entry> finish() {
    List<Batch.Entry> all = new ArrayList<>();
    int copied = 0;
    for (List<Row> trade : TradeRows.group(legs)) {
      int position = positions.getOrDefault(trade.get(0).id(), copied);
      all.addAll(entries.subList(copied, position));
      copied = position;
      parse(trade, all);
    }
    all.addAll(entries.subList(copied, entries.size()));
    return all;
  }

  private void parse(List<Row> trade, List<Batch.Entry> into) {
    RiskRows.expand(trade).forEach(rows -> parser.parse(rows).ifPresent(into::add));
  }
}
