package org.arrears.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.apache.commons.csv.CSVPrinter;
import org.arrears.formula.Formula;
import org.arrears.formula.NotApplicableException;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.report.CsvReport;
import org.arrears.internal.report.PlainText;
import org.arrears.internal.results.Outcome;
import org.arrears.validation.Case;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints closed forms. */
@Command(
    name = "price",
    description = "Prints the closed forms as CSV (id,formula,value), without simulating.",
    footer = {"", "Example:", "  arrears price examples/papers.yaml"})
final class PriceCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();
  @Mixin InputOptions input = new InputOptions();

  @Override
  public Integer call() throws IOException {
    ErrorLog err = ErrorLog.of(spec);
    Batch book = input.readWhole("price", Case::requireValues, err);
    CSVPrinter csv = CsvReport.printer(spec.commandLine().getOut());
    csv.printRecord("id", "formula", "value");
    for (Batch.Entry entry : book.entries()) {
      Case subject = entry.subject();
      for (Formula formula : subject.formulas()) {
        try {
          csv.printRecord(CsvReport.text(subject.id()), formula.name(), subject.valueOf(formula));
        } catch (NotApplicableException e) {
          err.println(
              "notice: "
                  + PlainText.inert(
                      entry.fault(formula.name() + " is not applicable: " + e.getMessage())));
        }
      }
    }
    return (book.findings().errors().isEmpty() ? Outcome.PASSED : Outcome.BAD_INPUT).exitStatus();
  }
}
