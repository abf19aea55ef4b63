package org.arrears.internal.keys;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.arrears.internal.format.BadText;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.NumberText;

/**
 * What a whole book shares, as its file wrote it.
 *
 * @param place the file and the line where it starts
 * @param common the keys that hold for every currency
 * @param currencies each one's curve and model, by its ISO code
 * @param indices each one's curve and fixings, by a spelling that is the same for all its names
 * @param pairs each one's spot and volatility, by a name such as {@code EUR/USD}
 * @param correlations by two names in either order
 * @param fixings the files of fixings that name their own indices
 * @param plainFromCurves whether a trade with no optionality is valued from the curves alone
 * @param quotes the files of quotes that name their own indices
 * @param names the indices that its file defines
 */
public record MarketEntries(
    String place,
    Map<String, Cell> common,
    Map<String, Map<String, Cell>> currencies,
    Map<String, Map<String, Cell>> indices,
    Map<String, Map<String, Cell>> pairs,
    Map<List<String>, Cell> correlations,
    List<Cell> fixings,
    boolean plainFromCurves,
    List<Cell> quotes,
    Names names) {

  /** The same market, with other keys for all, for its currencies and for its indices. */
  public MarketEntries with(
      Map<String, Cell> forAll,
      Map<String, Map<String, Cell>> ofCurrencies,
      Map<String, Map<String, Cell>> ofIndices) {
    return new MarketEntries(
        place,
        forAll,
        ofCurrencies,
        ofIndices,
        pairs,
        correlations,
        fixings,
        plainFromCurves,
        quotes,
        names);
  }

  /** The spot rate of each pair that has one. */
  public Map<String, Double> spots() {
    Map<String, Double> spots = new TreeMap<>();
    pairs.forEach(
        (name, keys) -> {
          try {
            Optional.ofNullable(keys.get("spot"))
                .map(
                    cell ->
                        NumberText.parse(cell.text(), cell.dialect().mark()).value().doubleValue())
                .ifPresent(spot -> spots.put(name, spot));
          } catch (BadText reported) {
            // The market's reader has named it.
          }
        });
    return spots;
  }

  /** Whether any curve is to be built from quotes. */
  public boolean hasQuotes() {
    return !quotes.isEmpty()
        || indices.values().stream().anyMatch(entry -> entry.containsKey(Keys.QUOTES));
  }
}
