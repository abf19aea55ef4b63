package org.arrears.internal.suite;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.internal.format.BadText;
import org.arrears.internal.spelling.Money;
import org.arrears.internal.terms.IndexParser;
import org.arrears.term.CurrencyPair;
import org.jspecify.annotations.Nullable;

/** The market of a first suite: an entry for each currency and index that an export names. */
final class StarterMarket {
  /** The name under which a curve that was given with no name is kept. */
  static final String BARE = "";

  private final Map<String, String> curves = new LinkedHashMap<>();
  private final Set<String> currencies = new TreeSet<>();
  private final Map<String, MarketIndex> termIndices = new TreeMap<>();
  private final Map<String, String> volatilities;
  private final Set<String> quoted = new HashSet<>();
  private final Set<CurrencyPair> pairs = new LinkedHashSet<>();
  private final List<String> gaps;

  /**
   * @param indices the export's, as it spells them
   * @param paidIn its currencies likewise
   * @param inQuotes the indices and the pairs that have quotes
   * @throws BadText if a curve is for neither
   */
  StarterMarket(
      Collection<String> indices,
      Collection<String> paidIn,
      Starter.MarketFlags given,
      List<String> inQuotes,
      List<String> gaps) {
    this.gaps = gaps;
    paidIn.stream().map(StarterMarket::upper).filter(Money::isCode).forEach(currencies::add);
    indices.forEach(name -> IndexParser.usual(name).ifPresent(this::add));
    volatilities = given.volatilities();
    for (String name : inQuotes) {
      IndexParser.usual(name)
          .ifPresentOrElse(
              index ->
                  quoted.addAll(
                      index.type() == Index.Type.OVERNIGHT
                          ? List.of(index.name(), index.currency())
                          : List.of(index.name())),
              () -> CurrencyPair.parse(name).ifPresent(pairs::add));
    }
    given.curves().forEach((name, file) -> curves.put(entryName(name), file));
    curves.keySet().stream().filter(Money::isCode).forEach(currencies::add);
    for (String name : volatilities.keySet()) {
      if (name.equals(BARE) ? currencies.size() > 1 : !Money.isCode(name)) {
        throw new BadText(
            "--volatilities: name the currency of each matrix, as in "
                + currencies.stream().findFirst().orElse("EUR")
                + "=FILE");
      }
    }
    volatilities.keySet().stream().filter(Money::isCode).forEach(currencies::add);
  }

  private static String entryName(String name) {
    return name.equals(BARE) || Money.isCode(upper(name))
        ? upper(name)
        : IndexParser.usual(name)
            .map(MarketIndex::name)
            .orElseThrow(
                () ->
                    new BadText(
                        "--curve: " + BadText.quote(name) + " is not a currency or a known index"));
  }

  private void add(MarketIndex index) {
    currencies.add(index.currency());
    MarketIndex projected = index.swap() == null ? index : index.swap().floating();
    if (projected.type() == Index.Type.TERM) {
      termIndices.put(projected.name(), projected);
    }
  }

  /** How many currencies the export and the curves name. */
  int currencies() {
    return currencies.size();
  }

  /** Its entries for currencies and indices, as lines of YAML. */
  List<String> lines() {

    String bare = curves.get(BARE);
    boolean single = currencies.size() == 1;
    List<String> lines = new ArrayList<>();
    if (bare != null && !single) {
      lines.add("  # TODO say which currency " + Starter.quoted(bare) + " is the curve of");
      gaps.add(
          "the book is in "
              + String.join(" and ", currencies)
              + ", so a bare --curve serves none of them: give --curve "
              + currencies.iterator().next()
              + "=FILE for each, or fill in the suite");
    }
    for (String currency : currencies) {
      lines.add("  " + currency + ":");
      String discount = curves.getOrDefault(currency, single ? bare : null);
      if (discount != null || !quoted.contains(currency)) {
        lines.add(curve(currency, discount, "discounts"));
      }
      lines.addAll(model(matrix(currency)));
    }
    for (CurrencyPair pair : pairs) {
      lines.addAll(
          List.of("  " + pair + ":", "    spot:  # TODO the rate that its quotes go with"));
      gaps.add(pair + ": its spot rate");
    }
    Set<String> indices = new TreeSet<>(termIndices.keySet());
    indices.removeAll(quoted);
    curves.keySet().stream()
        .filter(name -> !name.equals(BARE) && !Money.isCode(name))
        .forEach(indices::add);
    for (String index : indices) {
      boolean borrowed = single && bare != null && !curves.containsKey(index);
      lines.add("  " + index + ":");
      lines.add(
          curve(index, borrowed ? bare : curves.get(index), "projects")
              + (borrowed ? "  # TODO its own curve, if your system has one" : ""));
      if (borrowed) {
        gaps.add(index + ": is projected from the discount curve; give its own, if it has one");
      }
    }
    if (currencies.stream().anyMatch(currency -> matrix(currency) == null)) {
      gaps.add(
          "model: plain trades need none; any other is judged on a stand-in until you give yours");
    }
    return lines;
  }

  private @Nullable String matrix(String currency) {
    return volatilities.getOrDefault(currency, volatilities.get(BARE));
  }

  private static List<String> model(@Nullable String matrix) {
    return matrix != null
        ? List.of(
            "    model: hull_white  # mean_reversion is fitted to the matrix, unless you give it",
            "    calibrate_to: " + Starter.quoted(matrix))
        : List.of(
            "    model: hull_white  # TODO for options, your system's model; then drop stand_in",
            "    mean_reversion: 0.03",
            "    volatility: 1%",
            "    stand_in: yes");
  }

  private String curve(String name, @Nullable String file, String job) {
    if (file != null) {
      return "    curve: " + Starter.quoted(file);
    }
    gaps.add(name + ": a file of the curve that " + job + " it");
    return "    curve:  # TODO a file of the curve that " + job + " " + name;
  }

  private static String upper(String text) {
    return text.toUpperCase(Locale.ROOT);
  }
}
