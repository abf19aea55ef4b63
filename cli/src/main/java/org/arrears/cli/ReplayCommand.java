package org.arrears.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.report.PlainText;
import org.arrears.internal.results.CaseRecord;
import org.arrears.internal.results.Outcome;
import org.arrears.internal.results.Release;
import org.arrears.internal.results.Repetition;
import org.arrears.internal.results.Results;
import org.arrears.internal.run.Gathered;
import org.arrears.internal.run.LocalMachine;
import org.arrears.model.InvalidInputException;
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
        "Repeats a run from its results.json alone, and confirms every number to the bit. For"
            + " another release's results it confirms that the intervals meet and the verdicts"
            + " agree. Exits 0 if so, 1 if not, and 3 if a verdict cannot be reached again.",
    footer = {"", "Example:", "  arrears replay arrears-results/results.json"})
final class ReplayCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "JSON", description = "A results.json, or its folder.")
  Path file = Path.of("");

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Override
  public Integer call() {
    Results stored = Refusal.readSoundResults(file);
    boolean sameRelease = Release.version().equals(stored.run().version());
    Batch book = open(stored, sameRelease);
    Gathered gathered;
    try (ProgressBar bar = new ProgressBar(book.size(), ErrorLog.of(spec))) {
      gathered = new Gathered(book, record -> {}, () -> bar.advance(1));
      LocalMachine.simulate(validator(stored), book, gathered);
    }
    stored.omission().ifPresent(text -> say("", text));
    Stream.concat(book.findings().errors().stream(), gathered.faults().stream())
        .forEach(fault -> say("refused: ", fault));
    Map<String, CaseRecord> again =
        gathered.records().stream().collect(Collectors.toMap(CaseRecord::id, Function.identity()));
    if (stored.cases().stream().anyMatch(subject -> !subject.equals(subject.builtIn()))) {
      say(
          "notice: ",
          "a Java caller's own formulas cannot be run again; their stored verdicts follow from"
              + " their stored values");
    }
    int different = 0;
    int doubtful = 0;
    for (CaseRecord before : stored.cases()) {
      CaseRecord after = again.get(before.id());
      if (after == null) {
        different += list("differs: ", before, List.of("it no longer gets a verdict"));
        continue;
      }
      Repetition repetition = new Repetition(before.builtIn(), after);
      if (!sameRelease) {
        different += list("differs: ", before, repetition.conflicts());
        doubtful += list("undecided: ", before, repetition.doubts());
      } else if (!repetition.identical()) {
        different += list("differs: ", before, List.of("not the same to the bit"));
      }
    }
    return conclude(stored, sameRelease, different, doubtful).exitStatus();
  }

  private Outcome conclude(Results stored, boolean sameRelease, int different, int doubtful) {
    int all = stored.cases().size();
    String releases =
        " (stored by release "
            + stored.run().version()
            + ", replayed by "
            + Release.version()
            + ")";
    if (different > 0) {
      say(
          "DIFFERENT: ",
          different
              + " of "
              + all
              + " cases do not repeat"
              + releases
              + (sameRelease
                  ? ""
                  : ". docs/upgrading.md lists the values that releases have corrected"));
      return Outcome.FAILED;
    }
    if (doubtful > 0) {
      say(
          "INCONCLUSIVE: ",
          doubtful + " of " + all + " cases have a verdict that was not reached again" + releases);
      return Outcome.INCONCLUSIVE;
    }
    say(
        "CONFIRMED: ",
        sameRelease
            ? "all " + all + " cases repeat to the bit"
            : "the intervals meet and the verdicts agree in all "
                + all
                + " cases. Bits were not compared, as another release draws other paths"
                + releases);
    return Outcome.PASSED;
  }

  /** Prints what was found about a case, and counts it if there is anything. */
  private int list(String heading, CaseRecord subject, List<String> findings) {
    findings.forEach(finding -> say(heading, subject.id() + ": " + finding));
    return findings.isEmpty() ? 0 : 1;
  }

  private void say(String heading, String text) {
    spec.commandLine().getOut().println(PlainText.wrap(heading, text));
  }

  /** A case that only a later release refuses is one that it has corrected, not a damaged file. */
  private Batch open(Results stored, boolean sameRelease) {
    if (stored.cases().isEmpty()) {
      throw new Refusal(
          file + ": has no cases" + (stored.parts() == null ? "" : "; replay one of its parts"));
    }
    try {
      Batch book = stored.slice().open(Case::requireSimulable);
      List<String> faults = book.findings().errors();
      if (sameRelease && !faults.isEmpty()) {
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
}
