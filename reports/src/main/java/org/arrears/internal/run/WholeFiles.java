package org.arrears.internal.run;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.arrears.internal.estimation.Workers;
import org.arrears.internal.report.CsvReport;
import org.arrears.internal.report.HtmlReport;
import org.arrears.internal.report.JunitReport;
import org.arrears.internal.report.WorkbookReport;
import org.arrears.internal.results.Results;
import org.arrears.internal.results.ResultsJson;

/** Replaces files whole or not at all. */
public final class WholeFiles {
  /** Ends the name of a file that is still being written. */
  public static final String UNFINISHED = ".unfinished";

  /** The name of the stored results. */
  public static final String RESULTS = "results.json";

  /** The name of the report for reviewers. */
  public static final String REPORT = "report.html";

  private static final int BUFFER = 1 << 18;

  private WholeFiles() {}

  /** The name of the file for CI servers. */
  public static final String JUNIT = "junit.xml";

  /** Throws if one of a run's files in the folder is one of its inputs, by any path. */
  public static void requireApart(Path folder, Collection<String> inputs) throws IOException {
    requireApart(reports(folder, true).keySet(), inputs);
  }

  /** The same for any files. */
  public static void requireApart(Collection<Path> outputs, Collection<String> inputs)
      throws IOException {
    for (Path output : outputs) {
      for (String input : inputs) {
        if (isSame(output, Path.of(input))) {
          throw new IOException(
              input
                  + " is an input of this run, and the results would replace it; give them another"
                  + " folder");
        }
      }
    }
  }

  /** Whether two paths lead to one file. */
  public static boolean isSame(Path first, Path second) throws IOException {
    return Files.exists(first) && Files.exists(second) && Files.isSameFile(first, second);
  }

  /** A run's files in a folder. */
  public static Map<Path, Format<Results>> reports(Path folder, boolean withJson) {
    Map<Path, Format<Results>> formats = new LinkedHashMap<>();
    formats.put(folder.resolve("results.xlsx"), WorkbookReport::write);
    formats.put(folder.resolve(REPORT), text(HtmlReport::write));
    formats.put(folder.resolve("results.csv"), text(CsvReport::write));
    formats.put(folder.resolve(JUNIT), text(JunitReport::write));
    if (withJson) {
      formats.put(folder.resolve(RESULTS), text(ResultsJson::write));
    }
    return formats;
  }

  /** Writes one report. */
  @FunctionalInterface
  public interface Format<T> {
    /** Writes the content, and leaves {@code out} open. */
    void write(T content, OutputStream out) throws IOException;
  }

  /** Writes one report that is text. */
  @FunctionalInterface
  public interface Text<T> {
    /** Writes the content, and leaves {@code out} open. */
    void write(T content, Writer out) throws IOException;
  }

  /** The format of such a report, in UTF-8. */
  public static <T> Format<T> text(Text<T> format) {
    return (content, bytes) -> {
      Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
      format.write(content, out);
      out.flush();
    };
  }

  /** Writes a run's files, on as many threads as it had. */
  public static void write(Results results, Map<Path, Format<Results>> files, String writer)
      throws IOException {
    write(results, files, writer, Math.max(1, results.run().threads()));
  }

  /**
   * Writes every file aside first, so that a full disk leaves all the earlier ones as they were.
   *
   * @param writer tells this writer's unfinished files from any other's
   */
  public static <T> void write(T content, Map<Path, Format<T>> files, String writer, int threads)
      throws IOException {
    String suffix = "." + writer + UNFINISHED;
    Function<Path, Path> aside = path -> path.resolveSibling("." + path.getFileName() + suffix);
    try {
      List<Path> paths = List.copyOf(files.keySet());
      try (Workers workers = new Workers(Math.min(threads, paths.size()))) {
        workers.forEach(
            paths.size(),
            i ->
                writeAside(
                    content,
                    Objects.requireNonNull(files.get(paths.get(i))),
                    aside.apply(paths.get(i))));
      } catch (UncheckedIOException e) {
        throw Objects.requireNonNull(e.getCause());
      }
      for (Path path : files.keySet()) {
        Files.move(aside.apply(path), path, StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      for (Path path : files.keySet()) {
        Files.deleteIfExists(aside.apply(path));
      }
    }
  }

  private static <T> void writeAside(T content, Format<T> format, Path path) {
    try (FileOutputStream file = new FileOutputStream(path.toFile())) {
      OutputStream out = new BufferedOutputStream(file, BUFFER);
      format.write(content, out);
      out.flush();
      file.getFD().sync();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
