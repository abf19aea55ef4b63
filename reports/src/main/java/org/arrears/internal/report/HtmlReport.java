package org.arrears.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arrears.internal.format.Notice;
import org.arrears.internal.keys.ReportHeader;
import org.arrears.internal.market.MarketData;
import org.arrears.internal.results.CaseRecord;
import org.arrears.internal.results.CheckRecord;
import org.arrears.internal.results.CheckStatus;
import org.arrears.internal.results.Results;
import org.arrears.internal.results.RunRecord;
import org.arrears.model.Curve;
import org.arrears.validation.Claim;
import org.arrears.validation.Verdict;

/**
 * The report for a reviewer: one file that needs no network. The conclusion, the failures and the
 * method are plain HTML; the table and the charts are drawn from the results that the file embeds.
 */
public final class HtmlReport {

  private static final int MOST_LISTED = 50;
  private static final int MOST_CURVES = 12;
  private static final int MOST_PILLARS = 2000;

  /** The most bytes of results that the page embeds, which keeps it under 20 MB. */
  private static final long MOST_EMBEDDED = 15_000_000;

  private HtmlReport() {}

  /** Writes report.html. */
  public static void write(Results results, Writer out) throws IOException {
    HtmlPage page = new HtmlPage(out);
    List<String> embedded = embedded(results.cases());
    Map<String, Object> view = view(results);
    view.put(
        "cut",
        embedded.size() < results.cases().size()
            ? embedded.size() + " of the " + results.cases().size()
            : null);
    page.open(HtmlReport.class, "report.mustache", view);
    page.data("standings", standings().stream());
    page.embed("cases", embedded);
    FitTables fitted = new FitTables(results.tables());
    page.data("quote-data", fitted.curves().stream().limit(MOST_CURVES));
    page.data(
        "fit-data",
        fitted.fits().stream()
            .sorted(Comparator.comparing(fit -> fit.rows().get(0).containsKey("volatility")))
            .limit(MOST_CURVES));
    page.data(
        "curve-data",
        results.curves().entrySet().stream()
            .limit(MOST_CURVES)
            .map(
                curve ->
                    Map.of(
                        "name",
                        curve.getKey(),
                        "pillars",
                        thinned(curve.getValue()),
                        "reading",
                        reading(results, curve.getKey()))));
    page.close(
        HtmlReport.class,
        "data",
        "charts",
        "sweeps",
        "periods",
        "flows",
        "exercise",
        "curves",
        "fits",
        "page");
  }

  /** A case, the standing of each of its checks, and its row in the table of trades. */
  private static List<Object> item(CaseRecord subject) {
    Finding finding = Finding.of(subject);
    return List.of(
        subject,
        subject.checks().stream().map(CheckRecord::standing).toList(),
        Arrays.asList(
            finding.check() == null ? -1 : subject.checks().indexOf(finding.check()),
            Finding.product(subject),
            Finding.currency(subject),
            Finding.notional(subject),
            Tally.isMoney(subject),
            finding.cause()));
  }

  /**
   * The JSON of as many cases as fit, in the book's order. Those that need attention are taken
   * first.
   */
  private static List<String> embedded(List<CaseRecord> cases) throws IOException {
    IdentityHashMap<CaseRecord, String> taken = new IdentityHashMap<>();
    long left = MOST_EMBEDDED;
    for (CaseRecord subject : cases.stream().sorted(TerminalReport.WORST_FIRST).toList()) {
      String json = HtmlPage.json(item(subject));
      left -= json.getBytes(StandardCharsets.UTF_8).length;
      if (left < 0) {
        break;
      }
      taken.put(subject, json);
    }
    return cases.stream().map(taken::get).filter(Objects::nonNull).toList();
  }

  private static List<Curve.Pillar> thinned(List<Curve.Pillar> pillars) {
    return IntStream.range(0, pillars.size())
        .filter(i -> i % (1 + pillars.size() / MOST_PILLARS) == 0)
        .mapToObj(pillars::get)
        .toList();
  }

  /** The notice of how a curve's file was read. */
  private static String reading(Results results, String curve) {
    return results.topics().stream()
        .filter(
            notice -> notice.topic() == Notice.Topic.CURVE_READING && notice.place().equals(curve))
        .map(Notice::text)
        .findFirst()
        .orElse("");
  }

  /** The tables of claims: by currency, by cause, and by each of the user's columns. */
  private static List<Map<String, Object>> tallies(Results results) {
    List<Map<String, Object>> tables = new ArrayList<>();
    List<CaseRecord> cases = results.cases();
    List<Tally> byCurrency = Tally.of(cases, subject -> "");
    tally(tables, "money", "Errors in money", "", byCurrency);
    Tally.totalInWords(byCurrency, results.brief())
        .ifPresent(total -> tables.get(0).put("total", total));
    tally(
        tables,
        "causes",
        "Findings by cause",
        "Likely cause",
        Tally.of(
            cases.stream()
                .filter(
                    subject ->
                        subject
                            .check(Claim.NAME)
                            .filter(claim -> claim.verdict() != Verdict.PASS)
                            .isPresent())
                .toList(),
            Tally::cause));
    for (String column : results.brief().groupBy()) {
      tally(
          tables,
          "groups",
          "Findings by " + column,
          column,
          Tally.of(
              cases, subject -> ReportHeader.valueOf(column, subject.origin()).orElse("(none)")));
    }
    return tables;
  }

  private static void tally(
      List<Map<String, Object>> tables,
      String kind,
      String title,
      String column,
      List<Tally> tallies) {
    Map<String, Object> table =
        new HashMap<>(
            Map.of("kind", kind, "title", title, "column", column, "named", !column.isEmpty()));
    section(table, "rows", tallies.stream().map(Tally::shown).toList());
    if (!tallies.isEmpty()) {
      tables.add(table);
    }
  }

  private static Map<String, Object> view(Results results) {
    RunRecord run = results.run();

    Map<String, Object> view = new HashMap<>();

    view.put("outcome", results.headline());
    view.put(
        "prices",
        results.counts().byVerdict().entrySet().stream()
            .map(
                part ->
                    Map.of(
                        "word",
                        part.getKey(),
                        "count",
                        part.getValue(),
                        "kind",
                        part.getValue() == 0 ? "none" : part.getKey().replace(' ', '-')))
            .toList());
    view.put("dates", Basis.dates(results.cases()));
    view.put("tolerances", Basis.tolerances(results.cases()));
    section(view, "models", Basis.models(results.cases()));
    view.put("outcomeClass", results.headline().replace(' ', '_'));
    view.put("conclusion", conclusion(results));
    view.put("summary", results.summary());
    results.omission().ifPresent(text -> view.put("omission", text));
    view.put("confidence", PlainText.percent(run.confidence()));
    view.put("run", run);
    Map<String, Long> samplers =
        results.cases().stream()
            .filter(CaseRecord::priced)
            .collect(
                Collectors.groupingBy(
                    c -> Objects.requireNonNullElse(c.sampler(), run.sampler()),
                    Collectors.counting()));
    long stepped = results.cases().stream().filter(c -> c.timeStepBias() != null).count();
    view.put("stepped", stepped > 0 ? stepped : null);
    long bracketed = results.cases().stream().filter(c -> c.exercise() != null).count();
    view.put("bracketed", bracketed > 0 ? bracketed : null);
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
    Map.of(
            "heading",
            results.brief().title(),
            "purpose",
            results.brief().purpose(),
            "system",
            results.brief().system())
        .forEach((key, text) -> view.put(key, text.isEmpty() ? null : text));
    view.put("tallies", tallies(results));
    view.put("assumptions", Coverage.assumptions(results.cases()));
    view.put("unjudged", Coverage.unjudged(results.cases()));
    view.put(
        "unjoined",
        results.topics().stream()
            .filter(notice -> notice.topic() == Notice.Topic.UNJUDGED_PRICES)
            .map(notice -> PlainText.inert(notice.place() + ": " + notice.text()))
            .limit(MOST_LISTED)
            .toList());
    view.put(
        "moreCurves",
        results.curves().size() > MOST_CURVES ? results.curves().size() - MOST_CURVES : null);
    long fits = results.tables().values().stream().filter(MarketData::isOfFit).count();
    view.put("moreFits", fits > MOST_CURVES ? fits - MOST_CURVES : null);
    section(view, "failures", failures(results));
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

  /** What a reader with no JavaScript sees in place of the table of trades. */
  private static List<String> failures(Results results) {
    return results.cases().stream()
        .filter(subject -> subject.standing().needsAttention())
        .sorted(TerminalReport.WORST_FIRST)
        .limit(MOST_LISTED)
        .map(Finding::of)
        .map(
            finding ->
                PlainText.inert(
                    finding.subject().id()
                        + ": "
                        + finding.standing().label()
                        + ". "
                        + finding.cause()))
        .toList();
  }

  private static String conclusion(Results results) {
    Map<String, Long> prices = results.counts().byVerdict();
    return switch (results.outcome()) {
      case PASSED ->
          prices.isEmpty()
              ? "No case has a claim, so this says nothing of your prices. All else came out as"
                  + " expected."
              : "Every check came out as expected.";
      case FAILED ->
          prices.getOrDefault("wrong", 0L) > 0
              ? "At least one price is wrong."
              : "At least one check did not come out as expected.";
      case INCONCLUSIVE -> "Nothing failed, but something is undecided or was not judged.";
      case BAD_INPUT, BROKEN -> "Some rows got no verdict, so this run is incomplete.";
    };
  }

  private record Legend(CheckStatus name, String label, boolean attention) {}

  private static List<Legend> standings() {
    return Arrays.stream(CheckStatus.values())
        .map(s -> new Legend(s, s.label(), s.needsAttention()))
        .toList();
  }
}
