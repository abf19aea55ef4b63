package org.arrears.internal.format;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A grid of texts whose first line is its header.
 *
 * @param name a workbook's name for it, or empty
 * @param titles the lines above the header
 * @param ragged whether a line may simply stop at its last filled cell
 */
public record Sheet(String name, List<Line> titles, List<Line> lines, boolean ragged) {
  /** Begins the text of a cell whose formula has no saved value. The cell's address follows. */
  public static final String UNSAVED = "#NO_SAVED_VALUE ";

  /** The most title rows that may stand above a header. */
  public static final int TITLE_ROWS = 100;

  /**
   * One row, numbered as an editor shows it.
   *
   * @param typed the columns that hold a spreadsheet's own numbers, which have no dialect
   */
  public record Line(long number, List<String> texts, Set<Integer> typed) {
    /** The text in a column, which is empty past the line's end. */
    public String text(int column) {
      return column < texts.size() ? texts.get(column) : "";
    }

    /** The number of cells up to the last that is filled. */
    public int width() {
      int width = texts.size();
      while (width > 0 && texts.get(width - 1).isEmpty()) {
        width--;
      }
      return width;
    }

    public boolean isBlank() {
      return width() == 0;
    }
  }

  /** Why a line does not fit under the header, if it does not. */
  public Optional<String> misfit(Line line) {
    int width = lines.get(0).width();
    int size = line.texts().size();
    return ragged || (size >= width && line.width() <= width)
        ? Optional.empty()
        : Optional.of(
            "has "
                + size
                + " cells where the header has "
                + width
                + (size < width
                    ? "; the file may have been cut short"
                    : "; a value that holds the delimiter needs quotes"));
  }

  /** The text with no-break and thin spaces made plain, and none at its ends. */
  public static String tidy(String text) {
    return text.replace('\u00a0', ' ').replace('\u202f', ' ').replace('\u2009', ' ').strip();
  }

  /**
   * Says that none of the lines at the top can be taken for the header, and shows the likeliest.
   */
  static BadText noHeader(Headings vocabulary, List<Line> top) {
    String widest =
        top.stream()
            .map(line -> line.texts().stream().filter(text -> !text.isEmpty()).toList())
            .max(Comparator.comparingInt(List::size))
            .filter(texts -> texts.size() > 1)
            .map(
                texts ->
                    ". Its columns seem to be "
                        + texts.stream()
                            .limit(6)
                            .map(BadText::quote)
                            .collect(Collectors.joining(", "))
                        + (texts.size() > 6 ? ", ..." : "")
                        + "; rename them, or in a table of cases use --map KEY=COLUMN")
            .orElse("");
    return new BadText(
        "none of its first "
            + TITLE_ROWS
            + " rows names "
            + (vocabulary.fewest() == 1 ? "any" : "two")
            + " of the keys ("
            + vocabulary.names().stream().limit(6).collect(Collectors.joining(", "))
            + ", ...)"
            + widest);
  }

  static BadText tooWide() {
    return new BadText("has more columns than the limit of " + Limits.COLUMNS);
  }

  public static BadText tooLong() {
    return new BadText("has more rows than the limit of " + Limits.CASES + "; split it");
  }
}
