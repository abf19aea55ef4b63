package org.arrears.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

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
      if (sheet.lines().size() < 2) {
        throw new BadText("has a header but no rows");
      }
      Sheet.Line header = sheet.lines().get(0);
      List<String> keys =
          header.texts().stream().map(text -> vocabulary.find(text).orElse("")).toList();
      return acceptHeader(file, header, keys, vocabulary) ? rows(file, sheet, keys) : List.of();
    } catch (BadText e) {
      findings.fileError(file, e.cause());
      return List.of();
    }
  }

  private boolean acceptHeader(
      Path file, Sheet.Line header, List<String> keys, Vocabulary vocabulary) {
    List<String> faults = new ArrayList<>();
    List<String> extras = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      String text = header.texts().get(i);
      if (!keys.get(i).isEmpty()) {
        if (keys.indexOf(keys.get(i)) < i) {
          faults.add("the column " + keys.get(i) + " appears twice");
        }
      } else if (vocabulary.isNearMiss(text, keys)) {
        faults.add(vocabulary.refusal(text));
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
                                        && !Vocabulary.TEXT_KEYS.contains(keys.get(i))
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
        } else {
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
