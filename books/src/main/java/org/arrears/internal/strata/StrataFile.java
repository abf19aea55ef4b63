package org.arrears.internal.strata;

import com.google.common.io.CharSource;
import com.opengamma.strata.collect.result.FailureItem;
import com.opengamma.strata.collect.result.ValueWithFailures;
import com.opengamma.strata.loader.csv.CsvLoaderColumns;
import com.opengamma.strata.loader.csv.TradeCsvLoader;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arrears.contract.MarketIndex;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Sheet;
import org.arrears.internal.keys.Columns;
import org.arrears.internal.keys.Row;
import org.arrears.internal.outside.OutsideTrade;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Cells;
import org.arrears.internal.spelling.DateText;
import org.arrears.internal.spelling.Dialect;
import org.arrears.internal.spelling.NumberText;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.Words;
import org.arrears.internal.terms.IndexParser;
import org.arrears.model.InvalidInputException;
import org.arrears.term.RateTerms;

/**
 * Hands each trade of a table to Strata's loader, so that its rules hold, in the spelling that the
 * loader needs.
 */
public final class StrataFile {
  private static final Pattern LEG = Pattern.compile("leg(\\d{1,2})(.+)");

  /** The loader's columns, by their squeezed names. */
  private final Map<String, String> columns = columns();

  /** Those of them that say nothing of the value, and go through as the user's own. */
  private static final Pattern DESCRIPTIVE =
      Pattern.compile(
          "idscheme|trade(date|time|zone)|counterparty(scheme)?|settlementdate|description|name");

  private final Sheet sheet;
  private final Columns said;
  private final Dialect dialect;
  private final List<String> headings;

  /** A trade, and its first line. */
  public record Entry(OutsideTrade trade, Sheet.Line line) {}

  /** A table that {@link #isOne}. */
  public StrataFile(Sheet sheet, Columns said, Dialect flags) {
    this.sheet = sheet;
    this.said = said;
    headings = sheet.lines().get(0).texts();
    dialect =
        new Dialect(flags.mark(), Objects.requireNonNullElse(flags.order(), Dialect.DateOrder.DMY))
            .settledBy(
                sheet.lines().stream()
                    .skip(1)
                    .flatMap(line -> line.texts().stream())
                    .collect(Collectors.toSet()));
  }

  private static Map<String, String> columns() {
    Map<String, String> columns = new HashMap<>();
    for (Field field : CsvLoaderColumns.class.getFields()) {
      try {
        String name = String.valueOf(field.get(null));
        columns.put(Vocabulary.squeeze(name), name);
      } catch (IllegalAccessException e) {
        throw new IllegalStateException("a public constant can be read", e);
      }
    }
    return columns;
  }

  /** Whether a table is in Strata's layout. Asking loads nothing of Strata's. */
  public static boolean isOne(Sheet sheet) {
    return sheet.lines().get(0).texts().stream()
        .anyMatch(heading -> Vocabulary.squeeze(heading).equals("stratatradetype"));
  }

  /** Its trades. Each takes the {@code Variable} rows below it. */
  public List<Entry> trades(String source) {
    int type =
        IntStream.range(0, headings.size())
            .filter(i -> column(i).equals(Optional.of(CsvLoaderColumns.TRADE_TYPE_FIELD)))
            .findFirst()
            .orElseThrow(
                () -> new BadText("needs its column " + CsvLoaderColumns.TRADE_TYPE_FIELD));
    List<List<Sheet.Line>> trades = new ArrayList<>();
    for (Sheet.Line line : sheet.lines()) {
      if (line.text(type).equalsIgnoreCase("Variable") && !trades.isEmpty()) {
        trades.get(trades.size() - 1).add(line);
      } else if (!line.texts().equals(headings)) {
        trades.add(new ArrayList<>(List.of(line)));
      }
    }
    return IntStream.range(0, trades.size())
        .mapToObj(i -> entry(trades.get(i), source, i + 1))
        .toList();
  }

  /**
   * The table of the trades' ids, and of the columns that are not Strata's or that only describe a
   * trade.
   */
  public Sheet others(List<Entry> trades) {
    List<Integer> kept =
        IntStream.range(0, headings.size())
            .filter(i -> column(i).isEmpty() || isDescriptive(headings.get(i)))
            .boxed()
            .toList();
    BiFunction<Sheet.Line, String, Sheet.Line> cut =
        (line, id) ->
            new Sheet.Line(
                line.number(),
                Stream.concat(kept.stream().map(line::text), Stream.of(id)).toList(),
                IntStream.range(0, kept.size())
                    .filter(i -> line.typed().contains(kept.get(i)))
                    .boxed()
                    .collect(Collectors.toSet()));
    return new Sheet(
        sheet.name(),
        sheet.titles(),
        Stream.concat(
                Stream.of(cut.apply(sheet.lines().get(0), "id")),
                trades.stream().map(entry -> cut.apply(entry.line, entry.trade.id())))
            .toList(),
        true);
  }

  /** What the user has said of the columns, with those that only describe a trade ignored. */
  public Columns withDescriptive() {
    return headings.stream()
        .filter(heading -> isDescriptive(heading) && said.keyOf(heading).isEmpty())
        .reduce(said, Columns::ignoring, (first, second) -> second);
  }

  private static boolean isDescriptive(String heading) {
    return DESCRIPTIVE.matcher(Vocabulary.squeeze(heading)).matches();
  }

  /** The same table with a line for each leg, and the keys that say what it needs of a market. */
  public Sheet outline() {
    List<Entry> trades = trades("");
    List<Sheet.Line> others = others(trades).lines();
    BiFunction<Sheet.Line, List<String>, Sheet.Line> longer =
        (line, more) ->
            new Sheet.Line(
                line.number(),
                Stream.concat(line.texts().stream(), more.stream()).toList(),
                line.typed());
    List<Sheet.Line> lines =
        new ArrayList<>(
            List.of(
                longer.apply(
                    others.get(0), Vocabulary.words("product start maturity index currency"))));
    for (int i = 0; i < trades.size(); i++) {
      for (Terms leg : trades.get(i).trade.legs()) {
        lines.add(
            longer.apply(
                others.get(i + 1),
                List.of(
                    leg.product().toString(),
                    "",
                    "",
                    leg.find(RateTerms.INDEX).map(MarketIndex::name).orElse(""),
                    leg.paidIn().orElse(""))));
      }
    }
    return new Sheet(sheet.name(), List.of(), lines, true);
  }

  /** The loader's name for a column, if it is one that the loader reads. */
  private Optional<String> column(int position) {
    String heading = headings.get(position);
    Matcher leg = LEG.matcher(Vocabulary.squeeze(heading));
    return said.ignores(heading) || said.keyOf(heading).isPresent()
        ? Optional.empty()
        : leg.matches()
            ? Optional.ofNullable(columns.get(leg.group(2)))
                .map(name -> "Leg " + leg.group(1) + " " + name)
            : Optional.ofNullable(columns.get(Vocabulary.squeeze(heading)));
  }

  private Entry entry(List<Sheet.Line> lines, String source, int number) {
    Sheet.Line first = lines.get(0);
    String id =
        IntStream.range(0, headings.size())
            .filter(i -> column(i).equals(Optional.of(CsvLoaderColumns.ID_FIELD)))
            .mapToObj(first::text)
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("#" + number);
    return new Entry(
        OutsideTrade.of(id, source + ", row " + first.number(), trade -> load(lines, trade)),
        first);
  }

  private void load(List<Sheet.Line> lines, OutsideTrade.Builder trade) {
    List<Map<String, String>> rows = lines.stream().map(this::cells).toList();
    asWritten(rows.get(0));
    for (Map<String, String> variable : rows.subList(1, rows.size())) {
      variable.keySet().stream()
          .filter(
              name ->
                  !name.matches(
                      "(Leg \\d+ )?(Notional|Fixed Rate|Known Amount)|Start Date|Strata Trade"
                          + " Type|Id( Scheme)?"))
          .findFirst()
          .ifPresent(name -> trade.refuse(name + ": Strata does not read it on a Variable row"));
    }
    try {
      ValueWithFailures<List<com.opengamma.strata.product.Trade>> loaded =
          TradeCsvLoader.standard().parse(List.of(CharSource.wrap(csv(rows))));
      if (loaded.hasFailures() || loaded.getValue().size() != 1) {
        throw new BadText(
            loaded.getFailures().stream()
                .map(FailureItem::getMessage)
                .findFirst()
                .orElse("is not a trade")
                .replaceFirst("^CSV (trade )?file .*?at line \\d+: ", ""));
      }
      new StrataTrade(trade).add(loaded.getValue().get(0));
      refuseDropped(rows, loaded.getValue(), trade);
    } catch (InvalidInputException | BadText e) {
      throw e;
    } catch (RuntimeException e) {
      // Strata refuses with several kinds, none of which is checked.
      throw new BadText("Strata cannot resolve it: " + e.getMessage());
    }
  }

  /**
   * A cap may leave out its currency, and have a swap's names for its side and its frequency. A
   * premium that the loader would drop is refused.
   */
  private static void asWritten(Map<String, String> row) {
    if (Vocabulary.squeeze(row.getOrDefault(CsvLoaderColumns.TRADE_TYPE_FIELD, ""))
        .equals("capfloor")) {
      row.put(CsvLoaderColumns.TRADE_TYPE_FIELD, "CapFloor");
      Optional.ofNullable(row.get("Frequency"))
          .ifPresent(text -> row.putIfAbsent("Payment Frequency", text));
      Optional.ofNullable(row.get("Buy Sell"))
          .flatMap(Words::side)
          .ifPresent(side -> row.putIfAbsent("Direction", side.equals("buy") ? "Receive" : "Pay"));
      IndexParser.usual(row.getOrDefault("Index", ""))
          .ifPresent(index -> row.putIfAbsent("Currency", index.currency()));
    }
    boolean option =
        Vocabulary.squeeze(row.getOrDefault(CsvLoaderColumns.TRADE_TYPE_FIELD, ""))
            .matches(".*(capfloor|swaption|option)");
    if (!Cells.isZero(row.getOrDefault("Premium Amount", "0"))
        && !(option
            && row.keySet()
                .containsAll(List.of("Premium Currency", "Premium Direction", "Premium Date")))) {
      throw new BadText(
          "Premium Amount: is read only on an option, with its Premium Currency, Premium Direction"
              + " and Premium Date");
    }
  }

  private Map<String, String> cells(Sheet.Line line) {
    // Strata takes a row that stops early. Only the last may have been cut short.
    sheet
        .misfit(line)
        .filter(
            cause ->
                line.width() > headings.size()
                    || line.equals(sheet.lines().get(sheet.lines().size() - 1)))
        .ifPresent(
            cause -> {
              throw new BadText(cause);
            });
    Map<String, String> cells = new LinkedHashMap<>();
    for (int i = 0; i < headings.size(); i++) {
      Cell cell =
          new Cell(
              line.text(i), line.typed().contains(i) ? Dialect.CLEAN : dialect, Path.of(""), "");
      column(i)
          .filter(name -> !cell.text().isEmpty())
          .ifPresent(
              name -> {
                try {
                  cells.put(name, plain(name, cell));
                } catch (BadText e) {
                  throw new BadText(name + ": " + e.cause());
                }
              });
    }
    return cells;
  }

  /**
   * A spreadsheet respells dates and numbers. Strata's rates are in percent, with or without the
   * sign.
   */
  private static String plain(String column, Cell cell) {
    if (column.endsWith("Date")) {
      return DateText.require(cell).toString();
    }
    if (!column.matches(".*(Notional|Amount|Rate|Spread|Strike|Gearing)")) {
      return cell.text();
    }
    NumberText number =
        NumberText.amount(
            cell.text(),
            Objects.requireNonNullElse(cell.dialect().mark(), Dialect.DecimalMark.POINT));
    return (number.unit().isEmpty() ? number.written() : number.value().movePointRight(2))
        .toPlainString();
  }

  private static String csv(List<Map<String, String>> rows) {
    List<String> names =
        Stream.concat(
                Stream.of(CsvLoaderColumns.TRADE_TYPE_FIELD),
                rows.stream().flatMap(row -> row.keySet().stream()))
            .distinct()
            .toList();
    return Stream.concat(
            Stream.of(names),
            rows.stream()
                .map(row -> names.stream().map(name -> row.getOrDefault(name, "")).toList()))
        .map(
            texts ->
                texts.stream()
                    .map(text -> '"' + text.replace("\"", "\"\"").replace('\n', ' ') + '"')
                    .collect(Collectors.joining(",")))
        .collect(Collectors.joining("\n"));
  }

  /** A number that can be changed with no change in the trade is one that the loader drops. */
  private static void refuseDropped(
      List<Map<String, String>> rows,
      List<com.opengamma.strata.product.Trade> loaded,
      OutsideTrade.Builder trade) {
    rows.get(0)
        .forEach(
            (name, text) -> {
              if (name.matches(".*(Amount|Rate|Spread|Strike|Gearing)")
                  && !Cells.isZero(text)
                  && !(name.endsWith("Gearing") && text.equals("1"))) {
                List<Map<String, String>> changed = new ArrayList<>(rows);
                changed.set(
                    0,
                    Row.layer(
                        Map.of(name, new BigDecimal(text).add(BigDecimal.TEN).toPlainString()),
                        rows.get(0)));
                if (TradeCsvLoader.standard()
                    .parse(List.of(CharSource.wrap(csv(changed))))
                    .getValue()
                    .equals(loaded)) {
                  trade.refuse(name + ": Strata does not read it on this trade");
                }
              }
            });
  }
}
