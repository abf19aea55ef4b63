package org.arrears.internal.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Finds the header and the delimiter of CSV or TSV text: those that give the most known keys. */
public final class DelimitedText {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final int LONGEST_HEADER = 100_000;

  private static final Pattern OPENS = Pattern.compile("(^|[,;\t|])\"[^\",;\t|]+$");
  private static final Pattern CLOSES = Pattern.compile("[^\",;\t|]*\"([,;\t|]|$)");

  private DelimitedText() {}

  public static Sheet parse(String text, Headings vocabulary) {
    long most = vocabulary.fewest() - 1L;
    int start = -1;
    int titleRows = 0;
    char delimiter = ',';
    int offset = 0;
    List<String> top = unwrapped(text.lines().limit(Sheet.TITLE_ROWS).toList());
    for (int i = 0; i < top.size(); i++) {
      for (char candidate : DELIMITERS) {
        long known = vocabulary.known(split(top.get(i), candidate));
        if (known > most) {
          most = known;
          start = offset;
          titleRows = i;
          delimiter = candidate;
        }
      }
      offset += text.indexOf('\n', offset) - offset + 1;
    }
    if (start < 0) {
      throw Sheet.noHeader(
          vocabulary,
          DELIMITERS.stream().flatMap(candidate -> split(top, candidate).stream()).toList());
    }
    return new Sheet(
        "",
        split(top.subList(0, titleRows), delimiter),
        lines(text.substring(start), delimiter, titleRows),
        false);
  }

  /**
   * A line that ends inside a quoted heading takes in the lines that the heading runs over, which
   * become blank.
   */
  private static List<String> unwrapped(List<String> lines) {
    List<String> joined = new ArrayList<>(lines);
    for (int i = joined.size() - 2; i >= 0; i--) {
      if (lines.get(i).length() < LONGEST_HEADER
          && OPENS.matcher(lines.get(i)).find()
          && CLOSES.matcher(lines.get(i + 1)).lookingAt()) {
        joined.set(i, lines.get(i) + " " + joined.set(i + 1, ""));
      }
    }
    return joined;
  }

  private static List<Sheet.Line> split(List<String> top, char delimiter) {
    return IntStream.range(0, top.size())
        .mapToObj(i -> new Sheet.Line(i + 1L, split(top.get(i), delimiter), Set.of()))
        .filter(line -> !line.isBlank())
        .toList();
  }

  /** Counts the cells of each row before any is built. A delimiter inside quotes parts nothing. */
  private static void requireNarrow(String text, char delimiter) {
    int cells = 1;
    boolean quoted = false;
    boolean atStart = true;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' && (quoted || atStart)) {
        quoted = !quoted;
        atStart = true;
      } else if (!quoted) {
        cells = c == '\n' ? 1 : c == delimiter ? cells + 1 : cells;
        atStart = c == '\n' || c == delimiter || (atStart && c == ' ');
        if (cells > Limits.COLUMNS) {
          throw Sheet.tooWide();
        }
      }
    }
  }

  /**
   * Two stray quotes in one column, such as ditto marks, make one cell of all that lies between
   * them.
   */
  private static void requireNoRowInside(Sheet.Line line, int width, char delimiter) {
    for (String cell : line.texts()) {
      if (cell.chars().filter(c -> c == delimiter).count() >= Math.max(1, width - 1)) {
        throw new BadText(
            "row "
                + line.number()
                + ": a quoted cell runs over the end of the line and has swallowed the next row;"
                + " remove the stray quotes, such as ditto marks");
      }
    }
  }

  private static List<Sheet.Line> lines(String text, char delimiter, int titleRows) {
    if (text.lines().filter(line -> !line.isBlank()).count() > Limits.CASES + 1) {
      throw Sheet.tooLong();
    }
    requireNarrow(text, delimiter);
    List<Sheet.Line> lines = new ArrayList<>();
    long number = titleRows + 1L;
    Shared shared = new Shared();
    try (CSVParser parser = CSVParser.parse(text, format(delimiter))) {
      for (CSVRecord record : parser) {
        String[] cells = new String[record.size()];
        for (int i = 0; i < cells.length; i++) {
          cells[i] = shared.of(Sheet.tidy(record.get(i)));
        }
        Sheet.Line line = new Sheet.Line(number, List.of(cells), Set.of());
        if (!lines.isEmpty() && titleRows + parser.getCurrentLineNumber() > number) {
          requireNoRowInside(line, lines.get(0).texts().size(), delimiter);
        }
        if (!line.isBlank()) {
          lines.add(line);
        }
        number = titleRows + parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadText(
          "row " + number + ": a quoted cell is not closed, or has text after its closing quote");
    }
    return lines;
  }

  private static List<String> split(String line, char delimiter) {
    if (line.length() > LONGEST_HEADER) {
      return List.of();
    }
    return Arrays.stream(line.replace("\"", "").split("\\" + delimiter, -1))
        .map(Sheet::tidy)
        .toList();
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(delimiter != '\t')
        .get();
  }
}
