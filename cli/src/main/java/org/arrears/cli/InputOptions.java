package org.arrears.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.arrears.input.Book;
import org.arrears.input.BookReader;
import org.arrears.input.Dialect;
import org.arrears.input.Findings;
import org.arrears.report.PlainText;
import org.arrears.validation.Case;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files of cases, and the flags that say how to read them. */
final class InputOptions {
  private static final int MOST_ERRORS = 1000;
  private static final int MOST_NOTICES = 20;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Cases, as YAML, CSV, TSV or xlsx.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--models",
      paramLabel = "FILE",
      description = "Named models, as YAML or a table. May be repeated.")
  List<Path> models = new ArrayList<>();

  @Option(
      names = "--valuation-date",
      paramLabel = "DATE",
      description = "Today, for times given as dates.")
  @Nullable String valuationDate;

  @Option(
      names = "--decimal-mark",
      paramLabel = "point|comma",
      description = "Settles numbers such as 1,250.")
  Dialect.@Nullable DecimalMark decimalMark;

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy",
      description = "Settles dates such as 03/04/2027.")
  Dialect.@Nullable DateOrder dateOrder;

  @Option(
      names = "--keep-going",
      description = "Go on with the good rows and list the bad ones. The exit status is still 2.")
  boolean keepGoing;

  /**
   * Reads the files and prints what was found.
   *
   * @throws Refusal if there are faults, unless there is something to keep going with
   */
  Book read(Map<String, String> flags, Consumer<Case> requirement, PrintWriter err) {
    Map<String, String> overrides = new LinkedHashMap<>(flags);
    if (valuationDate != null) {
      overrides.put("valuation_date", valuationDate);
    }
    Book book =
        new BookReader(new Dialect(decimalMark, dateOrder), requirement)
            .read(files, models, overrides);
    Findings findings = book.findings();
    print("", findings.notices(), MOST_NOTICES, err);
    print("error: ", findings.errors(), MOST_ERRORS, err);
    int count = findings.errors().size();
    boolean goodRows = !findings.fileBroken() && !book.entries().isEmpty();
    if (count > 0 && !(keepGoing && goodRows)) {
      throw new Refusal(
          count
              + (count == 1 ? " problem" : " problems")
              + " in the input, so nothing was run"
              + (goodRows ? "; --keep-going runs the good rows" : ""));
    }
    return book;
  }

  private static void print(String prefix, List<String> messages, int most, PrintWriter err) {
    messages.stream()
        .limit(most)
        .forEach(message -> err.println(prefix + PlainText.inert(message)));
    if (messages.size() > most) {
      err.println("... and " + (messages.size() - most) + " more like these");
    }
    err.flush();
  }
}
