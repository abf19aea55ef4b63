package org.arrears.cli;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.results.CaseRecord;
import org.arrears.internal.results.ResultsJson;
import org.arrears.internal.results.RunRecord;
import org.jspecify.annotations.Nullable;

/**
 * The finished cases of a run under way, one to a line, after a line that identifies the run. A
 * line that a kill cut short is left out, and its case is simulated again.
 */
final class Journal implements AutoCloseable {
  private static final long FLUSH_MILLIS = 100;
  private final Path file;
  private final String identity;
  private final Writer out;
  private final ScheduledExecutorService flusher = Executors.newSingleThreadScheduledExecutor();
  private final Future<?> flushes;
  private final Map<String, CaseRecord> finished;
  private final Queue<CaseRecord> waiting = new ConcurrentLinkedQueue<>();
  private volatile @Nullable IOException failure;

  private Journal(Path file, String identity, Writer out, Map<String, CaseRecord> finished) {
    this.file = file;
    this.identity = identity;
    this.out = out;
    this.finished = finished;
    // A case can take less time than its line does, so the simulation only hands it over.
    flushes =
        flusher.scheduleWithFixedDelay(
            this::writeWaiting, FLUSH_MILLIS, FLUSH_MILLIS, TimeUnit.MILLISECONDS);
  }

  static Journal open(Path file, RunRecord run, Batch book, boolean resume, ErrorLog err)
      throws IOException {
    String identity = identity(run, book);
    Map<String, CaseRecord> finished = new HashMap<>();
    if (resume && Files.exists(file) && Files.size(file) > 0) {
      read(file, identity, finished);
      err.println(
          finished.isEmpty()
              ? "notice: resuming"
              : "notice: resuming after " + finished.size() + " of " + book.size() + " cases");
    } else {
      if (resume) {
        err.println(
            "notice: there is no stopped run to resume, so this one starts from the beginning");
      }
      Files.deleteIfExists(file);
      Files.writeString(file, identity);
    }
    err.flush();
    return new Journal(
        file, identity, Files.newBufferedWriter(file, StandardOpenOption.APPEND), finished);
  }

  String identity() {
    return identity;
  }

  Map<String, CaseRecord> finished() {
    return finished;
  }

  void add(CaseRecord record) {
    requireWritten();
    waiting.add(record);
  }

  private synchronized void writeWaiting() {
    try {
      for (CaseRecord record = waiting.poll(); record != null; record = waiting.poll()) {
        out.write('\n');
        out.write(ResultsJson.line(record));
      }
      out.flush();
    } catch (IOException e) {
      failure = e;
    }
  }

  private void requireWritten() {
    IOException cause = failure;
    if (cause != null) {
      throw new UncheckedIOException(new IOException(file + ": " + Refusal.reason(cause), cause));
    }
  }

  private static void read(Path file, String identity, Map<String, CaseRecord> finished)
      throws IOException {
    try (BufferedReader in =
        new BufferedReader(
            new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
      if (!identity.equals(in.readLine())) {
        throw new Refusal(
            "--resume: the inputs, the flags or the release have changed since the run in "
                + file.getParent()
                + " stopped; run without --resume to start again");
      }
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        try {
          CaseRecord record = ResultsJson.fromLine(line, CaseRecord.class);
          finished.put(record.id(), record);
        } catch (IOException cutShort) {
          // The case is simulated again.
        }
      }
    }
  }

  /** A hash of all that the numbers depend on, which leaves out the threads. */
  private static String identity(RunRecord run, Batch book) throws IOException {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      try (DataOutputStream out =
          new DataOutputStream(
              new BufferedOutputStream(
                  new DigestOutputStream(OutputStream.nullOutputStream(), digest)))) {
        feed(
            out,
            Arrays.asList(
                run.version(),
                run.seed(),
                run.confidence(),
                run.sampler(),
                run.paths(),
                run.maxPaths(),
                run.files(),
                book.scenarios()));
        for (Batch.Entry entry : book.entries()) {
          feed(out, entry.subject().id());
          for (Map<String, Object> row : entry.origin().rows()) {
            for (Map.Entry<String, Object> cell : row.entrySet()) {
              feed(out, cell.getKey());
              feed(out, cell.getValue());
            }
          }
        }
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  private static void feed(DataOutputStream out, Object part) throws IOException {
    if (part instanceof Double number) {
      out.writeLong(Double.doubleToLongBits(number));
    } else {
      out.write(part.toString().getBytes(StandardCharsets.UTF_8));
      out.write('\n');
    }
  }

  @Override
  public void close() throws IOException {
    flushes.cancel(false);
    flusher.shutdown();
    try (out) {
      writeWaiting();
      requireWritten();
    }
  }
}
