package org.arrears.internal.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;

/** Reads the sheet of an xlsx workbook that has the header. A formula gives its saved value. */
public final class Workbook {
  private static final Pattern DATE_FORMAT = Pattern.compile("[dy]", Pattern.CASE_INSENSITIVE);
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|\\\\.");

  private Workbook() {}

  public static boolean isOne(byte[] bytes) {
    return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3;
  }

  public static Sheet parse(byte[] bytes, Headings vocabulary, Consumer<String> notice) {
    try {
      requireModestSize(bytes);
      try (ReadableWorkbook workbook =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
        Sheet found = null;
        for (org.dhatim.fastexcel.reader.Sheet sheet : workbook.getSheets().toList()) {
          List<Sheet.Line> lines = fromHeader(sheet, vocabulary);
          if (found == null && !lines.isEmpty()) {
            found = new Sheet(lines, true);
          } else if (!lines.isEmpty()) {
            notice.accept(
                "only the first sheet with a header is read, and not "
                    + BadText.quote(sheet.getName()));
          }
        }
        if (found == null) {
          throw Sheet.noHeader(vocabulary);
        }
        return found;
      }
    } catch (BadText e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new BadText("is not a readable xlsx workbook; save it again, or as CSV");
    }
  }

  /** Inflates every part once, since the sizes that an archive declares may be false. */
  private static void requireModestSize(byte[] bytes) throws IOException {
    try (var zip =
        org.apache.commons.compress.archivers.zip.ZipFile.builder().setByteArray(bytes).get()) {
      long left = Limits.WORKBOOK_BYTES;
      for (var entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          byte[] buffer = new byte[1 << 16];
          for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            left -= read;
            if (left < 0) {
              throw new BadText(
                  "expands past the limit of "
                      + (Limits.WORKBOOK_BYTES >> 20)
                      + " MB; save it as CSV");
            }
          }
        }
      }
    }
  }

  private static List<Sheet.Line> fromHeader(
      org.dhatim.fastexcel.reader.Sheet sheet, Headings vocabulary) throws IOException {
    List<Sheet.Line> lines;
    try (var rows = sheet.openStream()) {
      lines =
          rows.map(Workbook::line)
              .filter(line -> !line.isBlank())
              .limit(Limits.CASES + Sheet.TITLE_ROWS + 1L)
              .toList();
    }
    if (lines.size() > Limits.CASES + Sheet.TITLE_ROWS) {
      throw Sheet.tooLong();
    }
    int header = lines.size();
    long most = vocabulary.fewest() - 1L;
    for (int i = 0; i < Math.min(lines.size(), Sheet.TITLE_ROWS); i++) {
      long known = vocabulary.known(lines.get(i).texts());
      if (known > most) {
        most = known;
        header = i;
      }
    }
    return lines.subList(header, lines.size());
  }

  private static Sheet.Line line(org.dhatim.fastexcel.reader.Row row) {
    List<String> texts = new ArrayList<>();
    Set<Integer> typed = new HashSet<>();
    for (int i = 0; i < row.getCellCount(); i++) {
      var cell = row.getCell(i);
      if (cell != null && cell.getValue() instanceof BigDecimal number) {
        typed.add(i);
        texts.add(
            isDate(cell)
                ? cell.asDate().toLocalDate().toString()
                : BigDecimal.valueOf(number.doubleValue()).stripTrailingZeros().toPlainString());
      } else {
        String text = cell == null ? "" : Sheet.tidy(cell.getText());
        boolean lost =
            cell != null
                && (cell.getType() == CellType.ERROR
                    || (cell.getType() == CellType.FORMULA && cell.getRawValue() == null));
        texts.add(
            lost && text.isEmpty()
                ? Objects.requireNonNullElse(cell.getRawValue(), "#NO_SAVED_VALUE")
                : text);
      }
      if (i >= Limits.COLUMNS && !texts.get(i).isEmpty()) {
        throw new BadText("has more columns than the limit of " + Limits.COLUMNS);
      }
    }
    return new Sheet.Line(
        row.getRowNum(),
        List.copyOf(texts.subList(0, Math.min(texts.size(), Limits.COLUMNS))),
        Set.copyOf(typed));
  }

  private static boolean isDate(org.dhatim.fastexcel.reader.Cell cell) {
    Integer id = cell.getDataFormatId();
    String format = cell.getDataFormatString();
    return (id != null && ((id >= 14 && id <= 17) || id == 22))
        || (format != null && DATE_FORMAT.matcher(LITERALS.matcher(format).replaceAll("")).find());
  }
}
