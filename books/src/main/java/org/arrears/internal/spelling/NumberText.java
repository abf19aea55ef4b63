package org.arrears.internal.spelling;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arrears.internal.format.BadText;
import org.arrears.internal.spelling.Dialect.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * A number as people write it.
 *
 * @param unit {@code %}, {@code bp} or nothing
 */
public record NumberText(BigDecimal written, String unit) {
  private static final int LONGEST = 100;
  private static final Pattern SHAPE =
      Pattern.compile("([+-]?)([\\d.,][\\d.,' ]*?)(e[+-]?\\d{1,3})? ?(%|bps?|)");
  private static final String SIGN = "(\\p{Sc}|(?!BPS)[A-Z]{3})?";
  private static final Pattern MONEY =
      Pattern.compile(
          "([-+(]?)"
              + SIGN
              + " ?(-?\\d(?:[\\d.,' ]*\\d)?) ?((?i:k|mm|mn|mio|mln|m|bn))? ?"
              + SIGN
              + "(\\)?)");
  private static final Pattern WITH_POINT =
      Pattern.compile("(\\d*|[1-9]\\d{0,2}([,' ])\\d{3}(\\2\\d{3})*)(\\.\\d*)?");
  private static final Pattern WITH_COMMA =
      Pattern.compile("(\\d*|[1-9]\\d{0,2}([.' ])\\d{3}(\\2\\d{3})*)(,\\d*)?");

  /** Reads a number. Without a mark, only text that has a single reading is accepted. */
  public static NumberText parse(String text, @Nullable DecimalMark mark) {
    if (isPlain(text) && (mark == DecimalMark.POINT || text.indexOf('.') < 0)) {
      return new NumberText(new BigDecimal(text), "");
    }
    Matcher shape = shape(text);
    if (!shape.matches()) {
      throw new BadText(text, "is not a finite number");
    }
    String point = digits(shape.group(2), DecimalMark.POINT);
    String comma = digits(shape.group(2), DecimalMark.COMMA);
    if (mark == null && point != null && comma != null && !point.equals(comma)) {
      if (shape.group(3) != null) {
        // Nobody groups thousands before an exponent.
        return parse(text, shape.group(2).contains(",") ? DecimalMark.COMMA : DecimalMark.POINT);
      }
      throw new BadText(
          text,
          "could be "
              + point
              + " or "
              + comma
              + ", and nothing else in the file settles it; pass --decimal-mark point or"
              + " --decimal-mark comma");
    }
    String digits = mark == DecimalMark.COMMA || (mark == null && point == null) ? comma : point;
    if (digits == null) {
      throw new BadText(
          text,
          "is not a number"
              + (mark != null && (point != null || comma != null)
                  ? " with a decimal " + mark.name().toLowerCase(Locale.ROOT)
                  : ""));
    }
    BigDecimal written =
        new BigDecimal(shape.group(1) + digits + Objects.requireNonNullElse(shape.group(3), ""));
    if (Double.isInfinite(written.doubleValue())) {
      throw new BadText(text, "is too large");
    }
    return new NumberText(written, shape.group(4).replace("s", ""));
  }

  /**
   * Reads an amount of money, which may have its currency before or after it, and a size such as
   * {@code k} or {@code mm}.
   */
  public static NumberText amount(String text, @Nullable DecimalMark mark) {
    Matcher money = MONEY.matcher(isPlain(text) || text.length() > LONGEST ? "" : text);
    if (!money.matches()
        || (money.group(2) == null && money.group(4) == null && money.group(5) == null)) {
      return parse(text, mark);
    }
    NumberText number = parse(money.group(1) + money.group(3) + money.group(6), mark);
    String size = Objects.requireNonNullElse(money.group(4), " ").toLowerCase(Locale.ROOT);
    return new NumberText(
        number.written().scaleByPowerOfTen(3 * ("kmb".indexOf(size.charAt(0)) + 1)), "");
  }

  /** The decimal mark that the text proves, if it can be read with only one. */
  public static Optional<DecimalMark> evidence(String text) {
    if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
      return Optional.empty();
    }
    if (text.startsWith("0.") && isPlain(text)) {
      return Optional.of(DecimalMark.POINT);
    }
    Matcher money = MONEY.matcher(text.length() > LONGEST ? "" : text);
    Matcher shape = shape(money.matches() ? money.group(3) : text);
    if (!shape.matches()) {
      return Optional.empty();
    }
    boolean point = digits(shape.group(2), DecimalMark.POINT) != null;
    boolean comma = digits(shape.group(2), DecimalMark.COMMA) != null;
    return point == comma
        ? Optional.empty()
        : Optional.of(point ? DecimalMark.POINT : DecimalMark.COMMA);
  }

  /** The value. Moving the point before rounding makes 3.5% the same double as 0.035. */
  public BigDecimal value() {
    return written.scaleByPowerOfTen(unit.isEmpty() ? 0 : unit.equals("%") ? -2 : -4);
  }

  /**
   * Whether it is digits with one point at most between them, as most cells are, and so needs no
   * pattern.
   */
  static boolean isPlain(String text) {
    int point = text.indexOf('.');
    for (int i = 0; i < text.length(); i++) {
      if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return point != 0 && point < text.length() - 1 && text.length() <= LONGEST;
  }

  private static Matcher shape(String text) {
    String plain =
        text.length() > LONGEST
            ? ""
            : text.toLowerCase(Locale.ROOT)
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace('\u2019', '\'');
    // Ledgers write a negative amount with the sign after it, or in brackets.
    if (plain.endsWith("-")) {
      return SHAPE.matcher("-" + plain.substring(0, plain.length() - 1));
    }
    return SHAPE.matcher(
        plain.startsWith("(") && plain.endsWith(")")
            ? "-" + plain.substring(1, plain.length() - 1)
            : plain);
  }

  private static @Nullable String digits(String body, DecimalMark mark) {
    boolean point = mark == DecimalMark.POINT;
    if (!(point ? WITH_POINT : WITH_COMMA).matcher(body).matches()) {
      return null;
    }
    String digits =
        body.replace(point ? "," : ".", "").replace("'", "").replace(" ", "").replace(',', '.');
    return digits.equals(".") ? null : digits;
  }
}
