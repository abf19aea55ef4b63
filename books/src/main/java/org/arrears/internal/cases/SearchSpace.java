package org.arrears.internal.cases;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.keys.Grid;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.Row;
import org.arrears.internal.market.MarketData;
import org.arrears.internal.market.MarketFiles;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Dialect;
import org.arrears.internal.spelling.Span;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.validation.Case;
import org.arrears.validation.Claim;
import org.jspecify.annotations.Nullable;

/**
 * One case of a suite, with its ranges and lists left open. Each is an axis, and a value on every
 * axis makes a case.
 */
public final class SearchSpace {
  private static final Set<String> COUNTS =
      Set.copyOf(
          Vocabulary.words(
              "periods frequency frequency_2 observations payment_lag fixing_lag lookback"
                  + " lockout"));

  private final String name;
  private final List<Grid> legs;
  private final List<Axis> axes = new ArrayList<>();
  private final Map<String, Cell> flagged;
  private final MarketFiles files;

  /**
   * One open key. Its value is a number in its span, or else the position of a choice.
   *
   * @param name the key, with its leg's name if other legs have the key too
   * @param span null for a list of choices
   */
  public record Axis(String name, String key, List<Cell> cells, @Nullable Span span) {
    /** Whether its values are whole numbers. */
    public boolean isWhole() {
      return span == null || isCount(key);
    }

    /** The value that is a share of the way along. */
    public double at(double share) {
      return span == null
          ? Math.min(cells.size() - 1, Math.floor(share * cells.size()))
          : isWhole()
              ? Math.min(Math.floor(span.to()), Math.ceil(span.at(share) - (share > 0 ? 0.5 : 0)))
              : span.at(share);
    }

    /** A value as a file would give it. */
    public String text(double value) {
      return span == null ? cells.get((int) value).text() : Double.toString(value);
    }

    private Cell cell(double value) {
      return span == null
          ? cells.get((int) value)
          : new Cell(text(value), Dialect.CLEAN, cells.get(0).file(), cells.get(0).place());
    }
  }

  private SearchSpace(
      String name,
      List<Grid> legs,
      Map<String, Cell> flagged,
      MarketFiles files,
      Findings findings) {
    this.name = name;
    this.legs = legs;
    this.flagged = flagged;
    this.files = files;
    for (Grid leg : legs) {
      leg.values()
          .forEach(
              (key, cells) -> {
                if ((cells.size() > 1 || Span.isIn(cells.get(0)))
                    && !flagged.containsKey(key)
                    && position(key, cells) < 0) {
                  try {
                    axes.add(
                        new Axis(
                            axes.stream().anyMatch(axis -> axis.key.equals(key))
                                ? key + " of " + text(leg, "leg")
                                : key,
                            key,
                            cells,
                            cells.size() > 1 ? null : Span.parse(cells.get(0))));
                  } catch (BadText e) {
                    findings.fileError(cells.get(0).place(), key + ": " + e.cause());
                  }
                }
              });
    }
  }

  /**
   * The areas of some grids. The legs of one trade are one, and a list that holds a range gives one
   * for each item.
   */
  public static List<SearchSpace> of(
      List<Grid> grids, Map<String, Cell> flagged, MarketFiles files, Findings findings) {
    Map<String, List<Grid>> trades = new LinkedHashMap<>();
    for (Grid grid : grids.stream().flatMap(SearchSpace::apart).toList()) {
      String id =
          (grid.values().containsKey("id") ? text(grid, "id") : "case " + (trades.size() + 1))
              + grid.own().idSuffix();
      trades
          .computeIfAbsent(
              trades.containsKey(id) && !grid.values().containsKey("leg")
                  ? id + " (" + (trades.size() + 1) + ")"
                  : id,
              key -> new ArrayList<>())
          .add(grid);
    }
    return trades.entrySet().stream()
        .map(trade -> new SearchSpace(trade.getKey(), trade.getValue(), flagged, files, findings))
        .toList();
  }

  /** Whether a key's numbers count something. */
  public static boolean isCount(String key) {
    return COUNTS.contains(key);
  }

  /** The case's id. */
  public String name() {
    return name;
  }

  /** Its open keys. */
  public List<Axis> axes() {
    return axes;
  }

  /** The case at a value on each axis, or nothing after recording why there is none. */
  public Optional<Batch.Entry> entry(double[] values, Findings findings) {
    List<Row> rows = new ArrayList<>();
    for (Grid leg : legs) {
      Map<String, List<Cell>> chosen = new LinkedHashMap<>();
      leg.values()
          .forEach(
              (key, cells) -> {
                int axis = position(key, cells);
                chosen.put(
                    key, List.of(axis < 0 ? cells.get(0) : axes.get(axis).cell(values[axis])));
              });
      chosen.keySet().removeIf(key -> key.startsWith(Claim.NAME) || Keys.LIST_KEYS.contains(key));
      rows.add(
          new Grid(leg.own(), chosen, leg.defaulted(), leg.names())
              .expand(new Cell(name, Dialect.CLEAN, Path.of(""), leg.own().place()))
              .get(0)
              .overriddenBy(flagged));
    }
    return new RowParser(files, findings, Case::requireSimulable).parse(rows);
  }

  /** The curves and tables that its cases have named so far. */
  public MarketData market() {
    return files.all();
  }

  private int position(String key, List<Cell> cells) {
    return IntStream.range(0, axes.size())
        .filter(i -> axes.get(i).key.equals(key) && axes.get(i).cells.equals(cells))
        .findFirst()
        .orElse(-1);
  }

  private static Stream<Grid> apart(Grid grid) {
    return grid.values().entrySet().stream()
        .filter(
            entry -> entry.getValue().size() > 1 && entry.getValue().stream().anyMatch(Span::isIn))
        .findFirst()
        .map(
            mixed ->
                mixed.getValue().stream()
                    .flatMap(
                        cell ->
                            apart(
                                new Grid(
                                    grid.own(),
                                    Row.layer(Map.of(mixed.getKey(), List.of(cell)), grid.values()),
                                    grid.defaulted(),
                                    grid.names()))))
        .orElseGet(() -> Stream.of(grid));
  }

  private static String text(Grid grid, String key) {
    return grid.values().getOrDefault(key, List.of()).stream()
        .map(Cell::text)
        .collect(Collectors.joining(" "));
  }
}
