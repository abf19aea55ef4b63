package org.arrears.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.arrears.internal.spelling.Money;
import picocli.CommandLine.Option;

/** The flags that shape what a run's reader sees. */
final class ReportOptions {
  @Option(
      names = "--group-by",
      paramLabel = "COLUMN",
      description =
          "Groups the report's findings by a column or a key, such as desk. May be repeated.")
  List<String> groupBy = new ArrayList<>();

  @Option(names = "--all", description = "Prints every check, however many there are.")
  boolean all;

  @Option(
      names = "--report-currency",
      paramLabel = "CODE",
      description = "The currency of the total error, at the market's spot rates.")
  String currency = "";

  String currency() {
    if (!currency.isEmpty() && !Money.isCode(currency.toUpperCase(Locale.ROOT))) {
      throw new Refusal("--report-currency: " + currency + " is not an ISO code");
    }
    return currency;
  }
}
