package org.arrears.internal.run;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.results.CaseRecord;
import org.arrears.internal.results.Results;
import org.arrears.internal.results.RunRecord;

/** Puts the outcomes of a book's entries back in the book's order. */
public final class Gathered implements Machines.Listener {
  private final Batch book;
  private final Consumer<CaseRecord> sink;
  private final Runnable tick;
  private final Map<Integer, CaseRecord> records = new TreeMap<>();
  private final Map<Integer, String> faults = new TreeMap<>();

  /** Also hands each record to {@code sink} at once, and runs {@code tick} as each entry ends. */
  public Gathered(Batch book, Consumer<CaseRecord> sink, Runnable tick) {
    this.book = book;
    this.sink = sink;
    this.tick = tick;
  }

  @Override
  public void finished(int position, CaseRecord record) {
    // A record from another JVM has copies of inputs that this one already holds.
    CaseRecord shared = record.from(book.entries().get(position).origin());
    records.put(position, shared);
    sink.accept(shared);
    tick.run();
  }

  @Override
  public void rejected(int position, String cause) {
    faults.put(position, book.entries().get(position).fault(cause));
    tick.run();
  }

  /**
   * The records of the entries that got verdicts, and then those of the trades that have no case.
   */
  public List<CaseRecord> records() {
    return Stream.concat(records.values().stream(), book.unpriced().stream().map(CaseRecord::of))
        .toList();
  }

  /**
   * The results, with the given records of a whole book, and the faults of both reading and
   * simulating.
   */
  public Results results(RunRecord run, List<CaseRecord> cases, Batch whole) {
    return new Results(
        run,
        Periods.onto(cases, whole),
        book,
        Stream.concat(book.findings().errors().stream(), faults.values().stream()).toList());
  }

  /** The faults of the entries that could not be simulated. */
  public List<String> faults() {
    return List.copyOf(faults.values());
  }
}
