package org.arrears.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.cases.Slice;
import org.arrears.internal.report.CsvReport;
import org.arrears.internal.results.Counts;
import org.arrears.internal.results.Results;
import org.arrears.internal.results.ResultsJson;
import org.arrears.internal.results.RunRecord;
import org.arrears.validation.Case;

/**
 * A share of a run that is too large to hold. Whoever processes it writes its results, as a whole
 * results file of their own, and hands back only a summary. Doing so twice does no harm.
 *
 * @param folder the absolute path of the folder of parts
 */
public record Part(int number, Step step, RunRecord run, Slice slice, String folder) {
  /** The most faults that a summary quotes. */
  private static final int QUOTED = 10;

  /** What is to be done with a part. */
  public enum Step {
    /** Count its good cases and find its bad ones, without simulating. */
    CHECK,
    /** Simulate it and write its files. */
    SIMULATE,
    /** The same, unless its files are there. */
    RESUME
  }

  /**
   * What a part came to.
   *
   * @param faults the first few of the faults that {@code counts} counts
   */
  public record Summary(int number, Counts counts, List<String> faults) {}

  /** The results file of the part with this number. */
  public static Path file(Path folder, int number) {
    return folder.resolve(String.format(Locale.ROOT, "part-%05d.json", number + 1));
  }

  /** Does the step, on one thread. */
  public Summary process() {
    Path json = file(Path.of(folder), number);
    try {
      if (!Files.isWritable(Path.of(folder))) {
        throw new IOException(
            "every machine must be able to write to the output folder, by this path");
      }
      return step == Step.CHECK ? check() : simulate(json);
    } catch (IOException e) {
      throw new UncheckedIOException(new IOException(json + ": " + e.getMessage(), e));
    }
  }

  private Summary check() {
    Batch book = slice.open(Case::requireSimulable);
    List<String> faults = book.findings().errors();
    return summary(Counts.unjudged(book.size(), faults.size()), faults);
  }

  private Summary simulate(Path json) throws IOException {
    boolean written = step == Step.RESUME && Files.exists(json);
    Results results = written ? ResultsJson.read(json) : results();
    if (!written) {
      Map<Path, WholeFiles.Format<Results>> files = new LinkedHashMap<>();
      files.put(
          Path.of(json.toString().replaceFirst("json$", "csv")), WholeFiles.text(CsvReport::write));
      files.put(json, WholeFiles.text(ResultsJson::write));
      // Two attempts at one part may overlap, on different machines.
      WholeFiles.write(results, files, UUID.randomUUID().toString());
    }
    return summary(results.counts(), results.rejected());
  }

  private Results results() {
    Batch book = slice.open(Case::requireSimulable);
    Gathered gathered = new Gathered(book, record -> {}, () -> {});
    LocalMachine.simulate(run.validator().withThreads(1), book, gathered);
    return gathered.results(run, gathered.records(), book).asShare();
  }

  private Summary summary(Counts counts, List<String> faults) {
    return new Summary(number, counts, faults.stream().limit(QUOTED).toList());
  }
}
