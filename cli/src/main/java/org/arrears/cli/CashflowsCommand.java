package org.arrears.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.commons.csv.CSVPrinter;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.report.CsvReport;
import org.arrears.internal.results.Outcome;
import org.arrears.model.InvalidInputException;
import org.arrears.validation.Case;
import org.arrears.validation.CashFlowValue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prints each case's periods. */
@Command(
    name = "cashflows",
    description =
        "Prints each period's dates, accrual, notional, forward, adjusted rate, discount factor and"
            + " value, as CSV. Use it to find where two systems part.",
    footer = {
      "",
      "Example:",
      "  arrears cashflows examples/book/trades.csv --market examples/book/market.yaml"
    })
final class CashflowsCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--id",
      paramLabel = "ID",
      description = "Only the case with this id. May be repeated.")
  List<String> ids = new ArrayList<>();

  @Mixin InputOptions input = new InputOptions();

  @Override
  public Integer call() throws IOException {
    ErrorLog err = ErrorLog.of(spec);
    Batch book = input.readWhole("cashflows", subject -> {}, err);
    for (String id : ids) {
      if (book.entries().stream().noneMatch(entry -> entry.subject().id().equals(id))) {
        throw new Refusal("--id: no case has the id " + id);
      }
    }
    CSVPrinter csv = CsvReport.printer(spec.commandLine().getOut());
    csv.printRecord(
        "id",
        "leg",
        "type",
        "start",
        "end",
        "payment",
        "fixing",
        "accrual",
        "notional",
        "forward",
        "adjusted_rate",
        "coupon_rate",
        "discount_factor",
        "value",
        "source",
        "currency",
        "amount");
    boolean whole = book.findings().errors().isEmpty();
    String listed = null;
    for (Batch.Entry entry : book.entries()) {
      Case subject = entry.subject();
      // A risk number beside a price has the price's own periods.
      if (ids.isEmpty()
          && subject.sensitivity() != null
          && entry.origin().source().equals(listed)) {
        continue;
      }
      listed = entry.origin().source();
      try {
        for (CashFlowValue row :
            ids.isEmpty() || ids.contains(subject.id())
                ? CashFlowValue.of(subject.model(), subject.contract())
                : List.<CashFlowValue>of()) {
          csv.printRecord(
              CsvReport.text(subject.id()),
              CsvReport.text(row.leg()),
              row.type(),
              row.start(),
              row.end(),
              row.payment(),
              row.fixing(),
              CsvReport.plain(row.accrual()),
              CsvReport.plain(row.notional()),
              CsvReport.plain(row.forward()),
              CsvReport.plain(row.adjustedRate()),
              CsvReport.plain(row.couponRate()),
              CsvReport.plain(row.discountFactor()),
              CsvReport.plain(row.value()),
              row.source(),
              row.currency(),
              CsvReport.plain(row.amount()));
        }
      } catch (InvalidInputException e) {
        err.error(entry.fault(String.valueOf(e.getMessage())));
        whole = false;
      }
    }
    return (whole ? Outcome.PASSED : Outcome.BAD_INPUT).exitStatus();
  }
}
