package org.arrears.internal.trade;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arrears.internal.format.BadText;
import org.arrears.internal.keys.Grid;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.Row;
import org.arrears.internal.spelling.Cell;
import org.arrears.validation.Claim;

/** Puts together the rows that are the legs of one trade. */
public final class TradeRows {
  private TradeRows() {}

  /**
   * The rows of each case, in the order of their first rows. A leg with no grid joins every point
   * of its trade's.
   */
  public static List<List<Row>> group(List<Row> rows) {
    Map<String, List<Row>> legsById = new HashMap<>();
    rows.stream()
        .filter(TradeRows::isNamedLeg)
        .forEach(row -> legsById.computeIfAbsent(row.id(), id -> new ArrayList<>()).add(row));
    List<List<Row>> cases = new ArrayList<>();
    for (Row row : rows) {
      if (!isNamedLeg(row)) {
        cases.add(List.of(row));
        continue;
      }
      List<Row> legs = Objects.requireNonNullElse(legsById.remove(row.id()), List.of());
      Map<String, List<Row>> byPoint =
          legs.stream()
              .collect(
                  Collectors.groupingBy(Row::idSuffix, LinkedHashMap::new, Collectors.toList()));
      List<Row> everywhere =
          byPoint.size() > 1
              ? Objects.requireNonNullElse(byPoint.remove(""), List.of())
              : List.of();
      long all = legs.stream().map(TradeRows::name).distinct().count();
      for (List<Row> point : byPoint.values()) {
        List<Row> trade = Stream.concat(point.stream(), everywhere.stream()).toList();
        // Legs with different grids make no whole trade; as one case, they are refused for their
        // names.
        if (trade.size() < all) {
          cases.add(legs);
          break;
        }
        cases.add(trade);
      }
    }
    return cases;
  }

  /**
   * The rows, with the keys of the whole trade moved to the first, or nothing after recording why
   * not.
   */
  public static Optional<List<Row>> joined(List<Row> legs, BiConsumer<Row, String> fault) {
    if (legs.size() == 1) {
      return Optional.of(legs);
    }
    Row first = legs.get(0);
    Map<String, Cell> cells = new LinkedHashMap<>(first.cells());
    Set<String> defaulted = new HashSet<>(first.defaulted());
    Map<String, String> places = new HashMap<>(Map.of(name(first), first.place()));
    List<Row> rows = new ArrayList<>(List.of(first));
    boolean sound = true;
    for (Row leg : legs.subList(1, legs.size())) {
      List<String> faults = new ArrayList<>();
      String earlier = places.putIfAbsent(name(leg), leg.place());
      if (earlier != null) {
        faults.add(
            "leg: "
                + BadText.quote(name(leg))
                + " is a duplicate: "
                + (earlier.equals(leg.place())
                    ? "the legs of one trade cannot have different lists"
                    : earlier + " has it too"));
      }
      Map<String, Cell> own = new LinkedHashMap<>(leg.cells());
      for (String key : Keys.TRADE_KEYS) {
        Cell cell = own.remove(key);
        Cell other = cells.get(key);
        if (cell == null || (other != null && leg.defaulted().contains(key))) {
          continue;
        }
        if (other == null || defaulted.contains(key)) {
          cells.put(key, cell);
          if (!leg.defaulted().contains(key)) {
            defaulted.remove(key);
          }
        } else if (key.startsWith(Claim.NAME) && !cell.equals(other)) {
          faults.add(
              "claimed: a trade has one claim, for all its legs together, and "
                  + other.place()
                  + " has it already");
        } else if (!Grid.label(cell).equalsIgnoreCase(Grid.label(other))
            || (key.endsWith("curve")
                && !cell.file().resolveSibling("").equals(other.file().resolveSibling("")))) {
          faults.add(
              key
                  + ": must be the same on every leg of a trade, but is "
                  + BadText.quote(other.text())
                  + " at "
                  + other.place());
        }
      }
      faults.forEach(cause -> fault.accept(leg, cause));
      sound &= faults.isEmpty();
      rows.add(leg.with(own, leg.defaulted()));
    }
    rows.set(0, first.with(cells, defaulted));
    return sound ? Optional.of(rows) : Optional.empty();
  }

  public static boolean isNamedLeg(Row row) {
    return row.cells().containsKey("leg") && row.isLeg();
  }

  private static String name(Row row) {
    Cell name = row.cells().get("leg");
    return name == null ? "" : name.text();
  }
}
