package org.arrears.internal.pricer;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run of a shell command, which nothing that it starts outlives. No pipe of it can block the
 * caller.
 */
final class Child implements AutoCloseable {
  /** The most characters in a line of output. */
  static final int LONGEST_LINE = 1 << 16;

  private static final int KEPT_ERRORS = 2000;
  private static final int QUOTED_LINES = 5;
  private static final Optional<Path> SETSID =
      Stream.of("/usr/bin/setsid", "/bin/setsid")
          .map(Path::of)
          .filter(Files::isExecutable)
          .findFirst();

  private final Process process;
  private final @Nullable Process reaper;
  private final Thread hook = new Thread(this::kill);
  private final ExecutorService threads =
      Executors.newFixedThreadPool(
          3,
          task -> {
            Thread thread = new Thread(task, "pricer");
            thread.setDaemon(true);
            return thread;
          });

  /** Its lines, and then nothing for the end of its output. */
  private final BlockingQueue<Optional<String>> lines = new ArrayBlockingQueue<>(16);

  @SuppressWarnings("JdkObsolete") // One thread writes it while another reads.
  private final StringBuffer errors = new StringBuffer();

  private final CountDownLatch errorsEnded = new CountDownLatch(1);

  Child(String command) throws IOException {
    boolean windows = System.getProperty("os.name").startsWith("Windows");
    process = start(windows ? List.of("cmd", "/c", command) : List.of("/bin/sh", "-c", command));
    // In a session of its own, the command is one process group. The reaper kills that when its
    // input ends, as it does even if this JVM is killed.
    reaper =
        SETSID.isEmpty()
            ? null
            : start(List.of("/bin/sh", "-c", "read line; kill -s KILL -- -" + process.pid()));
    Runtime.getRuntime().addShutdownHook(hook);
    threads.execute(this::readLines);
    threads.execute(this::readErrors);
  }

  /** Writes a line, or with null closes its input. */
  void send(@Nullable String line) {
    threads.execute(
        () -> {
          try {
            if (line == null) {
              process.getOutputStream().close();
            } else {
              process.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
              process.getOutputStream().flush();
            }
          } catch (IOException gone) {
            // Its output has ended too, and that is what the caller sees.
          }
        });
  }

  /** What came of waiting for a line. */
  record Heard(@Nullable String line, boolean ended) {}

  /** The next line that is not blank. One that is too long is cut, and ends the output. */
  Heard listen(Duration patience) throws InterruptedException {
    long start = System.nanoTime();
    while (true) {
      // What it has started may hold its output open after it has died.
      boolean dead = !process.isAlive();
      long left = patience.toNanos() - (System.nanoTime() - start);
      Optional<String> line =
          lines.poll(Math.min(left, TimeUnit.MILLISECONDS.toNanos(200)), TimeUnit.NANOSECONDS);
      if (line != null || dead || left <= 0) {
        return line == null ? new Heard(null, dead) : new Heard(line.orElse(null), line.isEmpty());
      }
    }
  }

  /** Stops it, and says how it ended. */
  String fate() throws InterruptedException {
    return process.waitFor(1, TimeUnit.SECONDS)
        ? "ended with status " + process.exitValue()
        : "closed its output";
  }

  /** Stops it, and gives the end of its standard error as the rest of a sentence. */
  String lastWords() throws InterruptedException {
    errorsEnded.await(process.isAlive() ? 20 : 500, TimeUnit.MILLISECONDS);
    List<String> all =
        errors.toString().lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    String end =
        String.join(" | ", all.subList(Math.max(0, all.size() - QUOTED_LINES), all.size()));
    return all.isEmpty()
        ? ""
        : "; its standard error ends: "
            + end.substring(Math.max(0, end.length() - KEPT_ERRORS / 4));
  }

  @Override
  public void close() {
    kill();
    threads.shutdownNow();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      // The hook is running, and does the same.
    }
  }

  private static Process start(List<String> command) throws IOException {
    return new ProcessBuilder(
            Stream.concat(SETSID.map(Path::toString).stream(), command.stream()).toList())
        .start();
  }

  private void kill() {
    List<ProcessHandle> all =
        Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
    all.forEach(ProcessHandle::destroyForcibly);
    try {
      if (reaper != null) {
        reaper.getOutputStream().close();
        reaper.waitFor(2, TimeUnit.SECONDS);
      }
      process.waitFor(2, TimeUnit.SECONDS);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void readLines() {
    try (Reader in =
        new BufferedReader(
            new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8))) {
      StringBuilder line = new StringBuilder();
      for (int c = 0; c >= 0 && line.length() <= LONGEST_LINE; ) {
        c = in.read();
        if (c >= 0) {
          line.append((char) c);
        }
        if (line.length() > LONGEST_LINE
            || ((c < 0 || c == '\n') && line.chars().anyMatch(own -> own > ' '))) {
          lines.put(Optional.of(line.toString()));
          line.setLength(line.length() > LONGEST_LINE ? line.length() : 0);
        }
      }
      lines.put(Optional.empty());
    } catch (IOException | InterruptedException stopped) {
      // It has been closed, and nobody listens.
    }
  }

  private void readErrors() {
    try (Reader in = new InputStreamReader(process.getErrorStream(), StandardCharsets.UTF_8)) {
      char[] buffer = new char[1 << 13];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        errors.append(buffer, 0, count).delete(0, Math.max(0, errors.length() - KEPT_ERRORS));
      }
    } catch (IOException stopped) {
      // It has been closed.
    } finally {
      errorsEnded.countDown();
    }
  }
}
