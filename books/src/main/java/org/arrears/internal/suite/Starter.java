package org.arrears.internal.suite;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arrears.internal.columns.OwnColumn;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.format.InputFiles;
import org.arrears.internal.format.NamedFile;
import org.arrears.internal.format.Sheet;
import org.arrears.internal.keys.Columns;
import org.arrears.internal.keys.Keys;
import org.arrears.internal.keys.Reading;
import org.arrears.internal.keys.UsualNames;
import org.arrears.internal.quotes.QuoteTable;
import org.arrears.internal.strata.StrataFile;
import org.arrears.internal.table.TableReader;
import org.arrears.validation.Claim;
import org.jspecify.annotations.Nullable;

/**
 * A first suite for an export.
 *
 * @param gaps what the user has still to give or to check
 */
public record Starter(String yaml, List<String> gaps) {
  private static final Map<String, String> LEG =
      new TreeMap<>(
          Map.of("product", "such as swap or cap", "index", "such as EURIBOR-6M or SOFR"));

  /** Stand-ins that let a first run go through. Its headline says so. */
  private static final Map<String, String> MODEL =
      new TreeMap<>(Map.of("mean_reversion", "0.03", "volatility", "1%"));

  /**
   * The files of a market that the user has. Curves and volatilities are by currency or index, or
   * under an empty name, and as the suite is to name them.
   *
   * @param quotes null if there are none
   */
  public record MarketFlags(
      Map<String, String> curves, Map<String, String> volatilities, @Nullable Path quotes) {}

  /**
   * The suite for a table.
   *
   * @param export the table's path, as the suite is to name it
   * @param given the values that the user has for some keys, and for {@code claims}
   * @throws BadText if the table cannot be read, or a curve is for nothing known
   */
  public static Starter of(
      Path file, String export, Reading reading, Map<String, String> given, MarketFlags flags) {
    Findings findings = new Findings();
    Sheet written =
        new TableReader(new InputFiles(reading.encoding()), reading, findings)
            .sheets(NamedFile.of(file), Keys.CASE, reading.columns())
            .get(0);
    StrataFile strata =
        StrataFile.isOne(written)
            ? new StrataFile(written, reading.columns(), reading.dialect())
            : null;
    Sheet sheet = strata == null ? written : strata.outline();
    List<String> headings = sheet.lines().get(0).texts();
    Columns columns =
        UsualNames.settle(
            sheet, strata == null ? reading.columns() : strata.withDescriptive(), text -> {});
    List<String> gaps = new ArrayList<>();
    List<String> unsure = new ArrayList<>();
    for (int i = 0; i < headings.size(); i++) {
      int at = i;
      List<String> keys = columns.keys(headings, Keys.CASE);
      OwnColumn column =
          new OwnColumn(
              headings.get(i), sheet.lines().stream().skip(1).map(line -> line.text(at)).toList());
      if (!keys.get(i).isEmpty()
          || column.heading().isEmpty()
          || columns.ignores(column.heading())) {
        continue;
      }
      if (column.holdsPrices() && !keys.contains(Claim.NAME) && !given.containsKey("claims")) {
        columns = columns.mapping(Claim.NAME, column.heading());
      } else if (needsAWord(column, keys)) {
        unsure.add(
            "  # TODO map "
                + quoted(column.heading())
                + " to its key here, or list it under ignore:");
        gaps.add(
            "the column " + BadText.quote(column.heading()) + " is not read: map it or ignore it");
      }
    }
    List<String> keys = columns.keys(headings, Keys.CASE);
    StarterMarket market =
        new StarterMarket(
            indices(sheet, keys),
            column(sheet, keys, "currency"),
            flags,
            quoted(flags.quotes(), reading),
            gaps);
    boolean onMarket =
        keys.contains("start")
            && keys.contains("maturity")
            && market.currencies() > (keys.contains("model") && flags.quotes() == null ? 1 : 0);
    List<String> lines =
        new ArrayList<>(
            List.of(
                "version: 1",
                "title: " + quoted("Validation of " + file.getFileName()),
                "purpose:  # TODO what this run is for",
                "system:  # TODO the system whose prices these are"));
    if (given.containsKey("claims")) {
      lines.add("claims: " + quoted(given.get("claims")));
    } else if (!keys.contains(Claim.NAME)) {
      lines.add("claims:  # TODO a file of prices by id, unless a column is mapped to claimed");
      gaps.add(
          "no column looks like a price, so none would be judged: map claimed, or give claims");
    }
    lines.add(columns.mapped().isEmpty() && unsure.isEmpty() ? "columns: {}" : "columns:");
    columns.mapped().forEach((key, heading) -> lines.add("  " + key + ": " + quoted(heading)));
    lines.addAll(unsure);
    lines.add(
        "ignore: ["
            + columns.ignored().stream().map(Starter::quoted).collect(Collectors.joining(", "))
            + "]");
    lines.add("strict: true");
    lines.addAll(
        onMarket
            ? market(market, keys, given, gaps)
            : defaults(keys, withCurve(given, flags), gaps));
    lines.addAll(List.of("cases:", "  - include: " + quoted(export), ""));
    return new Starter(String.join("\n", lines), gaps);
  }

  /** The indices and the pairs that a file of quotes has. */
  private static List<String> quoted(@Nullable Path file, Reading reading) {
    if (file == null) {
      return List.of();
    }
    Findings findings = new Findings();
    List<String> names =
        QuoteTable.indices(
            new TableReader(new InputFiles(reading.encoding()), reading, findings), file);
    if (names.isEmpty()) {
      throw new BadText(
          "--quotes: "
              + findings.errors().stream()
                  .findFirst()
                  .orElse(file + ": names no index; give it a column index"));
    }
    return names;
  }

  private static boolean needsAWord(OwnColumn column, List<String> keys) {
    boolean legs = keys.contains("start") && keys.contains("maturity");
    return column.isUnknown()
        || (legs ? column.mayBeTermOfALeg() : column.termOfAPeriod(keys).isPresent())
        || (!(legs && column.isBookkeeping())
            && Keys.NEAR_ANYWHERE.isNearMiss(column.heading(), keys));
  }

  /** The export's indices, each also with any tenor that has a column of its own. */
  private static List<String> indices(Sheet sheet, List<String> keys) {
    List<String> names = new ArrayList<>(column(sheet, keys, "index", "index_2"));
    if (keys.contains("index") && keys.contains("index_tenor")) {
      sheet
          .lines()
          .forEach(
              line ->
                  names.add(
                      line.text(keys.indexOf("index"))
                          + "-"
                          + line.text(keys.indexOf("index_tenor"))));
    }
    return names.stream().distinct().toList();
  }

  /** The texts under some keys. */
  private static List<String> column(Sheet sheet, List<String> keys, String... wanted) {
    return Stream.of(wanted)
        .filter(keys::contains)
        .flatMap(key -> sheet.lines().stream().skip(1).map(line -> line.text(keys.indexOf(key))))
        .distinct()
        .toList();
  }

  private static Map<String, String> withCurve(Map<String, String> given, MarketFlags flags) {
    if (flags.quotes() != null || !flags.volatilities().isEmpty()) {
      throw new BadText(
          "has no legs that take their model from a market, so it has no use for --quotes or"
              + " --volatilities");
    }
    Map<String, String> all = new TreeMap<>(given);
    flags
        .curves()
        .forEach(
            (name, file) -> {
              if (!name.equals(StarterMarket.BARE)) {
                throw new BadText(
                    "has no legs that take their model from a market, so --curve takes no name");
              }
              all.put("curve", file);
            });
    return all;
  }

  private static List<String> market(
      StarterMarket market, List<String> keys, Map<String, String> given, List<String> gaps) {
    List<String> lines = new ArrayList<>(List.of("market:"));
    String today = given.get("valuation_date");
    String fixings = given.get("fixings");
    if (today != null) {
      lines.add("  valuation_date: " + quoted(today));
    } else if (!keys.contains("valuation_date")) {
      lines.add(gap("valuation_date", "the day of the prices", gaps));
    }
    lines.add(
        "  fixings: "
            + (fixings == null
                ? " # TODO past fixings, if any trade has started"
                : quoted(fixings)));
    Optional.ofNullable(given.get("quotes"))
        .ifPresent(file -> lines.add("  quotes: " + quoted(file)));
    lines.add("  plain_trades: curves  # or model, if your system adjusts swaps for a payment lag");
    lines.addAll(market.lines());
    if (!keys.contains("product") || !keys.contains("index")) {
      lines.add("defaults:");
      new TreeMap<>(LEG)
          .forEach(
              (key, what) ->
                  lines.addAll(keys.contains(key) ? List.of() : List.of(gap(key, what, gaps))));
    }
    return lines;
  }

  private static String gap(String key, String what, List<String> gaps) {
    gaps.add(key + ": " + what);
    return "  " + key + ":  # TODO " + what;
  }

  /** For an export that has no legs, or that names no currency, or one and its own models. */
  private static List<String> defaults(
      List<String> keys, Map<String, String> given, List<String> gaps) {
    List<String> lines = new ArrayList<>(List.of("defaults:"));
    boolean legs = keys.contains("start") && keys.contains("maturity");
    Map<String, String> needed = new LinkedHashMap<>();
    if (legs) {
      needed.put("valuation_date", "the day of the prices");
    }
    LEG.forEach(
        (key, what) -> needed.putAll(legs || key.equals("product") ? Map.of(key, what) : Map.of()));
    if (!keys.contains("model") && !keys.contains("zero_rate")) {
      needed.put("curve", "a file of the discount curve");
    }
    new TreeMap<>(given)
        .forEach(
            (key, value) -> {
              if (!key.equals("claims")) {
                lines.add("  " + key + ": " + quoted(value));
              }
            });
    needed.forEach(
        (key, what) -> {
          if (!keys.contains(key) && !given.containsKey(key)) {
            lines.add(gap(key, what, gaps));
          }
        });
    if (legs && !keys.contains("fixings") && !given.containsKey("fixings")) {
      lines.add("  fixings:  # TODO a file of past fixings, if any trade has started");
    }
    if (!keys.contains("model")) {
      lines.add(
          "  model: hull_white  # TODO your system's model and parameters; these are stand-ins");
      MODEL.forEach(
          (key, value) -> {
            if (!keys.contains(key)) {
              lines.add("  " + key + ": " + value);
            }
          });
      lines.add("  stand_in: yes");
      gaps.add("model: every case is judged on a stand-in until you give yours, and drop stand_in");
    }
    return lines;
  }

  static String quoted(String text) {
    return "'" + text.replace("'", "''").replace('\n', ' ') + "'";
  }
}
