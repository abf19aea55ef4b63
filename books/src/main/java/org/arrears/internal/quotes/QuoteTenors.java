package org.arrears.internal.quotes;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arrears.contract.Tenor;
import org.arrears.internal.bootstrap.Timing;
import org.arrears.internal.format.BadText;
import org.arrears.internal.published.Units;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.DateText;
import org.arrears.internal.spelling.Moment;
import org.arrears.internal.spelling.Vocabulary;

/** The starts and the tenors of quotes, as terminals and brokers spell them. */
final class QuoteTenors {
  private static final Vocabulary SHORT_DATES =
      Vocabulary.of("ON|o/n|overnight TN|t/n|tom/next|tom_next SN|s/n|spot/next|spot_next");
  private static final Pattern FRA =
      Pattern.compile("(?i)(?:fra ?)?(\\d{1,2})m? ?[x*v/\\u00d7] ?(\\d{1,2})m?(?: ?f(?:ra)?)?");
  private static final Pattern FORWARD = Pattern.compile("(?i)(\\d{1,2}[my]) ?x? ?(\\d{1,2}y)");
  private static final Pattern NAMED_MONTH =
      Pattern.compile("(?i)([a-z]{3})[a-z]{0,6}[-/ ']{0,2}(\\d\\d|\\d{4})");
  private static final Pattern MONTH_CODE =
      Pattern.compile("(?:[A-Z][A-Z0-9]{0,3} ?)?([FGHJKMNQUVXZ])(\\d\\d?)");
  private static final String MONTH_CODES = "FGHJKMNQUVXZ";

  private QuoteTenors() {}

  /** Whether a clean tenor is ON, TN or SN. */
  static boolean isShortDate(String tenor) {
    return SHORT_DATES.names().contains(tenor);
  }

  /**
   * The start and the length that a text such as {@code 3x9} or {@code 1Y5Y} gives, if it is such a
   * text.
   */
  static Optional<List<String>> forward(String text) {
    Matcher fra = FRA.matcher(text);
    if (fra.matches()) {
      int start = Integer.parseInt(fra.group(1));
      int end = Integer.parseInt(fra.group(2));
      if (end <= start) {
        throw new BadText(text, "must end after it starts, as 3x9 does");
      }
      return Optional.of(
          List.of(new Tenor(start, 0).toString(), new Tenor(end - start, 0).toString()));
    }
    Matcher swap = FORWARD.matcher(text);
    return swap.matches()
        ? Optional.of(
            List.of(Tenor.of(swap.group(1)).toString(), Tenor.of(swap.group(2)).toString()))
        : Optional.empty();
  }

  static boolean isFra(String text) {
    return FRA.matcher(text).matches();
  }

  /**
   * The month that a text such as {@code MAR27} or {@code ERH7} names. One digit is for the first
   * such year that is not long past.
   */
  static Optional<YearMonth> contractMonth(String text, LocalDate today) {
    Matcher named = NAMED_MONTH.matcher(text);
    Optional<Month> month =
        !named.matches()
            ? Optional.empty()
            : Arrays.stream(Month.values())
                .filter(own -> own.name().startsWith(named.group(1).toUpperCase(Locale.ROOT)))
                .findFirst();
    if (month.isPresent()) {
      return Optional.of(YearMonth.of(2000 + Integer.parseInt(named.group(2)) % 100, month.get()));
    }
    Matcher code = MONTH_CODE.matcher(text.replaceFirst("(?i) comdty$", ""));
    if (!code.matches()) {
      return Optional.empty();
    }
    int year = Integer.parseInt(code.group(2));
    int earliest = today.minusMonths(3).getYear();
    return Optional.of(
        YearMonth.of(
            code.group(2).length() == 2
                ? 2000 + year
                : earliest + Math.floorMod(year - earliest, 10),
            MONTH_CODES.indexOf(code.group(1)) + 1));
  }

  /** A date, a length, or ON, TN or SN, in clean spelling. A bare number is of years. */
  static String clean(Cell cell) {
    String text = cell.text().replaceFirst("(?i)^P(?=\\d)", "");
    return SHORT_DATES
        .find(text)
        .or(() -> DateText.find(cell).map(LocalDate::toString))
        .or(() -> Tenor.parse(text.equalsIgnoreCase("spot") ? "0D" : text).map(Tenor::toString))
        .orElseGet(
            () -> {
              double months = Double.NaN;
              try {
                months =
                    12 * new Moment(0, null).then(Units.tenor(cell.with(text), "", "")).years();
              } catch (BadText notALength) {
                // The message below offers every spelling.
              }
              if (!(months >= 0 && Math.abs(months - Math.rint(months)) < 0.01)) {
                throw new BadText(
                    cell.text(),
                    "is not a date, a length such as 18M, ON, TN, a FRA such as 3x9 or a contract"
                        + " such as MAR27");
              }
              return new Tenor((int) Math.rint(months), 0).toString();
            });
  }

  /** The timing of a start and a tenor in clean spelling, either of which may be empty. */
  static Timing timing(String start, String tenor) {
    Timing.Anchor anchor =
        tenor.equals("ON")
            ? Timing.Anchor.TODAY
            : tenor.equals("TN") ? Timing.Anchor.TOMORROW : Timing.Anchor.SPOT;
    return new Timing(
        anchor,
        Tenor.parse(start).orElse(Tenor.TERM),
        DateText.unambiguous(start).orElse(null),
        isShortDate(tenor) ? new Tenor(0, 1) : Tenor.parse(tenor).orElse(Tenor.TERM),
        DateText.unambiguous(tenor).orElse(null));
  }
}
