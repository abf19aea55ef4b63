package org.arrears.internal.columns;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Findings;
import org.arrears.internal.keys.Row;
import org.arrears.internal.spelling.Cells;
import org.arrears.internal.spelling.DateText;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.term.Term;

/**
 * A column that is not a key. Most are the user's own, such as a desk. One that plainly holds a
 * price or a term of the contract must not be passed over.
 */
public record OwnColumn(String heading, List<String> cells) {

  /** What a heading may add to a name, to give its unit. */
  private static final Pattern UNIT =
      Pattern.compile(
          "bps?|pct|percent|amount|amt|in|usd|eur|gbp|chf|jpy|cad|aud|ccy|years?|yrs|days");

  /** Keys that change the value of a single period, and the other names that systems give them. */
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
              + " lookback|lookback_period lockout|rate_cutoff|cutoff observation_shift"
              + " notionals|amortisation|amortization|amortising|amortizing");

  /** Keys that a schedule reads, and that would be lost on a row with none. */
  private static final Set<String> NEED_A_SCHEDULE =
      Set.of("lookback", "lockout", "observation_shift", "notionals");

  private static final Pattern UNSUPPORTED =
      Pattern.compile(
          "(upper|lower|up|down)?barrier(level|type)?|knock(in|out)(level)?|callable|puttable|cancell?able|bermudan|(call|exercise)(dates|schedule)"
              + "|(notional|principal)exchange|upfront(fee|payment)?|accreting");

  private static final Pattern SIDE =
      Pattern.compile(
          "buy|sell|long|short|pay(er)?|rec(eive|eiver)?|bought|sold|[bspr]",
          Pattern.CASE_INSENSITIVE);

  /** Whether its heading and its cells look like prices. */
  public boolean holdsPrices() {
    return Heading.of(heading).namesPrice()
        && cells.stream().anyMatch(cell -> cell.chars().anyMatch(Character::isDigit));
  }

  /** Whether it is a record about the trades, or a result of them. */
  public boolean isBookkeeping() {
    return Heading.of(heading).isBookkeeping();
  }

  /** Whether its heading or some cell could make it a term of a leg. */
  public boolean mayBeTermOfALeg() {
    Heading words = Heading.of(heading);
    return !words.isBookkeeping()
        && cells.stream()
            .anyMatch(
                cell -> words.namesTerm() ? !words.isAnsweredNo(cell) : Cells.looksLikeTerm(cell));
  }

  /** Whether it holds something, and is known neither as bookkeeping nor as a term. */
  public boolean isUnknown() {
    Heading words = Heading.of(heading);
    return !words.isBookkeeping()
        && !words.namesTerm()
        && !words.namesPrice()
        && !cells.stream().allMatch(Cells::isBlank);
  }

  /** Names an unknown column beside the outcome, or refuses it in a strict run. */
  public void account(Object place, boolean strict, Findings findings) {
    if (isUnknown()) {
      unknown(place, strict, findings);
    }
  }

  /**
   * The same for a file of market data, where a column that may say how its numbers are meant is
   * refused.
   */
  public void accountInMarketFile(Object place, boolean strict, Findings findings) {
    Heading words = Heading.of(heading);
    if (words.isMarketBookkeeping() || cells.stream().allMatch(words::isAnsweredNo)) {
      return;
    }
    boolean oneDay =
        cells.size() > 1
            && cells.stream().distinct().count() == 1
            && DateText.unambiguous(cells.get(0)).isPresent();
    if (words.namesMarketTerm() || oneDay) {
      findings.fileError(
          place,
          "the column "
              + BadText.quote(heading)
              + (oneDay
                  ? " may be the day of the data, and is not read; head it valuation_date"
                  : " may say how the numbers are meant, and is not read; apply it to them")
              + ", or pass "
              + ignoreFlag());
    } else {
      unknown(place, strict, findings);
    }
  }

  private void unknown(Object place, boolean strict, Findings findings) {
    if (strict) {
      findings.fileError(
          place,
          "the column "
              + BadText.quote(heading)
              + " is not read, and the run is strict; map it to a key, or pass "
              + ignoreFlag()
              + " (ignore: in a suite)");
    } else {
      findings.unreadColumn(place, heading);
    }
  }

  /** The key that its heading is most like, if it is like any. */
  public Optional<String> likelyKey() {
    List<String> words = Heading.of(heading).words();
    ToLongFunction<String> shared =
        name ->
            Arrays.stream(name.split("_", -1))
                .mapToLong(word -> words.contains(word) ? 2 : -1)
                .sum();
    return TERMS
        .find(name(words))
        .or(
            () ->
                Term.all().stream()
                    .flatMap(
                        term ->
                            Stream.concat(Stream.of(term.name()), term.headings().stream())
                                .map(name -> Map.entry(term.name(), shared.applyAsLong(name))))
                    .filter(match -> match.getValue() > 0)
                    .max(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey));
  }

  private static String name(List<String> words) {
    return words.stream()
        .filter(word -> !UNIT.matcher(word).matches())
        .collect(Collectors.joining());
  }

  /**
   * Why it must not be passed over in a table of single periods with the given keys, if it changes
   * the contract.
   */
  public Optional<String> termOfAPeriod(List<String> keys) {
    if (cells.stream().allMatch(cell -> Cells.saysNone(cell) || Cells.isZero(cell))) {
      return Optional.empty();
    }
    List<String> words = Heading.of(heading).words();
    String name = name(words);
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

    return (isSide ? Optional.of("side") : TERMS.find(name))
        .filter(
            key ->
                Row.spellings(key).stream().noneMatch(keys::contains)
                    && !(key.equals("strike") && keys.contains("fixed_rate")))
        .map(
            key ->
                (!NEED_A_SCHEDULE.contains(key)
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
}
