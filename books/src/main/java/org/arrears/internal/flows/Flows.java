package org.arrears.internal.flows;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.arrears.internal.schedule.Denomination;
import org.arrears.internal.schedule.ListedPeriod;
import org.arrears.internal.schedule.PeriodListing;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.term.OptionTerms;
import org.arrears.term.ScheduleTerms;
import org.arrears.validation.Case;
import org.arrears.validation.Claim;
import org.jspecify.annotations.Nullable;

/**
 * A trade's terms, and another system's periods for it.
 *
 * @param today null if no valuation date is given, and then every period must be there
 * @param currency that of its price; empty if it is not known
 * @param tolerance the price's, in money
 */
public record Flows(
    List<Terms> legs,
    List<Map<String, Object>> rows,
    @Nullable LocalDate today,
    String currency,
    double tolerance) {
  private static final int MOST_KEPT = 1000;

  /** Compares the two, with no market. The price is null if there is none. */
  public Reconciliation reconcile(@Nullable Double price) {
    return reconcile(price, false, matches -> Map.of());
  }

  /**
   * The same, and splits the error of a case's claim. Both sides are kept if they differ, or if
   * that is wanted.
   */
  public Reconciliation reconcile(Case subject, double estimate, boolean wanted) {
    Claim claim = subject.sensitivity() == null ? subject.claim() : null;
    return claim == null
        ? reconcile(null)
        : reconcile(
            claim.value(),
            wanted,
            matches ->
                ErrorSplit.of(
                    subject,
                    matches.stream().filter(match -> !isPaid(match.payment())).toList(),
                    this::conversion,
                    claim.value() - estimate));
  }

  private Reconciliation reconcile(
      @Nullable Double price, boolean wanted, Function<List<Match>, Map<String, Double>> split) {
    List<TheirPeriod> theirs = theirs();
    List<ListedPeriod> ours = PeriodListing.of(legs);
    Matching matching = new Matching(ours, theirs, this::isPaid);
    List<Match> matches = matching.matches;
    matches.forEach(this::value);
    List<String> differences =
        new ArrayList<>(
            matches.stream()
                .filter(match -> !match.differs.isEmpty())
                .limit(20)
                .map(Match::described)
                .toList());
    if (matches.isEmpty()) {
      differences.add("none of their rows is a period that is still to be paid");
    } else if (today == null && matches.get(0).theirs == null) {
      differences.set(0, differences.get(0) + "; if it has been paid, give the valuation_date");
    }
    List<String> absent =
        Stream.of("start", "end", "payment", "accrual", "notional", "fixed_rate rate amount")
            .filter(
                keys ->
                    theirs.stream().anyMatch(row -> !row.isExchange())
                        && theirs.stream()
                            .noneMatch(row -> Vocabulary.words(keys).stream().anyMatch(row::has)))
            .map(keys -> Vocabulary.words(keys).get(0))
            .toList();
    if (!absent.isEmpty()) {
      matching.unchecked.add(String.join(", ", absent) + ", which their rows do not have");
    }
    if (price != null && !hasRight()) {
      price(
          price,
          theirs.stream().filter(row -> !isPaid(row.payment())).toList(),
          differences,
          matching.unchecked);
    }
    return new Reconciliation(
        matches.size(),
        differences,
        List.copyOf(matching.unchecked),
        wanted || !differences.isEmpty()
            ? matches.stream().limit(MOST_KEPT).map(Match::shown).toList()
            : List.of(),
        ours.stream().anyMatch(ListedPeriod::isUnderlying) ? Map.of() : split.apply(matches));
  }

  private List<TheirPeriod> theirs() {
    return rows.stream().map(TheirPeriod::new).toList();
  }

  private boolean isPaid(LocalDate day) {
    return today != null
        && (day.isBefore(today)
            || (day.equals(today)
                && legs.stream().noneMatch(leg -> leg.get(ScheduleTerms.INCLUDE_TODAY))));
  }

  /**
   * An option to enter or to cancel lists its underlying's flows, which do not add up to its price.
   */
  private boolean hasRight() {
    return legs.stream()
        .anyMatch(leg -> leg.product().isSwaption() || leg.has(OptionTerms.CANCELLABLE));
  }

  private boolean isForeign(TheirPeriod row) {
    return row.has("currency")
        && !currency.isEmpty()
        && !row.text("currency").equalsIgnoreCase(currency);
  }

  /** What turns a row's value into the price's currency; NaN if their rows do not say. */
  private double conversion(TheirPeriod row) {
    if (!isForeign(row)) {
      return 1;
    }
    if (row.has("fx_rate")) {
      return row.number("fx_rate")
          / rows.stream()
              .map(TheirPeriod::new)
              .filter(own -> !isForeign(own) && own.has("fx_rate"))
              .mapToDouble(own -> own.number("fx_rate"))
              .findFirst()
              .orElse(Double.NaN);
    }
    double discounted = row.amount() * row.number("discount_factor");
    return row.has("value") && Math.abs(row.value() - discounted) > 1e-5 * Math.abs(discounted)
        ? 1
        : Double.NaN;
  }

  /** A value in another currency than the price's may be converted already. */
  private void value(Match match) {
    TheirPeriod row = match.theirs;
    if (row != null
        && !isPaid(row.payment())
        && (!isForeign(row) || row.has("fx_rate"))
        && (match.ours == null
            || !(match.ours.isUnderlying() || match.ours.type().startsWith("fx_")))
        && (row.has("currency") || Denomination.codes(legs).size() < 2)) {
      double discounted = row.amount() * row.number("discount_factor");
      if (Math.abs(row.number("value") - discounted)
          > rounding(row)
              + 2 * row.rounding("amount", 0.5)
              + Math.abs(row.amount()) * row.rounding("discount_factor", 5e-5)) {
        match.differs.put(
            "value",
            "value is "
                + Match.plain(row.value())
                + ", but their amount and discount factor give "
                + Match.plain(discounted));
      }
    }
  }

  private double rounding(TheirPeriod row) {
    double most = Math.min(0.5, 10 * tolerance);
    return row.has("value")
        ? row.rounding("value", most)
        : row.rounding("amount", most)
            + Math.abs(row.amount()) * row.rounding("discount_factor", 5e-5);
  }

  /**
   * Where the rows do not say how a second currency is converted, only a sum that agrees as it
   * stands says anything.
   */
  private void price(
      double price, List<TheirPeriod> open, List<String> differences, Set<String> unchecked) {
    boolean converted =
        open.stream().noneMatch(row -> Double.isNaN(conversion(row)) && row.value() != 0)
            && (Denomination.codes(legs).size() < 2
                || open.stream().allMatch(row -> row.has("currency")));
    double sum = 0;
    double slack = tolerance;
    for (TheirPeriod row : open) {
      double rate = converted && row.value() != 0 ? conversion(row) : 1;
      sum += row.value() * rate;
      slack +=
          rounding(row) * rate
              + (isForeign(row) ? 2 * Math.abs(row.value()) * row.rounding("fx_rate", 5e-7) : 0);
    }
    if (Double.isNaN(sum)) {
      unchecked.add(
          "their price with their amounts, as not every row has a value or a discount factor");
    } else if (Math.abs(sum - price) > slack) {
      if (converted) {
        differences.add(
            "their price is "
                + Match.plain(price)
                + ", but their own flows are worth "
                + Match.plain(sum));
      } else {
        unchecked.add("their price with their amounts, as no fx_rate converts the second currency");
      }
    }
  }
}
