package org.arrears.internal.cases;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.arrears.internal.estimation.Workers;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.Row;
import org.arrears.internal.trade.RiskRows;
import org.arrears.internal.trade.TradeRows;

/**
 * Makes entries of rows as they come, some hundreds at a time. Only the legs of trades wait, since
 * a trade's rows may lie anywhere.
 */
public final class Intake {
  /** The first cases read the files that the rest share, so they go one by one. */
  private static final int ALONE = 32;

  private static final int MOST_AT_ONCE = 512;

  private final RowParser parser;
  private final Workers workers;
  private final LongConsumer progress;
  private final List<List<Row>> waiting = new ArrayList<>();

  /** The entry of each case so far that is not of named legs, and then those that are. */
  private final List<Optional<Batch.Entry>> entries = new ArrayList<>();

  private final List<Row> legs = new ArrayList<>();
  private final Map<String, Integer> order = new HashMap<>();

  /** For each trade of legs, how many other cases stand before it. */
  private final Map<String, Integer> positions = new HashMap<>();

  /** One that tells {@code progress} of each number of cases that it has made. */
  public Intake(RowParser parser, Workers workers, LongConsumer progress) {
    this.parser = parser;
    this.workers = workers;
    this.progress = progress;
  }

  public void add(Row row) {
    if (row.cells().containsKey(Keys.NOT_PRICED) || row.cells().containsKey(Keys.FLOWS)) {
      order.putIfAbsent(row.id() + row.idSuffix(), order.size());
    }
    if (TradeRows.isNamedLeg(row)) {
      legs.add(row);
      positions.putIfAbsent(row.id(), entries.size() + waiting.size());
    } else {
      RiskRows.expand(List.of(row)).forEach(this::take);
    }
  }

  /** Every entry, in the order of their first rows. */
  public List<Batch.Entry> finish() {
    flush();
    int single = entries.size();
    List<Integer> before = new ArrayList<>();
    for (List<Row> trade : TradeRows.group(legs)) {
      for (List<Row> rows : RiskRows.expand(trade)) {
        before.add(positions.getOrDefault(trade.get(0).id(), 0));
        take(rows);
      }
    }
    flush();
    return IntStream.range(0, entries.size())
        .boxed()
        .sorted(Comparator.comparingInt(i -> i < single ? 2 * i + 1 : 2 * before.get(i - single)))
        .flatMap(i -> entries.get(i).stream())
        .toList();
  }

  /** The trades that cannot be priced, in the order of their first rows. */
  public List<Unpriced> unpriced() {
    return parser.unpriced().stream()
        .sorted(Comparator.comparing(trade -> order.getOrDefault(trade.id(), Integer.MAX_VALUE)))
        .toList();
  }

  private void take(List<Row> rows) {
    waiting.add(rows);
    if (entries.size() < ALONE || waiting.size() >= Math.min(entries.size(), MOST_AT_ONCE)) {
      flush();
    }
  }

  private void flush() {
    entries.addAll(
        waiting.size() > 1
            ? parser.parseAll(waiting, workers)
            : waiting.stream().map(parser::parse).toList());
    progress.accept(waiting.size());
    waiting.clear();
  }
}
