package org.arrears.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.keys.Reading;
import org.arrears.internal.pricer.Claims;
import org.arrears.internal.pricer.CommandPricer;
import org.arrears.internal.report.PlainText;
import org.arrears.internal.report.TerminalReport;
import org.arrears.internal.results.Counts;
import org.arrears.internal.results.Outcome;
import org.arrears.internal.results.Results;
import org.arrears.internal.results.RunRecord;
import org.arrears.internal.run.LocalMachine;
import org.arrears.internal.run.Part;
import org.arrears.internal.run.WholeFiles;
import org.arrears.validation.Case;
import org.arrears.validation.Claim;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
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
      "  arrears validate examples/book/trades.csv --market examples/book/market.yaml",
      "  arrears validate suite.yaml --sampler pseudo --tolerance-bp 0.5 --measure risk_neutral",
      "  arrears validate examples/in-arrears.yaml --scenarios examples/scenarios.csv",
      "  arrears validate trades.csv --pricer 'python3 my_pricer.py'",
      "  arrears validate suite.yaml --baseline old/results.json --out new"
    })
final class ValidateCommand implements Callable<Integer> {
  static final String USUAL_FOLDER = "arrears-results";

  private static final String NOT_ACCEPTED = "results-not-accepted.json";
  private static final int PART_SIZE = 5000;

  @ParentCommand Arrears parent = new Arrears(new LocalMachine());
  @Spec CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the results and reports go. Default: ${DEFAULT-VALUE}.")
  Path out = Path.of(USUAL_FOLDER);

  @Mixin CaseOptions overrides = new CaseOptions();

  @Mixin PricerOptions pricer = new PricerOptions();

  @Option(
      names = "--baseline",
      paramLabel = "JSON",
      description = "Also fails on what got worse since these results.")
  @Nullable Path baseline;

  @Option(
      names = "--claims",
      paramLabel = "FILE",
      description = "Prices in a table of their own, joined to the cases by id. May be repeated.")
  List<Path> claims = new ArrayList<>();

  @Option(
      names = "--flows",
      paramLabel = "FILE",
      description =
          "Another system's periods, to compare with ours. Needs no market. May be repeated.")
  List<Path> flows = new ArrayList<>();

  @Mixin ReportOptions report = new ReportOptions();

  @Option(names = "--require-claims", description = "Refuses any case that has no claimed value.")
  boolean requireClaims;

  @Option(
      names = "--check-fit",
      description =
          "Adds a case for each quote that a curve or a model is fitted to, with the quote as its"
              + " claim.")
  boolean checkFit;

  @Option(names = "--resume", description = "Goes on from the cases that a stopped run finished.")
  boolean resume;

  @Option(
      names = "--parts-above",
      paramLabel = "N",
      description =
          "Writes the results in parts if there are more cases. Default and most:"
              + " ${DEFAULT-VALUE}.")
  int partsAbove = Batch.MOST_HELD;

  @Mixin RunOptions options = new RunOptions();
  @Mixin InputOptions input = new InputOptions();

  @Override
  public Integer call() throws IOException {
    long start = System.nanoTime();
    ErrorLog err = ErrorLog.of(spec);
    options.check();
    String currency = report.currency();
    input.threads = options.threads;
    input.judging(claims, flows, report.groupBy);
    input.fits = checkFit ? Reading.FitUse.CHECKED : Reading.FitUse.NEEDED;
    if (partsAbove < 1 || partsAbove > Batch.MOST_HELD) {
      throw new Refusal(
          "--parts-above: must be from 1 to " + Batch.MOST_HELD + ", but is " + partsAbove);
    }
    Results earlier = baseline == null ? null : Refusal.readResults(baseline);
    Batch book =
        pricer
            .open()
            .map(command -> claimedBy(command, err))
            .orElseGet(
                () ->
                    input.read(
                        overrides.values(),
                        requireClaims ? Reading.Claims.REQUIRED : Reading.Claims.JUDGED,
                        Case::requireSimulable,
                        partsAbove,
                        err));
    try {
      WholeFiles.requireApart(out, book.files().keySet());
    } catch (IOException e) {
      throw new Refusal("--out: " + Refusal.reason(e));
    }
    boolean inParts = book.size() > partsAbove;
    if (earlier != null && (inParts || earlier.parts() != null)) {
      throw new Refusal("--baseline: cannot compare results that are written in parts");
    }
    try (OutputFolder folder = OutputFolder.open(out, err)) {
      RunRecord run = options.describe(book, parent.machines());
      Results results;
      try (Journal journal = Journal.open(folder.journal(), run, book, resume, err)) {
        results =
            inParts
                ? inParts(run, book, folder, journal, err)
                : new BookRun(parent.machines(), run, book, err)
                    .results(journal.finished(), journal::add);
      }
      results =
          results
              .finished((System.nanoTime() - start) / 1e9, earlier)
              .reported(List.of(), currency);
      TerminalReport.print(results, report.all, spec.commandLine().getOut());
      boolean keepBaseline =
          baseline != null
              && results.outcome() != Outcome.PASSED
              && WholeFiles.isSame(Refusal.resultsFile(baseline), out.resolve(WholeFiles.RESULTS));
      folder.write(results, keepBaseline ? NOT_ACCEPTED : WholeFiles.RESULTS);
      parent.reported(results.outcome());
      if (keepBaseline) {
        err.println(
            "notice: the baseline is kept, as this run did not pass; its results are in "
                + PlainText.inert(out.resolve(NOT_ACCEPTED).toString()));
      }
      folder.tidy(results);
      folder.announce(spec.commandLine().getOut());
      return results.outcome().exitStatus();
    }
  }

  private Results inParts(
      RunRecord run, Batch book, OutputFolder folder, Journal journal, ErrorLog err)
      throws IOException {
    int size = Math.min(PART_SIZE, partsAbove);
    Path files = folder.parts(journal.identity().substring(0, 8) + "-" + size);
    Collection<Part.Summary> checked =
        new PartsRun(parent.machines(), run, book, size, files, err).check();
    Counts counts = checked.stream().map(Part.Summary::counts).reduce(Counts::plus).orElseThrow();
    input.settle(
        checked.stream().flatMap(part -> part.faults().stream()).toList(),
        counts.rejected(),
        counts.cases() > 0,
        err);
    return new PartsRun(parent.machines(), run.sized(counts.cases()), book, size, files, err)
        .results(resume);
  }

  /**
   * Every case is read with a claim that stands in for the pricer's, so that it may expect
   * something of it.
   */
  private Batch claimedBy(CommandPricer command, ErrorLog err) {
    if (checkFit) {
      throw new Refusal(
          "--check-fit: judges quotes, and --pricer would replace them; give one of the two");
    }
    Map<String, String> flags = overrides.values();
    flags.put(Claim.NAME, "0");
    Batch book =
        input.read(flags, Reading.Claims.UNUSED, Case::requireSimulable, Batch.MOST_HELD, err);
    if (book.size() > Batch.MOST_HELD) {
      throw new Refusal(
          "--pricer: takes up to " + Batch.MOST_HELD + " cases, and these make " + book.size());
    }
    int before = book.findings().errors().size();
    book.findings()
        .notice("--pricer", "the claims are the pricer's, and none in the files is judged");
    try (command;
        ProgressBar bar = new ProgressBar(book.size(), err)) {
      book = Claims.from(command, book, () -> bar.advance(1));
    }
    InputOptions.print(
        book.findings().errors().subList(before, book.findings().errors().size()), err);
    if (book.entries().isEmpty()) {
      throw new Refusal("--pricer: it gave no value for any case, so nothing was run");
    }
    return book;
  }
}
