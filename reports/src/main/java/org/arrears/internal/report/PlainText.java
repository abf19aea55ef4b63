package org.arrears.internal.report;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Text for a terminal of 100 columns. */
public final class PlainText {
  /** The columns that output is laid out for. */
  public static final int WIDTH = 100;

  private static final Pattern CONTROL =
      Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}]");

  private PlainText() {}

  /** A share as a number of percent, with no digit lost or added. */
  public static String percent(double share) {
    return BigDecimal.valueOf(share).movePointRight(2).toPlainString();
  }

  /** The text with each control character spelt out, so that it cannot steer a terminal. */
  public static String inert(String text) {
    return isPlain(text)
        ? text
        : CONTROL
            .matcher(text)
            .replaceAll(
                match -> String.format(Locale.ROOT, "<U+%04X>", match.group().codePointAt(0)));
  }

  /**
   * The inert text, broken at spaces, with {@code first} before it and later lines indented as far.
   */
  public static String wrap(String first, String text) {
    StringBuilder out = new StringBuilder(first);
    int column = first.length();
    for (String word : inert(text).split(" ", -1)) {
      if (column > first.length()) {
        boolean fits = column + 1 + word.length() <= WIDTH;
        out.append(fits ? " " : "\n" + " ".repeat(first.length()));
        column = fits ? column + 1 : first.length();
      }
      out.append(word);
      column += word.length();
    }
    return out.toString();
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  /**
   * Basis points to four decimals. Under a tolerance that those cannot show, a small number gets an
   * exponent.
   */
  public static String basisPoints(@Nullable Double value, double toleranceBp, String sign) {
    if (value == null) {
      return "";
    }
    double size = Math.abs(value);
    boolean fine = toleranceBp < 1e-3 && size < 1e-3;
    if (size < 5e-5 && !fine) {
      return "0.0000";
    }
    String form = fine || size >= 1e5 ? ".1e" : size < (sign.isEmpty() ? 10 : 100) ? ".4f" : ".1f";
    return String.format(Locale.ROOT, "%" + sign + form, value);
  }
}
