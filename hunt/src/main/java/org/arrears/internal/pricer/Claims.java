package org.arrears.internal.pricer;

import java.util.ArrayList;
import java.util.List;
import org.arrears.hunt.Fault;
import org.arrears.internal.cases.Batch;

/** Takes a book's claims from a pricer. */
public final class Claims {
  /** After this many cases in a row with no answer in time, the rest are not asked. */
  private static final int MOST_HANGS = 5;

  private Claims() {}

  /**
   * The book of the cases that the pricer gave a value for. Each other one is a fault among its
   * findings.
   *
   * @throws BrokenPricer if it does not keep to the protocol
   */
  public static Batch from(Oracle pricer, Batch book, Runnable tick) {
    List<Batch.Entry> claimed = new ArrayList<>();
    int hangs = 0;
    for (Batch.Entry entry : book.entries()) {
      Answer answer =
          hangs < MOST_HANGS
              ? pricer.ask(entry, book::market)
              : Answer.failed(
                  Fault.HANG,
                  "the pricer was not asked, having hung on " + MOST_HANGS + " cases in a row");
      hangs = answer.fault() == Fault.HANG ? hangs + 1 : 0;
      if (answer.claim() == null) {
        book.findings().rowError(entry.place(), answer.detail());
      } else {
        claimed.add(entry.claiming(answer.claim()));
      }
      tick.run();
    }
    pricer.finish();
    return book.with(claimed);
  }
}
