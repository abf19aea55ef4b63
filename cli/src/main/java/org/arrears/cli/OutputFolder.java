package org.arrears.cli;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import org.arrears.report.CsvReport;
import org.arrears.report.HtmlReport;
import org.arrears.report.JunitReport;
import org.arrears.report.PlainText;
import org.arrears.results.Results;
import org.arrears.results.ResultsJson;

/** The folder of one run's files. Runs take turns in it, and replace a file whole or not at all. */
final class OutputFolder implements AutoCloseable {
  static final String RESULTS = "results.json";
  static final String REPORT = "report.html";

  private final Path folder;
  private final FileChannel lock;

  /** Writes one report. */
  @FunctionalInterface
  private interface Format {
    void write(Results results, Writer out) throws IOException;
  }

  private OutputFolder(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /** Makes the folder, proves that it can be written, and waits for any other run in it. */
  static OutputFolder open(Path folder, PrintWriter err) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.delete(Files.createTempFile(folder, ".probe", ""));
      for (String name : formats(true).keySet()) {
        if (Files.isDirectory(folder.resolve(name))) {
          throw new IOException(name + " is a folder");
        }
      }
      FileChannel lock =
          FileChannel.open(
              folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (lock.tryLock() == null) {
        err.println(
            "notice: "
                + PlainText.inert(folder.toString())
                + ": another run is using this folder; waiting for it");
        err.flush();
        lock.lock();
      }
      return new OutputFolder(folder, lock);
    } catch (IOException e) {
      throw new Refusal(folder + ": the output folder cannot be written: " + Refusal.reason(e));
    }
  }

  Path journal() {
    return folder.resolve(".journal");
  }

  /**
   * Writes every file aside first, so that a full disk leaves all the earlier ones as they were.
   */
  void write(Results results, boolean withJson) throws IOException {
    Map<String, Format> formats = formats(withJson);
    try {
      for (Map.Entry<String, Format> format : formats.entrySet()) {
        try (FileOutputStream file = new FileOutputStream(aside(format.getKey()).toFile())) {
          Writer out = new BufferedWriter(new OutputStreamWriter(file, StandardCharsets.UTF_8));
          format.getValue().write(results, out);
          out.flush();
          file.getFD().sync();
        }
      }
      for (String name : formats.keySet()) {
        Files.move(aside(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw new IOException(folder + ": the results could not be written: " + Refusal.reason(e), e);
    } finally {
      for (String name : formats.keySet()) {
        Files.deleteIfExists(aside(name));
      }
    }
  }

  private Path aside(String name) {
    return folder.resolve("." + name + ".part");
  }

  private static Map<String, Format> formats(boolean withJson) {
    Map<String, Format> formats = new LinkedHashMap<>();
    formats.put(REPORT, HtmlReport::write);
    formats.put("results.csv", CsvReport::write);
    formats.put("junit.xml", JunitReport::write);
    if (withJson) {
      formats.put(RESULTS, ResultsJson::write);
    }
    return formats;
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
