package org.arrears.internal.quotes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arrears.internal.calibration.Fit;
import org.arrears.internal.calibration.QuotedOption;
import org.arrears.internal.keys.Row;
import org.arrears.internal.market.Context;
import org.arrears.internal.market.Kept;
import org.arrears.internal.market.MarketFiles;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.table.Fields;
import org.arrears.model.HullWhite;

/**
 * The fits of one run. Each is kept once as a table: a row for the fit itself, and one for each
 * option.
 */
public final class Fits {
  private final Map<List<Object>, Entry> entries = new LinkedHashMap<>();
  private final List<QuoteSheet> sheets = new ArrayList<>();

  /** One fit, and the cases whose model it is. */
  private record Entry(Fit fit, FitCases writer, Map<String, Object> heading, Set<String> cases) {}

  /** Those of the run that reads some files. */
  public static Fits of(MarketFiles files) {
    return files.kept().once("", Fits.class, Fits::new);
  }

  void add(QuoteSheet sheet) {
    sheets.add(sheet);
  }

  /**
   * Keeps a fit.
   *
   * @param owner the trade or the currency that it is named after, if it is new
   * @param user the case whose model it is; empty if only its mean reversion is used
   */
  void add(Fit fit, String owner, String user, Fields fields, String quotes, Context context) {
    Entry entry =
        entries.computeIfAbsent(
            List.of(fit.model(), fit.implied()),
            key -> {
              Kept kept = context.files().kept();
              String name = kept.reserve("fit of " + owner);
              Map<String, Object> heading =
                  new LinkedHashMap<>(
                      Map.of("method", fit.method().name().toLowerCase(Locale.ROOT)));
              heading.put("quotes", quotes);
              heading.put("type", fit.options().get(0).isNormal() ? "normal" : "lognormal");
              heading.putAll(fit.model().accept(new ModelWriter(new Kept(), name)));
              heading.keySet().removeAll(Set.of("curve", "volatility_curve"));
              kept.put(
                  name,
                  Stream.concat(
                          Stream.of(heading),
                          IntStream.range(0, fit.options().size()).mapToObj(i -> row(fit, i)))
                      .toList());
              if (fit.method() == Fit.Method.LEAST_SQUARES) {
                announce(fit, name, quotes, heading, context);
              }
              return new Entry(
                  fit,
                  new FitCases(
                      context, fields.cell("calibrate_to").map(Cell::place).orElse(quotes), name),
                  heading,
                  new HashSet<>());
            });
    if (!user.isEmpty()) {
      entry.cases.add(user);
    }
    entry.heading.put("cases", (double) entry.cases.size());
  }

  private static Map<String, Object> row(Fit fit, int position) {
    QuotedOption option = fit.options().get(position);
    Map<String, Object> row = new LinkedHashMap<>(Map.of("expiry", option.expiry().toString()));
    row.put("tenor", option.tenor());
    row.put("forward", option.forward());
    row.put("strike", option.strike());
    row.put("quoted", option.volatility());
    row.put("implied", fit.implied().get(position));
    row.put("price", option.price());
    if (fit.method() == Fit.Method.BOOTSTRAP && fit.model() instanceof HullWhite model) {
      row.put(
          "volatility",
          position < model.earlier().size()
              ? model.earlier().get(position).volatility()
              : model.volatility());
    }
    return row;
  }

  /** A fit that cannot meet every quote says by how much it misses. */
  private static void announce(
      Fit fit, String name, String quotes, Map<String, Object> heading, Context context) {
    boolean normal = fit.options().get(0).isNormal();
    double[] errors =
        IntStream.range(0, fit.options().size())
            .mapToDouble(
                i ->
                    Math.abs(fit.implied().get(i) - fit.options().get(i).volatility())
                        * (normal ? 1e4 : 100))
            .toArray();
    String parameters =
        heading.entrySet().stream()
            .filter(own -> own.getValue() instanceof Double)
            .map(
                own -> String.format(Locale.ROOT, "%s %.4g", own.getKey(), (Double) own.getValue()))
            .collect(Collectors.joining(", "));
    context
        .files()
        .reader()
        .ifPresent(
            reader ->
                reader
                    .findings()
                    .notice(
                        name,
                        String.format(
                            Locale.ROOT,
                            "least squares on %d quotes of %s gives %s; it misses them by %.2f %s"
                                + " as a root mean square, and by %.2f at most",
                            errors.length,
                            quotes,
                            parameters,
                            Math.sqrt(
                                Arrays.stream(errors)
                                    .map(error -> error * error)
                                    .average()
                                    .orElse(0)),
                            normal ? "bp" : "points",
                            Arrays.stream(errors).max().orElse(0))));
  }

  /**
   * The rows of a case for each quote of a curve, and for each of a fit that is some case's model.
   */
  public List<List<Row>> cases() {
    List<List<Row>> cases = new ArrayList<>();
    sheets.forEach(sheet -> cases.addAll(sheet.cases()));
    entries.values().stream()
        .filter(entry -> !entry.cases.isEmpty())
        .forEach(
            entry ->
                entry
                    .fit
                    .options()
                    .forEach(
                        option -> cases.add(entry.writer.ofOption(option, entry.fit.model()))));
    return cases;
  }
}
