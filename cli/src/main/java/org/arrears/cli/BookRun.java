package org.arrears.cli;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.arrears.input.Book;
import org.arrears.model.InvalidInputException;
import org.arrears.report.PlainText;
import org.arrears.results.CaseRecord;
import org.arrears.validation.CaseResult;
import org.arrears.validation.Progress;
import org.arrears.validation.Validator;

/**
 * Simulates the cases of a book that are not yet finished, with a progress bar on a terminal.
 *
 * @param finished the records of an earlier attempt, by id
 * @param sink hears of each new record at once
 */
record BookRun(
    Book book, Map<String, CaseRecord> finished, Consumer<CaseRecord> sink, PrintWriter err) {
  /** The records in the book's order. A case that cannot be simulated adds to {@code rejected}. */
  List<CaseRecord> run(Validator validator, List<String> rejected) {
    return run(validator, book.entries().size(), rejected);
  }

  /** The same, for a book that is part of a run of {@code size} cases. */
  List<CaseRecord> run(Validator validator, long size, List<String> rejected) {
    List<Book.Entry> open =
        book.entries().stream()
            .filter(entry -> !finished.containsKey(entry.subject().id()))
            .toList();
    Map<String, CaseRecord> records = new HashMap<>(finished);
    Map<Integer, String> faults = new TreeMap<>();
    try (ProgressBar bar = new ProgressBar(open.size(), err)) {
      validator
          .withRunSize(size)
          .validate(
              open.stream().map(Book.Entry::subject).toList(),
              new Progress() {
                @Override
                public void finished(int position, CaseResult result) {
                  CaseRecord record = CaseRecord.of(result, open.get(position).origin());
                  records.put(record.id(), record);
                  sink.accept(record);
                  bar.advance();
                }

                @Override
                public void rejected(int position, InvalidInputException cause) {
                  faults.put(
                      position, open.get(position).fault(String.valueOf(cause.getMessage())));
                  bar.advance();
                }
              });
    }
    faults.values().forEach(fault -> err.println("error: " + PlainText.inert(fault)));
    err.flush();
    rejected.addAll(faults.values());
    return book.entries().stream()
        .map(entry -> records.get(entry.subject().id()))
        .filter(Objects::nonNull)
        .toList();
  }
}
