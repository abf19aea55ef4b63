package org.arrears.internal.cases;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.format.InputFiles;
import org.arrears.internal.format.NamedFile;
import org.arrears.internal.format.Sheet;
import org.arrears.validation.Claim;

/**
 * A first suite for an export.
 *
 * @param gaps what the user has still to give or to check
 */
public record Starter(String yaml, List<String> gaps) {
  /**
   * Stand-ins that let a first run go through. The suite's purpose says so until the user rewrites
   * it.
   */
  private static final Map<String, String> MODEL =
      new TreeMap<>(Map.of("mean_reversion", "0.03", "volatility", "1%"));

  /**
   * The suite for a table.
   *
   * @param export the table's path, as the suite is to name it
   * @param given the values that the user has for some keys, and for {@code claims}
   * @throws BadText if the table cannot be read
   */
  public static Starter of(Path file, String export, Reading reading, Map<String, String> given) {
    Findings findings = new Findings();
    Sheet written =
        new TableReader(new InputFiles(reading.encoding()), reading, findings)
            .sheets(NamedFile.of(file), Keys.CASE, reading.columns())
            .get(0);
    Sheet sheet =
        StrataTrades.isOne(written)
            ? StrataTrades.asLegs(written, export, reading.columns(), reading.dialect(), findings)
            : written;
    List<String> headings = sheet.lines().get(0).texts();
    Columns columns = UsualNames.settle(sheet, reading.columns(), text -> {});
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
      } else if (column.unreadTerm(keys).isPresent()
          || Keys.NEAR_ANYWHERE.isNearMiss(column.heading(), keys)
          || Keys.NEAR_ON_LEGS.isNearMiss(column.heading(), keys)) {
        unsure.add(
            "  # TODO map "
                + quoted(column.heading())
                + " to its key here, or list it under ignore:");
        gaps.add(
            "the column "
                + BadText.quote(column.heading())
                + " may change the contract: map it or ignore it");
      }
    }
    List<String> keys = columns.keys(headings, Keys.CASE);
    boolean standIn = !keys.contains("model");
    List<String> lines =
        new ArrayList<>(
            List.of(
                "version: 1",
                "title: " + quoted("Validation of " + file.getFileName()),
                "purpose: "
                    + (standIn
                        ? quoted("A first run, with a stand-in model")
                            + "  # TODO rewrite once the model is your own"
                        : " # TODO what this run is for"),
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
    lines.add("defaults:");
    lines.addAll(defaults(keys, given, gaps));
    lines.addAll(List.of("cases:", "  - include: " + quoted(export), ""));
    return new Starter(String.join("\n", lines), gaps);
  }

  private static List<String> defaults(
      List<String> keys, Map<String, String> given, List<String> gaps) {
    List<String> lines = new ArrayList<>();
    boolean legs = keys.contains("start") && keys.contains("maturity");
    Map<String, String> needed = new LinkedHashMap<>();
    if (legs) {
      needed.put("valuation_date", "the day of the prices");
    }
    needed.put("product", "such as swap or cap");
    if (legs) {
      needed.put("index", "such as EURIBOR-6M or SOFR");
    }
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
            lines.add("  " + key + ":  # TODO " + what);
            gaps.add(key + ": " + what);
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
      gaps.add("model: it is a stand-in, which is enough for plain swaps but not for options");
    }
    return lines;
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "''").replace('\n', ' ') + "'";
  }
}
