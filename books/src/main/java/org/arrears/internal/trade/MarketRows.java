package org.arrears.internal.trade;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.keys.MarketEntries;
import org.arrears.internal.keys.Origin;
import org.arrears.internal.keys.Row;
import org.arrears.internal.market.Context;
import org.arrears.internal.market.MarketFiles;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.script.Script;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Money;
import org.arrears.internal.table.Fields;
import org.arrears.model.InvalidInputException;
import org.arrears.term.OptionTerms;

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
    Set<String> paidIn = new TreeSet<>();
    for (Row row : rows) {
      terms(row, rows.get(0), context).ifPresent(legs::add);
      code(row).ifPresent(paidIn::add);
    }
    if (legs.size() < rows.size()) {
      return Optional.empty();
    }
    try {
      rows.set(0, first);
      return Optional.of(laid(rows, new MarketLookup(market, legs, paidIn), context));
    } catch (InvalidInputException e) {
      findings.rowError(Origin.place(first.place(), id), e.key() + ": " + e.reason());
    } catch (BadText e) {
      findings.rowError(Origin.place(first.place(), id), "fixings", e);
    }
    return Optional.empty();
  }

  private List<Row> laid(List<Row> rows, MarketLookup lookup, Context context) {
    Map<String, Cell> own = rows.get(0).cells();
    boolean ownCurve = MarketLookup.CURVE_SOURCES.stream().anyMatch(own::containsKey);
    boolean quanto = lookup.quanto().isPresent();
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
        keys.putAll(Row.layer(model, market.common()));
      }
      laid.add(over(quanto ? asQuanto(row, leg, own) : row, keys));
    }
    return laid;
  }

  private static Row asQuanto(Row row, Terms leg, Map<String, Cell> whole) {
    Cell paid = row.cells().get("currency");
    if (paid == null) {
      throw new InvalidInputException(
          "currency",
          "the legs of one trade must be in one currency; give it on each leg of a quanto");
    }
    if (leg.find(OptionTerms.PAYOFF)
            .filter(payoff -> payoff.script().reads(Script.Name.FX))
            .isPresent()
        && !whole.containsKey("fx_spot")) {
      throw new InvalidInputException(
          "fx_spot",
          "is missing: the payoff reads fx, so give today's rate in units of the index's currency");
    }
    return row.overriddenBy(Map.of("currency", paid.with("foreign")));
  }

  /** A leg's terms, which say what it needs of the market. Only their faults are recorded. */
  private Optional<Terms> terms(Row row, Row first, Context context) {
    Map<String, Cell> cells = new LinkedHashMap<>(row.cells());
    code(row).ifPresent(code -> cells.remove("currency"));
    Findings own = new Findings();
    Fields whole = new Fields(first, Origin.place(first.place(), id), own);
    Optional<Terms> terms =
        whole.has("valuation_date") && whole.date("valuation_date").isEmpty()
            ? Optional.empty()
            : LegParser.parse(
                    new Fields(
                        row.with(cells, row.defaulted()), Origin.place(row.place(), id), own),
                    context)
                .map(leg -> leg.terms());
    findings.addErrors(own);
    return terms;
  }

  private static Optional<String> code(Row row) {
    return Optional.ofNullable(row.cells().get("currency"))
        .map(cell -> cell.text().toUpperCase(Locale.ROOT))
        .filter(Money::isCode);
  }

  /** The market's keys need not all apply, as a suite's defaults need not. */
  private static Row over(Row row, Map<String, Cell> keys) {
    Set<String> defaulted = new HashSet<>(keys.keySet());
    defaulted.removeAll(row.cells().keySet());
    defaulted.addAll(row.defaulted());
    return row.with(Row.layer(row.cells(), keys), defaulted);
  }
}
