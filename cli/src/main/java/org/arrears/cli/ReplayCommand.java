package org.arrears.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.arrears.input.Book;
import org.arrears.input.BookReader;
import org.arrears.input.Dialect;
import org.arrears.report.PlainText;
import org.arrears.results.CaseRecord;
import org.arrears.results.Outcome;
import org.arrears.results.Results;
import org.arrears.validation.Case;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Repeats a stored run. */
@Command(
    name = "replay",
    description =
        "Repeats a run from its results.json alone, and confirms every number to the bit. Exits 0"
            + " if all agree and 1 if not.",
    footer = {"", "Example:", "  arrears replay arrears-results/results.json"})
final class ReplayCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "JSON", description = "A results.json, or its folder.")
  Path file = Path.of("");

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Override
  public Integer call() {
    Results stored = Refusal.readResults(file);
    Book book = new BookReader(new Dialect(null, null), Case::requireSimulable).read(stored, file);
    List<String> faults = new ArrayList<>(book.findings().errors());
    if (!faults.isEmpty() || stored.cases().isEmpty()) {
      throw new Refusal(
          file
              + ": "
              + (faults.isEmpty() ? "has no cases" : "cannot be replayed: " + faults.get(0)));
    }
    RunOptions options = RunOptions.of(stored.run());
    options.threads = threads;
    Map<String, List<?>> again =
        new BookRun(book, Map.of(), record -> {}, spec.commandLine().getErr())
            .run(options.validator(), stored.run().size(), faults).stream()
                .collect(Collectors.toMap(CaseRecord::id, ReplayCommand::numbers));
    List<CaseRecord> different =
        stored.cases().stream().filter(c -> !numbers(c).equals(again.get(c.id()))).toList();
    PrintWriter out = spec.commandLine().getOut();
    different.forEach(c -> out.println("differs: " + PlainText.inert(c.id())));
    if (different.isEmpty()) {
      out.println("CONFIRMED: all " + again.size() + " cases repeat to the bit");
      return Outcome.PASSED.exitStatus();
    }
    out.println(
        "DIFFERENT: "
            + different.size()
            + " of "
            + stored.cases().size()
            + " cases do not repeat (stored by release "
            + PlainText.inert(String.valueOf(stored.run().version()))
            + ", replayed by "
            + Release.version()
            + ")");
    return Outcome.FAILED.exitStatus();
  }

  private static List<?> numbers(CaseRecord c) {
    return Arrays.asList(
        c.estimate(),
        c.standardError(),
        c.ciLow(),
        c.ciHigh(),
        c.paths(),
        c.toleranceBp(),
        c.basisPoint(),
        c.adjustmentBp(),
        c.convergence(),
        c.checks().stream()
            .map(
                k ->
                    Arrays.asList(
                        k.formula(),
                        k.kind(),
                        k.value(),
                        k.differenceBp(),
                        k.verdict(),
                        k.expected()))
            .toList());
  }
}
