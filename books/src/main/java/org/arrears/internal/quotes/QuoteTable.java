package org.arrears.internal.quotes;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.contract.Tenor;
import org.arrears.internal.bootstrap.Instrument;
import org.arrears.internal.format.BadText;
import org.arrears.internal.keys.Currencies;
import org.arrears.internal.keys.Names;
import org.arrears.internal.keys.Row;
import org.arrears.internal.market.Context;
import org.arrears.internal.market.CurveStyle;
import org.arrears.internal.market.SurfaceTable;
import org.arrears.internal.published.Units;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.DateText;
import org.arrears.internal.spelling.NumberText;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.Fields;
import org.arrears.internal.table.TableReader;
import org.arrears.internal.terms.IndexParser;
import org.arrears.term.CurrencyPair;
import org.arrears.term.RollDay;
import org.arrears.term.Term;

/** Reads a file of quotes into rows in clean spelling. */
public final class QuoteTable {
  private static final Vocabulary COLUMNS =
      Vocabulary.of(
              "index|curve|curve_name|rate_index|floating_index|reference_rate|pair|currency_pair"
                  + " index_2|against|other_index|flat_index"
                  + " instrument|type|instrument_type|product|inst_type|kind"
                  + " start|start_date|effective_date|forward_start|contract|contract_month"
                  + " tenor|term|maturity|maturity_date|end|end_date|period"
                  + " quote|rate|mid|price|value|market_rate|swap_rate|par_rate|mid_rate|px_mid|market_quote|level|spread|points"
                  + " last|px_last|last_price|close|settle bid|px_bid|bid_rate"
                  + " ask|offer|px_ask|ask_rate bid/ask|bid/offer unit|units points_factor"
                  + " collateral "
                  + QuoteParser.CONVENTIONS.stream()
                      .map(Term::name)
                      .collect(Collectors.joining(" "))
                  + " "
                  + SurfaceTable.DAY
                  + "|date")
          .with(heading -> IndexParser.usual(heading).isPresent());

  private static final Vocabulary INSTRUMENTS =
      Vocabulary.of(
          "deposit|deposits|depo|dep|cash|fixing|mm|money_market fra|fras future|futures|fut|stir"
              + " swap|swaps|irs|ois|par_swap|ois_swap|overnight_swap"
              + " basis_swap|basis|tenor_basis|tenor_basis_swap"
              + " fx_swap|fx_forward|fx_points|forward_points|fx"
              + " cross_currency_swap|cross_currency_basis|cross_currency_basis_swap|xccy|xccy_basis|xccy_swap|xccy_basis_swap|ccbs|ccs");

  private static final Pattern COLLATERALISED =
      Pattern.compile("(?i)([a-z]{3})[-_ ]in[-_ ]([a-z]{3})");
  private static final Pattern NO_PRICE = Pattern.compile("(?i)#n/?a.*|-+|n/?a");

  private final TableReader tables;
  private final Context context;
  private final LocalDate today;
  private final List<QuoteUnits.Written> quotes = new ArrayList<>();
  private final SortedSet<LocalDate> otherDays = new TreeSet<>();

  private QuoteTable(TableReader tables, Context context) {
    this.tables = tables;
    this.context = context;
    today = Objects.requireNonNull(context.today().date());
  }

  /**
   * The rows of a file. Its faults go to the reader's findings.
   *
   * @param index that of the rows which name none, if it is known
   */
  static List<Map<String, Object>> read(
      TableReader tables, Path file, Optional<Cell> index, Names names, Context context) {
    QuoteTable table = new QuoteTable(tables, context);
    if (tables.each(file, COLUMNS, row -> byIndex(row, index, names), table::read)
        && table.quotes.isEmpty()) {
      tables
          .findings()
          .fileError(
              file,
              "has no quotes"
                  + (table.otherDays.isEmpty()
                      ? ""
                      : " for the valuation_date "
                          + table.today
                          + "; its last day is "
                          + table.otherDays.last()));
    }
    QuoteUnits units = new QuoteUnits(table.quotes, context.style().find(CurveStyle.UNIT));
    List<Map<String, Object>> rows = new ArrayList<>();
    for (QuoteUnits.Written quote : table.quotes) {
      Map<String, Object> row = quote.row().clean();
      try {
        row.put("quote", units.value(quote, text -> tables.findings().notice(file, text)));
        row.put("place", quote.row().place());
        rows.add(row);
      } catch (BadText e) {
        quote.row().fault("quote", e.cause());
        break;
      }
    }
    return rows;
  }

  /** The indices and the pairs that a file quotes, as it spells them. */
  public static List<String> indices(TableReader tables, Path file) {
    Set<String> names = new LinkedHashSet<>();
    tables.each(
        file,
        COLUMNS,
        row -> byIndex(row, Optional.empty(), new Names()),
        row ->
            Stream.of("index", "pair").filter(row::has).forEach(key -> names.add(row.peek(key))));
    return List.copyOf(names);
  }

  /**
   * A row with a column for each index is a quote for each. An index may be written as two, or as a
   * pair.
   */
  private static List<Row> byIndex(Row row, Optional<Cell> usual, Names names) {
    List<Map<String, Cell>> all = new ArrayList<>();
    row.cells()
        .forEach(
            (key, cell) -> {
              if (!COLUMNS.names().contains(key)) {
                all.add(new LinkedHashMap<>(row.cells()));
                all.get(all.size() - 1).putAll(Map.of("index", cell.with(key), "quote", cell));
              }
            });
    if (all.isEmpty()) {
      all.add(new LinkedHashMap<>(row.cells()));
    }
    for (Map<String, Cell> cells : all) {
      usual.ifPresent(index -> cells.putIfAbsent("index", index));
      Optional.ofNullable(cells.get("index")).ifPresent(index -> split(index, cells));
      names.addIndices(cells);
    }
    return all.stream().map(cells -> row.with(cells, Set.of())).toList();
  }

  private static void split(Cell index, Map<String, Cell> cells) {
    Matcher collateralised = COLLATERALISED.matcher(index.text());
    List<String> both = List.of(index.text().split("(?i) ?[/+] ?| vs?\\.? ", -1));
    if (collateralised.matches()) {
      cells.remove("index");
      cells.put("pair", index.with(collateralised.group(1) + "/" + collateralised.group(2)));
      cells.putIfAbsent("collateral", index.with(collateralised.group(2)));
      cells.put("unordered", index);
    } else if (CurrencyPair.parse(index.text())
        .filter(pair -> Currencies.isPair(pair.toString()))
        .isPresent()) {
      cells.put("pair", Objects.requireNonNull(cells.remove("index")));
    } else if (both.size() == 2 && !cells.containsKey("index_2")) {
      cells.put("index", index.with(both.get(0)));
      cells.put(
          "index_2",
          index.with(
              Tenor.parse(both.get(1)).isPresent()
                  ? both.get(0).replaceFirst("(?i)\\d+[wmy]$", "") + both.get(1)
                  : both.get(1)));
    }
  }

  private void read(Fields row) {
    Optional<LocalDate> day = row.optional("valuation_date", DateText::require, (cell, date) -> "");
    if (day.filter(date -> !date.equals(today)).isPresent()) {
      otherDays.add(day.get());
      return;
    }
    Optional<NumberText> number = number(row);
    String unit =
        row.has("unit") && !row.peek("unit").matches("(?i)price|points?|pips?")
            ? row.choice("unit", Units.OF_RATES).orElse("")
            : "";
    row.clean().clear();
    if (number.isEmpty()) {
      return;
    }
    Instrument instrument = instrument(row);
    if (instrument == Instrument.FX_SWAP && (row.has("unordered") || !row.has("pair"))) {
      row.fault(
          "index", "must be the pair that an FX swap's points are quoted for, such as EUR/USD");
    }
    row.clean().put("instrument", instrument.toString());
    timing(row, instrument);
    if (row.faults() == 0 && new QuoteParser(row, context).parse(0).isPresent()) {
      quotes.add(new QuoteUnits.Written(row, instrument, number.get(), unit));
    }
  }

  /** The row's own quote, or else the middle of its bid and its ask, or else its last price. */
  private Optional<NumberText> number(Fields row) {
    Predicate<String> priced = key -> row.has(key) && !NO_PRICE.matcher(row.peek(key)).matches();
    List<String> keys =
        Stream.of(List.of("quote"), List.of("bid/ask"), List.of("bid", "ask"), List.of("last"))
            .filter(own -> own.stream().allMatch(priced))
            .findFirst()
            .orElse(List.of());
    if (keys.isEmpty()) {
      if (priced.test("bid") || priced.test("ask")) {
        row.fault("quote", "is missing, and there is only one of bid and ask");
      } else if (Stream.of("tenor", "start").anyMatch(row::has)) {
        tables.findings().warning(row.place(), "has no price, so its curve has no pillar from it");
      }
      return Optional.empty();
    }
    List<NumberText> sides = new ArrayList<>();
    for (String key : keys) {
      row.get(
              key,
              cell ->
                  Arrays.stream(cell.text().split(" ?/ ?", 2))
                      .map(side -> NumberText.parse(side, cell.dialect().mark()))
                      .toList(),
              (cell, both) -> "")
          .ifPresent(sides::addAll);
    }
    return row.faults() > 0
        ? Optional.empty()
        : middle(row, sides.get(0), sides.get(sides.size() - 1));
  }

  /**
   * In {@code 2.10/2.12%} the unit is both sides'. In {@code 2.105/15} the ask has only its last
   * digits, and is refused.
   */
  private static Optional<NumberText> middle(Fields row, NumberText bid, NumberText ask) {
    double gap = bid.written().subtract(ask.written()).abs().doubleValue();
    double smaller = bid.written().abs().min(ask.written().abs()).doubleValue();
    if (!(bid.unit().isEmpty() || ask.unit().isEmpty() || bid.unit().equals(ask.unit()))
        || (gap > smaller / 2
            && (bid.written().scale() > 0) != (ask.written().scale() > 0)
            && gap > 5)) {
      row.fault("quote", "has a bid and an ask that are not written alike; write each in full");
      return Optional.empty();
    }
    return Optional.of(
        new NumberText(
            bid.written().add(ask.written()).divide(BigDecimal.valueOf(2)),
            bid.unit().isEmpty() ? ask.unit() : bid.unit()));
  }

  private Instrument instrument(Fields row) {
    if (row.has("instrument") || row.has("pair")) {
      return row.choice("instrument", INSTRUMENTS)
          .map(name -> Instrument.valueOf(name.toUpperCase(Locale.ROOT)))
          .orElse(Instrument.SWAP);
    }
    String tenor = row.peek("tenor");
    Optional<MarketIndex> index = IndexParser.usual(row.peek("index"));
    Instrument likely;
    if (row.has("index_2")) {
      likely =
          index
                  .map(MarketIndex::currency)
                  .equals(IndexParser.usual(row.peek("index_2")).map(MarketIndex::currency))
              ? Instrument.BASIS_SWAP
              : Instrument.CROSS_CURRENCY_SWAP;
    } else if (Stream.of(tenor, row.peek("start"))
        .anyMatch(text -> QuoteTenors.contractMonth(text, today).isPresent())) {
      likely = Instrument.FUTURE;
    } else {
      LocalDate own = index.map(MarketIndex::tenor).orElse(Tenor.TERM).after(today);
      boolean brief =
          tenor.matches("(?i)[ots]/?n")
              || Tenor.parse(tenor).filter(length -> !length.after(today).isAfter(own)).isPresent();
      likely =
          QuoteTenors.isFra(tenor) || (brief && row.has("start"))
              ? Instrument.FRA
              : brief ? Instrument.DEPOSIT : Instrument.SWAP;
    }
    row.notice("names no instrument, and is taken as a " + likely);
    return likely;
  }

  /**
   * Puts the start and the tenor in clean spelling. A contract of a month begins on its first day,
   * and any other on its IMM date.
   */
  private void timing(Fields row, Instrument instrument) {
    for (String key : List.of("tenor", "start")) {
      Map<String, Object> clean = row.clean();
      row.optional(
              key,
              cell -> {
                Optional<YearMonth> month = QuoteTenors.contractMonth(cell.text(), today);
                boolean monthly =
                    instrument == Instrument.FUTURE
                        && "1M".equals(clean.get("tenor"))
                        && IndexParser.usual(row.peek("index"))
                            .filter(index -> index.type() == Index.Type.OVERNIGHT)
                            .isPresent();
                return month
                    .map(
                        own ->
                            List.of(
                                (monthly ? own.atDay(1) : RollDay.IMM.in(own.atDay(1))).toString(),
                                ""))
                    .or(() -> QuoteTenors.forward(cell.text()))
                    .orElseGet(
                        () ->
                            key.equals("start")
                                ? List.of(QuoteTenors.clean(cell), "")
                                : List.of("", QuoteTenors.clean(cell)));
              },
              (cell, both) -> clean.getOrDefault(key, ""))
          .ifPresent(
              both -> {
                clean.values().remove("");
                for (int i = 0; i < 2; i++) {
                  Object earlier =
                      both.get(i).isEmpty()
                          ? null
                          : clean.put(i == 0 ? "start" : "tenor", both.get(i));
                  if (earlier != null
                      && !earlier.equals(both.get(i))
                      && DateText.unambiguous(both.get(i)).isEmpty()) {
                    row.fault(key, "contradicts the tenor, " + row.peek("tenor"));
                  }
                }
              });
    }
    if (QuoteTenors.isShortDate(String.valueOf(row.clean().get("start")))) {
      row.fault("start", "is a date, or a length from spot; ON, TN and SN are tenors");
    }
  }
}
