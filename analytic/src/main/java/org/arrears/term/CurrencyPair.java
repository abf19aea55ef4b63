package org.arrears.term;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arrears.model.InvalidInputException;

/**
 * Two ISO codes. The pair's rate is in the second currency, for one of the first. In a model, the
 * second is domestic.
 */
public record CurrencyPair(String first, String second) {
  private static final Pattern SHAPE = Pattern.compile("([A-Z]{3}) ?[-/]? ?([A-Z]{3})");

  /** Checks that there are two currencies. */
  public CurrencyPair {
    if (first.equals(second)) {
      throw new InvalidInputException("pair", "needs two currencies, but has " + first + " twice");
    }
  }

  /** The pair that a text such as {@code EUR/USD} or {@code EURUSD} names. */
  public static CurrencyPair of(String text) {
    return parse(text)
        .orElseThrow(
            () ->
                new InvalidInputException("pair", "'" + text + "' is not a pair such as EUR/USD"));
  }

  /** The same, or nothing if the text is not a pair. */
  public static Optional<CurrencyPair> parse(String text) {
    Matcher codes = SHAPE.matcher(text.toUpperCase(Locale.ROOT));
    return codes.matches() && !codes.group(1).equals(codes.group(2))
        ? Optional.of(new CurrencyPair(codes.group(1), codes.group(2)))
        : Optional.empty();
  }

  /** The pair the other way round. */
  public CurrencyPair inverse() {
    return new CurrencyPair(second, first);
  }

  /** Whether a code is one of its two. */
  public boolean has(String code) {
    return first.equals(code) || second.equals(code);
  }

  @Override
  public String toString() {
    return first + "/" + second;
  }
}
