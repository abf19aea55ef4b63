package org.arrears.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.cases.BookReader;
import org.arrears.internal.cases.Columns;
import org.arrears.internal.cases.Reading;
import org.arrears.internal.format.Findings;
import org.arrears.internal.report.PlainText;
import org.arrears.internal.spelling.Dialect;
import org.arrears.model.InvalidInputException;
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
      names = "--scenarios",
      paramLabel = "FILE",
      description = "A table of overrides. Every case is run under each row.")
  @Nullable Path scenarios;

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
      names = "--map",
      paramLabel = "KEY=COLUMN",
      description =
          "Reads a key from the column of another heading, as in claimed=NPV. May be repeated.")
  List<String> mappings = new ArrayList<>();

  @Option(
      names = "--ignore",
      paramLabel = "COLUMN",
      description = "A column that plays no part, whatever it looks like. May be repeated.")
  List<String> ignored = new ArrayList<>();

  @Option(
      names = "--keep-going",
      description = "Go on with the good rows and list the bad ones. The exit status is still 2.")
  boolean keepGoing;

  /**
   * Reads the files and prints what was found.
   *
   * @param mostHeld the most cases to build; a larger book keeps its scenarios apart
   * @throws Refusal if there are faults, unless there is something to keep going with
   */
  Batch read(
      Map<String, String> flags,
      Reading.Claims claims,
      Consumer<Case> requirement,
      int mostHeld,
      PrintWriter err) {
    Batch book = reader(flags, claims, requirement).read(files);
    if (book.size() <= mostHeld && !book.findings().fileBroken()) {
      book = book.expanded(requirement);
    }
    Findings findings = book.findings();
    List<String> notices = findings.notices();
    print("", notices, notices.size(), MOST_NOTICES, err);
    settle(
        findings.errors(),
        findings.errors().size(),
        !findings.fileBroken() && !book.entries().isEmpty(),
        err);
    return book;
  }

  /** A reader that follows these flags, and sets the given keys on every case. */
  BookReader reader(Map<String, String> flags, Reading.Claims claims, Consumer<Case> requirement) {
    Map<String, String> overrides = new LinkedHashMap<>(flags);
    if (valuationDate != null) {
      overrides.put("valuation_date", valuationDate);
    }
    return new BookReader(
        new Reading(
            new Dialect(decimalMark, dateOrder), columns(), claims, models, scenarios, overrides),
        requirement);
  }

  /** Prints faults that came after the reading. */
  static void print(List<String> faults, PrintWriter err) {
    print("error: ", faults, faults.size(), MOST_ERRORS, err);
  }

  /** Reads the files for a command that holds every case. */
  Batch readWhole(String command, Consumer<Case> requirement, PrintWriter err) {
    Batch book = read(Map.of(), Reading.Claims.UNUSED, requirement, Batch.MOST_HELD, err);
    if (book.size() > Batch.MOST_HELD) {
      throw new Refusal(
          "--scenarios: "
              + command
              + " takes up to "
              + Batch.MOST_HELD
              + " cases, and these make "
              + book.size());
    }
    return book;
  }

  /**
   * Prints those of the {@code count} faults that are given.
   *
   * @throws Refusal if there are any, unless the user wants to keep going with good rows
   */
  void settle(List<String> faults, long count, boolean goodRows, PrintWriter err) {
    print("error: ", faults, count, MOST_ERRORS, err);
    if (count > 0 && !(keepGoing && goodRows)) {
      throw new Refusal(
          count
              + (count == 1 ? " problem" : " problems")
              + " in the input, so nothing was run"
              + (goodRows ? "; --keep-going runs the good rows" : ""));
    }
  }

  private Columns columns() {
    Columns columns = Columns.NONE;
    for (String mapping : mappings) {
      String[] parts = mapping.split("=", 2);
      if (parts.length < 2 || parts[1].isBlank()) {
        throw new Refusal("--map: takes KEY=COLUMN, such as claimed=NPV, not " + mapping);
      }
      try {
        columns = columns.mapping(parts[0].strip(), parts[1].strip());
      } catch (InvalidInputException e) {
        throw new Refusal("--" + e.getMessage());
      }
    }
    for (String heading : ignored) {
      columns = columns.ignoring(heading.strip());
    }
    return columns;
  }

  private static void print(
      String prefix, List<String> messages, long count, int most, PrintWriter err) {
    int shown = Math.min(most, messages.size());
    messages.subList(0, shown).forEach(message -> err.println(prefix + PlainText.inert(message)));
    if (count > shown) {
      err.println("... and " + (count - shown) + " more like these");
    }
    err.flush();
  }
}
