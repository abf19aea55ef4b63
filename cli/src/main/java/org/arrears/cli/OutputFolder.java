package org.arrears.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arrears.internal.report.PlainText;
import org.arrears.internal.results.Results;
import org.arrears.internal.results.ResultsJson;
import org.arrears.internal.run.WholeFiles;
import org.jspecify.annotations.Nullable;

/** The folder of one run's files. Runs take turns in it, and replace a file whole or not at all. */
final class OutputFolder implements AutoCloseable {

  private static final Pattern PARTS = Pattern.compile("parts-[0-9a-f]{8}-\\d+");
  private static final Pattern PART = Pattern.compile("part-\\d+\\.(json|csv)");
  private final Path folder;
  private final FileChannel lock;

  private OutputFolder(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /** Makes the folder, proves that it can be written, and waits for any other run in it. */
  static OutputFolder open(Path folder, ErrorLog err) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.delete(Files.createTempFile(folder, ".probe", ""));
      for (Path file : WholeFiles.reports(folder, true).keySet()) {
        if (Files.isDirectory(file)) {
          throw new IOException(file.getFileName() + " is a folder");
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

  /** The folder for the parts of the run that {@code name} identifies. It is made if need be. */
  Path parts(String name) throws IOException {
    return Files.createDirectories(folder.resolve("parts-" + name));
  }

  /**
   * Replaces the reports, all or none, with the results under the given name unless that is null.
   */
  void write(Results results, @Nullable String json) throws IOException {
    Map<Path, WholeFiles.Format<Results>> files = WholeFiles.reports(folder, false);
    if (json != null) {
      files.put(folder.resolve(json), WholeFiles.text(ResultsJson::write));
    }

    try {
      WholeFiles.write(results, files, "run");
    } catch (IOException e) {
      throw new IOException(folder + ": the results could not be written: " + Refusal.reason(e), e);
    }
  }

  /**
   * Deletes what the new results have made stale: the journal, other runs' parts, unfinished files.
   */
  void tidy(Results results) throws IOException {
    Files.delete(journal());
    String current = results.parts() == null ? "" : results.parts().folder();
    for (Path entry : list(folder)) {
      String name = entry.getFileName().toString();
      if (PARTS.matcher(name).matches() && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
        for (Path file : list(entry)) {
          if (isUnfinished(file)
              || (!name.equals(current) && PART.matcher(file.getFileName().toString()).matches())) {
            Files.delete(file);
          }
        }
        if (list(entry).isEmpty()) {
          Files.delete(entry);
        }
      } else if (isUnfinished(entry)) {
        Files.delete(entry);
      }
    }
  }

  /** Says where the report is. */
  void announce(PrintWriter out) {
    out.println("Report: " + PlainText.inert(folder.resolve(WholeFiles.REPORT).toString()));
  }

  private static boolean isUnfinished(Path file) {
    String name = file.getFileName().toString();
    return name.startsWith(".") && name.endsWith(WholeFiles.UNFINISHED);
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
