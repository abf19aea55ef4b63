package org.arrears.internal.cases;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.DelimitedText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.format.InputFiles;
import org.arrears.internal.format.Sheet;
import org.arrears.internal.format.Workbook;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Dialect;
import org.arrears.internal.spelling.Vocabulary;

/** Reads a CSV, TSV or xlsx file into rows of known keys and extra columns. */
record TableReader(InputFiles files, Dialect flags, Findings findings) {
  /**
   * The file's rows. It has none if the file as a whole is at fault, which the findings then say.
   */
  List<Row> read(Path file, Vocabulary vocabulary) {
    try {
      byte[] bytes = files.read(file);
      Sheet sheet =
          Workbook.isOne(bytes)
              ? Workbook.parse(bytes, vocabulary, text -> findings.notice(file, text))
              : DelimitedText.parse(
                  InputFiles.decode(bytes, text -> findings.notice(file, text)), vocabulary);
      if (!sheet.lines().isEmpty() && vocabulary.known(sheet.lines().get(0).texts()) == 0) {
        // A table that may have no header then has its first key in its first column.
        List<Sheet.Line> lines = new ArrayList<>(sheet.lines());
        lines.add(0, new Sheet.Line(0, List.of(vocabulary.names().iterator().next()), Set.of()));
        sheet = new Sheet(lines, true);
      }
      if (sheet.lines().size() < 2) {
        throw new BadText("has a header but no rows");
      }
      Sheet.Line header = sheet.lines().get(0);
      List<String> keys = keys(sheet, vocabulary);
      return acceptHeader(file, header, keys, vocabulary) ? rows(file, sheet, keys) : List.of();
    } catch (BadText e) {
      findings.fileError(file, e.cause());
      return List.of();
    }
  }

  /** Hands each row to {@code reader}, and says whether the file has rows and no fault. */
  boolean each(Path file, Vocabulary vocabulary, Consumer<Fields> reader) {
    int before = findings.faults();
    List<Row> rows = read(file, vocabulary);
    rows.forEach(row -> reader.accept(new Fields(row, row.place(), findings)));
    return !rows.isEmpty() && findings.faults() == before;
  }

  /**
   * Each column's key, or nothing. Where no row can be a leg, the keys of legs are the user's own
   * columns.
   */
  private static List<String> keys(Sheet sheet, Vocabulary vocabulary) {
    List<String> keys =
        sheet.lines().get(0).texts().stream()
            .map(text -> vocabulary.find(text).orElse(""))
            .toList();
    boolean anyLeg =
        !vocabulary.equals(Keys.CASE)
            || sheet.lines().stream()
                .skip(1)
                .anyMatch(
                    line -> {
                      Predicate<String> filled =
                          key -> keys.contains(key) && !line.text(keys.indexOf(key)).isEmpty();
                      return !filled.test("end")
                          && !filled.test("tenor")
                          && (!filled.test("payment")
                              || (filled.test("start") && filled.test("maturity")));
                    });
    return anyLeg
        ? keys
        : keys.stream().map(key -> Keys.LEG_KEYS.contains(key) ? "" : key).toList();
  }

  private boolean acceptHeader(
      Path file, Sheet.Line header, List<String> keys, Vocabulary vocabulary) {
    List<String> faults = new ArrayList<>();
    List<String> extras = new ArrayList<>();
    Vocabulary near = vocabulary.equals(Keys.CASE) ? Keys.NEAR_ANYWHERE : vocabulary;
    for (int i = 0; i < keys.size(); i++) {
      String text = header.texts().get(i);
      if (!keys.get(i).isEmpty()) {
        if (keys.indexOf(keys.get(i)) < i) {
          faults.add("the column " + keys.get(i) + " appears twice");
        }
      } else if (near.isNearMiss(text, keys) && vocabulary.find(text).isEmpty()) {
        faults.add(near.refusal(text));
      } else if (!text.isEmpty()) {
        extras.add(text);
      }
    }
    faults.forEach(fault -> findings.fileError(file + ", row " + header.number(), fault));
    if (!extras.isEmpty()) {
      findings.notice(
          file,
          "these columns are not keys, and play no part in the verdicts: "
              + String.join(", ", extras));
    }
    return faults.isEmpty();
  }

  private List<Row> rows(Path file, Sheet sheet, List<String> keys) {
    List<String> header = sheet.lines().get(0).texts();
    List<Sheet.Line> lines =
        sheet.lines().stream().filter(line -> !line.texts().equals(header)).toList();
    Dialect dialect =
        flags.settledBy(
            lines.stream()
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
    int width = filledWidth(header);
    List<Row> rows = new ArrayList<>();
    for (Sheet.Line line : lines) {
      String place = file + ", row " + line.number();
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
      for (int i = 0; i < texts.size(); i++) {
        if (texts.get(i).isEmpty()) {
          continue;
        }
        if (i < width && !keys.get(i).isEmpty()) {
          cells.put(
              keys.get(i),
              new Cell(
                  texts.get(i), line.typed().contains(i) ? Dialect.CLEAN : dialect, file, place));
        }
        // Whether a leg's key is one depends on the row, so until that is known it is kept as both.
        if (i >= width || keys.get(i).isEmpty() || Keys.LEG_KEYS.contains(keys.get(i))) {
          boolean named =
              i < width && !header.get(i).isEmpty() && header.indexOf(header.get(i)) == i;
          extra.put(named ? header.get(i) : "column " + (i + 1), texts.get(i));
        }
      }
      rows.add(new Row(place, cells, extra.isEmpty() ? Map.of() : extra));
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
