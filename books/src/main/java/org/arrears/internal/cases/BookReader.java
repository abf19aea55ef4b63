package org.arrears.internal.cases;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.arrears.internal.format.Findings;
import org.arrears.internal.format.InputFiles;
import org.arrears.internal.format.Limits;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Dialect;
import org.arrears.model.InvalidInputException;
import org.arrears.validation.Case;
import org.jspecify.annotations.Nullable;

/** Reads all the files of a run. */
public final class BookReader {
  private static final String COMMAND_LINE = "the command line";

  private final Findings findings = new Findings();
  private final InputFiles files = new InputFiles();
  private final Dialect flags;
  private final Consumer<Case> requirement;

  /**
   * A reader for one run.
   *
   * @param flags the parts of every file's dialect that the user has settled
   * @param requirement throws {@link InvalidInputException} for a case that the command cannot use
   */
  public BookReader(Dialect flags, Consumer<Case> requirement) {
    this.flags = flags;
    this.requirement = requirement;
  }

  /**
   * Reads the cases.
   *
   * @param scenarioFile null for none
   * @param overrides values from flags, by key, which win over the files'
   */
  public Batch read(
      List<Path> caseFiles,
      List<Path> modelFiles,
      @Nullable Path scenarioFile,
      Map<String, String> overrides) {
    TableReader tables = new TableReader(files, flags, findings);
    SuiteReader suites = new SuiteReader(tables);
    modelFiles.forEach(suites::readModels);
    Map<String, Cell> flagged = new LinkedHashMap<>();
    overrides.forEach(
        (key, text) ->
            flagged.put(
                key,
                new Cell(
                    text,
                    new Dialect(Dialect.DecimalMark.POINT, flags.order()),
                    Path.of(""),
                    COMMAND_LINE)));
    MarketFiles curves = new MarketFiles(tables);
    RowParser parser = new RowParser(curves, findings, requirement);
    List<Row> rows = new ArrayList<>();
    double size = 0;
    for (Path file : caseFiles) {
      List<Grid> grids = suites.readCases(file);
      size += grids.stream().mapToDouble(Grid::size).sum();
      if (size > Limits.CASES) {
        findings.fileError(
            file,
            String.format(
                Locale.ROOT,
                "brings the run to %.0f cases, past the limit of %d",
                size,
                Limits.CASES));
        break;
      }
      for (int i = 0; i < grids.size(); i++) {
        Cell number =
            new Cell(
                (caseFiles.size() > 1 ? file + ":" : "") + (i + 1),
                Dialect.CLEAN,
                file,
                grids.get(i).own().place());
        grids.get(i).expand(number).forEach(row -> rows.add(row.overriddenBy(flagged)));
      }
    }
    List<Batch.Entry> entries = new ArrayList<>();
    TradeRows.group(rows).forEach(trade -> parser.parse(trade).ifPresent(entries::add));
    List<Scenario> scenarios =
        scenarioFile == null
            ? List.of()
            : new ScenarioReader(tables, curves, entries).read(scenarioFile, overrides.keySet());
    Batch book = new Batch(entries, scenarios, curves.all(), files.hashes(), findings);
    if (book.size() > Limits.CASES_OVER_SCENARIOS) {
      findings.fileError(
          String.valueOf(scenarioFile),
          "brings the run to "
              + book.size()
              + " cases, past the limit of "
              + Limits.CASES_OVER_SCENARIOS);
    }
    return book;
  }
}
