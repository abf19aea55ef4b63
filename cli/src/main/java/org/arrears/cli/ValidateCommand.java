package org.arrears.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.arrears.input.Book;
import org.arrears.report.PlainText;
import org.arrears.report.TerminalReport;
import org.arrears.results.Baseline;
import org.arrears.results.CaseRecord;
import org.arrears.results.Results;
import org.arrears.results.RunRecord;
import org.arrears.validation.Case;
import org.arrears.validation.Validator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Simulates the cases and writes the reports. */
@Command(
    name = "validate",
    sortOptions = false,
    description = "Simulates each case and gives a verdict on its formulas and its claimed value.",
    footer = {
      "",
      "Examples:",
      "  arrears validate examples/in-arrears.yaml",
      "  arrears validate examples/book/trades.csv --models examples/book/models.yaml",
      "  arrears validate suite.yaml --sampler pseudo --tolerance-bp 0.5 --measure risk_neutral",
      "  arrears validate suite.yaml --baseline old/results.json --out new"
    })
final class ValidateCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the results and reports go. Default: ${DEFAULT-VALUE}.")
  Path out = Path.of("arrears-results");

  @Option(
      names = "--tolerance-bp",
      paramLabel = "X",
      description = "Overrides every case's tolerance, which is 0.01 unless it says.")
  @Nullable Double toleranceBp;

  @Option(
      names = "--measure",
      paramLabel = "M",
      description =
          "Overrides every case's measure: payment, fixing, end, risk_neutral or a maturity, each"
              + " also as foreign:M.")
  @Nullable String measure;

  @Option(
      names = "--baseline",
      paramLabel = "JSON",
      description = "Also fails on what got worse since these results.")
  @Nullable Path baseline;

  @Option(names = "--resume", description = "Goes on from the cases that a stopped run finished.")
  boolean resume;

  @Mixin RunOptions options = new RunOptions();
  @Mixin InputOptions input = new InputOptions();

  @Override
  public Integer call() throws IOException {
    long start = System.nanoTime();
    PrintWriter err = spec.commandLine().getErr();
    Validator validator = options.validator();
    Results earlier = baseline == null ? null : Refusal.readResults(baseline);
    Book book = input.read(overrides(), Case::requireSimulable, err);
    RunRecord run = options.describe(book);
    try (OutputFolder folder = OutputFolder.open(out, err)) {
      Results results;
      try (Journal journal = Journal.open(folder.journal(), run, book, resume, err)) {
        List<String> rejected = new ArrayList<>(book.findings().errors());
        List<CaseRecord> cases =
            new BookRun(book, journal.finished(), journal::add, err).run(validator, rejected);
        results =
            new Results(
                Results.FORMAT_VERSION,
                run.lasting((System.nanoTime() - start) / 1e9),
                cases,
                book.curves(),
                rejected,
                earlier == null ? null : Baseline.regressions(earlier, cases));
      }
      TerminalReport.print(results, spec.commandLine().getOut());
      folder.write(results, true);
      Files.delete(folder.journal());
      spec.commandLine()
          .getOut()
          .println("Report: " + PlainText.inert(out.resolve(OutputFolder.REPORT).toString()));
      return results.outcome().exitStatus();
    }
  }

  private Map<String, String> overrides() {
    Map<String, String> overrides = new LinkedHashMap<>();
    if (toleranceBp != null) {
      if (!(toleranceBp > 0) || toleranceBp.isInfinite()) {
        throw new Refusal("--tolerance-bp: must be a positive number, but is " + toleranceBp);
      }
      overrides.put("tolerance_bp", toleranceBp.toString());
    }
    if (measure != null) {
      overrides.put("measure", measure);
    }
    return overrides;
  }
}
