package org.arrears.internal.cases;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.arrears.contract.Leg;
import org.arrears.contract.Trade;
import org.arrears.internal.estimation.Workers;
import org.arrears.internal.flows.Flows;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.format.Packed;
import org.arrears.internal.format.Shared;
import org.arrears.internal.keys.Currencies;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.MarketEntries;
import org.arrears.internal.keys.Origin;
import org.arrears.internal.keys.Row;
import org.arrears.internal.market.Kept;
import org.arrears.internal.market.MarketFiles;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.table.Fields;
import org.arrears.internal.trade.CaseParser;
import org.arrears.internal.trade.LikelyMistakes;
import org.arrears.internal.trade.MarketRows;
import org.arrears.internal.trade.TradeRows;
import org.arrears.internal.trade.UnreadColumns;
import org.arrears.validation.Case;
import org.arrears.validation.Claim;
import org.jspecify.annotations.Nullable;

/** Makes the entries of one run from its rows, and records each fault. */
public final class RowParser {
  private final MarketFiles files;
  private final Shared shared;
  private final Findings findings;
  private final Consumer<Case> requirement;
  private final UnreadColumns unread;
  private final LikelyMistakes mistakes;
  private final Map<String, String> places = new HashMap<>();
  private final List<Unpriced> unpriced = new ArrayList<>();

  public RowParser(MarketFiles files, Findings findings, Consumer<Case> requirement) {
    this(files, findings, requirement, new Shared(), new LikelyMistakes(files));
  }

  private RowParser(
      MarketFiles files,
      Findings findings,
      Consumer<Case> requirement,
      Shared shared,
      LikelyMistakes mistakes) {
    this.files = files;
    this.findings = findings;
    this.requirement = requirement;
    this.shared = shared;
    this.mistakes = mistakes;
    unread = new UnreadColumns(findings);
  }

  /**
   * The entries of some cases, as {@link #parse} gives them one by one. Most need nothing that the
   * run has not read already, and have no fault, so they are made side by side. The rest are then
   * made in their turn.
   */
  List<Optional<Batch.Entry>> parseAll(List<List<Row>> cases, Workers workers) {
    RowParser[] apart = new RowParser[cases.size()];
    Batch.@Nullable Entry[] made = new Batch.Entry[cases.size()];
    files
        .kept()
        .frozen(
            () ->
                workers.forEach(
                    cases.size(),
                    i -> {
                      apart[i] =
                          new RowParser(files, new Findings(), requirement, shared, mistakes);
                      try {
                        made[i] = apart[i].parse(cases.get(i)).orElse(null);
                      } catch (Kept.NotYet e) {
                        made[i] = null;
                      }
                    }));
    List<Optional<Batch.Entry>> entries = new ArrayList<>();
    for (int i = 0; i < made.length; i++) {
      Batch.Entry entry = made[i];
      boolean sound =
          entry != null
              && apart[i].findings.faults() == 0
              && places.putIfAbsent(entry.subject().id(), entry.origin().source()) == null;
      if (sound) {
        findings.addNotices(apart[i].findings);
      }
      entries.add(sound ? Optional.ofNullable(entry) : parse(cases.get(i)));
    }
    return entries;
  }

  /** The trades so far that cannot be priced, and that stop nothing. */
  public List<Unpriced> unpriced() {
    return unpriced;
  }

  /** The entry of one row, or of the rows that are one trade's legs. */
  public Optional<Batch.Entry> parse(List<Row> written) {
    String id = written.get(0).id() + written.get(0).idSuffix();
    List<Row> rows =
        TradeRows.joined(
                written, (row, cause) -> findings.rowError(Origin.place(row.place(), id), cause))
            .orElse(null);
    if (rows == null) {
      return Optional.empty();
    }
    Row first = rows.get(0);
    String earlier = places.putIfAbsent(id, first.place());
    if (earlier != null) {
      findings.rowError(
          Origin.place(first.place(), id),
          "id: is a duplicate: "
              + earlier
              + " has it too"
              + (first.isLeg() ? "; the legs of one trade each need a leg" : ""));
    }
    Cell said = first.cells().get(Keys.NOT_PRICED);
    boolean onlyFlows =
        first.cells().containsKey(Keys.FLOWS)
            && first.isLeg()
            && first.market() == null
            && Collections.disjoint(first.cells().keySet(), Keys.MODEL_KEYS);
    String reason = said != null ? said.text() : onlyFlows ? Unpriced.NO_MARKET : "";
    if (reason.isEmpty()) {
      Findings own = said == null ? findings : new Findings();
      Optional<Batch.Entry> entry = onMarket(id, rows, own).flatMap(laid -> entry(id, laid, own));
      if (said != null) {
        findings.addNotices(own);
      }
      if (said == null || entry.isPresent()) {
        return entry.filter(any -> earlier == null);
      }
      reason =
          own.errors().stream()
              .findFirst()
              .map(error -> error.substring(error.indexOf(id + "): ") + id.length() + 3))
              .orElse("its market could not be read");
    }
    if (earlier == null) {
      unpriced(id, rows.stream().map(Unpriced::withoutMarket).toList(), reason)
          .ifPresent(unpriced::add);
    }
    return Optional.empty();
  }

  private Optional<List<Row>> onMarket(String id, List<Row> rows, Findings into) {
    MarketEntries market = rows.get(0).market();
    return market == null ? Optional.of(rows) : new MarketRows(market, files, into, id).under(rows);
  }

  private Optional<Unpriced> unpriced(String id, List<Row> rows, String reason) {
    Read read = new Read(id, rows, findings);
    Fields fields = read.all.get(0);
    List<Terms> legs = Unpriced.legs(read.all, files).orElse(null);
    Double claim = fields.has(Claim.NAME) ? fields.number(Claim.NAME) : null;
    double tolerance = fields.number("tolerance_bp", Case.DEFAULT_TOLERANCE_BP);
    fields.skip(Keys.FLOWS);
    fields.clean().put(Keys.NOT_PRICED, reason);
    Flows flows =
        legs == null || legs.isEmpty()
            ? null
            : flows(
                fields,
                legs,
                tolerance * 1e-4 * legs.stream().mapToDouble(Terms::size).max().orElse(1));
    return !read.isUnderstood(legs) || legs == null || fields.faults() > 0
        ? Optional.empty()
        : Optional.of(new Unpriced(id, read.origin(), reason, legs, claim, flows));
  }

  private @Nullable Flows flows(Fields fields, List<Terms> legs, double tolerance) {
    return fields
        .optional(
            Keys.FLOWS,
            cell ->
                files
                    .kept()
                    .table(cell.text())
                    .orElseThrow(() -> new BadText(cell.text(), "is not among the stored tables")),
            (cell, rows) -> cell.text())
        .map(
            rows ->
                new Flows(
                    legs,
                    rows,
                    Optional.ofNullable(fields.clean().get("valuation_date"))
                        .map(day -> LocalDate.parse(day.toString()))
                        .orElse(null),
                    Currencies.code(fields.clean()).orElse(""),
                    tolerance))
        .orElse(null);
  }

  private Optional<Batch.Entry> entry(String id, List<Row> rows, Findings into) {
    Row first = rows.get(0);
    Read read = new Read(id, rows, into);
    Fields fields = read.all.get(0);
    Optional<Case> parsed = subject(id, first, read.all);
    Trade trade = parsed.map(Case::contract).orElse(null) instanceof Trade dated ? dated : null;
    List<Terms> legs = trade == null ? null : trade.legs().stream().map(Leg::terms).toList();
    boolean understood = read.isUnderstood(legs);
    if (trade != null && understood) {
      mistakes.of(parsed.orElseThrow().model(), trade, read.all);
    }
    if (fields.has(Keys.FLOWS) && !first.isLeg()) {
      into.rowError(
          fields.place(),
          "--flows: compares the periods of legs, and this row has no start and maturity");
      return Optional.empty();
    }
    Flows flows = legs == null ? null : flows(fields, legs, parsed.orElseThrow().tolerance());
    return parsed
        .filter(subject -> understood)
        .flatMap(
            subject ->
                fields.make(
                    0,
                    "",
                    () -> {
                      requirement.accept(subject);
                      Origin origin = read.origin();
                      subject
                          .warnings()
                          .forEach(
                              warning -> into.warning(Origin.place(first.place(), id), warning));
                      return new Batch.Entry(subject, origin, flows);
                    }));
  }

  /** A case's rows while they are read. */
  private final class Read {
    private final List<Row> rows;
    private final List<Fields> all = new ArrayList<>();
    private final List<Map<String, String>> own = new ArrayList<>();

    Read(String id, List<Row> rows, Findings into) {
      this.rows = rows;
      for (Row row : rows) {
        Fields fields = new Fields(row, Origin.place(row.place(), id), into);
        fields.skip(Keys.NOT_PRICED);
        all.add(fields);
        own.add(ownColumns(row, fields));
      }
    }

    /** Whether no column that is not read may be a term. The legs are null if they are at fault. */
    boolean isUnderstood(@Nullable List<Terms> legs) {
      boolean understood = true;
      for (int i = 0; rows.get(0).isLeg() && i < rows.size(); i++) {
        understood &=
            unread.allow(
                rows.get(i), own.get(i), all.get(i).clean(), legs == null ? null : legs.get(i));
      }
      return understood;
    }

    /** What is stored of them, once all is read. */
    Origin origin() {
      all.forEach(RowParser::warnOfUnread);
      Map<String, String> extra = new LinkedHashMap<>();
      own.forEach(columns -> columns.forEach(extra::putIfAbsent));
      return new Origin(
          rows.get(0).place(),
          Packed.of(all.get(0).clean(), shared),
          all.stream().skip(1).map(leg -> Packed.of(leg.clean(), shared)).toList(),
          Packed.of(extra, shared),
          rows.get(0).sweep());
    }
  }

  private Optional<Case> subject(String id, Row first, List<Fields> all) {
    Optional<Case> subject =
        new CaseParser(all.get(0), first.isLeg() ? all : List.of(), files).parse(id);
    for (Fields fields : all) {
      if (fields.faults() > 0) {
        return Optional.empty();
      }
    }
    return subject;
  }

  /**
   * The user's own columns. One with the name of a leg's key is that key on a leg, and the user's
   * own elsewhere.
   */
  private Map<String, String> ownColumns(Row row, Fields fields) {
    Map<String, String> own = new LinkedHashMap<>();
    row.extra()
        .forEach(
            (heading, text) -> {
              String key = Keys.CASE.find(heading).filter(Keys.LEG_KEYS::contains).orElse(null);
              if (row.ignored().contains(heading)) {
                own.put(heading, text);
              } else if (!row.isLeg()) {
                own.put(heading, text);
                if (key != null && fields.has(key)) {
                  fields.skip(key);
                  findings.notice(
                      Objects.requireNonNull(row.cells().get(key)).file(),
                      "the column "
                          + heading
                          + " plays no part on rows that are not legs: a leg has start and"
                          + " maturity, and neither end nor tenor");
                }
              } else if (key == null) {
                own.put(heading, text);
              }
            });
    return own;
  }

  private static void warnOfUnread(Fields fields) {
    fields.skip("id");
    fields
        .unread()
        .forEach(
            key ->
                fields.warn(
                    key,
                    "is ignored, as this " + fields.clean().get("product") + " does not read it"));
  }

  /** The rows' model, contract and sensitivity, if they have them, with nothing recorded. */
  Optional<List<Object>> priced(List<Row> written) {
    return TradeRows.joined(written, (row, cause) -> {})
        .flatMap(
            rows ->
                subject(
                    "",
                    rows.get(0),
                    rows.stream().map(row -> new Fields(row, "", new Findings())).toList()))
        .map(
            subject ->
                List.of(
                    subject.model(),
                    subject.contract(),
                    Optional.ofNullable(subject.sensitivity())));
  }
}
