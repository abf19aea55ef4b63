package org.arrears.internal.market;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.published.Layout.Fact;
import org.arrears.internal.published.Layouts;
import org.arrears.internal.published.Observation;
import org.arrears.internal.published.Published;
import org.arrears.internal.published.Role;
import org.arrears.internal.published.Units;
import org.arrears.internal.schedule.Indices;
import org.arrears.internal.spelling.DateText;
import org.arrears.internal.spelling.Money;
import org.arrears.internal.spelling.NumberText;
import org.arrears.term.CurrencyPair;

/** Reads a file of past fixings into rows in clean spelling. */
final class FixingsTable {
  private FixingsTable() {}

  /** A row may repeat another, but not contradict it. */
  static List<Map<String, Object>> rows(Published table, Findings findings) {
    Map<List<Object>, Map<String, Object>> rows = new LinkedHashMap<>();
    OptionalInt picked = table.pickedColumn();
    for (Observation fixing :
        table.values(List.of(picked.orElse(table.roles().getOrDefault(Role.VALUE, 0))), findings)) {
      String index = index(fixing);
      boolean wanted =
          table.pick().isEmpty()
              || (picked.isPresent() && table.layout().across() == null)
              || Published.same(fixing.text(Role.NAME), table.pick());
      try {
        if (wanted) {
          Map<String, Object> row =
              new TreeMap<>(
                  Map.of(
                      "date",
                      DateText.require(fixing.get(Role.DATE)).toString(),
                      "rate",
                      rate(table, fixing, findings)));
          // A column that the user picks is of the index that needs it, whatever its heading.
          if (!index.isEmpty() && (picked.isEmpty() || table.layout().across() == null)) {
            row.put("index", index);
          }
          Map<String, Object> earlier =
              rows.putIfAbsent(
                  List.of(Indices.identity(index), String.valueOf(row.get("date"))), row);
          if (earlier != null && !Objects.equals(earlier.get("rate"), row.get("rate"))) {
            throw new BadText("date: appears twice, with different values");
          }
        }
      } catch (BadText e) {
        findings.rowError(
            fixing.place(),
            table.layout().across() == null
                ? e.cause()
                : "under " + fixing.heading() + ": " + e.cause());
      }
    }
    if (rows.isEmpty()) {
      throw new BadText("has no fixings" + (table.pick().isEmpty() ? "" : " of " + table.pick()));
    }
    if (!table.layout().name().isEmpty()) {
      findings.notice(
          table.file(),
          "read as "
              + rows.size()
              + " fixings, in "
              + table.layout().name()
              + " layout"
              + table.layout().fact(Fact.UNIT).map(unit -> " (" + unit + ")").orElse(""));
    }
    return List.copyOf(rows.values());
  }

  private static double rate(Published table, Observation fixing, Findings findings) {
    NumberText number = fixing.number();
    Optional<String> unit =
        Units.in(fixing.heading(), Units.OF_RATES).or(() -> table.layout().fact(Fact.UNIT));
    double rate = Units.rate(number, unit.orElse("")).doubleValue();
    boolean decimal = number.unit().isEmpty() && unit.orElse("decimal").equals("decimal");
    // ORE keeps exchange rates, equities and price indices in the same file, always as decimals.
    if (decimal
        && (table.layout().fact(Fact.UNIT).isEmpty()
            || !index(fixing).matches("(FX|EQ|COMM)-.*|[^-]*(CPI|RPI|HICP).*"))
        && CurrencyPair.parse(index(fixing))
            .filter(pair -> Money.isCode(pair.first()) && Money.isCode(pair.second()))
            .isEmpty()
        && Math.abs(rate) >= Units.LIKELY_PERCENT) {
      findings.warning(
          fixing.place(),
          "rate: is read as a decimal, and is "
              + Math.round(100 * Units.LIKELY_PERCENT)
              + "% or more; if it is a percentage, write the percent sign, in the cell or the"
              + " heading");
    }
    return rate;
  }

  private static String index(Observation fixing) {
    return Layouts.SERIES.getOrDefault(fixing.text(Role.NAME), fixing.text(Role.NAME));
  }
}
