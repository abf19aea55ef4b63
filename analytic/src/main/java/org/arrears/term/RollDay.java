package org.arrears.term;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Locale;
import org.arrears.model.InvalidInputException;

/**
 * The day of the month on which regular periods end.
 *
 * @param day 1 to 31, where a shorter month has its last day; or 0 for its third Wednesday
 */
public record RollDay(int day) {
  /** Third Wednesdays. */
  public static final RollDay IMM = new RollDay(0);

  /** Each month's last day. */
  public static final RollDay END_OF_MONTH = new RollDay(31);

  /** Checks the day. */
  public RollDay {
    if (day < 0 || day > 31) {
      throw new InvalidInputException("roll_day", "must be 1 to 31, eom or imm, but is " + day);
    }
  }

  /** The one that a text such as {@code 15}, {@code eom} or {@code imm} gives. */
  public static RollDay of(String text) {
    String word =
        text.toLowerCase(Locale.ROOT).replaceAll("[ _-]|^day|(?<=\\d)(st|nd|rd|th|\\.0+)$", "");
    if (word.matches("0?[1-9]|[1-3]\\d")) {
      return new RollDay(Integer.parseInt(word));
    }
    return switch (word) {
      case "imm" -> IMM;
      case "eom", "endofmonth", "monthend" -> END_OF_MONTH;
      default ->
          throw new InvalidInputException("roll_day", "'" + text + "' is not 1 to 31, eom or imm");
    };
  }

  /** This day in the month of a date. */
  public LocalDate in(LocalDate month) {
    return day == 0
        ? month.with(TemporalAdjusters.dayOfWeekInMonth(3, DayOfWeek.WEDNESDAY))
        : month.withDayOfMonth(Math.min(day, month.lengthOfMonth()));
  }

  @Override
  public String toString() {
    return day == 0 ? "imm" : day == 31 ? "eom" : Integer.toString(day);
  }
}
