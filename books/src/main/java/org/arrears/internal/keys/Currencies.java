package org.arrears.internal.keys;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.arrears.contract.MarketIndex;
import org.arrears.internal.schedule.Indices;
import org.arrears.internal.spelling.Money;
import org.arrears.model.InvalidInputException;
import org.arrears.term.CurrencyPair;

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

  /** The ISO code of the value of a case whose first row is in clean spelling, if it is known. */
  public static Optional<String> code(Map<String, Object> row) {
    return Optional.ofNullable(row.get("claim_currency"))
        .map(Object::toString)
        .or(() -> ofPayments(row));
  }

  /**
   * The ISO code of a leg's payments: its own, or else its index's, unless it says that it is
   * foreign.
   */
  public static Optional<String> ofPayments(Map<String, Object> row) {
    Object written = row.get("currency");
    if (String.valueOf(row.get("product")).startsWith("fx_")) {
      return CurrencyPair.parse(String.valueOf(row.get("pair"))).map(CurrencyPair::second);
    }
    if (Money.isCode(written)) {
      return Optional.of(String.valueOf(written));
    }
    return !row.containsKey("maturity") || "foreign".equals(written)
        ? Optional.empty()
        : ofIndex(row);
  }

  /** The ISO code of a leg's index. */
  public static Optional<String> ofIndex(Map<String, Object> row) {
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
