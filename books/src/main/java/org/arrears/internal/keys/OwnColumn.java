package org.arrears.internal.keys;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.arrears.internal.spelling.Vocabulary;

/**
 * A column that is not a key. Most are the user's own, such as a desk. One that plainly holds a
 * price or a term of the contract must not be passed over.
 */
public record OwnColumn(String heading, List<String> cells) {
  private static final Set<String> PRICES =
      Set.copyOf(
          Vocabulary.words(
              "npv pv mtm price prices value valuation premium claimed claim mv marketvalue"
                  + " fairvalue presentvalue marktomarket mark"));

  /** Words that make a heading something other than the trade's price. */
  private static final Set<String> NOT_PRICES =
      Set.copyOf(
          Vocabulary.words(
              "date time day days id source type face par notional nominal strike exercise delta"
                  + " change diff 01"));

  /** What a heading may add to a name, to give its unit. */
  private static final Pattern UNIT =
      Pattern.compile(
          "bps?|pct|percent|amount|amt|in|usd|eur|gbp|chf|jpy|cad|aud|ccy|years?|yrs|days");

  /** Keys that change the value, and the other names that systems give them. */
  private static final Vocabulary TERMS =
      Vocabulary.of(
          "spread|margin|rate_spread|floating_spread|index_spread"
              + " gearing|leverage|multiplier|participation|index_multiplier"
              + " cap_rate|cap|cap_strike|cap_level|capped_at"
              + " floor_rate|floor|floor_strike|floor_level|floored_at"
              + " notional|nominal|principal|face_value|face|quantity"
              + " strike|strike_rate|strike_price|coupon|coupon_rate"
              + " day_count|day_count_basis|day_count_convention|day_counter|dcc"
              + " periods|number_of_periods|num_periods fixing|fixing_date"
              + " payment|payment_date|pay_date end|end_date"
              + " reset|in_arrears|is_in_arrears|arrears|reset_type"
              + " payment_lag|payment_delay|pay_delay|pay_lag"
              + " payment_frequency|pay_frequency|pay_freq|floating_frequency"
              + " lookback|lookback_period lockout|rate_cutoff|cutoff observation_shift"
              + " notionals|amortisation|amortization|amortising|amortizing");

  /** Keys that a schedule reads, and that would be lost on a row with none. */
  private static final Set<String> NEED_A_SCHEDULE =
      Set.of("lookback", "lockout", "observation_shift", "notionals");

  private static final Set<String> DATES = Set.of("fixing", "payment", "end");

  private static final Pattern UNSUPPORTED =
      Pattern.compile(
          "(upper|lower|up|down)?barrier(level|type)?|knock(in|out)(level)?|callable|puttable|cancell?able|bermudan|(call|exercise)(dates|schedule)"
              + "|(notional|principal)exchange|upfront(fee|payment)?|accreting");

  private static final Pattern NEUTRAL =
      Pattern.compile(
          "0+([.,]0*)? ?(%|bps?)?|no?|none|false|n/?a|-|null|bullet", Pattern.CASE_INSENSITIVE);
  private static final Pattern SIDE =
      Pattern.compile(
          "buy|sell|long|short|pay(er)?|rec(eive|eiver)?|bought|sold|[bspr]",
          Pattern.CASE_INSENSITIVE);

  /** Whether its heading and its cells look like prices. */
  public boolean holdsPrices() {
    List<String> words = words();
    return (words.stream().anyMatch(PRICES::contains)
            || PRICES.contains(String.join("", words))
            || words.stream().anyMatch(word -> word.contains("npv")))
        && words.stream().noneMatch(NOT_PRICES::contains)
        && cells.stream().anyMatch(cell -> cell.chars().anyMatch(Character::isDigit));
  }

  /**
   * Why it must not be passed over in a table that has the given keys, if it changes the contract.
   */
  public Optional<String> unreadTerm(List<String> keys) {
    if (cells.stream().allMatch(cell -> cell.isEmpty() || NEUTRAL.matcher(cell).matches())) {
      return Optional.empty();
    }
    List<String> words = words();
    String name =
        words.stream().filter(word -> !UNIT.matcher(word).matches()).collect(Collectors.joining());
    if (UNSUPPORTED.matcher(name).matches()) {
      return Optional.of(
          "changes the contract in a way that Arrears does not value; if it plays no part, pass "
              + ignoreFlag());
    }
    boolean isSide =
        words.stream()
                .anyMatch(
                    Set.of(
                            "direction",
                            "position",
                            "side",
                            "buy",
                            "sell",
                            "pay",
                            "payer",
                            "long",
                            "short",
                            "bs")
                        ::contains)
            && cells.stream().allMatch(cell -> cell.isEmpty() || SIDE.matcher(cell).matches());
    boolean legs = keys.contains("start") && keys.contains("maturity");
    return (isSide ? Optional.of("side") : TERMS.find(name))
        .filter(
            key ->
                Row.spellings(key).stream().noneMatch(keys::contains)
                    && !(key.equals("strike") && keys.contains("fixed_rate")))
        .filter(
            key ->
                legs
                    ? !DATES.contains(key)
                    : !Keys.LEG_KEYS.contains(key) || NEED_A_SCHEDULE.contains(key))
        .map(
            key ->
                (legs || !NEED_A_SCHEDULE.contains(key)
                        ? "changes the contract, and is not read; pass " + mapFlag(key)
                        : "changes the contract, and is read only on a leg; give the rows start and"
                            + " maturity")
                    + ", or "
                    + ignoreFlag()
                    + " if it plays no part");
  }

  public String mapFlag(String key) {
    return "--map " + quoted(key + "=" + heading);
  }

  public String ignoreFlag() {
    return "--ignore " + quoted(heading);
  }

  private static String quoted(String argument) {
    return argument.matches("[\\w=.-]+") ? argument : "'" + argument + "'";
  }

  private List<String> words() {
    return Arrays.stream(
            heading
                .replaceAll("(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Za-z])(?=\\d)", " ")
                .toLowerCase(Locale.ROOT)
                .split("[^a-z0-9]+"))
        .filter(word -> !word.isEmpty())
        .toList();
  }
}
