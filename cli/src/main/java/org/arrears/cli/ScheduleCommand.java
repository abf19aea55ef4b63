package org.arrears.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.commons.csv.CSVPrinter;
import org.arrears.internal.keys.Reading;
import org.arrears.internal.report.CsvReport;
import org.arrears.internal.results.Outcome;
import org.arrears.internal.schedule.ListedPeriod;
import org.arrears.internal.suite.BookReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints each trade's periods, from its terms alone. */
@Command(
    name = "schedule",
    description =
        "Prints each calculation period and each exchange of the trades, as CSV. Needs no market or"
            + " valuation date. Lists what it can, and exits 2 if any trade is refused.",
    footer = {
      "",
      "Examples:",
      "  arrears schedule examples/book/trades.csv",
      "  arrears schedule examples/systems/swap.xml --party bank"
    })
final class ScheduleCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  @Mixin InputOptions input = new InputOptions();

  @Override
  public Integer call() throws IOException {
    ErrorLog err = ErrorLog.of(spec);
    if (input.files.isEmpty() || input.scenarios != null) {
      throw new Refusal(
          input.files.isEmpty()
              ? InputOptions.NO_FILE
              : "--scenarios: schedule lists the trades as they are");
    }
    BookReader reader = input.reader(Map.of(), Reading.Claims.UNUSED, subject -> {});
    List<BookReader.Listed> trades = reader.schedules(input.files);
    input.keepGoing = true;
    input.report(reader.findings(), !trades.isEmpty(), err);
    CSVPrinter csv = CsvReport.printer(spec.commandLine().getOut());
    csv.printRecord(
        "id",
        "leg",
        "type",
        "currency",
        "start",
        "end",
        "payment",
        "fixing",
        "accrual",
        "notional",
        "fixed_rate");
    for (BookReader.Listed trade : trades) {
      for (ListedPeriod period : trade.periods()) {
        csv.printRecord(
            CsvReport.text(trade.id()),
            CsvReport.text(period.leg()),
            period.type(),
            period.currency(),
            period.start(),
            period.end(),
            period.payment(),
            period.fixing(),
            CsvReport.plain(period.accrual()),
            period.reset() == null ? CsvReport.plain(period.notional()) : "",
            CsvReport.plain(period.fixedRate()));
      }
    }
    return (reader.findings().errors().isEmpty() ? Outcome.PASSED : Outcome.BAD_INPUT).exitStatus();
  }
}
