package org.arrears.internal.spelling;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The currencies that amounts are written with. */
public final class Money {
  private static final Set<String> CODES =
      java.util.Currency.getAvailableCurrencies().stream()
          .map(java.util.Currency::getCurrencyCode)
          .collect(Collectors.toUnmodifiableSet());
  private static final Pattern SIGN = Pattern.compile("\\p{Sc}|(?<![A-Z])[A-Z]{3}(?![A-Z])");
  private static final Map<String, String> SYMBOLS =
      Map.of(
          "\u20ac",
          "EUR",
          "\u00a3",
          "GBP",
          "\u00a5",
          "JPY CNY",
          "$",
          "USD CAD AUD NZD HKD SGD TWD MXN BRL CLP COP");

  private Money() {}

  /** Whether a text is a currency's ISO code. */
  public static boolean isCode(@Nullable Object text) {
    return text != null && CODES.contains(text);
  }

  /** The code or the symbol in an amount, if it cannot be that of the given currency. */
  public static Optional<String> otherThan(String currency, String amount) {
    return SIGN.matcher(amount)
        .results()
        .map(MatchResult::group)
        .filter(sign -> isCode(sign) || SYMBOLS.containsKey(sign))
        .filter(sign -> !SYMBOLS.getOrDefault(sign, sign).contains(currency))
        .findFirst();
  }
}
