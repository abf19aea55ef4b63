package org.arrears.internal.keys;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.arrears.contract.MarketIndex;
import org.arrears.internal.schedule.Indices;
import org.arrears.internal.spelling.Money;
import org.arrears.model.InvalidInputException;

/** The currencies of cases' values. */
public final class Currencies {

  private Currencies() {}

  /** Whether a text is two ISO codes with a slash between them. */
  public static boolean isPair(String text) {
    return text.length() == "EUR/USD".length()
        && text.charAt(3) == '/'
        && Money.isCode(text.substring(0, 3))
        && Money.isCode(text.substring(4));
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
    if (Money.isCode(written)) {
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
