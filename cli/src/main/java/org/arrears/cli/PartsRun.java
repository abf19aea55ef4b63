package org.arrears.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.cases.Slice;
import org.arrears.internal.results.Audit;
import org.arrears.internal.results.CaseRecord;
import org.arrears.internal.results.CheckStatus;
import org.arrears.internal.results.Counts;
import org.arrears.internal.results.Results;
import org.arrears.internal.results.ResultsJson;
import org.arrears.internal.results.RunRecord;
import org.arrears.internal.run.Machines;
import org.arrears.internal.run.Part;

/**
 * A run whose results are written in parts. What it returns holds the counts, and the first of the
 * cases that need attention.
 *
 * @param partSize the most cases in a part
 */
record PartsRun(
    Machines machines, RunRecord run, Batch book, int partSize, Path folder, ErrorLog err) {
  private static final int MOST_KEPT = Audit.MOST_LISTED;

  /** Finds the bad cases, without simulating. */
  Collection<Part.Summary> check() {
    return process(Part.Step.CHECK, summary -> {});
  }

  Results results(boolean resume) throws IOException {
    Collection<Part.Summary> summaries;
    try (ProgressBar bar = new ProgressBar(book.size(), err)) {
      summaries =
          process(
              resume ? Part.Step.RESUME : Part.Step.SIMULATE,
              summary -> bar.advance(summary.counts().cases()));
    }
    List<CaseRecord> kept = new ArrayList<>();
    List<String> rejected = new ArrayList<>(book.findings().errors());
    Counts counts = Counts.unjudged(0, rejected.size());
    for (Part.Summary summary : summaries) {
      counts = counts.plus(summary.counts());
      if (!Files.exists(Part.file(folder, summary.number()))) {
        throw new IOException(
            Part.file(folder, summary.number()) + " was written where this machine cannot see it");
      }
      if (summary.counts().rejected() > 0 && rejected.size() < MOST_KEPT) {
        rejected.addAll(read(summary).rejected());
      }
    }
    // Failures come first, so that undecided cases cannot crowd them out.
    for (CheckStatus standing : CheckStatus.needingAttention()) {
      for (Part.Summary summary : summaries) {
        if (summary.counts().of(standing) > 0 && kept.size() < MOST_KEPT) {
          read(summary).cases().stream()
              .filter(record -> record.standing() == standing)
              .limit((long) MOST_KEPT - kept.size())
              .forEach(kept::add);
        }
      }
    }
    return new Results(run, kept, book, rejected)
        .summarising(new Results.Parts(folder.getFileName().toString(), summaries.size(), counts));
  }

  private Results read(Part.Summary summary) throws IOException {
    return ResultsJson.read(Part.file(folder, summary.number()));
  }

  private Collection<Part.Summary> process(Part.Step step, Consumer<Part.Summary> listener) {
    List<Part> parts = new ArrayList<>();
    for (Slice slice : book.slices(partSize)) {
      parts.add(new Part(parts.size(), step, run, slice, folder.toAbsolutePath().toString()));
    }
    Map<Integer, Part.Summary> summaries = new TreeMap<>();
    machines.process(parts, listener.andThen(summary -> summaries.put(summary.number(), summary)));
    return summaries.values();
  }
}
