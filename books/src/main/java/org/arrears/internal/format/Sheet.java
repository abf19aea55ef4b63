package org.arrears.internal.format;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A grid of texts whose first line is its header.
 *
 * @param ragged whether a line may simply stop at its last filled cell
 */
public record Sheet(List<Line> lines, boolean ragged) {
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

    public boolean isBlank() {
      return texts.stream().allMatch(String::isEmpty);
    }
  }

  /** The text with no-break and thin spaces made plain, and none at its ends. */
  public static String tidy(String text) {
    return text.replace('\u00a0', ' ').replace('\u202f', ' ').replace('\u2009', ' ').strip();
  }

  public static BadText noHeader(Headings vocabulary) {
    return new BadText(
        "has no header row: no row near the top names "
            + (vocabulary.fewest() == 1 ? "any" : "two")
            + " of the keys ("
            + vocabulary.names().stream().limit(6).collect(Collectors.joining(", "))
            + ", ...)");
  }

  public static BadText tooLong() {
    return new BadText("has more rows than the limit of " + Limits.CASES + "; split it");
  }
}
