package org.arrears.cli;

import java.util.ArrayList;
import java.util.List;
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
}
