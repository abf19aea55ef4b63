package org.arrears.internal.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;
import org.arrears.internal.market.MarketData;

/**
 * The curves that a run built from quotes, and the models that it fitted, as they stand among its
 * stored tables.
 */
public record FitTables(Map<String, List<Map<String, Object>>> tables) {
  private static final List<String> OF_PILLARS =
      List.of(
          "curve",
          "instrument",
          "start",
          "tenor",
          "quote",
          "pillar",
          "discount_factor",
          "residual",
          "convexity_adjustment");
  private static final List<String> OF_OPTIONS =
      List.of("expiry", "tenor", "forward", "strike", "quoted", "implied", "price", "volatility");
  private static final List<String> PARAMETERS =
      List.of("mean_reversion", "volatility", "mean_reversion_2", "volatility_2", "corr_factors");

  /** The two kinds of table. */
  public enum Kind {
    PILLARS,
    FITS
  }

  /** One curve's quotes, or one fit's options, under a name and a line that says what they are. */
  record Section(String name, String text, boolean normal, List<Map<String, Object>> rows) {}

  public boolean isEmpty() {
    return curves().isEmpty() && fits().isEmpty();
  }

  List<Section> curves() {
    List<Section> sections = new ArrayList<>();
    tables.values().stream()
        .filter(MarketData::isOfQuotes)
        .flatMap(List::stream)
        .filter(row -> row.containsKey("pillar"))
        .collect(
            Collectors.groupingBy(
                row -> String.valueOf(row.get("stored_as")),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach(
            (name, rows) ->
                sections.add(
                    new Section(
                        name,
                        String.format(
                            Locale.ROOT,
                            "%d quotes, met to %.0e",
                            rows.size(),
                            rows.stream()
                                .mapToDouble(row -> Math.abs(number(row, "residual")))
                                .max()
                                .orElse(0)),
                        true,
                        rows)));
    return sections;
  }

  List<Section> fits() {
    return tables.entrySet().stream()
        .filter(table -> MarketData.isOfFit(table.getValue()))
        .map(
            table -> {
              Map<String, Object> fit = table.getValue().get(0);
              List<Map<String, Object>> rows = table.getValue().subList(1, table.getValue().size());
              boolean normal = "normal".equals(fit.get("type"));
              boolean squares = "least_squares".equals(fit.get("method"));
              double error =
                  Math.sqrt(
                      rows.stream()
                          .mapToDouble(
                              row -> Math.pow(number(row, "implied") - number(row, "quoted"), 2))
                          .average()
                          .orElse(0));
              long cases = Math.round(number(fit, "cases"));
              return new Section(
                  table.getKey(),
                  fit.get("model")
                      + (squares ? " by least squares on " : ", with one volatility for each of ")
                      + rows.size()
                      + " "
                      + fit.get("type")
                      + " quotes of "
                      + fit.get("quotes")
                      + ": "
                      + PARAMETERS.stream()
                          .filter(
                              key ->
                                  fit.containsKey(key) && (squares || key.equals("mean_reversion")))
                          .map(key -> String.format(Locale.ROOT, "%s %.6g", key, number(fit, key)))
                          .collect(Collectors.joining(", "))
                      + (squares
                          ? String.format(
                              Locale.ROOT,
                              ". The root mean square error is %.2f %s",
                              error * (normal ? 1e4 : 100),
                              normal ? "bp" : "points")
                          : "")
                      + (cases == 0
                          ? ". Only its mean reversion is used."
                          : cases > 1 ? ". " + cases + " cases share it." : "."),
                  normal,
                  rows);
            })
        .toList();
  }

  /** Prints both kinds, for a terminal. */
  public void print(PrintWriter out) {
    String pillar = "  %-19s %-10s %-10s %9s  %-10s %15s %8s %9s%n";
    for (Section curve : curves()) {
      out.println(PlainText.wrap("", curve.name + ": " + curve.text));
      out.format(
          Locale.ROOT,
          pillar,
          "instrument",
          "start",
          "tenor",
          "quote",
          "pillar",
          "discount factor",
          "resid bp",
          "convex bp");
      for (Map<String, Object> row : curve.rows) {
        out.format(
            Locale.ROOT,
            pillar,
            row.get("instrument"),
            row.getOrDefault("start", ""),
            row.getOrDefault("tenor", ""),
            quote(row),
            row.get("pillar"),
            shown(row, "discount_factor", "%.12f", 1),
            shown(row, "residual", "%.0e", 1e4),
            shown(row, "convexity_adjustment", "%.4f", 1e4));
      }
      out.println();
    }
    String option = "  %-10s %7s %10s %10s %11s %11s %9s %14s%n";
    for (Section fit : fits()) {
      String unit = fit.normal ? " bp" : " %";
      double scale = fit.normal ? 1e4 : 100;
      out.println(PlainText.wrap("", fit.name + ": " + fit.text));
      out.format(
          Locale.ROOT,
          option,
          "expiry",
          "years",
          "forward %",
          "strike %",
          "quoted" + unit,
          "model" + unit,
          "error",
          "volatility bp");
      for (Map<String, Object> row : fit.rows) {
        out.format(
            Locale.ROOT,
            option,
            row.get("expiry"),
            shown(row, "tenor", "%.2f", 1),
            shown(row, "forward", "%.5f", 100),
            shown(row, "strike", "%.5f", 100),
            shown(row, "quoted", "%.4f", scale),
            shown(row, "implied", "%.4f", scale),
            PlainText.basisPoints(scale * (number(row, "implied") - number(row, "quoted")), 1, "+"),
            shown(row, "volatility", "%.6f", 1e4));
      }
      out.println();
    }
    if (!curves().isEmpty()) {
      out.println(
          "resid: the quote that the curves imply, less that given. convex: a future's rate less"
              + " its forward.");
    }
  }

  /** Writes one kind as CSV. */
  public void write(Kind kind, CSVPrinter csv) throws IOException {
    List<String> columns = kind == Kind.PILLARS ? OF_PILLARS : OF_OPTIONS;
    csv.printRecord(Stream.concat(Stream.of("name"), columns.stream()));
    for (Section section : kind == Kind.PILLARS ? curves() : fits()) {
      for (Map<String, Object> row : section.rows) {
        csv.printRecord(
            Stream.concat(
                Stream.of(CsvReport.text(section.name)),
                columns.stream().map(key -> row.getOrDefault(key, ""))));
      }
    }
  }

  private static String quote(Map<String, Object> row) {
    return switch (String.valueOf(row.get("instrument"))) {
      case "future" -> shown(row, "quote", "%.4f", 1);
      case "fx_swap" -> shown(row, "quote", "%.6f", 1);
      case "basis_swap", "cross_currency_swap" -> shown(row, "quote", "%.3fbp", 1e4);
      default -> shown(row, "quote", "%.4f%%", 100);
    };
  }

  private static String shown(Map<String, Object> row, String key, String form, double scale) {
    return row.containsKey(key) ? String.format(Locale.ROOT, form, scale * number(row, key)) : "";
  }

  private static double number(Map<String, Object> row, String key) {
    return row.get(key) instanceof Number number ? number.doubleValue() : Double.NaN;
  }
}
