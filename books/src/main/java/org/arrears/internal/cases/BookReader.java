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
import org.arrears.validation.Claim;

/** Reads all the files of a run. */
public final class BookReader {
  private static final String COMMAND_LINE = "the command line";

  private final Findings findings = new Findings();
  private final InputFiles files = new InputFiles();
  private final Reading reading;
  private final Consumer<Case> requirement;

  /**
   * A reader for one run.
   *
   * @param requirement throws {@link InvalidInputException} for a case that the command cannot use
   */
  public BookReader(Reading reading, Consumer<Case> requirement) {
    this.reading = reading;
    this.requirement = requirement;
  }

  /** Reads the cases. */
  public Batch read(List<Path> caseFiles) {
    Path scenarioFile = reading.scenarios();
    Map<String, String> overrides = reading.overrides();
    TableReader tables = new TableReader(files, reading, findings);
    SuiteReader suites = new SuiteReader(tables);
    reading.models().forEach(suites::readModels);
    Map<String, Cell> flagged = new LinkedHashMap<>();
    overrides.forEach(
        (key, text) ->
            flagged.put(
                key,
                new Cell(
                    text,
                    new Dialect(Dialect.DecimalMark.POINT, reading.dialect().order()),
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
    tables.requireMapped(reading.columns(), "--map");
    List<Batch.Entry> entries = new ArrayList<>();
    TradeRows.group(rows).stream()
        .flatMap(trade -> RiskRows.expand(trade).stream())
        .forEach(trade -> parser.parse(trade).ifPresent(entries::add));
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
    return findings.fileBroken() || reading.claims() == Reading.Claims.UNUSED
        ? book
        : withClaimsAccounted(book);
  }

  /** Refuses the cases whose claim the user insists on, and that would not have it judged. */
  private Batch withClaimsAccounted(Batch book) {
    boolean required = reading.claims() == Reading.Claims.REQUIRED;
    List<Batch.Entry> kept = new ArrayList<>();
    for (Batch.Entry entry : book.entries()) {
      Case subject = entry.subject();
      boolean judged =
          !(required || subject.expectations().containsKey(Claim.NAME))
              || (book.scenarios().isEmpty()
                  ? subject.claim() != null
                  : Slice.keepsClaim(entry, book.scenarios(), book.market()));
      if (judged) {
        kept.add(entry);
      } else {
        findings.rowError(
            Batch.place(entry.origin().source(), subject.id()),
            subject.claim() == null
                ? "claimed: is missing, and --require-claims asks for one on every case"
                : "claimed: must be judged, but every scenario changes the model or the contract"
                    + " that it is a price for; add a scenario with no overrides");
      }
    }
    return new Batch(kept, book.scenarios(), book.market(), book.files(), findings);
  }
}
