package org.arrears.internal.market;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arrears.contract.BusinessCalendar;
import org.arrears.contract.MarketIndex;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.schedule.Conventions;
import org.arrears.internal.schedule.Indices;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.DateText;
import org.arrears.internal.spelling.Dialect;
import org.arrears.internal.spelling.Moment;
import org.arrears.internal.table.TableReader;
import org.arrears.model.Curve;
import org.arrears.model.HullWhite;
import org.arrears.term.CurrencyPair;
import org.jspecify.annotations.Nullable;

/** Reads each file that cases name once, or serves what a run stored of them. */
public final class MarketFiles {
  private final @Nullable TableReader reader;
  private final Kept kept = new Kept();
  private final Map<String, Optional<Curve>> curves = kept.curves;
  private final Map<String, Optional<List<Map<String, Object>>>> tables = kept.tables;
  private final Map<String, String> names = new HashMap<>();

  private final Map<List<String>, Map<LocalDate, Double>> histories = new HashMap<>();
  private final Map<String, MarketIndex> onlyIndex = new HashMap<>();

  private final Map<String, RowsByLeg> byLeg = new TreeMap<>();

  public MarketFiles(TableReader reader) {
    this.reader = reader;
  }

  public MarketFiles(MarketData stored) {
    reader = null;
    stored.curves().forEach((name, pillars) -> curves.put(name, Optional.of(new Curve(pillars))));
    stored.tables().forEach((name, rows) -> tables.put(name, Optional.ofNullable(rows)));
  }

  public Kept kept() {
    return kept;
  }

  /** The reader of files, unless all comes from what a run stored. */
  public Optional<TableReader> reader() {
    kept.requireOpen();
    return Optional.ofNullable(reader);
  }

  /** All that was read, by the names that {@link #name} gave. */
  public MarketData all() {
    MarketData all = new MarketData(new TreeMap<>(), new TreeMap<>());
    curves.forEach((name, curve) -> curve.ifPresent(c -> all.curves().put(name, c.pillars())));
    tables.forEach((name, table) -> table.ifPresent(rows -> all.tables().put(name, rows)));
    return all;
  }

  /** The pillars of a curve that has been read, by the run's name for it. */
  public List<Curve.Pillar> pillars(String name) {
    return curves.getOrDefault(name, Optional.empty()).map(Curve::pillars).orElse(List.of());
  }

  /** The markets and files of a calendar. */
  public static List<String> parts(String calendar) {
    return Arrays.stream(calendar.split("\\+", -1))
        .map(String::strip)
        .flatMap(MarketFiles::centres)
        .toList();
  }

  /** Business centres may be listed with any usual separator. A file's name is left whole. */
  private static Stream<String> centres(String part) {
    return Stream.of("\\s*[;,|&/]\\s*", "\\s+")
        .map(separator -> List.of(part.split(separator, -1)))
        .filter(
            names ->
                names.size() > 1
                    && names.stream().allMatch(name -> Conventions.findMarket(name).isPresent()))
        .findFirst()
        .orElse(List.of(part))
        .stream();
  }

  /** Reads what a key's value names, and gives that value as the run stores it. */
  public String name(String key, Cell cell, Context context) {
    Moment today = context.today();
    if (Keys.CURVE_KEYS.contains(key)) {
      curve(cell, context);
      return name(cell, context.reading());
    }
    if (key.equals(Keys.QUOTES) || key.equals(Keys.FLOWS)) {
      return cell.text();
    }
    Table kind = Table.of(key);
    if (kind != Table.HOLIDAYS) {
      return table(kind, cell, today);
    }
    return parts(cell.text()).stream()
        .map(part -> isFile(part) ? table(kind, cell.with(part), today) : part)
        .collect(Collectors.joining("+"));
  }

  Curve curve(Cell cell, Context context) {
    return kept.known(
            curves,
            name(cell, context.reading()),
            name ->
                reader == null
                    ? Optional.empty()
                    : CurveTable.read(
                        reader, cell.asPath(), name, context.today(), context.style()))
        .orElseThrow(() -> unread(cell, "a curve"));
  }

  /** The fixings of one index. A table that does not name its index can be of only one. */
  public Map<LocalDate, Double> fixings(Cell cell, Moment today, MarketIndex index) {
    String name = table(Table.FIXINGS, cell, today);
    return kept.known(
        histories,
        List.of(name, index.name()),
        key -> {
          Map<LocalDate, Double> rates = new HashMap<>();
          Map<Object, Boolean> wanted = new HashMap<>();
          for (Map<String, Object> row : rows(name)) {
            MarketIndex other =
                row.containsKey("index") ? index : kept.known(onlyIndex, name, first -> index);
            if (!other.name().equals(index.name())) {
              throw new BadText(
                  cell.text(),
                  "does not name each row's index, and serves both "
                      + other.name()
                      + " and "
                      + index.name()
                      + "; give it an index column");
            }
            if (wanted.computeIfAbsent(
                row.getOrDefault("index", index.name()),
                named ->
                    Indices.identity(String.valueOf(named))
                        .equals(Indices.identity(index.name())))) {
              rates.put(date(row, "date"), number(row, "rate"));
            }
          }
          return Map.copyOf(rates);
        });
  }

  /**
   * The fixings of a pair, which a table may name either way round, and as ORE does: {@code
   * FX-ECB-EUR-USD}.
   */
  public Map<LocalDate, Double> fixings(Cell cell, Moment today, CurrencyPair pair) {
    String name = table(Table.FIXINGS, cell, today);
    return kept.known(
        histories,
        List.of(name, pair.toString()),
        key -> {
          Map<LocalDate, Double> rates = new HashMap<>();
          for (Map<String, Object> row : rows(name)) {
            CurrencyPair named =
                CurrencyPair.parse(
                        String.valueOf(row.get("index"))
                            .replaceFirst("^FX-\\w+-(\\w{3})-(\\w{3})$", "$1/$2"))
                    .orElse(null);
            if (pair.equals(named)) {
              rates.put(date(row, "date"), number(row, "rate"));
            } else if (pair.inverse().equals(named)) {
              rates.putIfAbsent(date(row, "date"), 1 / number(row, "rate"));
            }
          }
          return Map.copyOf(rates);
        });
  }

  /** One leg's rows of a table that may serve a whole book. */
  public List<Map<String, Object>> ofLeg(
      Table kind, Cell cell, Moment today, String id, String leg) {
    kept.requireOpen();
    return kept.known(byLeg, table(kind, cell, today), name -> new RowsByLeg(rows(name)))
        .of(id, leg);
  }

  /** Records the rows of such tables that no leg has taken. */
  public void account(Findings findings) {
    byLeg.forEach((name, table) -> table.account(name, findings));
  }

  /**
   * A file of fixings.
   *
   * @param index the one that its rows are of where they name none; empty if that is not known
   */
  public record History(Cell file, String index) {}

  /** A value that names the rows of some files of fixings as one table, unless there are none. */
  public Optional<Cell> joined(List<History> files, Moment today) {
    if (files.isEmpty() || (files.size() == 1 && files.get(0).index.isEmpty())) {
      return files.stream().map(History::file).findFirst();
    }
    Cell whole =
        files
            .get(0)
            .file
            .with(
                files.stream()
                    .map(own -> own.file.text() + (own.index.isEmpty() ? "" : " for " + own.index))
                    .distinct()
                    .collect(Collectors.joining(", ")));
    String name = name(whole, Table.FIXINGS.toString());
    kept.known(tables, name, key -> Optional.of(merged(files, today)));
    return Optional.of(whole);
  }

  private List<Map<String, Object>> merged(List<History> files, Moment today) {
    Map<List<Object>, Map<String, Object>> all = new LinkedHashMap<>();
    for (History history : files) {
      for (Map<String, Object> written : rows(table(Table.FIXINGS, history.file, today))) {
        Map<String, Object> row = new TreeMap<>(written);
        if (!history.index.isEmpty()) {
          row.putIfAbsent("index", history.index);
        }
        if (!row.containsKey("index")) {
          throw new BadText(
              history.file.text(),
              "does not name its index; give it as that index's fixings, or give it an index"
                  + " column");
        }
        String index = String.valueOf(row.get("index"));
        Map<String, Object> earlier =
            all.putIfAbsent(List.of(Indices.identity(index), String.valueOf(row.get("date"))), row);
        if (earlier != null && !Objects.equals(earlier.get("rate"), row.get("rate"))) {
          throw new BadText(
              history.file.text(),
              "has another fixing of "
                  + index
                  + " on "
                  + row.get("date")
                  + " than an earlier file");
        }
      }
    }
    return List.copyOf(all.values());
  }

  public Map<LocalDate, Double> notionals(Cell cell, Moment today) {
    Map<LocalDate, Double> amounts = new HashMap<>();
    rows(table(Table.NOTIONALS, cell, today))
        .forEach(row -> amounts.put(date(row, "date"), number(row, "notional")));
    return amounts;
  }

  /** The steps from today on. If all are past, the last goes on. */
  public List<HullWhite.Step> volatilities(Cell cell, Moment today) {
    TreeMap<Double, Double> steps = new TreeMap<>();
    for (Map<String, Object> row : rows(table(Table.VOLATILITIES, cell, today))) {
      Object when = row.getOrDefault("date", row.getOrDefault("tenor", row.get("time")));
      steps.put(today.then(clean(when)).years(), number(row, "volatility"));
    }
    return steps.isEmpty() || steps.lastKey() > 0
        ? steps.tailMap(0.0, false).entrySet().stream()
            .map(step -> new HullWhite.Step(step.getKey(), step.getValue()))
            .toList()
        : List.of(new HullWhite.Step(1, steps.lastEntry().getValue()));
  }

  public List<SurfaceTable.Point> surface(Cell cell, Moment today) {
    return SurfaceTable.points(rows(table(Table.SURFACE, cell, today)), today);
  }

  /**
   * Of a file that has several calendars' holidays, those of the markets that it is joined with
   * count.
   */
  BusinessCalendar calendar(Cell cell, Moment today) {
    List<String> parts = parts(cell.text());
    BusinessCalendar markets =
        new BusinessCalendar(parts.stream().filter(part -> !isFile(part)).toList(), Set.of());
    Set<LocalDate> holidays = new HashSet<>();
    for (String file : parts.stream().filter(MarketFiles::isFile).toList()) {
      Map<String, List<Map<String, Object>>> byMarket =
          rows(table(Table.HOLIDAYS, cell.with(file), today)).stream()
              .collect(
                  Collectors.groupingBy(row -> String.valueOf(row.getOrDefault("calendar", ""))));
      if (byMarket.size() > 1 && markets.markets().isEmpty()) {
        throw new BadText(
            file,
            "has the holidays of several calendars; join it with the one that you mean, as in USGS+"
                + file);
      }
      byMarket.forEach(
          (market, rows) -> {
            if (markets.markets().isEmpty()
                || Conventions.findMarket(market).map(markets.markets()::contains).orElse(true)) {
              rows.forEach(row -> holidays.add(date(row, "date")));
            }
          });
    }
    return markets.closedOn(holidays);
  }

  private static boolean isFile(String part) {
    return part.contains(".") || part.contains("/");
  }

  /** Reads a table if need be, and gives its name. */
  private String table(Table kind, Cell cell, Moment today) {
    String name =
        name(
            cell,
            kind + (kind == Table.VOLATILITIES || kind == Table.SURFACE ? " " + today.date() : ""));
    if (kept.known(
            tables,
            name,
            key -> reader == null ? Optional.empty() : kind.read(reader, cell.asPath(), today))
        .isEmpty()) {
      throw unread(cell, "a table of " + kind.content());
    }
    return name;
  }

  private BadText unread(Cell cell, String content) {
    String cause = "could not be read as " + content;
    return reader == null ? new BadText(cell.text(), cause) : BadText.following(cell.text(), cause);
  }

  private List<Map<String, Object>> rows(String name) {
    return Objects.requireNonNull(tables.get(name)).orElseThrow();
  }

  /**
   * The name as written, with a number if it has already stood for another file or another reading.
   */
  private String name(Cell cell, String reading) {
    return reader == null || Kept.isName(cell)
        ? cell.text()
        : kept.known(names, cell.asPath() + " " + reading, key -> kept.reserve(cell.text()));
  }

  static LocalDate date(Map<String, Object> row, String key) {
    return DateText.require(clean(row.get(key)));
  }

  public static double number(Map<String, Object> row, String column) {
    if (row.get(column) instanceof Number number) {
      return number.doubleValue();
    }
    throw new BadText("a stored row has no " + column);
  }

  public static Cell clean(@Nullable Object value) {
    return new Cell(String.valueOf(value), Dialect.CLEAN, Path.of(""), "");
  }
}
