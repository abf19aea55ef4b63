package org.arrears.internal.cases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.arrears.contract.Trade;
import org.arrears.internal.format.Findings;
import org.arrears.internal.format.Packed;
import org.arrears.internal.format.Shared;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.MarketEntries;
import org.arrears.internal.keys.Origin;
import org.arrears.internal.keys.Row;
import org.arrears.internal.market.MarketFiles;
import org.arrears.internal.table.Fields;
import org.arrears.internal.trade.CaseParser;
import org.arrears.internal.trade.LikelyMistakes;
import org.arrears.internal.trade.MarketRows;
import org.arrears.internal.trade.TradeRows;
import org.arrears.internal.trade.UnreadColumns;
import org.arrears.validation.Case;

/** Makes the entries of one run from its rows, and records each fault. */
public final class RowParser {
  private final MarketFiles files;
  private final Shared shared = new Shared();
  private final Findings findings;
  private final Consumer<Case> requirement;
  private final UnreadColumns unread;
  private final LikelyMistakes mistakes;
  private final Map<String, String> places = new HashMap<>();

  public RowParser(MarketFiles files, Findings findings, Consumer<Case> requirement) {
    this.files = files;
    this.findings = findings;
    this.requirement = requirement;
    unread = new UnreadColumns(findings);
    mistakes = new LikelyMistakes(files);
  }

  /** The entry of one row, or of the rows that are one trade's legs. */
  public Optional<Batch.Entry> parse(List<Row> written) {
    String id = written.get(0).id() + written.get(0).idSuffix();
    return TradeRows.joined(
            written, (row, cause) -> findings.rowError(Origin.place(row.place(), id), cause))
        .flatMap(rows -> onMarket(id, rows))
        .flatMap(rows -> entry(id, rows));
  }

  private Optional<List<Row>> onMarket(String id, List<Row> rows) {
    MarketEntries market = rows.get(0).market();
    return market == null
        ? Optional.of(rows)
        : new MarketRows(market, files, findings, id).under(rows);
  }

  private Optional<Batch.Entry> entry(String id, List<Row> rows) {
    Row first = rows.get(0);
    List<Fields> all = new ArrayList<>();
    for (Row row : rows) {
      all.add(new Fields(row, Origin.place(row.place(), id), findings));
    }
    Fields fields = all.get(0);
    String earlier = places.putIfAbsent(id, first.place());
    if (earlier != null) {
      fields.fault(
          "id",
          "is a duplicate: "
              + earlier
              + " has it too"
              + (first.isLeg() ? "; the legs of one trade each need a leg" : ""));
    }
    Map<String, String> extra = new LinkedHashMap<>();
    List<Map<String, String>> own = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      own.add(ownColumns(rows.get(i), all.get(i)));
      own.get(i).forEach(extra::putIfAbsent);
    }
    Optional<Case> parsed = subject(id, first, all);
    Trade trade = parsed.map(Case::contract).orElse(null) instanceof Trade dated ? dated : null;
    boolean understood = true;
    for (int i = 0; first.isLeg() && i < rows.size(); i++) {
      understood &=
          unread.allow(
              rows.get(i),
              own.get(i),
              all.get(i).clean(),
              trade == null ? null : trade.legs().get(i).terms());
    }
    if (trade != null && understood) {
      mistakes.of(parsed.orElseThrow().model(), trade, all);
    }
    return (understood ? parsed : Optional.<Case>empty())
        .flatMap(
            subject ->
                fields.make(
                    0,
                    "",
                    () -> {
                      requirement.accept(subject);
                      all.forEach(RowParser::warnOfUnread);
                      subject
                          .warnings()
                          .forEach(
                              warning ->
                                  findings.warning(Origin.place(first.place(), id), warning));
                      return new Batch.Entry(
                          subject,
                          new Origin(
                              first.place(),
                              Packed.of(fields.clean(), shared),
                              all.size() == 1
                                  ? List.of()
                                  : all.stream()
                                      .skip(1)
                                      .map(leg -> Packed.of(leg.clean(), shared))
                                      .toList(),
                              Packed.of(extra, shared),
                              first.sweep()));
                    }));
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
