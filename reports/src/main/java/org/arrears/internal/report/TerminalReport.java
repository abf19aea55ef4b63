package org.arrears.internal.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arrears.internal.results.CaseRecord;
import org.arrears.internal.results.CheckRecord;
import org.arrears.internal.results.CheckStatus;
import org.arrears.internal.results.Counts;
import org.arrears.internal.results.Results;
import org.arrears.internal.results.RunRecord;
import org.arrears.validation.Claim;

/** The table and the summary that end a run. */
public final class TerminalReport {
  private static final Comparator<CaseRecord> BY_STANDING =
      Comparator.comparing(c -> c.standing().needsAttention() ? c.standing() : CheckStatus.PASSED);

  /**
   * What needs attention comes first, and of that the largest errors. The rest keep their order.
   */
  static final Comparator<CaseRecord> WORST_FIRST =
      BY_STANDING.thenComparingDouble(c -> -largestError(c));

  private static final int SHORT = 24;

  /** From this many checks on, a run is shown in one screen. */
  private static final int LARGE = 50;

  private static final int FEW = 6;
  private static final int SCREEN_LINES = 10;
  private static final int SCREEN_TALLIES = 3;
  private static final int NAME_COLUMNS = 41;
  private static final String NUMBERS = " %13s %7s %10s %9s  %s";

  private final Results results;
  private final PrintWriter out;
  private final int formulaWidth;
  private final int idWidth;

  private final boolean all;

  private TerminalReport(Results results, boolean all, PrintWriter out) {
    this.all = all;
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

  /**
   * Prints the results. A long table starts with what needs attention; a large run shows no more
   * than that, unless {@code all} is set.
   */
  public static void print(Results results, boolean all, PrintWriter out) {
    new TerminalReport(results, all, out).print();
  }

  private static double largestError(CaseRecord subject) {
    double largest = 0;
    for (CheckRecord check : subject.checks()) {
      Double error = check.standing().needsAttention() ? Tally.error(subject, check) : null;
      largest = Math.max(largest, error == null ? 0 : Math.abs(error));
    }
    return largest;
  }

  private void print() {
    List<CaseRecord> cases =
        new ArrayList<>(
            results.cases().stream().map(this::judged).filter(c -> !c.checks().isEmpty()).toList());
    int rows = cases.stream().mapToInt(c -> c.checks().size()).sum();
    if (rows > SHORT) {
      // The order of size matters only where some failures will not be shown.
      cases.sort(!all && rows > LARGE && needingAttention() > FEW ? WORST_FIRST : BY_STANDING);
    }
    if (rows > LARGE && !all) {
      screen(cases);
    } else if (!cases.isEmpty()) {
      table(cases);
    }
    money();
    unjudged();
    results.omission().ifPresent(text -> out.println(PlainText.wrap("", text)));
    summary();
  }

  private CaseRecord judged(CaseRecord subject) {
    List<CheckRecord> shown =
        subject.checks().stream()
            .filter(
                check ->
                    check.standing() != CheckStatus.UNJUDGED
                        && (all || !Finding.isAside(subject, check)))
            .toList();
    return shown.size() == subject.checks().size() ? subject : subject.withChecks(shown);
  }

  /** The prices that were not judged, by their reasons. */
  private void unjudged() {
    List<String> lines = Coverage.unpriced(results.cases(), all ? Integer.MAX_VALUE : FEW);
    lines.stream()
        .limit(all ? Long.MAX_VALUE : SCREEN_LINES)
        .forEach(line -> out.println(PlainText.wrap("NOT JUDGED: ", line)));
    if (!all && lines.size() > SCREEN_LINES) {
      out.println("... and " + (lines.size() - SCREEN_LINES) + " more reasons; --all prints them.");
    }
  }

  /** The worst checks, and what the claims' errors come to. */
  private void screen(List<CaseRecord> cases) {
    int shown = 0;
    int lines = 0;
    long attention = needingAttention();
    // A few failures are all shown, and then need no summary of their causes.
    boolean few = attention <= FEW;
    for (CaseRecord subject : cases) {
      if ((!few && lines >= SCREEN_LINES) || !subject.standing().needsAttention()) {
        break;
      }
      if (shown == 0) {
        heading();
      }
      List<CheckRecord> checks =
          subject.checks().stream().filter(check -> check.standing().needsAttention()).toList();
      lines += print(subject, checks);
      shown += checks.size();
    }
    out.println(
        (attention > shown
                ? "... and " + (attention - shown) + " more that need attention"
                : shown == 0
                    ? (results.counts().of(CheckStatus.UNJUDGED) > 0
                        ? "No check has failed"
                        : "No check needs attention")
                    : "No other check needs attention")
            + ". All are in results.csv; --all prints them.");
    List<CaseRecord> failed =
        cases.stream()
            .filter(
                c ->
                    c.check(Claim.NAME)
                        .filter(claim -> claim.standing() == CheckStatus.FAILED)
                        .isPresent())
            .toList();
    failed.stream()
        .collect(Collectors.groupingBy(Tally::cause, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .limit(few ? 0 : SCREEN_TALLIES)
        .forEach(
            cause -> out.println(PlainText.wrap(cause.getValue() + " failed: ", cause.getKey())));
  }

  private void money() {
    List<Tally> byCurrency = Tally.of(results.cases(), subject -> "");
    List<String> sums =
        byCurrency.stream()
            .filter(tally -> tally.gross() > 0)
            .map(tally -> Tally.money(tally.net(), "+", tally.claimed()) + " " + tally.currency())
            .toList();
    if (byCurrency.stream().filter(tally -> tally.gross() > 0).mapToLong(Tally::failed).sum() > 1
        || (!sums.isEmpty() && !results.brief().currency().isEmpty())) {
      out.println(
          PlainText.wrap(
              "net error of the wrong prices: ",
              Stream.concat(sums.stream(), Tally.totalInWords(byCurrency, results.brief()).stream())
                  .collect(Collectors.joining("; "))));
    }
  }

  private long needingAttention() {
    return results.cases().stream()
        .flatMap(c -> c.checks().stream())
        .filter(
            check -> check.standing().needsAttention() && check.standing() != CheckStatus.UNJUDGED)
        .count();
  }

  private void heading() {
    row("case", "formula", "estimate", "+/- bp", "error bp", "adjust bp", "verdict");
  }

  private void table(List<CaseRecord> cases) {
    heading();
    cases.forEach(subject -> print(subject, subject.checks()));
    out.println();
    out.println(
        "error: the value judged less the estimate. adjust: the exact value less the unadjusted"
            + " one.");
    Counts counts = results.counts();
    if (counts.of(CheckStatus.REFUTED)
            + counts.of(CheckStatus.OUTSIDE)
            + counts.of(CheckStatus.WITHIN)
        > 0) {
      out.println(
          "refuted: failed, as the suite says it must. within, outside: measured only; does not"
              + " affect the exit status.");
    }
  }

  private void summary() {
    Objects.requireNonNullElse(results.regressions(), List.<String>of()).stream()
        .limit(all ? Long.MAX_VALUE : LARGE)
        .forEach(text -> out.println(PlainText.wrap("regression: ", text)));
    RunRecord run = results.run();
    out.println(
        PlainText.wrap(
            results.headline() + ": ",
            String.format(
                Locale.ROOT,
                "%s (%s%% confidence, %s, %.1f s)",
                results.summary(),
                PlainText.percent(run.confidence()),
                run.sampler(),
                run.seconds())));
  }

  /** Prints some of a case's checks, and gives about how many lines that took. */
  private int print(CaseRecord subject, List<CheckRecord> checks) {
    int lines = 0;
    String id = PlainText.inert(subject.id());
    if (id.length() > idWidth) {
      lines++;
      out.println(id);
      id = "";
    }
    boolean first = true;
    for (CheckRecord check : checks) {
      lines +=
          1 + check.notes().stream().mapToInt(note -> 1 + note.length() / PlainText.WIDTH).sum();
      row(
          id,
          PlainText.inert(check.formula()),
          !first ? "" : subject.bounded() ? estimate(subject) : subject.priced() ? "none" : "",
          first && subject.bounded()
              ? PlainText.basisPoints(subject.halfWidthBp(), subject.toleranceBp(), "")
              : "",
          subject.bounded()
              ? PlainText.basisPoints(check.differenceBp(), subject.toleranceBp(), "+")
              : "",
          first ? PlainText.basisPoints(subject.adjustmentBp(), 1, "+") : "",
          check.standing().label());
      if (check.formula().equals(Claim.NAME) && check.standing() == CheckStatus.FAILED) {
        Finding.inMoney(subject, check).ifPresent(text -> out.println("    ^ " + text));
        lines++;
      }
      if (check.standing() != CheckStatus.BORDERLINE) {
        check.notes().forEach(note -> out.println(PlainText.wrap("    ^ ", note)));
      }
      first = false;
    }
    return lines;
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
