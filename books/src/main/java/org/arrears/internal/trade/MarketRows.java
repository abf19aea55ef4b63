package org.arrears.internal.trade;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.keys.MarketEntries;
import org.arrears.internal.keys.Origin;
import org.arrears.internal.keys.Row;
import org.arrears.internal.market.Context;
import org.arrears.internal.market.MarketFiles;
import org.arrears.internal.quotes.QuotedMarket;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.table.Fields;
import org.arrears.model.InvalidInputException;

/**
 * Lays a market under a case's rows. The rows then hold all that the case depends on, so it is
 * stored, replayed and moved by scenarios like any other.
 */
public record MarketRows(MarketEntries market, MarketFiles files, Findings findings, String id) {
  /** The rows with the market's keys, or nothing after recording why not. */
  public Optional<List<Row>> under(List<Row> written) {
    List<Row> rows = new ArrayList<>(written);
    Row first = written.get(0);
    if (!first.isLeg()) {
      Map<String, Cell> today = new LinkedHashMap<>(market.common());
      today.keySet().retainAll(Set.of("valuation_date"));
      return Optional.of(List.of(over(first, today)));
    }
    rows.set(0, over(first, market.common()));
    Context context = Context.of(files, rows.get(0));
    List<Terms> legs = new ArrayList<>();

    for (Row row : rows) {
      terms(row, rows.get(0), context).ifPresent(legs::add);
    }
    if (legs.size() < rows.size()) {
      return Optional.empty();
    }
    try {
      rows.set(0, first);
      return QuotedMarket.of(market, context, ModelParser::ofCurrency)
          .map(quoted -> laid(rows, new MarketLookup(quoted, legs), context));
    } catch (InvalidInputException e) {
      findings.rowError(Origin.place(first.place(), id), e.key() + ": " + e.reason());
    } catch (BadText e) {
      findings.rowError(Origin.place(first.place(), id), "fixings", e);
    }
    return Optional.empty();
  }

  private List<Row> laid(List<Row> rows, MarketLookup lookup, Context context) {
    Map<String, Cell> own = rows.get(0).cells();
    boolean ownCurve = QuotedMarket.CURVE_SOURCES.stream().anyMatch(own::containsKey);

    Map<String, Cell> model =
        ownCurve && !lookup.isCovered()
            ? Map.of()
            : lookup.model(
                Optional.ofNullable(own.get("model")).map(Cell::text).orElse(null),
                own::containsKey);
    List<Row> laid = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      Terms leg = lookup.legs().get(i);
      Map<String, Cell> keys =
          new LinkedHashMap<>(
              lookup.curves(leg, ownCurve || row.cells().containsKey("index_curve")));
      if (!row.cells().containsKey("fixings")) {
        files
            .joined(lookup.fixings(leg), context.today())
            .ifPresent(cell -> keys.put("fixings", cell));
      }
      if (i == 0) {
        keys.putAll(Row.layer(model, lookup.market().common()));
      }
      laid.add(over(row, keys));
    }
    return laid;
  }

  /** A leg's terms, which say what it needs of the market. Only their faults are recorded. */
  private Optional<Terms> terms(Row row, Row first, Context context) {

    Findings own = new Findings();
    Fields whole = new Fields(first, Origin.place(first.place(), id), own);
    Optional<Terms> terms =
        whole.has("valuation_date") && whole.date("valuation_date").isEmpty()
            ? Optional.empty()
            : LegParser.parse(new Fields(row, Origin.place(row.place(), id), own), context)
                .map(leg -> leg.terms());
    findings.addErrors(own);
    return terms;
  }

  /** The market's keys need not all apply, as a suite's defaults need not. */
  private static Row over(Row row, Map<String, Cell> keys) {
    Set<String> defaulted = new HashSet<>(keys.keySet());
    defaulted.removeAll(row.cells().keySet());
    defaulted.addAll(row.defaulted());
    return row.with(Row.layer(row.cells(), keys), defaulted);
  }
}
