package org.arrears.internal.script;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arrears.model.InvalidInputException;

/** The words, numbers and signs of a payoff, one at a time. */
final class Tokens {
  private static final Pattern NUMBER =
      Pattern.compile("((?:\\d+\\.?\\d*|\\.\\d+)(?:e[+-]?\\d{1,3})?)(?: ?(%|bps?(?!\\w)))?");
  private static final Pattern OTHER =
      Pattern.compile("[a-z_][a-z0-9_]*|<=|>=|==|!=|<>|[-+*/^<>=(),]");
  private static final int QUOTED = 30;

  private final String written;
  private final String text;
  private int start;
  private int end;
  private double number;

  Tokens(String written) {
    this.written = written;
    char[] plain = written.replace('\u2212', '-').toCharArray();
    for (int i = 0; i < plain.length; i++) {
      plain[i] = plain[i] <= 'Z' ? Character.toLowerCase(plain[i]) : plain[i];
    }
    text = new String(plain);
    advance();
  }

  /** The token, which is empty at the end. */
  String current() {
    return text.substring(start, end);
  }

  /** The token's value, or NaN if it is not a number. */
  double number() {
    return number;
  }

  int position() {
    return start;
  }

  /**
   * Whether the token is a comma with a digit on each side, which may be meant as a decimal mark.
   */
  boolean isBetweenDigits() {
    return start > 0
        && end < text.length()
        && Character.isDigit(text.charAt(start - 1))
        && Character.isDigit(text.charAt(end));
  }

  /** Moves past the token if it is this one. */
  boolean take(String token) {
    boolean found = current().equals(token);
    if (found) {
      advance();
    }
    return found;
  }

  void advance() {
    start = end;
    while (start < text.length() && Character.isWhitespace(text.charAt(start))) {
      start++;
    }
    end = start;
    number = Double.NaN;
    Matcher digits = NUMBER.matcher(text).region(start, text.length());
    Matcher other = OTHER.matcher(text).region(start, text.length());
    if (digits.lookingAt()) {
      end = digits.end();
      number =
          new BigDecimal(digits.group(1))
              .scaleByPowerOfTen(
                  digits.group(2) == null ? 0 : digits.group(2).equals("%") ? -2 : -4)
              .doubleValue();
      if (Double.isInfinite(number)) {
        throw fault(start, "the number is too large");
      }
    } else if (other.lookingAt()) {
      end = other.end();
    } else if (start < text.length()) {
      throw fault(
          start,
          "'"
              + Character.toString(written.codePointAt(start))
              + "' has no meaning here"
              + switch (text.charAt(start)) {
                case ';' -> "; arguments are parted by commas, and decimals by a point";
                case '&', '|', '!' -> "; write and, or, not";
                default -> "";
              });
    }
  }

  /** The fault of finding this token in place of another. */
  InvalidInputException unexpected(String wanted) {
    return fault(
        start,
        "expected "
            + wanted
            + ", but "
            + (start == end ? "the payoff ends" : "found '" + written.substring(start, end) + "'"));
  }

  /** A fault, with the text round its place. */
  InvalidInputException fault(int position, String cause) {
    int from = Math.max(0, position - QUOTED);
    int to = Math.min(written.length(), position + QUOTED);
    String round =
        (from > 0 ? "..." : "")
            + written.substring(from, position)
            + "[here]"
            + written.substring(position, to)
            + (to < written.length() ? "..." : "");
    return new InvalidInputException(
        "payoff",
        "at character " + (position + 1) + ", " + cause + ": " + round.replaceAll("\\s", " "));
  }
}
