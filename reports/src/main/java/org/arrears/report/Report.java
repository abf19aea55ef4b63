package org.arrears.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arrears.book.Book;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.report.TerminalReport;
import org.arrears.internal.results.CaseRecord;
import org.arrears.internal.results.Outcome;
import org.arrears.internal.results.Release;
import org.arrears.internal.results.Results;
import org.arrears.internal.results.RunRecord;
import org.arrears.internal.run.Periods;
import org.arrears.internal.run.WholeFiles;
import org.arrears.validation.CaseResult;
import org.arrears.validation.Validator;

/**
 * The results of a book, ready to be written as the command line writes them.
 *
 * <pre>{@code
 * Report report = Report.of(Book.read(Path.of("trades.csv")), Validator.defaults());
 * report.writeTo(Path.of("results"));
 * report.assertPassed();
 * }</pre>
 */
public final class Report {
  private final List<CaseResult> cases;
  private final Results results;
  private final Set<String> inputs;

  private Report(Set<String> inputs, List<CaseResult> cases, Results results) {
    this.inputs = inputs;
    this.cases = cases;
    this.results = results;
  }

  /** Validates a book as one run. */
  public static Report of(Book book, Validator validator) {
    long start = System.nanoTime();
    Batch batch = book.batch();
    RunRecord run =
        RunRecord.of(validator, batch.size(), validator.threads(), Release.kernel(), batch.files());
    List<CaseResult> cases =
        book.cases().isEmpty()
            ? List.of()
            : validator.withRunSize(run.size()).validate(book.cases());
    List<CaseRecord> records =
        Stream.concat(
                IntStream.range(0, cases.size())
                    .mapToObj(i -> CaseRecord.of(cases.get(i), batch.entries().get(i))),
                batch.unpriced().stream().map(CaseRecord::of))
            .toList();
    return new Report(
        batch.files().keySet(),
        cases,
        new Results(run, Periods.onto(records, batch), batch, List.of())
            .asShare()
            .finished((System.nanoTime() - start) / 1e9, null));
  }

  /** Each case's estimate and verdicts, in the book's order. */
  public List<CaseResult> results() {
    return cases;
  }

  /** Whether every check came out as expected, so that the command line would exit 0. */
  public boolean passed() {
    return results.outcome() == Outcome.PASSED;
  }

  /**
   * Throws an {@link AssertionError} that holds the table of results, unless the run {@link
   * #passed}.
   */
  public void assertPassed() {
    if (!passed()) {
      throw new AssertionError("\n" + this);
    }
  }

  /**
   * Writes report.html, results.json, results.csv, results.xlsx and junit.xml to a folder, all or
   * none.
   */
  public void writeTo(Path folder) throws IOException {
    WholeFiles.requireApart(folder, inputs);
    WholeFiles.write(
        results,
        WholeFiles.reports(Files.createDirectories(folder), true),
        UUID.randomUUID().toString());
  }

  /** The table and the summary that the command line prints. */
  @Override
  public String toString() {
    StringWriter text = new StringWriter();
    TerminalReport.print(results, false, new PrintWriter(text));
    return text.toString();
  }
}
