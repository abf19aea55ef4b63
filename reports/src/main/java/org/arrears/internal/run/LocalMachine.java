package org.arrears.internal.run;

import java.util.List;
import java.util.function.Consumer;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.estimation.Workers;
import org.arrears.internal.results.Release;
import org.arrears.internal.results.RunRecord;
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
  public void simulate(RunRecord run, Batch book, Listener listener) {
    simulate(run.validator().withThreads(run.threads()), book, listener);
  }

  /** Simulates the book's entries with the given validator. */
  public static void simulate(Validator validator, Batch book, Listener listener) {
    validator.validate(
        book.entries().stream().map(Batch.Entry::subject).toList(),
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
