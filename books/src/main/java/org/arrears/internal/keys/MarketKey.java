package org.arrears.internal.keys;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arrears.contract.MarketIndex;
import org.arrears.internal.schedule.Indices;
import org.arrears.internal.spelling.Money;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.model.InvalidInputException;
import org.arrears.term.CurrencyPair;

/**
 * One number or file of a market, such as the volatility of EUR, the spot of EUR/USD or the curve
 * of EURIBOR-6M.
 *
 * @param name a currency, a pair or an index
 */
public record MarketKey(String name, String key) {
  private static final Pattern SHAPE = Pattern.compile("(.*[^ .:])[ .:]+([A-Za-z][\\w]*)");
  private static final Vocabulary OF_CURRENCY =
      new Vocabulary(
          Keys.MODEL_KEYS.stream()
              .filter(key -> !Keys.isOfSecondCurrency(key) && !key.equals("model"))
              .toList());

  /**
   * The one that a heading such as {@code EUR.volatility} or {@code EUR/USD spot} names, if it
   * names one.
   */
  public static Optional<MarketKey> parse(String heading) {
    Matcher parts = SHAPE.matcher(heading.length() > 100 ? "" : heading);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String name = parts.group(1).toUpperCase(Locale.ROOT);
    String key = parts.group(2).toLowerCase(Locale.ROOT);
    if (Money.isCode(name)) {
      return OF_CURRENCY.find(key).map(known -> new MarketKey(name, known));
    }
    boolean known =
        Currencies.isPair(name)
            ? key.equals("spot") || key.equals("volatility")
            : key.equals("curve") && isIndex(name);
    return known ? Optional.of(new MarketKey(name, key)) : Optional.empty();
  }

  private static boolean isIndex(String name) {
    try {
      return Indices.find(name).isPresent();
    } catch (InvalidInputException notBuiltIn) {
      return true;
    }
  }

  /** The key of a row that has such values, whoever's they are. */
  public String plainKey() {
    return Money.isCode(name.toUpperCase(Locale.ROOT))
        ? key
        : !isOfPair() ? "index_curve" : key.equals("spot") ? Keys.PAIR_SPOT : "fx_" + key;
  }

  private boolean isOfPair() {
    return CurrencyPair.parse(name).filter(pair -> Money.isCode(pair.first())).isPresent();
  }

  /** Whether it is of a trade's pair, but the other way round. */
  public boolean inverts(String pair) {
    return isOfPair()
        && CurrencyPair.parse(pair).equals(CurrencyPair.parse(name).map(CurrencyPair::inverse));
  }

  /**
   * The key that holds a currency's or a pair's value in a case's model, if the case has that
   * currency or pair.
   *
   * @param pair the trade's, or empty
   * @param currency that of a trade with no pair
   */
  public Optional<String> on(String pair, Optional<String> currency) {
    CurrencyPair own = CurrencyPair.parse(pair).orElse(null);
    String code = name.toUpperCase(Locale.ROOT);
    if (isOfPair()) {
      return Optional.of(plainKey())
          .filter(plain -> own != null && (inverts(pair) || own.equals(CurrencyPair.of(name))));
    }
    if (own != null && own.first().equals(code)) {
      return Optional.of("foreign_" + key).filter(Keys.MODEL_KEYS::contains);
    }
    return Optional.of(key)
        .filter(
            plain ->
                (own == null ? currency : Optional.of(own.second())).equals(Optional.of(code)));
  }

  /** The keys that hold it on one of a case's rows, which are in clean spelling. */
  public List<String> on(Map<String, Object> row, Map<String, Object> first) {
    if (!plainKey().equals("index_curve")) {
      return on(
              String.valueOf(first.get("pair")),
              Currencies.ofIndex(first).or(() -> Currencies.code(first)))
          .stream()
          .toList();
    }
    List<String> keys = new ArrayList<>();
    for (String which : List.of("index", "index_2", "first_stub_rate", "last_stub_rate")) {
      String[] names = String.valueOf(row.get(which)).split("\\+", -1);
      for (int i = 0; i < names.length && !"fixed".equals(row.get("product")); i++) {
        if (isProjectedFromThis(names[i])) {
          keys.add(which.replace("_rate", "") + "_curve" + (i == 0 ? "" : "_2"));
        }
      }
    }
    return keys;
  }

  private boolean isProjectedFromThis(String index) {
    String identity = Indices.identity(index);
    return identity.equals(Indices.identity(name))
        || (identity.contains("CMS")
            && Indices.find(index)
                .map(MarketIndex::swap)
                .filter(
                    swap -> Indices.identity(swap.floating().name()).equals(Indices.identity(name)))
                .isPresent());
  }
}
