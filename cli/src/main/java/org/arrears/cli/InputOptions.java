package org.arrears.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.cases.Unpriced;
import org.arrears.internal.format.Findings;
import org.arrears.internal.keys.Origin;
import org.arrears.internal.keys.Reading;
import org.arrears.internal.report.PlainText;
import org.arrears.internal.suite.BookReader;
import org.arrears.validation.Case;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files of cases, and the flags that say how to read them. */
final class InputOptions {
  static final String NO_FILE = "Missing required parameter: 'FILE'; --help gives the usage";
  private static final int MOST_ERRORS = 1000;
  private static final int MOST_NOTICES = 20;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..*",
      description = "Cases, as YAML, CSV, TSV or xlsx; ORE's ore.xml; FpML; or Strata's CSV.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--models",
      paramLabel = "FILE",
      description = "Named models, as YAML or a table. May be repeated.")
  List<Path> models = new ArrayList<>();

  @Option(
      names = "--market",
      paramLabel = "FILE",
      description = "The day's curves, models and fixings, by currency and index, as YAML.")
  @Nullable Path market;

  @Option(
      names = "--scenarios",
      paramLabel = "FILE",
      description = "A table of overrides. Every case is run under each row.")
  @Nullable Path scenarios;

  @Mixin TableOptions tables = new TableOptions();

  Reading.FitUse fits = Reading.FitUse.NEEDED;
  int threads = Runtime.getRuntime().availableProcessors();
  private List<Path> prices = List.of();
  private List<Path> flows = List.of();
  private List<String> groupBy = List.of();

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
      ErrorLog err) {
    if (files.isEmpty() && (market == null || fits == Reading.FitUse.NEEDED)) {
      throw new Refusal(NO_FILE);
    }
    Batch book;
    try (ProgressBar bar = ProgressBar.ofReading(err)) {
      book = reader(flags, claims, requirement).on(threads, bar::advance).read(files);
    }
    if (book.size() <= mostHeld && !book.findings().fileBroken()) {
      book = book.expanded(requirement);
    }
    report(book.findings(), book.size() > 0, err);
    return book;
  }

  /** Prints what reading has found, and {@linkplain #settle settles} its faults. */
  void report(Findings findings, boolean goodRows, ErrorLog err) {
    List<String> notices = findings.notices();
    print(
        notice -> err.println(PlainText.inert(notice)), notices, notices.size(), MOST_NOTICES, err);
    settle(findings.errors(), findings.errors().size(), !findings.fileBroken() && goodRows, err);
  }

  /** A reader that follows these flags, and sets the given keys on every case. */
  BookReader reader(Map<String, String> flags, Reading.Claims claims, Consumer<Case> requirement) {
    Map<String, String> overrides = new LinkedHashMap<>(flags);
    overrides.putAll(tables.overrides());
    Reading reading =
        tables
            .reading(claims)
            .with(models, scenarios, overrides)
            .on(market)
            .with(fits)
            .with(new Reading.Others(tables.party, flows));
    return new BookReader(reading.with(reading.encoding(), prices, groupBy), requirement);
  }

  /** Adds what only a command that judges and reports has flags for. */
  void judging(List<Path> claimFiles, List<Path> flowFiles, List<String> groups) {
    flows = flowFiles;
    prices = claimFiles;
    groupBy = groups;
  }

  /** Prints faults that came after the reading. */
  static void print(List<String> faults, ErrorLog err) {
    print(err::error, faults, faults.size(), MOST_ERRORS, err);
  }

  /** Reads the files for a command that holds every case. */
  Batch readWhole(String command, Consumer<Case> requirement, ErrorLog err) {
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
    List<String> faults = new ArrayList<>();
    for (Unpriced trade : book.unpriced()) {
      String place = Origin.place(trade.origin().source(), trade.id());
      book.findings().rowError(place, trade.reason());
      faults.add(place + ": " + trade.reason());
    }
    print(faults, err);
    return book;
  }

  /**
   * Prints those of the {@code count} faults that are given.
   *
   * @throws Refusal if there are any, unless the user wants to keep going with good rows
   */
  void settle(List<String> faults, long count, boolean goodRows, ErrorLog err) {
    print(err::error, faults, count, MOST_ERRORS, err);
    if (count > 0 && !(keepGoing && goodRows)) {
      throw new Refusal(
          count
              + (count == 1 ? " problem" : " problems")
              + " in the input, so nothing was run"
              + (goodRows ? "; --keep-going runs the good rows" : ""));
    }
  }

  private static void print(
      Consumer<String> printer, List<String> messages, long count, int most, ErrorLog err) {
    int shown = Math.min(most, messages.size());
    messages.subList(0, shown).forEach(printer);
    if (count > shown) {
      err.println("... and " + (count - shown) + " more like these");
    }
    err.flush();
  }
}
