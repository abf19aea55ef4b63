package org.arrears.contract;

import static org.arrears.model.InvalidInputException.requireNonNegative;

import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arrears.model.InvalidInputException;

/** A length of time on the calendar. */
public record Tenor(int months, int days) {
  /** As a frequency: one period for the whole life of a leg. */
  public static final Tenor TERM = new Tenor(0, 0);

  private static final Pattern SHAPE =
      Pattern.compile(
          "(?=\\d)(?:(\\d{1,3}) ?y(?:rs?|ears?)?)? ?(?:(\\d{1,4}) ?m(?:os?|ths?|onths?)?)?"
              + " ?(?:(\\d{1,4}) ?w(?:ks?|eeks?)?)? ?(?:(\\d{1,5}) ?d(?:ys?|ays?)?)?",
          Pattern.CASE_INSENSITIVE);

  /** Checks the length. */
  public Tenor {
    requireNonNegative("tenor", Math.min(months, days));
  }

  /**
   * The length that text such as {@code 6M}, {@code 1Y6M}, {@code 5 Yr} or {@code SW} (a week)
   * gives.
   */
  public static Tenor of(String text) {
    return parse(text)
        .orElseThrow(
            () -> new InvalidInputException("tenor", "'" + text + "' is not a length such as 6M"));
  }

  /** The same, or nothing if the text is not a length. */
  public static Optional<Tenor> parse(String text) {
    Matcher m =
        SHAPE.matcher(text.equalsIgnoreCase("SW") || text.equalsIgnoreCase("S/W") ? "1W" : text);
    return m.matches()
        ? Optional.of(new Tenor(12 * part(m, 1) + part(m, 2), 7 * part(m, 3) + part(m, 4)))
        : Optional.empty();
  }

  /** The date that is this long after another, with no regard to holidays. */
  public LocalDate after(LocalDate date) {
    return date.plusMonths(months).plusDays(days);
  }

  @Override
  public String toString() {
    String whole = months == 0 ? "" : months % 12 == 0 ? months / 12 + "Y" : months + "M";
    return whole
        + (days == 0 && months > 0 ? "" : days % 7 == 0 && days > 0 ? days / 7 + "W" : days + "D");
  }

  private static int part(Matcher m, int group) {
    return m.group(group) == null ? 0 : Integer.parseInt(m.group(group));
  }
}
