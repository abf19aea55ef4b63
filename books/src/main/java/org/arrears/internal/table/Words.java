package org.arrears.internal.table;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.arrears.contract.CouponRate;
import org.arrears.contract.Currency;
import org.arrears.contract.DayCount;
import org.arrears.contract.MarketIndex;
import org.arrears.contract.Tenor;
import org.arrears.contract.WrittenPayoff;
import org.arrears.internal.format.BadText;
import org.arrears.internal.script.Script;
import org.arrears.internal.spelling.Cell;
import org.arrears.internal.spelling.Money;
import org.arrears.internal.spelling.NumberText;
import org.arrears.internal.spelling.Vocabulary;
import org.jspecify.annotations.Nullable;

/** The words that keys take for their values. */
public final class Words {
  private static final Vocabulary YES_NO = Vocabulary.of("yes|y|true|1|on no|n|false|0|off");
  private static final Vocabulary CURRENCIES = Vocabulary.of("domestic foreign");

  private static final Vocabulary SIDES =
      Vocabulary.of(
          "buy|b|bought|long|l sell|s|sold|short pay|p|payer|pay_fixed"
              + " receive|r|rec|receiver|receive_fixed");

  private static final Vocabulary DAY_COUNTS =
      Vocabulary.of(
          "ACT/360|act360|a360|a/360"
              + " ACT/365F|act365f|act/365|act365|act/365fixed|act365fixed|a365f|a/365f|a365|a/365|act/fixed365"
              + " 30/360|30360|30/360bondbasis|30/360isda|30a/360|bondbasis"
              + " 30E/360|30e360|30e/360eurobondbasis|eurobondbasis|30/360icma|30s/360"
              + " ACT/ACT|actact|act/actisda|actactisda|act/365isda"
              + " 30U/360|30u360|30/360us|30us/360|30/360sia|30u/360eom"
              + " 30E/360.ISDA|30e/360isda|30e360isda|30/360german"
              + " ACT/ACT.ICMA|act/acticma|act/actisma|actacticma|actactisma|act/actbond"
              + " ACT/ACT.AFB|act/actafb|actactafb ACT/365L|act365l NL/365|nl365|act/nl 1/1");

  private static final Vocabulary FREQUENCIES =
      Vocabulary.of(
          "1Y|annual|annually|yearly|ann|a|pa|year"
              + " 6M|semiannual|semiannually|semi|halfyearly|s|sa|s/a 3M|quarterly|qtrly|qtr|q"
              + " 2M|bimonthly 1M|monthly|mthly|mnth|m 2W|biweekly|fortnightly 1W|weekly 1D|daily"
              + " term|once|zero|atmaturity|1t|t|zc|zerocoupon|maturity");

  private Words() {}

  /** The side that a text gives, if it gives one: buy, sell, pay or receive. */
  public static Optional<String> side(String text) {
    return SIDES.find(text);
  }

  /** Whether the key says yes, or else says no, where {@code answer} is false. */
  public static boolean says(Fields fields, String key, boolean answer) {
    return fields.is(key, YES_NO, answer ? "yes" : "no");
  }

  /** An ISO code is domestic here. Its trade says which side of the model it is. */
  public static Currency currency(Fields fields) {
    if (fields.isLeg()
        && fields
            .optional("currency", Cell::text, (cell, text) -> text.toUpperCase(Locale.ROOT))
            .filter(text -> Money.isCode(text.toUpperCase(Locale.ROOT)))
            .isPresent()) {
      return Currency.DOMESTIC;
    }
    return fields.is("currency", CURRENCIES, "foreign") ? Currency.FOREIGN : Currency.DOMESTIC;
  }

  /**
   * Whether {@code side} says short.
   *
   * @param longSide the one of pay and receive that is long, or null for an option, which has
   *     neither
   */
  public static boolean isShort(Fields fields, double notional, @Nullable String longSide) {
    String side = fields.has("side") ? fields.choice("side", SIDES).orElse("") : "";
    boolean isLong = side.equals("buy") || side.equals(longSide);
    if (longSide == null && (side.equals("pay") || side.equals("receive"))) {
      fields.fault("side", "an option is bought or sold: write buy or sell, not " + side);
    } else if (isLong && notional < 0) {
      fields.fault(
          "side",
          side + " is long, but the notional is negative, which is short; change one of them");
    }
    return !side.isEmpty() && !isLong;
  }

  public static CouponRate couponRate(Fields fields) {
    int before = fields.faults();
    double gearing = fields.number("gearing", 1);
    Double spread = rate(fields, "spread");
    Double floor = rate(fields, "floor_rate");
    Double cap = rate(fields, "cap_rate");
    return fields
        .make(before, "", () -> new CouponRate(gearing, spread == null ? 0 : spread, floor, cap))
        .orElse(CouponRate.PLAIN);
  }

  /**
   * A written payoff, with those of its keys that it reads, but for its observations and its second
   * index.
   */
  public static Optional<WrittenPayoff> payoff(Fields fields) {
    int before = fields.faults();
    return fields
        .get("payoff", cell -> WrittenPayoff.of(cell.text()), (cell, payoff) -> cell.text())
        .flatMap(
            payoff -> {
              double strike =
                  payoff.script().reads(Script.Name.STRIKE)
                      ? fields.rate(
                          "strike",
                          payoff.script().reads(Script.Name.FX)
                              ? Double.POSITIVE_INFINITY
                              : Fields.SUSPECT_RATE)
                      : 0;
              Double initial =
                  payoff.script().reads(Script.Name.PREVIOUS) ? rate(fields, "initial") : null;
              return fields.make(
                  before,
                  "",
                  () -> payoff.withStrike(strike).withInitial(initial == null ? 0 : initial));
            });
  }

  /** Refuses a payoff on a row whose product would pass it over. */
  public static void requireNoPayoff(Fields fields) {
    if (fields.isUnread("payoff")) {
      fields.fault(
          "payoff",
          "is read only with product: custom; if the column is your own, pass --ignore payoff");
    }
  }

  /** A number of observations. */
  public static int count(Cell cell, String otherwise) {
    if (!cell.text().matches("[1-9]\\d{0,5}([.,]0{0,2})?")) {
      throw new BadText(cell.text(), "is not a whole number from 1 up" + otherwise);
    }
    return Integer.parseInt(cell.text().replaceFirst("[.,].*", ""));
  }

  public static @Nullable Double rate(Fields fields, String key) {
    return fields.has(key) ? fields.rate(key, Fields.SUSPECT_RATE) : null;
  }

  public static Optional<DayCount> dayCount(Fields fields, String key) {
    return fields.optional(key, cell -> dayCount(cell.text()), (cell, count) -> cell.text());
  }

  public static DayCount dayCount(String text) {
    String plain =
        Vocabulary.squeeze(text)
            .replace("actual", "act")
            .replace("(", "")
            .replace(")", "")
            .replace(".", "");
    String name = DAY_COUNTS.find(plain).orElseGet(() -> DAY_COUNTS.require(text));
    return Arrays.stream(DayCount.values())
        .filter(count -> count.toString().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** The constant of an enum whose name a key gives. */
  public static <E extends Enum<E>> Optional<E> constant(
      Fields fields, String key, Vocabulary names, Class<E> type) {
    return fields.has(key)
        ? fields.choice(key, names).map(name -> Enum.valueOf(type, name.toUpperCase(Locale.ROOT)))
        : Optional.empty();
  }

  public static Optional<Tenor> frequency(Fields fields, String key) {
    return fields.optional(
        key,
        Words::frequency,
        (cell, length) -> length.equals(Tenor.TERM) ? "term" : length.toString());
  }

  public static Tenor frequency(Cell cell) {
    String word = FREQUENCIES.find(cell.text()).orElse(cell.text().replaceFirst("^P(?=\\d)", ""));
    return word.equals("term")
        ? Tenor.TERM
        : Tenor.parse(word)
            .filter(length -> !length.equals(Tenor.TERM))
            .orElseThrow(
                () ->
                    new BadText(
                        cell.text(),
                        "is not a length such as 3M, a word such as quarterly, or term"));
  }

  /** A number of business days, also as {@code 2D} or {@code 2BD}. */
  public static Optional<Integer> days(Fields fields, String key) {
    return fields.optional(
        key,
        cell -> {
          double days =
              NumberText.parse(
                      cell.text()
                          .replaceFirst("(?i)^T ?\\+|(?<=\\d) ?(b?d|(business ?)?days?)$", ""),
                      cell.dialect().mark())
                  .value()
                  .doubleValue();
          if (days != Math.rint(days) || days < 0 || days > MarketIndex.MAX_LAG) {
            throw new BadText(
                cell.text(),
                "is not a whole number of business days from 0 to " + MarketIndex.MAX_LAG);
          }
          return (int) days;
        },
        (cell, days) -> (double) days);
  }
}
