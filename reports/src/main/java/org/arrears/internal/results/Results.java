package org.arrears.internal.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.cases.Slice;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Notice;
import org.arrears.internal.keys.ReportHeader;
import org.arrears.internal.market.MarketData;
import org.arrears.model.Curve;
import org.jspecify.annotations.Nullable;

/**
 * All that a run found.
 *
 * @param curves each curve that a case names, by the name in its inputs
 * @param tables each other table that a case names, likewise
 * @param rejected the faults of rows that got no verdict
 * @param notices the warnings and notices that reading gave
 * @param regressions how the run differs from its baseline; null if it had none
 * @param parts null if {@code cases} and {@code rejected} are whole; otherwise they hold only the
 *     first of what needs attention
 * @param share how many cases there are here, if others that shared the run's confidence are
 *     elsewhere
 * @param topics those of the notices that a report shows in a place of their own
 */
public record Results(
    int formatVersion,
    RunRecord run,
    List<CaseRecord> cases,
    Map<String, List<Curve.Pillar>> curves,
    Map<String, List<Map<String, Object>>> tables,
    List<String> rejected,
    List<String> notices,
    @Nullable List<String> regressions,
    @Nullable Parts parts,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer share,
    ReportHeader brief,
    List<Notice> topics) {
  /** The version of results.json that this release writes. */
  public static final int FORMAT_VERSION = 1;

  private static final int MOST_NAMED = 40;

  /** Checks that no part is missing, but for those that release 1 did not write. */
  public Results {
    Objects.requireNonNull(run, "run is missing");
    cases = List.copyOf(Objects.requireNonNull(cases, "cases is missing"));
    curves = new TreeMap<>(Objects.requireNonNull(curves, "curves is missing"));
    tables = new TreeMap<>(Objects.requireNonNullElse(tables, Map.of()));
    rejected = List.copyOf(Objects.requireNonNull(rejected, "rejected is missing"));
    notices = List.copyOf(Objects.requireNonNullElse(notices, List.of()));
    brief = Objects.requireNonNullElse(brief, ReportHeader.NONE);
    if (topics == null) {
      topics = Untyped.topics(notices);
      cases = cases.stream().map(Untyped::withCause).toList();
    }
  }

  /** The whole results of a batch, with no baseline. */
  public Results(RunRecord run, List<CaseRecord> cases, Batch batch, List<String> rejected) {
    this(
        FORMAT_VERSION,
        run,
        cases,
        batch.market().curves(),
        batch.market().tables(),
        rejected,
        batch.findings().notices(),
        null,
        null,
        null,
        batch.brief(),
        batch.findings().topics());
  }

  /**
   * Where the whole results of a large run are.
   *
   * @param folder the folder of parts, beside results.json
   * @param counts over all the parts
   */
  public record Parts(String folder, int files, Counts counts) {
    /** Checks that nothing is missing. */
    public Parts {
      Objects.requireNonNull(folder, "folder is missing");
      Objects.requireNonNull(counts, "counts is missing");
    }
  }

  /** The cases, as data from which they can be built again. */
  public Slice slice() {
    return new Slice(
        cases.stream().map(c -> new Slice.Inputs(c.id(), c.origin(), 0)).toList(),
        List.of(),
        new MarketData(curves, tables));
  }

  /** These results, as the summary of a run in parts. */
  public Results summarising(Parts whole) {
    return new Results(
        formatVersion,
        run,
        cases,
        curves,
        tables,
        rejected,
        notices,
        regressions,
        whole,
        share,
        brief,
        topics);
  }

  /**
   * These results, with their findings grouped by more columns, and their total in a currency
   * unless that is empty.
   */
  public Results reported(List<String> columns, String currency) {
    return new Results(
        formatVersion,
        run,
        cases,
        curves,
        tables,
        rejected,
        notices,
        regressions,
        parts,
        share,
        brief.groupedBy(columns).totalling(currency, Map.of()),
        topics);
  }

  /** These results, as all that there are to be in this file, however large the run. */
  public Results asShare() {
    return new Results(
        formatVersion,
        run,
        cases,
        curves,
        tables,
        rejected,
        notices,
        regressions,
        parts,
        cases.size() < run.size() ? cases.size() : null,
        brief,
        topics);
  }

  /** These results, having taken this long, and set against a baseline if there is one. */
  public Results finished(double seconds, @Nullable Results baseline) {
    return new Results(
        formatVersion,
        run.lasting(seconds),
        cases,
        curves,
        tables,
        rejected,
        notices,
        baseline == null ? null : Baseline.regressions(baseline, cases),
        parts,
        share,
        brief,
        topics);
  }

  /** The counts over the whole run. */
  public Counts counts() {
    return parts != null ? parts.counts() : listed();
  }

  /** The counts over the cases that are here. */
  Counts listed() {
    return Counts.of(cases, rejected.size());
  }

  /** The user's own columns, in the order in which the cases first have them. */
  public List<String> extraColumns() {
    return cases.stream().flatMap(subject -> subject.extra().keySet().stream()).distinct().toList();
  }

  /** The words that open a report. A run with no claims has not passed as a book does. */
  public String headline() {
    return outcome() == Outcome.PASSED && Objects.equals(counts().claims(), 0L)
        ? "NO PRICE JUDGED"
        : outcome().label();
  }

  /** The worst thing that happened. A run that judged nothing has not passed. */
  public Outcome outcome() {
    Counts counts = counts();
    if (counts.rejected() > 0) {
      return Outcome.BAD_INPUT;
    }
    if (counts.of(CheckStatus.FAILED) + counts.of(CheckStatus.NOT_REFUTED) > 0
        || (regressions != null && !regressions.isEmpty())) {
      return Outcome.FAILED;
    }
    return counts.of(CheckStatus.OPEN) + counts.of(CheckStatus.UNJUDGED) > 0 || counts.judged() == 0
        ? Outcome.INCONCLUSIVE
        : Outcome.PASSED;
  }

  /** The counts, in words. It is written to the file, and worked out afresh when that is read. */
  @JsonProperty(value = "summary", access = JsonProperty.Access.READ_ONLY)
  public String summary() {
    long standIns = cases.stream().filter(CaseRecord::hasStandIn).count();
    return counts().inWords()
        + (standIns == 0
            ? ""
            : "; "
                + (parts == null ? "" : "at least ")
                + Counts.quantity(standIns, "case")
                + " judged on a stand-in model, not yours")
        + unreadColumns()
        + (regressions == null ? "" : "; " + Counts.quantity(regressions.size(), "regression"));
  }

  private String unreadColumns() {
    List<String> headings =
        topics.stream()
            .filter(notice -> notice.topic() == Notice.Topic.UNREAD_COLUMN)
            .map(Notice::text)
            .distinct()
            .toList();
    return headings.isEmpty()
        ? ""
        : "; "
            + Counts.quantity(headings.size(), "column")
            + " not read: "
            + headings.stream()
                .limit(MOST_NAMED)
                .map(BadText::quote)
                .collect(Collectors.joining(", "))
            + (headings.size() > MOST_NAMED ? ", ..." : "");
  }

  /** For a run in parts, says what is listed here and where the rest is. */
  public Optional<String> omission() {
    return Optional.ofNullable(parts)
        .map(
            whole ->
                "Only cases that need attention are listed ("
                    + cases.size()
                    + "). Every result is in the "
                    + Counts.quantity(whole.files(), "part")
                    + " in "
                    + whole.folder()
                    + ".");
  }
}
