package org.arrears.internal.keys;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.arrears.internal.schedule.Form;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.term.Term;

/** Every key that a file may give. Those of legs come from the declarations of their terms. */
public final class Keys {
  private static final List<String> SHORT_RATE_KEYS =
      Vocabulary.words(
          "model r0 mean_reversion volatility drift_intercept long_run_mean zero_rate curve"
              + " mean_reversion_2 volatility_2 corr_factors stub_volatility corr_rates");

  private static final List<String> SECOND_CURRENCY_KEYS =
      Vocabulary.words(
          "foreign_model foreign_r0 foreign_mean_reversion foreign_volatility"
              + " foreign_drift_intercept foreign_long_run_mean foreign_zero_rate foreign_curve"
              + " fx_spot fx_volatility corr_domestic_foreign corr_domestic_fx corr_foreign_fx");

  private static final List<String> VOLATILITY_KEYS =
      Vocabulary.words(
          "volatility_curve foreign_volatility_curve shift sabr_alpha sabr_beta sabr_rho sabr_nu"
              + " volatility_surface");

  /**
   * The market's spot rate of a trade's pair, from which {@code fx_spot}, today's rate, follows.
   */
  public static final String PAIR_SPOT = "pair_spot";

  /** The keys that fit a leg's model to quoted volatilities. */
  public static final List<String> FIT_KEYS =
      Vocabulary.words(
          "calibrate_to calibration_strike calibration_scope calibration_type calibration_shift"
              + " calibration_index calibration_curve foreign_calibrate_to"
              + " foreign_calibration_scope foreign_calibration_type foreign_calibration_shift"
              + " foreign_calibration_index foreign_calibration_curve");

  /** The stored table of quotes from which a case's curves are built. */
  public static final String QUOTES = "quotes";

  /** The stored table of another system's periods for a trade. No file gives this key. */
  public static final String FLOWS = "their_flows";

  /**
   * Why a trade's price is not judged. An empty text allows that, where the market lacks something.
   * No file gives this key.
   */
  public static final String NOT_PRICED = "not_priced";

  private static final List<String> PARAMETER_KEYS =
      join(List.of(SHORT_RATE_KEYS, SECOND_CURRENCY_KEYS, VOLATILITY_KEYS, List.of(PAIR_SPOT)));

  public static final List<String> MODEL_KEYS = join(List.of(PARAMETER_KEYS, FIT_KEYS));

  private static final List<String> CURVE_STYLE_KEYS =
      Vocabulary.words(
          "curve_rates curve_unit curve_compounding curve_day_count curve_interpolation");

  private static final List<String> PERIOD_KEYS =
      Vocabulary.words(
          "id valuation_date product index fixing end tenor payment frequency day_count fixing_rate"
              + " strike notional accrual periods currency index_2 fixing_2 end_2 frequency_2");

  private static final List<String> COUPON_KEYS =
      Vocabulary.words(
          "gearing spread cap_rate floor_rate"
              + " side|buy_sell|buy/sell|pay_receive|pay/receive|long_short|long/short"
              + " include_today index_curve payoff initial observations tenor_2"
              + " strike_cutoff|replication_cutoff");

  private static final List<String> JUDGING_KEYS =
      Vocabulary.words("measure claimed formulas must_pass must_fail tolerance_bp");

  /** The claims that each make a case of their own, and what each is the sensitivity to. */
  public static final Map<String, String> RISKS =
      new TreeMap<>(Map.of("claimed_dv01", "rates", "claimed_vega", "volatility"));

  private static final List<String> RISK_KEYS =
      join(List.of(Vocabulary.words("sensitivity bump bump_style"), RISKS.keySet()));

  /** Marks a model as one that only stands in for the user's own. */
  public static final String STAND_IN = "stand_in";

  /** Says which of a family of products a leg is. */
  public static final String OPTION_TYPE = "option_type";

  public static final Vocabulary OPTION_TYPES =
      Vocabulary.of(
          "payer|pay|pay_fixed receiver|receive|rec|receive_fixed straddle cap floor call put");

  private static final List<String> ON_ANY_ROW =
      join(
          List.of(
              PERIOD_KEYS, JUDGING_KEYS, PARAMETER_KEYS, COUPON_KEYS, CURVE_STYLE_KEYS, RISK_KEYS));

  /**
   * What a suite may say of an index. As a case's key, each has {@code index_} or {@code index_2_}
   * before it.
   */
  public static final Vocabulary INDEX =
      Vocabulary.of(
          "type tenor calendar day_count|fixed_day_count fixing_lag business_day end_of_month"
              + " currency fixed_frequency floating|floating_index|index floating_day_count");

  /** On any other row, a column of one of these names is the user's own. */
  public static final List<String> LEG_KEYS = legKeys();

  private static final List<String> ALL = join(List.of(ON_ANY_ROW, LEG_KEYS, List.of(STAND_IN)));

  /** The keys that hold for a whole trade, whichever of its rows gives them. */
  public static final List<String> TRADE_KEYS =
      join(
          List.of(
              List.of("valuation_date", "strike_cutoff", STAND_IN, QUOTES, FLOWS, NOT_PRICED),
              Term.all().stream().filter(Term::isOfTrade).map(Term::name).toList(),
              JUDGING_KEYS,
              CURVE_STYLE_KEYS,
              RISK_KEYS,
              MODEL_KEYS));

  public static final Vocabulary CASE = new Vocabulary(ALL);
  public static final Vocabulary MODELS = caseAnd(2, "name");

  /** A column is a near miss of these on any row. */
  public static final Vocabulary NEAR_ANYWHERE =
      new Vocabulary(
          join(
              List.of(
                  PERIOD_KEYS,
                  JUDGING_KEYS,
                  SHORT_RATE_KEYS,
                  SECOND_CURRENCY_KEYS,
                  RISKS.keySet())));

  /**
   * A column is a near miss of these only on a leg, since tables of single periods have such
   * columns of their own.
   */
  public static final Vocabulary NEAR_ON_LEGS =
      new Vocabulary(
          join(List.of(COUPON_KEYS, CURVE_STYLE_KEYS, VOLATILITY_KEYS, RISK_KEYS, LEG_KEYS)));

  public static final List<String> CURVE_KEYS =
      join(
          List.of(
              Vocabulary.words("curve foreign_curve calibration_curve foreign_calibration_curve"),
              terms(Form.Kind.CURVE)));

  /** The keys that name files of other kinds. A calendar may name several. */
  public static final List<String> TABLE_KEYS =
      join(
          List.of(
              terms(Form.Kind.TABLE),
              terms(Form.Kind.CALENDAR),
              Vocabulary.words(
                  "volatility_surface volatility_curve foreign_volatility_curve index_calendar"
                      + " index_2_calendar calibrate_to foreign_calibrate_to quotes their_flows")));

  /** The keys whose values are never numbers or dates, and so say nothing of a file's dialect. */
  public static final Set<String> TEXT_KEYS =
      Set.copyOf(
          join(
              List.of(
                  Vocabulary.words(
                      "id name leg model foreign_model formulas must_pass must_fail payoff"),
                  CURVE_KEYS,
                  TABLE_KEYS)));

  /** The keys that hold several names, where a YAML list is not a grid. */
  public static final Set<String> LIST_KEYS = Set.of("formulas", "must_pass", "must_fail");

  private static final List<String> AMOUNT_KEYS = terms(Form.Kind.AMOUNT);

  private Keys() {}

  /** Whether a key of a model is about the foreign rate or the exchange rate. */
  public static boolean isOfSecondCurrency(String key) {
    return key.startsWith("foreign_")
        || key.equals(PAIR_SPOT)
        || SECOND_CURRENCY_KEYS.contains(key);
  }

  /** Whether a key's values are amounts of money. */
  public static boolean isAmount(String key) {
    return key.startsWith("claimed") || AMOUNT_KEYS.contains(key);
  }

  /** A case's keys and some more, of which a header has at least {@code fewest}. */
  public static Vocabulary caseAnd(int fewest, String... more) {
    return new Vocabulary(join(List.of(List.of(more), ALL)), fewest);
  }

  /** The keys of the terms that are written in some way. */
  public static List<String> terms(Form.Kind kind) {
    return Term.all().stream().filter(term -> term.form().kind() == kind).map(Term::name).toList();
  }

  private static List<String> legKeys() {
    Collection<String> common = new Vocabulary(ON_ANY_ROW).names();
    return join(
        List.of(
            Term.all().stream()
                .filter(
                    term ->
                        term.form().kind() != Form.Kind.DERIVED && !common.contains(term.name()))
                .map(Term::name)
                .toList(),
            List.of("fixed_rate", OPTION_TYPE, QUOTES),
            FIT_KEYS,
            Stream.of("index_", "index_2_")
                .flatMap(prefix -> INDEX.names().stream().map(name -> prefix + name))
                .toList()));
  }

  private static List<String> join(List<Collection<String>> groups) {
    return groups.stream().flatMap(Collection::stream).toList();
  }
}
