package org.arrears.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Shows the cases that are done and the time that is left, if the launcher says that standard error
 * is a terminal.
 */
final class ProgressBar implements AutoCloseable {
  private static final int WIDTH = 40;
  private static final long REDRAW_MILLIS = 200;

  private final long total;
  private final PrintWriter err;
  private final long start = System.nanoTime();
  private final AtomicLong done = new AtomicLong();
  private @Nullable Timer timer;

  ProgressBar(long total, PrintWriter err) {
    this.total = total;
    this.err = err;
    if (Boolean.getBoolean("arrears.progress") && total != 0) {
      timer = new Timer(true);
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              draw();
            }
          },
          REDRAW_MILLIS,
          REDRAW_MILLIS);
    }
  }

  /** One that only counts, since the total is not yet known. */
  static ProgressBar ofReading(PrintWriter err) {
    return new ProgressBar(-1, err);
  }

  void advance(long cases) {
    done.addAndGet(cases);
  }

  private synchronized void draw() {
    if (timer != null) {
      long count = done.get();
      double seconds = (System.nanoTime() - start) / 1e9;
      int filled = total < 0 ? 0 : (int) (WIDTH * count / total);
      err.printf(
          Locale.ROOT,
          "\r[%s%s] %-" + (WIDTH + 10) + "s",
          "#".repeat(filled),
          "-".repeat(WIDTH - filled),
          total < 0
              ? "reading: " + count + " cases"
              : count
                  + " of "
                  + total
                  + " cases, "
                  + (count == 0
                      ? Math.round(seconds) + " s so far"
                      : "about "
                          + Math.round(Math.ceil(seconds * (total - count) / count))
                          + " s left"));
      err.flush();
    }
  }

  @Override
  public synchronized void close() {
    if (timer != null) {
      timer.cancel();
      timer = null;
      err.print("\r" + " ".repeat(2 * WIDTH + 13) + "\r");
      err.flush();
    }
  }
}
