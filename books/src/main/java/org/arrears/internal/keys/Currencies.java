package org.arrears.internal.keys;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.arrears.contract.MarketIndex;
import org.arrears.internal.schedule.Indices;
import org.arrears.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The currencies of cases' values. */
public final class Currencies {
  private static final Set<String> CODES =
      java.util.Currency.getAvailableCurrencies().stream()
          .map(java.util.Currency::getCurrencyCode)
          .collect(Collectors.toUnmodifiableSet());

  private Currencies() {}

  public static boolean isCode(@Nullable Object text) {
    return text != null && CODES.contains(text);
  }

  /** Whether a text is two ISO codes with a slash between them. */
  public static boolean isPair(String text) {
    return text.length() == "EUR/USD".length()
        && text.charAt(3) == '/'
        && isCode(text.substring(0, 3))
        && isCode(text.substring(4));
  }

  /**
   * The ISO code that a row in clean spelling gives, or else that of its index, unless it is a
   * quanto.
   */
  public static Optional<String> code(Map<String, Object> row) {
    Object written =
        row.get(
            "foreign".equals(row.get("currency")) && row.containsKey(Keys.FOREIGN_CURRENCY)
                ? Keys.FOREIGN_CURRENCY
                : "currency");
    if (isCode(written)) {
      return Optional.of(String.valueOf(written));
    }
    if (!row.containsKey("start") || "foreign".equals(written)) {
      return Optional.empty();
    }
    try {
      return Optional.ofNullable(row.get("index_currency"))
          .map(code -> code.toString().toUpperCase(Locale.ROOT))
          .or(
              () ->
                  Optional.ofNullable(row.get("index"))
                      .flatMap(index -> Indices.find(index.toString()))
                      .map(MarketIndex::currency));
    } catch (InvalidInputException ownIndex) {
      return Optional.empty();
    }
  }
}
