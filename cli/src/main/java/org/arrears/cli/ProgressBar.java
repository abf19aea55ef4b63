package org.arrears.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Shows cases done and time spent, if the launcher says that standard error is a terminal. */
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
    if (Boolean.getBoolean("arrears.progress") && total > 0) {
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

  void advance(long cases) {
    done.addAndGet(cases);
  }

  private synchronized void draw() {
    if (timer != null) {
      int filled = (int) (WIDTH * done.get() / total);
      err.printf(
          Locale.ROOT,
          "\r[%s%s] %d of %d cases, %.0f s",
          "#".repeat(filled),
          "-".repeat(WIDTH - filled),
          done.get(),
          total,
          (System.nanoTime() - start) / 1e9);
      err.flush();
    }
  }

  @Override
  public synchronized void close() {
    if (timer != null) {
      timer.cancel();
      timer = null;
      err.print("\r" + " ".repeat(2 * WIDTH) + "\r");
      err.flush();
    }
  }
}
