package org.arrears.input;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A grid of texts whose first line is its header.
 *
 * @param ragged whether a line may simply stop at its last filled cell
 */
record Sheet(List<Line> lines, boolean ragged) {
  /** The most title rows that may stand above a header. */
  static final int TITLE_ROWS = 100;

  /**
   * One row, numbered as an editor shows it.
   *
   * @param typed the columns that hold a spreadsheet's own numbers, which have no dialect
   */
  record Line(long number, List<String> texts, Set<Integer> typed) {
    boolean isBlank() {
      return texts.stream().allMatch(String::isEmpty);
    }
  }

  static long knownNames(List<String> texts, Vocabulary vocabulary) {
    return texts.stream().flatMap(text -> vocabulary.find(text).stream()).distinct().count();
  }

  static BadText noHeader(Vocabulary vocabulary) {
    return new BadText(
        "has no header row: no row near the top names "
            + (vocabulary.fewest() == 1 ? "any" : "two")
            + " of the keys ("
            + vocabulary.names().stream().limit(6).collect(Collectors.joining(", "))
            + ", ...)");
  }

  static BadText tooLong() {
    return new BadText("has more rows than the limit of " + Limits.CASES + "; split it");
  }
}
