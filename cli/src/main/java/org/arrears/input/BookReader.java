package org.arrears.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.arrears.results.CaseRecord;
import org.arrears.results.Origin;
import org.arrears.results.Results;
import org.arrears.validation.Case;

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
   * @param overrides values from flags, by key, which win over the files'
   */
  public Book read(List<Path> caseFiles, List<Path> modelFiles, Map<String, String> overrides) {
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
    List<Row> rows = new ArrayList<>();
    for (Path file : caseFiles) {
      List<Grid> grids = suites.readCases(file);
      double size = rows.size() + grids.stream().mapToDouble(Grid::size).sum();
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
    return parse(rows, new CurveFiles(tables));
  }

  /** Builds the cases of an earlier run again, from its results alone. */
  public Book read(Results results, Path file) {
    List<Row> rows = new ArrayList<>();
    for (CaseRecord stored : results.cases()) {
      Map<String, Cell> cells = new LinkedHashMap<>();
      stored
          .inputs()
          .forEach(
              (key, value) ->
                  cells.put(
                      key, new Cell(String.valueOf(value), Dialect.CLEAN, file, stored.source())));
      cells.put("id", new Cell(stored.id(), Dialect.CLEAN, file, stored.source()));
      rows.add(new Row(stored.source(), cells, stored.extra(), Set.of(), stored.sweep(), ""));
    }
    return parse(rows, new CurveFiles(results.curves()));
  }

  private Book parse(List<Row> rows, CurveFiles curves) {
    List<Book.Entry> entries = new ArrayList<>();
    Map<String, String> places = new HashMap<>();
    for (Row row : rows) {
      String id = Objects.requireNonNull(row.cells().get("id")).text() + row.idSuffix();
      Fields fields = new Fields(row, Book.place(row.place(), id), findings);
      String earlier = places.putIfAbsent(id, row.place());
      if (earlier != null) {
        fields.fault("id", "is a duplicate: " + earlier + " has it too");
      }
      new CaseParser(fields, curves)
          .parse(id)
          .flatMap(
              subject ->
                  fields.make(
                      0,
                      "",
                      () -> {
                        requirement.accept(subject);
                        return new Book.Entry(
                            subject,
                            new Origin(row.place(), fields.clean(), row.extra(), row.sweep()));
                      }))
          .ifPresent(entries::add);
    }
    return new Book(entries, curves.all(), files.hashes(), findings);
  }
}
