package org.arrears.internal.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.arrears.internal.results.CaseRecord;
import org.arrears.internal.results.CheckRecord;
import org.arrears.internal.results.Counts;
import org.arrears.internal.results.Results;
import org.arrears.internal.results.RunRecord;
import org.arrears.internal.results.Standing;

/** The table and the summary that end a run. */
public final class TerminalReport {
  private static final int SHORT = 24;
  private static final int LONG = 400;
  private static final int NAME_COLUMNS = 41;
  private static final String NUMBERS = " %13s %7s %10s %9s  %s";

  private final Results results;
  private final PrintWriter out;
  private final int formulaWidth;
  private final int idWidth;

  private TerminalReport(Results results, PrintWriter out) {
    this.results = results;
    this.out = out;
    formulaWidth =
        Math.max(
            7,
            results.cases().stream()
                .flatMap(c -> c.checks().stream())
                .mapToInt(c -> c.formula().length())
                .max()
                .orElse(0));
    int longestId =
        results.cases().stream().mapToInt(c -> PlainText.inert(c.id()).length()).max().orElse(0);
    idWidth = Math.max(4, Math.min(longestId, NAME_COLUMNS - formulaWidth));
  }

  /** Prints the results. A long table starts with what needs attention; a very long one is cut. */
  public static void print(Results results, PrintWriter out) {
    new TerminalReport(results, out).print();
  }

  private void print() {
    List<CaseRecord> cases = new ArrayList<>(results.cases());
    int rows = cases.stream().mapToInt(c -> c.checks().size()).sum();
    if (rows > SHORT) {
      cases.sort(
          Comparator.comparing(
              c -> c.standing().needsAttention() ? c.standing() : Standing.PASSED));
    }
    if (!cases.isEmpty()) {
      table(cases, rows);
    }
    results.omission().ifPresent(text -> out.println(PlainText.wrap("", text)));
    summary();
  }

  private void table(List<CaseRecord> cases, int rows) {
    row("case", "formula", "estimate", "+/- bp", "error bp", "adjust bp", "verdict");
    int shown = 0;
    for (CaseRecord subject : cases) {
      if (rows > LONG && shown >= (subject.standing().needsAttention() ? LONG : SHORT)) {
        break;
      }
      print(subject);
      shown += subject.checks().size();
    }
    if (shown < rows) {
      out.println(
          "... and " + (rows - shown) + " more checks, listed in results.csv and report.html");
    }
    out.println();
    out.println(
        "error: the value judged less the estimate. adjust: the exact value less the unadjusted"
            + " one.");
    Counts counts = results.counts();
    if (counts.of(Standing.REFUTED) + counts.of(Standing.OUTSIDE) + counts.of(Standing.WITHIN)
        > 0) {
      out.println(
          "refuted: failed, as the suite says it must. within, outside: measured only; does not"
              + " gate the run.");
    }
  }

  private void summary() {
    Objects.requireNonNullElse(results.regressions(), List.<String>of()).stream()
        .limit(LONG)
        .forEach(text -> out.println(PlainText.wrap("regression: ", text)));
    RunRecord run = results.run();
    out.println(
        PlainText.wrap(
            results.outcome().label() + ": ",
            String.format(
                Locale.ROOT,
                "%s (%s%% confidence, %s, %.1f s)",
                results.summary(),
                PlainText.percent(run.confidence()),
                run.sampler(),
                run.seconds())));
  }

  private void print(CaseRecord subject) {
    String id = PlainText.inert(subject.id());
    if (id.length() > idWidth) {
      out.println(id);
      id = "";
    }
    boolean first = true;
    for (CheckRecord check : subject.checks()) {
      row(
          id,
          PlainText.inert(check.formula()),
          !first ? "" : subject.bounded() ? estimate(subject) : "none",
          first && subject.bounded()
              ? PlainText.basisPoints(subject.halfWidthBp(), subject.toleranceBp(), "")
              : "",
          subject.bounded()
              ? PlainText.basisPoints(check.differenceBp(), subject.toleranceBp(), "+")
              : "",
          first ? PlainText.basisPoints(subject.adjustmentBp(), 1, "+") : "",
          check.standing().label());
      if (check.standing() != Standing.BORDERLINE) {
        check.notes().forEach(note -> out.println(PlainText.wrap("    ^ ", note)));
      }
      first = false;
    }
  }

  private void row(String... cells) {
    out.println(
        String.format(
            Locale.ROOT,
            "%-" + idWidth + "s  %-" + formulaWidth + "s" + NUMBERS,
            (Object[]) cells));
  }

  /**
   * As many decimals as show a ten-thousandth of a basis point or a hundredth of a finer tolerance,
   * and at least two.
   */
  private static String estimate(CaseRecord subject) {
    int decimals =
        (int)
            Math.max(
                2,
                Math.min(
                    10,
                    Math.round(
                        2
                            - Math.log10(
                                subject.basisPoint() * Math.min(0.01, subject.toleranceBp())))));
    String text = String.format(Locale.ROOT, "%." + decimals + "f", subject.estimate());
    return text.length() <= 13 ? text : String.format(Locale.ROOT, "%.6e", subject.estimate());
  }
}
