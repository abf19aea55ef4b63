package org.arrears.internal.flows;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.arrears.contract.Index;
import org.arrears.internal.schedule.ListedPeriod;
import org.arrears.internal.schedule.Terms;
import org.arrears.term.RateTerms;
import org.jspecify.annotations.Nullable;

/** One of our periods and one of theirs, either of which may be missing, with what differs. */
final class Match {
  /**
   * The most that rounding excuses in a rate, in an accrual, and in an amount as a share of its
   * notional.
   */
  private static final double RATE = 5e-7;

  private static final double ACCRUAL = 5e-5;
  private static final double SHARE = 1e-5;

  final @Nullable ListedPeriod ours;
  final @Nullable TheirPeriod theirs;

  /** Each part that differs, and how. */
  final Map<String, String> differs = new LinkedHashMap<>();

  /** The amount that our terms give, on their rate; NaN if that does not say. */
  double expected = Double.NaN;

  /** That of a period that only one side has, or whose parts its maker compares. */
  Match(@Nullable ListedPeriod ours, @Nullable TheirPeriod theirs) {
    this.ours = ours;
    this.theirs = theirs;
  }

  /**
   * Compares two periods.
   *
   * @param compounds whether ours is part of a period whose amount is not simple interest
   */
  static Match of(ListedPeriod ours, TheirPeriod theirs, boolean compounds) {
    Match match = new Match(ours, theirs);
    boolean fixed = theirs.text("type").equalsIgnoreCase("fixed");
    if (ours.isFixed()
        ? theirs.text("type").matches("(?i)float.*")
        : fixed && ours.fixedRate() == null) {
      match.differ("type", theirs.text("type"), ours.type());
    }
    match.date(theirs, "start", ours.start());
    match.date(theirs, "end", ours.end());
    match.date(theirs, "payment", ours.payment());
    // Systems name different days of an overnight period as its fixing.
    match.date(theirs, "fixing", ours.terms().isOn(Index.Type.OVERNIGHT) ? null : ours.fixing());
    match.number(
        theirs,
        "accrual",
        "accrual",
        Objects.requireNonNullElse(ours.accrual(), Double.NaN),
        ACCRUAL);
    double notional =
        ours.reset() == null
            ? ours.notional()
            : Math.copySign(theirs.number("notional"), ours.notional());
    // Where the amount says who pays, a notional need have no sign.
    match.number(
        theirs,
        "notional",
        "notional",
        theirs.number("notional") > 0 && (theirs.has("amount") || theirs.has("value"))
            ? Math.abs(notional)
            : notional,
        money(notional));
    match.rates(ours, theirs);
    if (!compounds) {
      match.amount(ours, theirs, notional);
    }
    match.side(ours, theirs);
    return match;
  }

  /** The most that rounding excuses in an amount. */
  static double money(double notional) {
    return Math.min(0.5, SHARE * Math.abs(notional));
  }

  void differ(String part, Object their, Object our) {
    differs.putIfAbsent(part, part.replace('_', ' ') + " is " + their + ", but ours is " + our);
  }

  private void date(TheirPeriod row, String key, @Nullable LocalDate our) {
    if (our != null && row.has(key) && !row.text(key).equals(our.toString())) {
      differ(key, row.text(key), our);
    }
  }

  void number(TheirPeriod row, String key, String part, double our, double most) {
    if (Math.abs(row.number(key) - our) > row.rounding(key, most) + 1e-12) {
      differ(part, plain(row.number(key)), plain(our));
    }
  }

  static String plain(double number) {
    return Double.isFinite(number)
        ? new BigDecimal(number, new MathContext(12)).stripTrailingZeros().toPlainString()
        : "not known";
  }

  /** ORE's cap and floor strikes are those on the index itself. */
  private void rates(ListedPeriod period, TheirPeriod row) {
    Terms terms = period.terms();
    double known = Objects.requireNonNullElse(period.fixedRate(), Double.NaN);
    number(
        row,
        !row.has("fixed_rate") && period.isFixed() && !terms.has(RateTerms.COMPOUNDING)
            ? "rate"
            : "fixed_rate",
        "rate",
        known,
        RATE);
    if (row.number("fixed_rate") != 0
        && row.has("fixed_rate")
        && period.fixedRate() == null
        && period.type().equals("floating")) {
      differ("type", "fixed", period.type());
    }
    if (period.isFixed() || terms.isOn(Index.Type.OVERNIGHT)) {
      return;
    }
    for (String side : List.of("cap", "floor")) {
      double strike =
          period.type().equals(side + "let")
              ? known
              : terms
                  .find(side.equals("cap") ? RateTerms.CAP_RATE : RateTerms.FLOOR_RATE)
                  .orElse(Double.NaN);
      if (terms.get(RateTerms.GEARING) > 0) {
        number(
            row,
            side + "_strike",
            side + "_strike",
            (strike - terms.get(RateTerms.SPREAD)) / terms.get(RateTerms.GEARING),
            RATE);
      }
      if (Double.isNaN(strike) && row.has(side + "_strike") && period.type().equals("floating")) {
        differ(side + "_strike", row.text(side + "_strike"), "none");
      }
    }
  }

  /** Their rate may be the coupon's or the index's. A collar's one row has both its options. */
  private void amount(ListedPeriod period, TheirPeriod row, double notional) {
    double size = notional * Objects.requireNonNullElse(period.accrual(), Double.NaN);
    double ofCoupon = size * (period.isFixed() ? period.coupon(0) : row.number("rate"));
    double ofIndex = row.has("rate") ? size * period.coupon(row.number("rate")) : ofCoupon;
    double amount =
        isCollar(row) && period.type().endsWith("let")
            ? Math.copySign(row.amount(), ofCoupon)
            : row.amount();
    double slack =
        row.rounding("amount", money(notional))
            + Math.abs(size) * (period.isFixed() ? 0 : row.rounding("rate", 10 * RATE))
            + (period.reset() == null ? 0 : row.rounding("notional", 0.5))
            + 1e-11 * Math.abs(notional);
    expected = Math.abs(amount - ofIndex) < Math.abs(amount - ofCoupon) ? ofIndex : ofCoupon;
    if (Math.abs(amount - expected) > slack) {
      differs.put(
          "amount",
          "amount is "
              + plain(row.amount())
              + ", but "
              + (period.isFixed() ? "our terms give " : "their own rate gives ")
              + plain(expected));
    }
  }

  /**
   * With neither a sign on its notional nor an amount that was compared, a row's value must say who
   * pays.
   */
  private void side(ListedPeriod period, TheirPeriod row) {
    double paid = row.has("amount") ? row.amount() : row.number("value");
    double rate =
        period.isFixed()
            ? period.coupon(0)
            : period.type().endsWith("let") && !isCollar(row)
                ? 1
                : period.type().equals("floating") && !period.terms().has(RateTerms.SPREAD)
                    ? (row.has("rate") ? row.number("rate") : row.number("forward"))
                    : Double.NaN;
    if (paid * rate * period.notional() < 0 && !differs.containsKey("amount")) {
      differs.put(
          "amount",
          "is " + (paid < 0 ? "paid" : "received") + ", but our terms have it the other way");
    }
  }

  static boolean isCollar(TheirPeriod row) {
    return row.has("cap_strike") && row.has("floor_strike");
  }

  LocalDate payment() {
    return ours != null ? ours.payment() : Objects.requireNonNull(theirs).payment();
  }

  /** The period, and how it differs. */
  String described() {
    String name =
        ours == null
            ? ""
            : (ours.leg().isEmpty() ? "" : "leg " + ours.leg() + ", ")
                + ours.type()
                + " "
                + (ours.isExchange() ? "on " + ours.payment() : ours.start() + " to " + ours.end());
    String row = theirs == null ? "" : "their row " + theirs.text("row");
    return (name.isEmpty()
            ? row + ", paid on " + payment()
            : row.isEmpty() ? name : name + " (" + row + ")")
        + ": "
        + differs.values().stream().limit(2).collect(Collectors.joining("; "));
  }

  Reconciliation.Pair shown() {
    return new Reconciliation.Pair(
        ours == null
            ? null
            : new Reconciliation.Period(
                ours.leg(),
                ours.type(),
                ours.currency(),
                Objects.toString(ours.start(), ""),
                Objects.toString(ours.end(), ""),
                ours.payment().toString(),
                Objects.toString(ours.fixing(), ""),
                ours.accrual(),
                ours.reset() == null ? Double.valueOf(ours.notional()) : null,
                ours.fixedRate(),
                Double.isFinite(expected) ? expected : null,
                null),
        theirs == null ? null : theirs.shown(),
        List.copyOf(differs.keySet()));
  }
}
