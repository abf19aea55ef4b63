package org.arrears.internal.flows;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.format.NamedFile;
import org.arrears.internal.format.Sheet;
import org.arrears.internal.keys.Columns;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.DateText;
import org.arrears.internal.spelling.Dialect;
import org.arrears.internal.spelling.HeadingUnit;
import org.arrears.internal.spelling.NumberText;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.Header;
import org.arrears.internal.table.TableReader;

/**
 * Reads a table of another system's periods into rows in clean spelling, which keep the digits that
 * were written.
 */
public final class FlowsFile {
  static final List<String> DATES = List.of("start", "end", "payment", "fixing");
  private static final List<String> TEXTS = List.of("id", "leg", "type", "currency", "ore_type");
  private static final Vocabulary COLUMNS =
      Vocabulary.of(
          "id|trade_id|#trade_id|deal_id|trade_ref|trade leg|leg_no|leg_number|leg_id type"
              + " currency|ccy|payment_currency|pay_currency"
              + " start|start_date|accrual_start|accrual_start_date|period_start"
              + " end|end_date|accrual_end|accrual_end_date|period_end"
              + " payment|payment_date|pay_date fixing|fixing_date|reset_date"
              + " accrual|year_fraction|day_count_fraction|dcf|accrual_factor notional|nominal"
              + " fixed_rate|strike rate|coupon|coupon_rate"
              + " forward|forward_rate|fixing_value|index_rate amount|cash_flow|payment_amount"
              + " discount_factor|df|discount value|present_value|pv fx_rate|FXRate(Local-Base)"
              + " cap_strike floor_strike ore_type|flow_type");
  private static final Pattern BLANK =
      Pattern.compile("|-+|#?n/?a|nan|null", Pattern.CASE_INSENSITIVE);
  private static final Pattern CURRENCY = Pattern.compile("[A-Za-z]{3}");

  private FlowsFile() {}

  /** Each trade's rows, by its id. Faults are recorded. */
  public static Map<String, List<Map<String, Object>>> read(TableReader tables, Path file) {
    Map<String, List<Map<String, Object>>> trades = new LinkedHashMap<>();
    Findings findings = tables.findings();
    try {
      Sheet sheet = tables.sheets(NamedFile.of(file), COLUMNS, Columns.NONE).get(0);
      List<String> headings = sheet.lines().get(0).texts();
      List<String> keys = keys(headings, tables.reading().columns());
      boolean ore = headings.contains("CashflowNo");
      List<String> own =
          IntStream.range(0, keys.size())
              .filter(i -> keys.get(i).isEmpty())
              .mapToObj(headings::get)
              .filter(text -> !text.isEmpty())
              .toList();
      if (!ore && !own.isEmpty()) {
        findings.notice(file, "these columns are not compared: " + String.join(", ", own));
      }
      List<Sheet.Line> body =
          sheet.lines().stream().filter(line -> !line.texts().equals(headings)).toList();
      Dialect dialect =
          ore
              ? new Dialect(Dialect.DecimalMark.POINT, tables.reading().dialect().order())
              : tables.reading().dialect();
      dialect =
          dialect.settledBy(
              body.stream()
                  .flatMap(
                      line ->
                          IntStream.range(0, keys.size())
                              .filter(
                                  i ->
                                      !keys.get(i).isEmpty()
                                          && !TEXTS.contains(keys.get(i))
                                          && !line.typed().contains(i))
                              .mapToObj(line::text))
                  .collect(Collectors.toSet()));
      for (Sheet.Line line : body) {
        try {
          Map<String, Object> row = row(sheet, line, keys, dialect);
          String id = String.valueOf(Objects.requireNonNullElse(row.remove("id"), ""));
          if (Header.isTotal(id) || (id.isEmpty() && DATES.stream().noneMatch(row::containsKey))) {
            findings.notice(
                file + ", row " + line.number(), "is no trade's period, and is left out");
          } else if (id.isEmpty() || !(row.containsKey("payment") || row.containsKey("end"))) {
            throw new BadText(id.isEmpty() ? "id: is missing" : "payment: is missing");
          } else {
            trades.computeIfAbsent(id, key -> new ArrayList<>()).add(ore ? ofOre(row) : row);
          }
        } catch (BadText e) {
          findings.fileError(file + ", row " + line.number(), e.cause());
        }
      }
    } catch (BadText e) {
      findings.fileError(file, e.cause());
    }
    return trades;
  }

  private static List<String> keys(List<String> headings, Columns said) {
    List<String> keys = new Columns(Map.of(), said.ignored(), false).keys(headings, COLUMNS);
    keys.stream()
        .filter(key -> !key.isEmpty() && keys.indexOf(key) != keys.lastIndexOf(key))
        .findFirst()
        .ifPresent(
            key -> {
              throw new BadText(
                  "the column "
                      + key
                      + " appears twice; pass --ignore for the one that plays no part");
            });
    for (String needed : List.of("id", "payment end", "notional amount")) {
      if (Collections.disjoint(keys, Vocabulary.words(needed))) {
        throw new BadText(
            "needs a column "
                + needed.replace(" ", " or ")
                + "; 'arrears schedule' shows the columns");
      }
    }
    return keys;
  }

  private static Map<String, Object> row(
      Sheet sheet, Sheet.Line line, List<String> keys, Dialect dialect) {
    sheet
        .misfit(line)
        .ifPresent(
            cause -> {
              throw new BadText(cause);
            });
    Map<String, Object> row = new TreeMap<>(Map.of("row", Long.toString(line.number())));
    for (int i = 0; i < keys.size(); i++) {
      String key = keys.get(i);
      if (key.isEmpty() || BLANK.matcher(line.text(i)).matches()) {
        continue;
      }
      Cell cell =
          new Cell(
              line.text(i), line.typed().contains(i) ? Dialect.CLEAN : dialect, Path.of(""), "");
      try {
        row.put(
            key,
            TEXTS.contains(key)
                ? text(key, cell.text())
                : DATES.contains(key)
                    ? DateText.require(cell).toString()
                    : number(HeadingUnit.of(sheet.lines().get(0).text(i)), key, cell));
      } catch (BadText e) {
        throw new BadText(key + ": " + e.cause());
      }
    }
    return row;
  }

  private static String text(String key, String text) {
    if (key.equals("currency") && !CURRENCY.matcher(text).matches()) {
      throw new BadText(text, "is not an ISO code such as EUR");
    }
    return text;
  }

  private static String number(HeadingUnit unit, String key, Cell cell) {
    boolean money = List.of("notional", "amount", "value").contains(key);
    String text =
        money != unit.isOfRates() && !key.equals("fx_rate") ? unit.onto(cell.text()) : cell.text();
    BigDecimal value =
        (money
                ? NumberText.amount(text, cell.dialect().mark())
                : NumberText.parse(text, cell.dialect().mark()))
            .value();
    if (!(Math.abs(value.doubleValue()) < 1e100)) {
      throw new BadText(cell.text(), "is too large");
    }
    return value.toString();
  }

  /**
   * ORE's Type is the trade's, and its Notional does not say who pays. A FRA's Coupon is its fixing
   * less its strike.
   */
  private static Map<String, Object> ofOre(Map<String, Object> row) {
    boolean fra = "ForwardRateAgreement".equals(row.remove("type"));
    row.put(
        "type",
        row.containsKey("start")
            ? (row.containsKey("fixing") ? "floating" : "fixed")
            : String.valueOf(row.get("ore_type")).toLowerCase(Locale.ROOT));
    row.remove("ore_type");
    row.computeIfPresent("notional", (key, text) -> text.toString().replaceFirst("^-", ""));
    if (fra && row.containsKey("rate") && row.containsKey("forward")) {
      row.put(
          "fixed_rate",
          new BigDecimal(row.get("forward").toString())
              .subtract(new BigDecimal(row.get("rate").toString()))
              .toString());
      row.put("rate", row.get("forward"));
    }
    return row;
  }
}
