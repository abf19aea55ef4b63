package org.arrears.internal.run;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.results.CaseRecord;
import org.arrears.internal.results.RunRecord;
import org.arrears.model.InvalidInputException;
import org.arrears.validation.CaseResult;
import org.arrears.validation.Progress;

/** The machines that simulate a run. The numbers do not depend on which they are. */
public interface Machines extends AutoCloseable {
  /** Lets go of them. */
  @Override
  default void close() {}

  /** How many threads they have in all, given the number that the user asked for. */
  int threads(int requested);

  /** The form that their JVM gives the kernels. */
  String kernel();

  /** Simulates the book's entries. The listener is called from one thread at a time. */
  void simulate(RunRecord run, Batch book, Listener listener);

  /** Has each part processed somewhere. The listener is called from one thread at a time. */
  void process(List<Part> parts, Consumer<Part.Summary> listener);

  /** Hears of each entry as it ends. */
  interface Listener {
    /** The entry at {@code position} has its verdicts. */
    void finished(int position, CaseRecord record);

    /** The entry at {@code position} cannot be simulated. */
    void rejected(int position, String cause);

    /** This, for a validator whose case {@code i} is the book's entry {@code positions(i)}. */
    default Progress of(Batch book, IntUnaryOperator positions) {
      Listener listener = this;
      return new Progress() {
        @Override
        public void finished(int number, CaseResult result) {
          int position = positions.applyAsInt(number);
          listener.finished(position, CaseRecord.of(result, book.entries().get(position)));
        }

        @Override
        public void rejected(int number, InvalidInputException cause) {
          listener.rejected(positions.applyAsInt(number), String.valueOf(cause.getMessage()));
        }
      };
    }
  }
}
