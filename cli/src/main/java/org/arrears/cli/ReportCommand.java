package org.arrears.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.arrears.internal.report.TerminalReport;
import org.arrears.internal.results.CaseRecord;
import org.arrears.internal.results.Results;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Renders stored results again. */
@Command(
    name = "report",
    description =
        "Renders a results.json again, without simulating. The exit status is the run's own.",
    footer = {"", "Example:", "  arrears report arrears-results/results.json --out handed-in"})
final class ReportCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "JSON", description = "A results.json, or its folder.")
  Path file = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the reports go. Default: beside the results.")
  @Nullable Path out;

  @Mixin ReportOptions report = new ReportOptions();

  @Override
  public Integer call() throws IOException {
    Results results = Refusal.readSoundResults(file).reported(report.groupBy, report.currency());
    if (!report.groupBy.isEmpty()) {
      results
          .brief()
          .refusal(results.cases().stream().map(CaseRecord::origin).toList())
          .ifPresent(
              cause -> {
                throw new Refusal("--group-by: " + cause);
              });
    }
    Path target =
        out != null
            ? out
            : Files.isDirectory(file)
                ? file
                : Objects.requireNonNullElse(file.getParent(), Path.of("."));
    try (OutputFolder folder = OutputFolder.open(target, ErrorLog.of(spec))) {
      folder.write(results, null);
      TerminalReport.print(results, report.all, spec.commandLine().getOut());
      folder.announce(spec.commandLine().getOut());
    }
    return results.outcome().exitStatus();
  }
}
