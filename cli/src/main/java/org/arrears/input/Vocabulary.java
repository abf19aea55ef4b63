package org.arrears.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** A set of names, matched in any letter case and with any spaces, hyphens or underscores. */
final class Vocabulary {
  static final List<String> MODEL_KEYS =
      words(
          "model r0 mean_reversion volatility drift_intercept long_run_mean zero_rate curve"
              + " mean_reversion_2 volatility_2 corr_factors stub_volatility corr_rates"
              + " foreign_model foreign_r0 foreign_mean_reversion foreign_volatility"
              + " foreign_drift_intercept foreign_long_run_mean foreign_zero_rate foreign_curve"
              + " fx_spot fx_volatility corr_domestic_foreign corr_domestic_fx corr_foreign_fx");
  static final Vocabulary CASE =
      new Vocabulary(
          Stream.concat(
                  words(
                      "id valuation_date product index fixing end tenor payment frequency day_count"
                          + " fixing_rate strike notional accrual periods currency index_2 fixing_2"
                          + " end_2 frequency_2 measure claimed formulas must_pass must_fail"
                          + " tolerance_bp")
                      .stream(),
                  MODEL_KEYS.stream())
              .toList());
  static final Vocabulary MODELS =
      new Vocabulary(Stream.concat(Stream.of("name"), CASE.names().stream()).toList());
  static final Vocabulary CURVE =
      new Vocabulary(words("time tenor date discount_factor zero_rate"));

  /** The keys whose values are never numbers or dates, and so say nothing of a file's dialect. */
  static final Set<String> TEXT_KEYS =
      Set.copyOf(
          words("id name model foreign_model curve foreign_curve formulas must_pass must_fail"));

  /** The keys that hold several names, where a YAML list is not a grid. */
  static final Set<String> LIST_KEYS = Set.of("formulas", "must_pass", "must_fail");

  private static final Set<String> TWO_FACED = Set.of("theta", "b", "foreigntheta", "foreignb");
  private static final int LONGEST = 64;

  private final Map<String, String> bySqueezed = new LinkedHashMap<>();

  private final int fewest;

  Vocabulary(Collection<String> names) {
    this(names, 2);
  }

  /** A vocabulary whose tables' headers have at least {@code fewest} of the names. */
  Vocabulary(Collection<String> names, int fewest) {
    this.fewest = fewest;
    names.forEach(name -> bySqueezed.put(squeeze(name), name));
  }

  static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  static String squeeze(String text) {
    return text.toLowerCase(Locale.ROOT).replace(" ", "").replace("-", "").replace("_", "");
  }

  int fewest() {
    return fewest;
  }

  Collection<String> names() {
    return bySqueezed.values();
  }

  Optional<String> find(String text) {
    return Optional.ofNullable(bySqueezed.get(squeeze(text)));
  }

  /** The name that the text spells, or else an error that offers the choices. */
  String require(String text) {
    return find(text)
        .orElseThrow(
            () ->
                new BadText(
                    text,
                    names().size() <= 12
                        ? "is not one of " + String.join(", ", names())
                        : "is not known; the nearest name is " + nearest(text)));
  }

  /** Why a key is refused. */
  String refusal(String text) {
    return TWO_FACED.contains(squeeze(text))
        ? BadText.quote(text)
            + " is refused, as the literature uses it for two things: write drift_intercept (c in"
            + " dr = (c - a r) dt) or long_run_mean (c / a)"
        : "unknown key " + BadText.quote(text) + "; did you mean " + nearest(text) + "?";
  }

  /** Whether an unknown header is more likely a slip for a key than a column of the user's own. */
  boolean isNearMiss(String text, Collection<String> present) {
    String squeezed = squeeze(text);
    if (TWO_FACED.contains(squeezed)) {
      return true;
    }
    String nearest = nearest(text);
    String key = squeeze(nearest);
    int distance = distance(squeezed, key);
    boolean absent = !present.contains(nearest);
    if (key.length() <= 3) {
      return absent && distance == 1 && squeezed.length() == key.length();
    }
    return distance <= (key.length() > 7 ? 2 : 1) || (absent && isAbbreviation(squeezed, key));
  }

  private String nearest(String text) {
    String squeezed = squeeze(text);
    return names().stream()
        .min(
            Comparator.comparingDouble(
                name -> {
                  String key = squeeze(name);
                  return isAbbreviation(squeezed, key)
                      ? 1 + key.length() / 100.0
                      : distance(squeezed, key);
                }))
        .orElse("");
  }

  private static boolean isAbbreviation(String text, String key) {
    return text.length() >= 3 && key.startsWith(text);
  }

  private static int distance(String text, String key) {
    return text.length() > LONGEST ? LONGEST : new DamerauLevenshteinDistance().apply(text, key);
  }
}
