package org.arrears.internal.cases;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.DelimitedText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.format.InputFiles;
import org.arrears.internal.format.Sheet;
import org.arrears.internal.format.Workbook;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Dialect;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.validation.Claim;

/** Reads CSV, TSV and xlsx files into rows of known keys and extra columns. */
final class TableReader {
  private final InputFiles files;
  private final Reading reading;
  private final Findings findings;
  private final Set<String> mappedKeys = new HashSet<>();

  TableReader(InputFiles files, Reading reading, Findings findings) {
    this.files = files;
    this.reading = reading;
    this.findings = findings;
  }

  InputFiles files() {
    return files;
  }

  Reading reading() {
    return reading;
  }

  Findings findings() {
    return findings;
  }

  /** Refuses each mapping whose column no table has had so far. */
  void requireMapped(Columns columns, Object place) {
    columns
        .mapped()
        .forEach(
            (key, heading) -> {
              if (!mappedKeys.contains(key + "=" + heading) && !findings.fileBroken()) {
                findings.fileError(
                    place,
                    key
                        + " is mapped to "
                        + BadText.quote(heading)
                        + ", but no table of cases has that column");
              }
            });
  }

  /**
   * The file's rows. It has none if the file as a whole is at fault, which the findings then say.
   */
  List<Row> read(Path file, Vocabulary vocabulary) {
    return read(file, vocabulary, Columns.NONE);
  }

  /**
   * The same, with some columns mapped or ignored. A workbook may be named as {@code FILE#SHEET}.
   */
  List<Row> read(Path named, Vocabulary vocabulary, Columns columns) {
    String name = String.valueOf(named.getFileName());
    int mark = Files.exists(named) ? -1 : name.indexOf('#', 1);
    Path file = mark < 0 ? named : named.resolveSibling(name.substring(0, mark));
    try {
      List<Sheet> sheets =
          sheets(file, mark < 0 ? "" : name.substring(mark + 1), vocabulary, columns);
      List<Row> rows = new ArrayList<>();
      for (Sheet sheet : sheets) {
        String source = sheets.size() > 1 ? file + "#" + sheet.name() : named.toString();
        sheet
            .lines()
            .get(0)
            .texts()
            .forEach(
                heading ->
                    columns
                        .keyOf(heading)
                        .ifPresent(key -> mappedKeys.add(key + "=" + columns.mapped().get(key))));
        Header header = new Header(sheet, vocabulary, columns);
        if (header.body().isEmpty() && sheets.size() > 1) {
          findings.notice(source, "has a header but no rows");
        } else if (header.accept(source, reading.claims(), findings)) {
          rows.addAll(rows(file, source, sheet, header));
        }
      }
      if (sheets.stream()
          .allMatch(
              sheet ->
                  sheet.lines().stream().map(Sheet.Line::texts).distinct().limit(2).count() < 2)) {
        throw new BadText("has a header but no rows");
      }
      return rows;
    } catch (BadText e) {
      findings.fileError(named, e.cause());
      return List.of();
    }
  }

  /**
   * Hands each entry of each row to {@code reader}, and says whether the file has rows and no
   * fault.
   */
  boolean each(
      Path file, Vocabulary vocabulary, Function<Row, List<Row>> entries, Consumer<Fields> reader) {
    int before = findings.faults();
    List<Row> rows = read(file, vocabulary);
    rows.stream()
        .map(entries)
        .flatMap(List::stream)
        .forEach(row -> reader.accept(new Fields(row, row.place(), findings)));
    return !rows.isEmpty() && findings.faults() == before;
  }

  /** Every sheet of trades, or else the first that has a header. */
  private List<Sheet> sheets(Path file, String only, Vocabulary vocabulary, Columns columns) {
    byte[] bytes = files.read(file);
    Consumer<String> notice = text -> findings.notice(file, text);
    if (!Workbook.isOne(bytes) && !only.isEmpty()) {
      throw new BadText("names a sheet, but the file is not an xlsx workbook");
    }
    List<Sheet> all =
        Workbook.isOne(bytes)
            ? Workbook.parse(bytes, columns.headings(vocabulary), only, notice)
            : List.of(
                DelimitedText.parse(
                    InputFiles.decode(bytes, notice), columns.headings(vocabulary)));
    List<Sheet> trades =
        all.stream()
            .filter(
                sheet ->
                    vocabulary.equals(Keys.CASE)
                        && columns.keys(sheet.lines().get(0).texts(), vocabulary).stream()
                            .anyMatch(
                                Set.of(
                                        "product",
                                        Claim.NAME,
                                        "strike",
                                        "fixing",
                                        "payment",
                                        "notional",
                                        "start")
                                    ::contains))
            .toList();
    List<Sheet> chosen = trades.isEmpty() ? all.subList(0, 1) : trades;
    all.stream()
        .filter(sheet -> chosen.stream().noneMatch(other -> other.name().equals(sheet.name())))
        .forEach(
            sheet ->
                notice.accept(
                    "the sheet "
                        + BadText.quote(sheet.name())
                        + " is not read; FILE#SHEET picks one"));
    return chosen.stream().map(sheet -> headed(sheet, vocabulary)).toList();
  }

  /** A table that may have no header then has its first key in its first column. */
  private static Sheet headed(Sheet sheet, Vocabulary vocabulary) {
    if (sheet.lines().isEmpty()) {
      throw new BadText("is empty");
    }
    if (vocabulary.fewest() > 0 || vocabulary.known(sheet.lines().get(0).texts()) > 0) {
      return sheet;
    }
    Sheet.Line header = new Sheet.Line(0, List.of(vocabulary.names().iterator().next()), Set.of());
    return new Sheet(
        sheet.name(),
        List.of(),
        Stream.concat(Stream.of(header), sheet.lines().stream()).toList(),
        true);
  }

  private List<Row> rows(Path file, String source, Sheet sheet, Header header) {
    List<String> keys = header.keys();
    Dialect dialect =
        reading
            .dialect()
            .settledBy(
                header.body().stream()
                    .flatMap(
                        line ->
                            IntStream.range(0, Math.min(keys.size(), line.texts().size()))
                                .filter(
                                    i ->
                                        !keys.get(i).isEmpty()
                                            && !Keys.TEXT_KEYS.contains(keys.get(i))
                                            && !line.typed().contains(i))
                                .mapToObj(line.texts()::get))
                    .toList());
    int width = filledWidth(sheet.lines().get(0).texts());
    Set<String> settled =
        IntStream.range(0, width)
            .filter(header::isSettled)
            .mapToObj(header::name)
            .collect(Collectors.toUnmodifiableSet());
    List<Row> rows = new ArrayList<>();
    for (Sheet.Line line : header.body()) {
      String place = source + ", row " + line.number();
      List<String> texts = line.texts();
      if (!sheet.ragged() && (texts.size() < width || filledWidth(texts) > width)) {
        findings.rowError(
            place,
            "has "
                + texts.size()
                + " cells where the header has "
                + width
                + (texts.size() < width
                    ? "; the file may have been cut short"
                    : "; a value that holds the delimiter needs quotes"));
        continue;
      }
      Map<String, Cell> cells = new LinkedHashMap<>();
      Map<String, String> extra = new LinkedHashMap<>();
      int before = findings.faults();
      for (int i = 0; i < texts.size(); i++) {
        String text = texts.get(i);
        String key = i < width ? keys.get(i) : "";
        if (text.isEmpty()) {
          continue;
        }
        if (!key.isEmpty() && text.startsWith(Sheet.UNSAVED)) {
          findings.rowError(
              place,
              key
                  + ": the formula in cell "
                  + text.substring(Sheet.UNSAVED.length())
                  + " has no saved value; open the workbook in a spreadsheet program, and save it");
        } else if (!key.isEmpty()) {
          cells.put(
              key, new Cell(text, line.typed().contains(i) ? Dialect.CLEAN : dialect, file, place));
        }
        // Whether a leg's key is one depends on the row, so until that is known it is kept as both.
        if (key.isEmpty() || (Keys.LEG_KEYS.contains(key) && !settled.contains(header.name(i)))) {
          extra.put(header.name(i), text);
        }
      }
      if (findings.faults() == before) {
        rows.add(new Row(place, cells, extra.isEmpty() ? Map.of() : extra, settled));
      }
    }
    return rows;
  }

  private static int filledWidth(List<String> texts) {
    int width = texts.size();
    while (width > 0 && texts.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }
}
