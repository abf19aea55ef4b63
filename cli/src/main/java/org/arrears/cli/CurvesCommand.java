package org.arrears.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.keys.Reading;
import org.arrears.internal.report.CsvReport;
import org.arrears.internal.report.FitTables;
import org.arrears.internal.results.Outcome;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prints the curves that are built from quotes, and the models that are fitted to volatilities. */
@Command(
    name = "curves",
    sortOptions = false,
    description =
        "Builds a market's curves from its quotes, and prints each pillar with its quote's residual"
            + " and any convexity adjustment. Then it prints each fit: the currencies' for a market"
            + " alone, and the trades' if there are any. FILE may be the market.",
    footer = {
      "",
      "Examples:",
      "  arrears curves examples/quotes/market.yaml",
      "  arrears curves examples/quotes/trades.csv --market examples/quotes/market.yaml"
    })
final class CurvesCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--csv",
      paramLabel = "pillars|fits",
      description = "Prints one of the two as CSV, with every digit.")
  FitTables.@Nullable Kind csv;

  @Mixin InputOptions input = new InputOptions();

  @Override
  public Integer call() throws IOException {
    input.fits = Reading.FitUse.SHOWN;
    Batch book = input.readWhole("curves", subject -> {}, ErrorLog.of(spec));
    FitTables tables = new FitTables(book.market().tables());
    if (tables.isEmpty()) {
      throw new Refusal(
          "nothing is built or fitted: the market has no quotes, and nothing has calibrate_to");
    }
    PrintWriter out = spec.commandLine().getOut();
    if (csv == null) {
      tables.print(out);
    } else {
      tables.write(csv, CsvReport.printer(out));
    }
    return (book.findings().errors().isEmpty() ? Outcome.PASSED : Outcome.BAD_INPUT).exitStatus();
  }
}
