package org.arrears.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.arrears.internal.results.CaseRecord;
import org.arrears.internal.results.CheckRecord;
import org.arrears.internal.results.Outcome;
import org.arrears.internal.results.Results;
import org.arrears.internal.results.RunRecord;
import org.arrears.internal.results.Standing;

/**
 * The report for a reviewer: one file that needs no network. The conclusion, the failures and the
 * method are plain HTML; the table and the charts are drawn from the results that the file embeds.
 */
public final class HtmlReport {

  private static final int MOST_LISTED = 50;

  private HtmlReport() {}

  /** Writes report.html. */
  public static void write(Results results, Writer out) throws IOException {
    HtmlPage page = new HtmlPage(out);
    page.open(HtmlReport.class, "report.mustache", view(results));
    page.data("standings", standings().stream());
    page.data(
        "cases",
        results.cases().stream()
            .map(
                subject ->
                    List.of(
                        subject, subject.checks().stream().map(CheckRecord::standing).toList())));
    page.close(HtmlReport.class, "data", "charts", "sweeps", "periods", "page");
  }

  private static Map<String, Object> view(Results results) {
    RunRecord run = results.run();
    List<Map<String, Object>> failures = failures(results);
    Map<String, Object> view = new HashMap<>();

    view.put("outcome", results.outcome().label());
    view.put("outcomeClass", results.outcome().name());
    view.put("conclusion", conclusion(results.outcome()));
    view.put("summary", results.summary());
    results.omission().ifPresent(text -> view.put("omission", text));
    view.put("confidence", PlainText.percent(run.confidence()));
    view.put("run", run);
    Map<String, Long> samplers =
        results.cases().stream()
            .collect(
                Collectors.groupingBy(
                    c -> Objects.requireNonNullElse(c.sampler(), run.sampler()),
                    Collectors.counting()));
    long stepped = results.cases().stream().filter(c -> c.timeStepBias() != null).count();
    view.put("stepped", stepped > 0 ? stepped : null);
    view.put("someExact", stepped < results.cases().size());
    view.put("lattice", samplers.get("lattice"));
    view.put("sobol", samplers.get("sobol"));
    view.put("pseudo", run.sampler().equals("pseudo") || run.sampler().equals("antithetic"));
    view.put("seconds", String.format(Locale.ROOT, "%.1f", run.seconds()));
    view.put(
        "files",
        run.files().entrySet().stream()
            .map(file -> Map.of("name", file.getKey(), "hash", file.getValue()))
            .toList());
    section(view, "failures", failures);
    section(view, "notices", results.notices().stream().map(PlainText::inert).toList());
    section(view, "rejected", results.rejected());
    section(view, "regressions", Objects.requireNonNullElse(results.regressions(), List.of()));
    return view;
  }

  private static void section(Map<String, Object> view, String name, List<?> items) {
    if (!items.isEmpty()) {
      view.put(
          name,
          Map.of(
              "items",
              items.subList(0, Math.min(MOST_LISTED, items.size())),
              "more",
              items.size() > MOST_LISTED ? List.of(items.size() - MOST_LISTED) : List.of()));
    }
  }

  private static List<Map<String, Object>> failures(Results results) {
    List<Map<String, Object>> failures = new ArrayList<>();
    for (Standing standing : Standing.needingAttention()) {
      for (CaseRecord subject : results.cases()) {
        subject.checks().stream()
            .filter(check -> check.standing() == standing)
            .forEach(
                check ->
                    failures.add(
                        Map.of(
                            "id",
                            PlainText.inert(subject.id()),
                            "formula",
                            check.formula(),
                            "standing",
                            standing,
                            "label",
                            standing.label(),
                            "error",
                            subject.bounded()
                                ? PlainText.basisPoints(
                                    check.differenceBp(), subject.toleranceBp(), "+")
                                : "",
                            "halfWidth",
                            subject.bounded()
                                ? PlainText.basisPoints(
                                    subject.halfWidthBp(), subject.toleranceBp(), "")
                                : "no bound",
                            "notes",
                            String.join("; ", check.notes()))));
      }
    }
    return failures;
  }

  private static String conclusion(Outcome outcome) {
    return switch (outcome) {
      case PASSED -> "Every check came out as expected.";
      case FAILED -> "At least one check did not come out as expected.";
      case INCONCLUSIVE -> "Nothing failed, but something is undecided or nothing could be judged.";
      case BAD_INPUT, BROKEN -> "Some rows got no verdict, so this run is incomplete.";
    };
  }

  private record Legend(Standing name, String label, boolean attention) {}

  private static List<Legend> standings() {
    return Arrays.stream(Standing.values())
        .map(s -> new Legend(s, s.label(), s.needsAttention()))
        .toList();
  }
}
