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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the sheets of an xlsx workbook that have a header. A formula gives its saved value. */
public final class Workbook {
  private static final Pattern DATE_FORMAT = Pattern.compile("[dy]", Pattern.CASE_INSENSITIVE);
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");

  private static final Pattern LITERAL_UNIT = Pattern.compile("(?i)[0#] ?(%|bp)");

  private Workbook() {}

  public static boolean isOne(byte[] bytes) {
    return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3;
  }

  /**
   * The visible sheets that have a header, of which there is at least one.
   *
   * @param only the name of the one sheet to read, hidden or not; or empty
   */
  public static List<Sheet> parse(
      byte[] bytes, Headings vocabulary, String only, Consumer<String> notice) {
    return open(
        bytes,
        (zip, workbook) -> {
          List<Sheet> found = new ArrayList<>();
          List<Sheet.Line> headless = new ArrayList<>();
          List<String> names = new ArrayList<>();
          for (org.dhatim.fastexcel.reader.Sheet tab : workbook.getSheets().toList()) {
            names.add(BadText.quote(tab.getName()));
            boolean hidden =
                tab.getVisibility() == SheetVisibility.HIDDEN
                    || tab.getVisibility() == SheetVisibility.VERY_HIDDEN;
            if (only.isEmpty() && hidden) {
              notice.accept(
                  "the hidden sheet "
                      + BadText.quote(tab.getName())
                      + " is not read; FILE#SHEET reads one");
            } else if (only.isEmpty() || only.equalsIgnoreCase(tab.getName())) {
              Sheet sheet = fromHeader(tab, SheetMarkup.of(zip, tab.getId()), vocabulary);
              if (!sheet.lines().isEmpty()) {
                found.add(sheet);
              } else if (!sheet.titles().isEmpty()) {
                notice.accept(
                    "the sheet "
                        + BadText.quote(tab.getName())
                        + " is not read, as no row of it names the keys");
                headless.addAll(sheet.titles());
              }
            }
          }
          if (found.isEmpty()) {
            throw headless.isEmpty()
                ? new BadText(
                    "has no "
                        + (only.isEmpty() ? "visible sheet" : "sheet " + BadText.quote(only))
                        + " with anything in it; its sheets are "
                        + String.join(", ", names))
                : Sheet.noHeader(vocabulary, headless);
          }
          return found;
        });
  }

  /** The names of all the sheets. */
  public static List<String> names(byte[] bytes) {
    return open(bytes, (zip, workbook) -> workbook.getSheets().map(tab -> tab.getName()).toList());
  }

  /** The first lines of a sheet that has no header. */
  public static List<Sheet.Line> top(byte[] bytes, String name) {
    return open(
        bytes,
        (zip, workbook) -> {
          var tab = workbook.findSheet(name).orElseThrow();
          return lines(tab, SheetMarkup.of(zip, tab.getId()), Sheet.TITLE_ROWS);
        });
  }

  private interface Reader<T> {
    T read(ZipFile zip, ReadableWorkbook workbook) throws IOException, XMLStreamException;
  }

  private static <T> T open(byte[] bytes, Reader<T> reader) {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      requireModestSize(zip);
      try (ReadableWorkbook workbook =
          new ReadableWorkbook(
              new ByteArrayInputStream(IsoDates.asText(zip, bytes)),
              new ReadingOptions(true, true))) {
        return reader.read(zip, workbook);
      }
    } catch (BadText e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw new BadText("is not a readable xlsx workbook; save it again, or as CSV");
    }
  }

  private static List<Sheet.Line> lines(
      org.dhatim.fastexcel.reader.Sheet sheet, SheetMarkup markup, long most) throws IOException {
    try (var rows = sheet.openStream()) {
      Shared shared = new Shared();
      return rows.map(row -> line(row, markup, shared))
          .filter(line -> !line.isBlank())
          .limit(most)
          .toList();
    }
  }

  /** Inflates every part once, since the sizes that an archive declares may be false. */
  private static void requireModestSize(ZipFile zip) throws IOException {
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

  private static Sheet fromHeader(
      org.dhatim.fastexcel.reader.Sheet sheet, SheetMarkup markup, Headings vocabulary)
      throws IOException {
    List<Sheet.Line> lines = lines(sheet, markup, Limits.CASES + Sheet.TITLE_ROWS + 1L);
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
    int body = Math.min(header + 1, lines.size());
    return new Sheet(
        sheet.getName(),
        lines.subList(0, Math.min(header, Sheet.TITLE_ROWS)),
        Stream.concat(
                lines.subList(header, body).stream(),
                markup.unmerge(lines.subList(body, lines.size())).stream())
            .toList(),
        true);
  }

  private static Sheet.Line line(
      org.dhatim.fastexcel.reader.Row row, SheetMarkup markup, Shared shared) {
    List<String> texts = new ArrayList<>();
    Set<Integer> typed = new HashSet<>();
    for (int i = 0; i < row.getCellCount(); i++) {
      var cell = row.getCell(i);
      if (cell != null && cell.getValue() instanceof BigDecimal number) {
        typed.add(i);
        texts.add(isDate(cell) ? cell.asDate().toLocalDate().toString() : shown(cell, number));
      } else {
        String text = cell == null ? "" : Sheet.tidy(cell.getText());
        if (cell != null && text.isEmpty() && markup.isUnsaved(cell.getAddress())) {
          text = Sheet.UNSAVED + cell.getAddress();
        } else if (cell != null && text.isEmpty() && cell.getType() == CellType.ERROR) {
          text = Objects.requireNonNullElse(cell.getRawValue(), "#ERROR");
        }
        texts.add(text);
      }
      if (i >= Limits.COLUMNS && !texts.get(i).isEmpty()) {
        throw Sheet.tooWide();
      }
    }
    return new Sheet.Line(
        row.getRowNum(),
        texts.stream().limit(Limits.COLUMNS).map(shared::of).toList(),
        shared.of(Set.copyOf(typed)));
  }

  /**
   * A number with the unit that its format shows. A literal percent sign, unlike a bare one, does
   * not scale it.
   */
  private static String shown(org.dhatim.fastexcel.reader.Cell cell, BigDecimal number) {
    BigDecimal value = BigDecimal.valueOf(number.doubleValue());
    Integer id = cell.getDataFormatId();
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    if ((id != null && (id == 9 || id == 10))
        || (format.contains("%") && LITERALS.matcher(format).replaceAll("").contains("%"))) {
      return value.movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }
    Matcher unit = LITERAL_UNIT.matcher(format.replace("\\", "").replace("\"", ""));
    return value.stripTrailingZeros().toPlainString() + (unit.find() ? unit.group(1) : "");
  }

  private static boolean isDate(org.dhatim.fastexcel.reader.Cell cell) {
    Integer id = cell.getDataFormatId();
    String format = cell.getDataFormatString();
    return (id != null
            && ((id >= 14 && id <= 17)
                || id == 22
                || (id >= 27 && id <= 31)
                || id == 36
                || (id >= 50 && id <= 58 && id != 55 && id != 56)))
        || (format != null && DATE_FORMAT.matcher(LITERALS.matcher(format).replaceAll("")).find());
  }
}
