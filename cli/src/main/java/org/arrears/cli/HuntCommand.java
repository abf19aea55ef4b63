package org.arrears.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.arrears.book.BookException;
import org.arrears.formula.Catalogue;
import org.arrears.formula.Formula;
import org.arrears.internal.cases.SearchSpace;
import org.arrears.internal.findings.HuntFiles;
import org.arrears.internal.findings.HuntText;
import org.arrears.internal.keys.Reading;
import org.arrears.internal.pricer.CommandPricer;
import org.arrears.internal.pricer.Oracle;
import org.arrears.internal.report.PlainText;
import org.arrears.internal.search.HuntFindings;
import org.arrears.internal.search.Hunter;
import org.arrears.internal.suite.BookReader;
import org.arrears.model.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Searches for where a pricer is wrong. */
@Command(
    name = "hunt",
    sortOptions = false,
    description =
        "Searches a suite's ranges, such as {from: 0, to: 1}, for where a pricer or a formula is"
            + " wrong. Exits 1 with a finding.",
    footer = {
      "",
      "Examples:",
      "  arrears hunt examples/hunt.yaml --pricer examples/pricers/quantlib_pricer.py",
      "  arrears hunt examples/hull.yaml --formula hull"
    })
final class HuntCommand implements Callable<Integer> {
  static final String USUAL_FOLDER = "arrears-hunt";

  @Spec CommandSpec spec = CommandSpec.create();

  @Mixin PricerOptions pricer = new PricerOptions();

  @Option(
      names = "--formula",
      paramLabel = "NAME",
      description = "A built-in formula, in place of a pricer.")
  @Nullable String formula;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where findings.csv and the report go. Default: ${DEFAULT-VALUE}.")
  Path out = Path.of(USUAL_FOLDER);

  @Option(
      names = "--budget",
      paramLabel = "N",
      description = "The most calls of the pricer. Default: 20000 for each case of the suite.")
  @Nullable Integer budget;

  @Mixin CaseOptions overrides = new CaseOptions();

  @Mixin RunOptions options = new RunOptions();

  @Mixin InputOptions input = new InputOptions();

  @Override
  public Integer call() throws IOException {
    ErrorLog err = ErrorLog.of(spec);
    options.check();
    if ((pricer.command == null) == (formula == null)) {
      throw new Refusal("give either --pricer COMMAND or --formula NAME");
    }
    if (input.scenarios != null || options.paths != null || options.maxPaths != null) {
      throw new Refusal(
          "a hunt takes ranges and lists in place of --scenarios, and chooses its own paths");
    }
    BookReader reader = input.reader(overrides.values(), Reading.Claims.UNUSED, subject -> {});
    List<SearchSpace> areas = reader.areas(input.files, Map.of());
    try {
      HuntFiles.requireApart(out, reader.files());
    } catch (IOException e) {
      throw new Refusal("--out: " + Refusal.reason(e));
    }
    try (OutputFolder folder = OutputFolder.open(out, err);
        CommandPricer command = pricer.open().orElse(null)) {
      HuntFindings haul =
          Hunter.hunt(
              reader,
              areas,
              command != null ? command : Oracle.of(builtIn()),
              options.validator().withThreads(options.threads),
              budget);
      spec.commandLine().getOut().print(HuntText.of(haul));
      HuntFiles.write(haul, out);
      if (!haul.catches().isEmpty()) {
        spec.commandLine()
            .getOut()
            .println("Findings: " + PlainText.inert(out.resolve(HuntFiles.FINDINGS).toString()));
      }
      folder.announce(spec.commandLine().getOut());
      return haul.outcome().exitStatus();
    } catch (BookException e) {
      List<String> faults = String.valueOf(e.getMessage()).lines().toList();
      input.settle(faults, faults.size(), false, err);
      throw e;
    } catch (InvalidInputException e) {
      throw new Refusal("--" + e.getMessage());
    }
  }

  private Formula builtIn() {
    return Catalogue.named(String.valueOf(formula))
        .orElseThrow(
            () ->
                new Refusal(
                    "--formula: there is none named " + formula + "; arrears formulas lists them"));
  }
}
