package org.arrears.internal.suite;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.internal.format.BadText;
import org.arrears.internal.schedule.Indices;
import org.arrears.internal.spelling.Money;
import org.arrears.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The market of a first suite: an entry for each currency and index that an export names. */
final class StarterMarket {
  /** The name under which a curve that was given with no name is kept. */
  static final String BARE = "";

  private final Map<String, String> curves = new LinkedHashMap<>();
  private final Set<String> currencies = new TreeSet<>();
  private final Map<String, MarketIndex> termIndices = new TreeMap<>();
  private final List<String> gaps;

  /**
   * @param indices the export's, as it spells them
   * @param paidIn its currencies likewise
   * @param given the files of curves, by currency or index
   * @throws BadText if a curve is for neither
   */
  StarterMarket(
      Collection<String> indices,
      Collection<String> paidIn,
      Map<String, String> given,
      List<String> gaps) {
    this.gaps = gaps;
    paidIn.stream().map(StarterMarket::upper).filter(Money::isCode).forEach(currencies::add);
    indices.forEach(name -> known(name).ifPresent(this::add));
    given.forEach((name, file) -> curves.put(entryName(name), file));
    curves.keySet().stream().filter(Money::isCode).forEach(currencies::add);
  }

  private static String entryName(String name) {
    return name.equals(BARE) || Money.isCode(upper(name))
        ? upper(name)
        : known(name)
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
      lines.add(curve(currency, curves.getOrDefault(currency, single ? bare : null), "discounts"));
      lines.add(
          "    model: hull_white  # TODO for options, your system's model; then drop stand_in");
      lines.addAll(List.of("    mean_reversion: 0.03", "    volatility: 1%", "    stand_in: yes"));
    }
    Set<String> indices = new TreeSet<>(termIndices.keySet());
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
    gaps.add(
        "model: plain trades need none; any other is judged on a stand-in until you give yours");
    return lines;
  }

  private String curve(String name, @Nullable String file, String job) {
    if (file != null) {
      return "    curve: " + Starter.quoted(file);
    }
    gaps.add(name + ": a file of the curve that " + job + " it");
    return "    curve:  # TODO a file of the curve that " + job + " " + name;
  }

  private static Optional<MarketIndex> known(String name) {
    try {
      return Indices.find(name);
    } catch (InvalidInputException notBuiltIn) {
      return Optional.empty();
    }
  }

  private static String upper(String text) {
    return text.toUpperCase(Locale.ROOT);
  }
}
