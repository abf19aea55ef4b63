package org.arrears.internal.cases;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arrears.internal.keys.Keys;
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
  private final Map<String, Integer> order = new HashMap<>();

  /** For each trade of legs, how many other entries stand before it. */
  private final Map<String, Integer> positions = new HashMap<>();

  public Intake(RowParser parser) {
    this.parser = parser;
  }

  /** The trades that cannot be priced, in the order of their first rows. */
  public List<Unpriced> unpriced() {
    return parser.unpriced().stream()
        .sorted(Comparator.comparing(trade -> order.getOrDefault(trade.id(), Integer.MAX_VALUE)))
        .toList();
  }

  public void add(Row row) {
    if (row.cells().containsKey(Keys.NOT_PRICED) || row.cells().containsKey(Keys.FLOWS)) {
      order.putIfAbsent(row.id() + row.idSuffix(), order.size());
    }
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
