package org.arrears.cli;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.cases.Unpriced;
import org.arrears.internal.results.CaseRecord;
import org.arrears.internal.results.Results;
import org.arrears.internal.results.RunRecord;
import org.arrears.internal.run.Gathered;
import org.arrears.internal.run.Machines;

/** A run whose results this JVM can hold, with a progress bar on a terminal. */
record BookRun(Machines machines, RunRecord run, Batch book, ErrorLog err) {
  /**
   * Simulates the cases that are not yet finished, and gives all the results in the book's order.
   *
   * @param finished the records of an earlier attempt, by id
   * @param sink hears of each new record at once
   */
  Results results(Map<String, CaseRecord> finished, Consumer<CaseRecord> sink) {
    Batch open =
        book.with(
            book.entries().stream()
                .filter(entry -> !finished.containsKey(entry.subject().id()))
                .toList());
    Gathered gathered;
    try (ProgressBar bar = new ProgressBar(open.entries().size(), err)) {
      gathered = new Gathered(open, sink, () -> bar.advance(1));
      if (!open.entries().isEmpty()) {
        machines.simulate(run, open, gathered);
      }
    }
    gathered.faults().forEach(err::error);
    err.flush();
    Map<String, CaseRecord> records = new HashMap<>(finished);
    gathered.records().forEach(record -> records.put(record.id(), record));
    return gathered.results(
        run,
        Stream.concat(
                book.entries().stream().map(entry -> entry.subject().id()),
                book.unpriced().stream().map(Unpriced::id))
            .map(records::get)
            .filter(Objects::nonNull)
            .toList(),
        book);
  }
}
