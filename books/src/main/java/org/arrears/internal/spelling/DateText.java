package org.arrears.internal.spelling;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arrears.internal.format.BadText;
import org.arrears.internal.spelling.Dialect.DateOrder;
import org.jspecify.annotations.Nullable;

/** Dates as people write them. A two-digit year is in this century. */
public final class DateText {
  /** A time of day plays no part. One with an offset may be another day's, and is not read. */
  private static final String TIME =
      "(?:[t :](?:[01]?\\d|2[0-3]):[0-5]\\d(?::[0-5]\\d(?:\\.\\d+)?)?(?: ?[ap]m)?z?)?";

  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})" + TIME);
  private static final Pattern COMPACT = Pattern.compile("((?:19|2[01])\\d\\d)(\\d\\d)(\\d\\d)");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4}|\\d\\d)" + TIME);
  private static final Pattern DAY_NAME =
      Pattern.compile(
          "(\\d{1,2})(?:st|nd|rd|th)?[-/. ]{0,2}([a-z]{3,9})[-/., ]{0,2}(\\d{4}|\\d\\d)" + TIME);
  private static final Pattern NAME_DAY =
      Pattern.compile(
          "([a-z]{3,9})[-/. ]{1,2}(\\d{1,2})(?:st|nd|rd|th)?[-/, ]{1,2}(\\d{4}|\\d\\d)" + TIME);

  private static final Pattern DAY_NUMBER = Pattern.compile("[3-7]\\d{4}(\\.0+)?");

  private DateText() {}

  /** The date, or nothing if the text is not shaped like one. */
  public static Optional<LocalDate> parse(String text, @Nullable DateOrder order) {
    if (text.length() != "20270315".length() && NumberText.isPlain(text)) {
      return Optional.empty();
    }
    String lower = text.toLowerCase(Locale.ROOT);
    try {
      for (Pattern pattern : List.of(YEAR_FIRST, COMPACT, YEAR_LAST, DAY_NAME, NAME_DAY)) {
        Matcher m = pattern.matcher(lower);
        if (m.matches()) {
          return Optional.of(date(m, text, order));
        }
      }
      return Optional.empty();
    } catch (DateTimeException e) {
      throw new BadText(text, "is not a day of the calendar");
    }
  }

  /** The date that a text is, if it can be no other. */
  public static Optional<LocalDate> unambiguous(String text) {
    try {
      return parse(text, null);
    } catch (BadText e) {
      return Optional.empty();
    }
  }

  /** The date that a cell holds, as text or as a spreadsheet's day number, if it holds one. */
  public static Optional<LocalDate> find(Cell cell) {
    return DAY_NUMBER.matcher(cell.text()).matches()
        ? Optional.of(
            LocalDate.of(1899, 12, 30).plusDays(Long.parseLong(cell.text().substring(0, 5))))
        : parse(cell.text(), cell.dialect().order());
  }

  /** The date that a cell must hold, which may then be a spreadsheet's day number. */
  public static LocalDate require(Cell cell) {
    return find(cell).orElseThrow(() -> new BadText(cell.text(), "is not a date"));
  }

  /** The order that the text proves, if one of its first two parts is above 12. */
  public static Optional<DateOrder> evidence(String text) {
    Matcher m = YEAR_LAST.matcher(text.toLowerCase(Locale.ROOT));
    if (!m.matches() || (number(m, 1) > 12) == (number(m, 3) > 12)) {
      return Optional.empty();
    }
    return Optional.of(number(m, 1) > 12 ? DateOrder.DMY : DateOrder.MDY);
  }

  private static LocalDate date(Matcher m, String text, @Nullable DateOrder order) {
    if (m.pattern().equals(DAY_NAME)) {
      return LocalDate.of(year(m, 3), month(m.group(2)), number(m, 1));
    }
    if (m.pattern().equals(NAME_DAY)) {
      return LocalDate.of(year(m, 3), month(m.group(1)), number(m, 2));
    }
    if (!m.pattern().equals(YEAR_LAST)) {
      return LocalDate.of(number(m, 1), number(m, 2), number(m, 3));
    }
    // Where dates are written with points, the day comes first.
    DateOrder settled =
        order != null
            ? order
            : evidence(text).orElse(m.group(2).equals(".") ? DateOrder.DMY : null);
    if (settled == null && number(m, 1) != number(m, 3) && number(m, 1) <= 12) {
      throw new BadText(
          text,
          "could have the day or the month first, and nothing else in the file settles it; pass"
              + " --date-order dmy or --date-order mdy");
    }
    return settled == DateOrder.MDY
        ? LocalDate.of(year(m, 4), number(m, 1), number(m, 3))
        : LocalDate.of(year(m, 4), number(m, 3), number(m, 1));
  }

  private static Month month(String name) {
    return Arrays.stream(Month.values())
        .filter(month -> month.name().startsWith(name.toUpperCase(Locale.ROOT)))
        .findFirst()
        .orElseThrow(() -> new DateTimeException(name));
  }

  private static int year(Matcher m, int group) {
    return number(m, group) + (m.group(group).length() == 2 ? 2000 : 0);
  }

  private static int number(Matcher m, int group) {
    return Integer.parseInt(m.group(group));
  }
}
