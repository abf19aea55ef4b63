package org.arrears.internal.findings;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;
import org.arrears.internal.cases.PricerRequest;
import org.arrears.internal.market.MarketData;
import org.arrears.internal.report.CsvReport;
import org.arrears.internal.report.JunitReport;
import org.arrears.internal.run.WholeFiles;
import org.arrears.internal.search.HuntFindings;
import org.arrears.model.Curve;

/** The files that a hunt leaves. */
public final class HuntFiles {
  /** The name of the table of findings, which is a valid input. */
  public static final String FINDINGS = "findings.csv";

  private HuntFiles() {}

  /** Throws if a hunt's files in the folder would replace one of its inputs. */
  public static void requireApart(Path folder, Collection<String> inputs) throws IOException {
    WholeFiles.requireApart(
        Stream.of(FINDINGS, WholeFiles.REPORT, WholeFiles.JUNIT).map(folder::resolve).toList(),
        inputs);
  }

  /**
   * Writes them all or none. Each curve and table that a finding names goes beside it, so that the
   * folder stands alone.
   */
  public static void write(HuntFindings haul, Path folder) throws IOException {
    Map<Path, WholeFiles.Text<HuntFindings>> files = new LinkedHashMap<>();
    List<Map<String, Object>> rows = new ArrayList<>();
    Map<String, String> names = new HashMap<>();
    for (int i = 0; i < haul.catches().size(); i++) {
      HuntFindings.Catch found = haul.catches().get(i);
      MarketData market = found.area().market();
      for (Map<String, Object> own :
          PricerRequest.rows(
              found.entry(),
              market,
              name ->
                  names.computeIfAbsent(
                      name,
                      key -> {
                        String file = "findings-table-" + (names.size() + 1) + ".csv";
                        files.put(
                            folder.resolve(file), (same, out) -> table(content(market, name), out));
                        return file;
                      }))) {
        Map<String, Object> row = new LinkedHashMap<>(Map.of("id", "finding-" + (i + 1)));
        row.putAll(own);
        // A tolerance with no whole part settles the decimal mark.
        row.put("tolerance_bp", found.entry().subject().toleranceBp());
        row.put("note", CsvReport.text(found.finding().description()));
        rows.add(row);
      }
    }
    if (!rows.isEmpty()) {
      files.put(folder.resolve(FINDINGS), (same, out) -> table(rows, out));
    }
    files.put(folder.resolve(WholeFiles.REPORT), HuntReport::write);
    files.put(
        folder.resolve(WholeFiles.JUNIT),
        (same, out) ->
            JunitReport.writeHunt(
                haul.outcome(),
                HuntText.summary(haul),
                haul.catches().stream()
                    .map(
                        found ->
                            HuntText.headline(haul, found)
                                + ". "
                                + String.join(" ", HuntText.details(found)))
                    .toList(),
                out));
    requireApart(folder, haul.files());
    WholeFiles.requireApart(files.keySet(), haul.files());
    Map<Path, WholeFiles.Format<HuntFindings>> formats = new LinkedHashMap<>();
    files.forEach((path, text) -> formats.put(path, WholeFiles.text(text)));
    WholeFiles.write(haul, formats, UUID.randomUUID().toString(), 1);
    if (rows.isEmpty()) {
      Files.deleteIfExists(folder.resolve(FINDINGS));
    }
  }

  private static List<Map<String, Object>> content(MarketData market, String name) {
    List<Curve.Pillar> curve = market.curves().get(name);
    return curve == null
        ? Objects.requireNonNull(market.tables().get(name))
        : curve.stream()
            .<Map<String, Object>>map(
                pillar ->
                    new TreeMap<>(
                        Map.of("time", pillar.time(), "discount_factor", pillar.discountFactor())))
            .toList();
  }

  private static void table(List<Map<String, Object>> rows, Writer out) throws IOException {
    List<String> header = rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
    CSVPrinter printer = CsvReport.printer(out);
    printer.printRecord(header);
    for (Map<String, Object> row : rows) {
      printer.printRecord(header.stream().map(row::get).map(HuntText::value));
    }
    printer.flush();
  }
}
