package org.arrears.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.arrears.input.Book;
import org.arrears.input.Slice;
import org.arrears.model.InvalidInputException;
import org.arrears.report.PlainText;
import org.arrears.results.CaseRecord;
import org.arrears.results.Outcome;
import org.arrears.results.Results;
import org.arrears.run.Gathered;
import org.arrears.run.LocalMachine;
import org.arrears.validation.Case;
import org.arrears.validation.Validator;
import org.jspecify.annotations.Nullable;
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
    Book book = open(stored);
    PrintWriter err = spec.commandLine().getErr();
    Gathered gathered;
    try (ProgressBar bar = new ProgressBar(book.size(), err)) {
      gathered = new Gathered(book, record -> {}, () -> bar.advance(1));
      LocalMachine.simulate(validator(stored), book, gathered);
    }
    Map<String, List<?>> again =
        gathered.records().stream()
            .collect(Collectors.toMap(CaseRecord::id, ReplayCommand::numbers));
    List<CaseRecord> different =
        stored.cases().stream().filter(c -> !numbers(c).equals(again.get(c.id()))).toList();
    PrintWriter out = spec.commandLine().getOut();
    stored.omission().ifPresent(text -> out.println(PlainText.wrap("", text)));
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

  private Book open(Results stored) {
    if (stored.cases().isEmpty()) {
      throw new Refusal(
          file + ": has no cases" + (stored.parts() == null ? "" : "; replay one of its parts"));
    }
    try {
      Book book = Slice.of(stored).open(Case::requireSimulable);
      List<String> faults = book.findings().errors();
      if (!faults.isEmpty()) {
        throw refusal(faults.get(0));
      }
      return book;
    } catch (InvalidInputException e) {
      throw refusal(e.getMessage());
    }
  }

  private Validator validator(Results stored) {
    try {
      return stored.run().validator().withThreads(threads);
    } catch (InvalidInputException e) {
      throw refusal(e.getMessage());
    }
  }

  private Refusal refusal(@Nullable String cause) {
    return new Refusal(file + ": cannot be replayed: " + cause);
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
