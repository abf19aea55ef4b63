package org.arrears.internal.market;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.arrears.internal.published.Units;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.Fields;
import org.arrears.internal.table.Words;
import org.arrears.model.Curve;

/** What a case says of how its curve files are to be read, by key and in clean spelling. */
public record CurveStyle(Map<String, String> said) {
  public static final String RATES = "curve_rates";
  public static final String UNIT = "curve_unit";
  public static final String COMPOUNDING = "curve_compounding";
  public static final String DAY_COUNT = "curve_day_count";
  public static final String INTERPOLATION = "curve_interpolation";

  /** The keys that matter to files alone. */
  public static final List<String> KEYS = List.of(RATES, UNIT, COMPOUNDING, DAY_COUNT);

  static final Vocabulary COMPOUNDINGS =
      Vocabulary.of(
          "continuous|continuously|cont|cc annual|annually|yearly|1y|12m semiannual|semiannually|6m"
              + " quarterly|3m monthly|1m simple");

  private static final Map<String, Vocabulary> CHOICES =
      Map.of(
          RATES,
          Vocabulary.of("zero|spot|zero_rate par discount|df|discount_factor|discount_factors"),
          UNIT,
          Units.OF_RATES,
          COMPOUNDING,
          COMPOUNDINGS,
          INTERPOLATION,
          Vocabulary.of("log_linear linear_zero"));

  /** What a row says. */
  public static CurveStyle of(Fields fields) {
    Map<String, String> said = new TreeMap<>();
    for (String key : List.of(RATES, UNIT, COMPOUNDING, DAY_COUNT, INTERPOLATION)) {
      fields
          .optional(key, cell -> clean(key, cell.text()), (cell, name) -> name)
          .ifPresent(name -> said.put(key, name));
    }
    return new CurveStyle(said);
  }

  /** A value of one of the keys, in clean spelling. */
  static String clean(String key, String text) {
    Vocabulary choices = CHOICES.get(key);
    return choices == null ? Words.dayCount(text).toString() : choices.require(text);
  }

  public Optional<String> find(String key) {
    return Optional.ofNullable(said.get(key));
  }

  public Curve.Interpolation interpolation() {
    return find(INTERPOLATION).isPresent()
        ? Curve.Interpolation.valueOf(find(INTERPOLATION).orElseThrow().toUpperCase(Locale.ROOT))
        : Curve.Interpolation.LOG_LINEAR;
  }
}
