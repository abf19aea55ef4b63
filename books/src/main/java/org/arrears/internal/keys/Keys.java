package org.arrears.internal.keys;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.arrears.internal.spelling.Vocabulary;

/** Every key that a file may give. */
public final class Keys {
  private static final List<String> FIRST_MODEL_KEYS =
      Vocabulary.words(
          "model r0 mean_reversion volatility drift_intercept long_run_mean zero_rate curve"
              + " mean_reversion_2 volatility_2 corr_factors stub_volatility corr_rates"
              + " foreign_model foreign_r0 foreign_mean_reversion foreign_volatility"
              + " foreign_drift_intercept foreign_long_run_mean foreign_zero_rate foreign_curve"
              + " fx_spot fx_volatility corr_domestic_foreign corr_domestic_fx corr_foreign_fx");

  private static final List<String> FIRST_KEYS =
      join(
          Vocabulary.words(
              "id valuation_date product index fixing end tenor payment frequency day_count"
                  + " fixing_rate strike notional accrual periods currency index_2 fixing_2"
                  + " end_2 frequency_2 measure claimed formulas must_pass must_fail tolerance_bp"),
          FIRST_MODEL_KEYS);

  private static final List<String> SMILE_KEYS =
      Vocabulary.words("shift sabr_alpha sabr_beta sabr_rho sabr_nu volatility_surface");

  public static final List<String> MODEL_KEYS =
      join(
          FIRST_MODEL_KEYS,
          join(List.of("volatility_curve", "foreign_volatility_curve"), SMILE_KEYS));

  /**
   * What a suite may say of an index. As a case's key, each has {@code index_} or {@code index_2_}
   * before it.
   */
  public static final Vocabulary INDEX =
      Vocabulary.of(
          "type tenor calendar day_count|fixed_day_count fixing_lag business_day end_of_month"
              + " currency fixed_frequency floating|floating_index|index floating_day_count");

  /** On any other row, a column of one of these names is the user's own. */
  public static final List<String> LEG_KEYS =
      join(
          Vocabulary.words(
              "leg start maturity expiry fixed_rate payment_frequency fixed_frequency"
                  + " fixed_day_count calendar business_day stub end_of_month payment_lag"
                  + " include_first notionals reset fixing_lag forward_period averaging lookback"
                  + " observation_shift lockout fixings"),
          Stream.of("index_", "index_2_")
              .flatMap(prefix -> INDEX.names().stream().map(name -> prefix + name))
              .toList());

  /** The claims that each make a case of their own, and what each is the sensitivity to. */
  public static final Map<String, String> RISKS =
      new TreeMap<>(Map.of("claimed_dv01", "rates", "claimed_vega", "volatility"));

  private static final List<String> RISK_KEYS =
      join(Vocabulary.words("sensitivity bump bump_style"), List.copyOf(RISKS.keySet()));

  private static final List<String> LATER_KEYS =
      join(
          Vocabulary.words(
              "gearing spread cap_rate floor_rate"
                  + " side|buy_sell|buy/sell|pay_receive|pay/receive|long_short|long/short"
                  + " curve_rates curve_unit curve_compounding curve_day_count"
                  + " include_today index_curve curve_interpolation volatility_curve"
                  + " foreign_volatility_curve payoff initial observations tenor_2"
                  + " strike_cutoff|replication_cutoff"),
          join(SMILE_KEYS, join(RISK_KEYS, LEG_KEYS)));

  /** Marks a model as one that only stands in for the user's own. */
  public static final String STAND_IN = "stand_in";

  /** The ISO code of the currency in which a quanto is paid. */
  public static final String FOREIGN_CURRENCY = "foreign_currency";

  /** The last few are a market's to give, and no column is a near miss of them. */
  private static final List<String> ALL =
      join(join(FIRST_KEYS, LATER_KEYS), List.of("index_2_curve", STAND_IN, FOREIGN_CURRENCY));

  /** The keys that hold for a whole trade, whichever of its rows gives them. */
  public static final List<String> TRADE_KEYS =
      join(
          Vocabulary.words(
              "valuation_date curve_interpolation measure claimed formulas must_pass must_fail"
                  + " tolerance_bp strike_cutoff curve_rates curve_unit curve_compounding"
                  + " curve_day_count stand_in foreign_currency"),
          join(RISK_KEYS, MODEL_KEYS));

  public static final Vocabulary CASE = new Vocabulary(ALL);
  public static final Vocabulary MODELS = caseAnd(2, "name");

  /** A column is a near miss of these on any row. */
  public static final Vocabulary NEAR_ANYWHERE =
      new Vocabulary(join(FIRST_KEYS, List.copyOf(RISKS.keySet())));

  /** A column is a near miss of these only on a leg, so that they break no older file. */
  public static final Vocabulary NEAR_ON_LEGS = new Vocabulary(LATER_KEYS);

  public static final List<String> CURVE_KEYS =
      List.of("curve", "foreign_curve", "index_curve", "index_2_curve");

  /** The keys that name files of other kinds. A calendar may name several. */
  public static final List<String> TABLE_KEYS =
      List.of(
          "fixings",
          "notionals",
          "volatility_surface",
          "volatility_curve",
          "foreign_volatility_curve",
          "calendar",
          "index_calendar",
          "index_2_calendar");

  /** The keys whose values are never numbers or dates, and so say nothing of a file's dialect. */
  public static final Set<String> TEXT_KEYS =
      Set.copyOf(
          join(
              Vocabulary.words(
                  "id name leg model foreign_model formulas must_pass must_fail payoff"),
              join(CURVE_KEYS, TABLE_KEYS)));

  /** The keys that hold several names, where a YAML list is not a grid. */
  public static final Set<String> LIST_KEYS = Set.of("formulas", "must_pass", "must_fail");

  private Keys() {}

  /** Whether a key of a model is about the foreign rate or the exchange rate. */
  public static boolean isOfSecondCurrency(String key) {
    return key.startsWith("foreign_")
        || key.startsWith("fx_")
        || key.startsWith("corr_domestic_")
        || key.startsWith("corr_foreign_");
  }

  /** A case's keys and some more, of which a header has at least {@code fewest}. */
  public static Vocabulary caseAnd(int fewest, String... more) {
    return new Vocabulary(join(List.of(more), ALL), fewest);
  }

  private static List<String> join(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
