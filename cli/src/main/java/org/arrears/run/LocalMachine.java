package org.arrears.run;

import java.util.List;
import java.util.function.Consumer;
import org.arrears.input.Book;
import org.arrears.results.Release;
import org.arrears.results.RunRecord;
import org.arrears.simulation.Workers;
import org.arrears.validation.Validator;

/** This JVM. */
public final class LocalMachine implements Machines {
  @Override
  public int threads(int requested) {
    return requested;
  }

  @Override
  public String kernel() {
    return Release.kernel();
  }

  @Override
  public void simulate(RunRecord run, Book book, Listener listener) {
    simulate(run.validator().withThreads(run.threads()), book, listener);
  }

  /** Simulates the book's entries with the given validator. */
  public static void simulate(Validator validator, Book book, Listener listener) {
    validator.validate(
        book.entries().stream().map(Book.Entry::subject).toList(),
        listener.of(book, number -> number));
  }

  @Override
  public void process(List<Part> parts, Consumer<Part.Summary> listener) {
    Object turn = new Object();
    try (Workers workers = new Workers(parts.get(0).run().threads())) {
      workers.forEach(
          parts.size(),
          number -> {
            Part.Summary summary = parts.get(number).process();
            synchronized (turn) {
              listener.accept(summary);
            }
          });
    }
  }
}
