package org.arrears.internal.cases;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arrears.contract.Leg;
import org.arrears.internal.flows.Flows;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.Origin;
import org.arrears.internal.keys.Row;
import org.arrears.internal.market.Context;
import org.arrears.internal.market.CurveStyle;
import org.arrears.internal.market.MarketFiles;
import org.arrears.internal.schedule.PeriodListing;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Moment;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.Fields;
import org.arrears.internal.trade.LegParser;
import org.jspecify.annotations.Nullable;

/**
 * A trade that has no case: its terms are not carried, or there is no market for it.
 *
 * @param legs none if its terms are not known
 * @param claim null if it has none
 * @param flows null if there are none to compare
 */
public record Unpriced(
    String id,
    Origin origin,
    String reason,
    List<Terms> legs,
    @Nullable Double claim,
    @Nullable Flows flows) {
  /** The reason where the user has given flows, and no market. */
  static final String NO_MARKET = "there is no market; give --market";

  private static final Set<String> OF_MARKET =
      Stream.of(
              Keys.MODEL_KEYS,
              Keys.CURVE_KEYS,
              CurveStyle.KEYS,
              Vocabulary.words(
                  "curve_interpolation fixings quotes stand_in measure formulas must_pass must_fail"
                      + " sensitivity bump bump_style"))
          .flatMap(List::stream)
          .collect(Collectors.toUnmodifiableSet());

  /** Whether a price is left unjudged, and not just the flows asked for. */
  public boolean leavesPriceOpen() {
    return claim != null || flows == null || !reason.equals(NO_MARKET);
  }

  /** A row with its terms alone, and the valuation date of any market. */
  static Row withoutMarket(Row row) {
    Map<String, Cell> cells = new LinkedHashMap<>(row.cells());
    cells.keySet().removeAll(OF_MARKET);
    Optional.ofNullable(row.market())
        .map(market -> market.common().get("valuation_date"))
        .ifPresent(day -> cells.putIfAbsent("valuation_date", day));
    return row.with(cells, row.defaulted());
  }

  /** The legs of such rows, or nothing after recording why not. A row with no terms has none. */
  static Optional<List<Terms>> legs(List<Fields> rows, MarketFiles files) {
    Fields first = rows.get(0);
    if (!first.isLeg()) {
      first.keys().forEach(first::skip);
      return Optional.of(List.of());
    }
    Context context =
        new Context(
            files,
            new Moment(
                0, first.has("valuation_date") ? first.date("valuation_date").orElse(null) : null),
            CurveStyle.of(first),
            rows.size(),
            null);
    List<Terms> legs =
        rows.stream()
            .flatMap(row -> LegParser.parseTerms(row, context).stream())
            .map(Leg::terms)
            .toList();
    return legs.size() < rows.size()
        ? Optional.empty()
        : first.make(0, "", () -> PeriodListing.of(legs)).map(periods -> legs);
  }

  /** The same trade, with the user's columns that a stored origin has. */
  Unpriced from(Origin stored) {
    return new Unpriced(id, stored, reason, legs, claim, flows);
  }
}
