package org.arrears.internal.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.arrears.internal.keys.Currencies;
import org.arrears.internal.keys.ReportHeader;
import org.arrears.internal.results.CaseRecord;
import org.arrears.internal.results.CheckRecord;
import org.arrears.validation.Claim;
import org.arrears.validation.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The claims of some cases, and the errors of the wrong ones in money. An error is the claim less
 * the estimate.
 */
record Tally(
    String name,
    String currency,
    long claims,
    long failed,
    long open,
    long priced,
    double claimed,
    double net,
    double gross) {
  /** The products whose value is a rate or a quote. */
  private static final Set<String> NOT_MONEY = Set.of("rate", "future");

  /**
   * The tallies of the cases that have a claim, by a name and then by currency, the worst first.
   */
  static List<Tally> of(List<CaseRecord> cases, Function<CaseRecord, String> name) {
    Map<List<String>, Tally> tallies = new LinkedHashMap<>();
    for (CaseRecord subject : cases) {
      subject
          .check(Claim.NAME)
          .filter(claim -> subject.priced())
          .ifPresent(
              claim -> {
                Double error = error(subject, claim);
                double amount = error == null || claim.verdict() != Verdict.FAIL ? 0 : error;
                Tally one =
                    new Tally(
                        PlainText.inert(name.apply(subject)),
                        currency(subject),
                        1,
                        claim.verdict() == Verdict.FAIL ? 1 : 0,
                        claim.verdict() == Verdict.INCONCLUSIVE ? 1 : 0,
                        error == null ? 0 : 1,
                        error == null ? 0 : subject.estimate() + error,
                        amount,
                        Math.abs(amount));
                tallies.merge(List.of(one.name, one.currency), one, Tally::plus);
              });
    }
    return tallies.values().stream()
        .sorted(
            Comparator.comparingLong(Tally::failed).thenComparingDouble(Tally::gross).reversed())
        .toList();
  }

  /**
   * All the wrong prices' errors in one currency, at the market's spot rates: the one that is asked
   * for, or else that of the most claims. There is none if a rate is missing, or if there is
   * nothing to convert.
   */
  static Optional<Tally> total(List<Tally> byCurrency, ReportHeader brief) {
    List<Tally> wrong = byCurrency.stream().filter(tally -> tally.gross > 0).toList();
    String code =
        !brief.currency().isEmpty()
            ? brief.currency()
            : wrong.stream()
                .max(Comparator.comparingLong(Tally::claims))
                .map(Tally::currency)
                .orElse("");
    if (wrong.stream().allMatch(tally -> tally.currency.equals(code))
        || wrong.stream().anyMatch(tally -> brief.rate(tally.currency, code).isEmpty())) {
      return Optional.empty();
    }
    return wrong.stream()
        .map(
            tally -> {
              double rate = brief.rate(tally.currency, code).orElseThrow();
              return new Tally(
                  "",
                  code,
                  tally.claims,
                  tally.failed,
                  tally.open,
                  tally.priced,
                  tally.claimed * rate,
                  tally.net * rate,
                  tally.gross * rate);
            })
        .reduce(Tally::plus);
  }

  /** The total in words, or why there is none where one is asked for. */
  static Optional<String> totalInWords(List<Tally> byCurrency, ReportHeader brief) {
    return total(byCurrency, brief)
        .map(
            all ->
                "in all "
                    + money(all.net, "+", all.claimed)
                    + " "
                    + all.currency
                    + " at spot, or "
                    + money(all.gross, "", all.claimed)
                    + " without signs")
        .or(
            () ->
                byCurrency.stream()
                    .filter(
                        tally ->
                            tally.gross > 0
                                && !brief.currency().isEmpty()
                                && brief.rate(tally.currency, brief.currency()).isEmpty())
                    .findFirst()
                    .map(
                        tally ->
                            "no total in "
                                + brief.currency()
                                + ", as the market has no rate for "
                                + tally.currency));
  }

  /** A check's error in money, or null if it has none. */
  static @Nullable Double error(CaseRecord subject, CheckRecord check) {
    Double value = check.value();
    return value == null || !subject.bounded() || !isMoney(subject)
        ? null
        : value - subject.estimate();
  }

  /** The ISO code where the trade has one. Sensitivities are never added to prices. */
  static String currency(CaseRecord subject) {
    return !isMoney(subject)
        ? "not money"
        : PlainText.inert(
            Currencies.code(subject.inputs())
                .filter(code -> !code.isEmpty())
                .orElseGet(
                    () -> String.valueOf(subject.inputs().getOrDefault("currency", "domestic"))));
  }

  /** What a case's claim most likely fails by: the diagnosis, or that there is none. */
  static String cause(CaseRecord subject) {
    return subject
        .check(Claim.NAME)
        .flatMap(
            claim ->
                claim.verdict() == Verdict.INCONCLUSIVE
                    ? Optional.of("the simulation could not decide")
                    : Optional.ofNullable(claim.cause()))
        .orElse("no likely cause was found");
  }

  /** To the cent, unless the values that it belongs to are as small as those of a unit notional. */
  static String money(double amount, String sign, double beside) {
    boolean cents = Math.max(Math.abs(amount), Math.abs(beside)) >= 10 && Math.abs(amount) < 1e15;
    return amount == 0 || (cents && Math.abs(amount) < 0.005)
        ? "0.00"
        : String.format(Locale.ROOT, "%" + sign + (cents ? ",.2f" : ".4g"), amount);
  }

  Map<String, Object> shown() {
    return Map.of(
        "name",
        name,
        "currency",
        currency,
        "claims",
        claims,
        "failed",
        failed,
        "open",
        open,
        "right",
        right(),
        "claimed",
        priced == 0 ? "" : money(claimed, "", claimed),
        "net",
        priced == 0 ? "" : money(net, "+", claimed),
        "gross",
        priced == 0 ? "" : money(gross, "", claimed));
  }

  long right() {
    return claims - failed - open;
  }

  static boolean isMoney(CaseRecord subject) {
    return !NOT_MONEY.contains(String.valueOf(subject.inputs().get("product")))
        && !subject.inputs().containsKey("sensitivity");
  }

  private Tally plus(Tally other) {
    return new Tally(
        name,
        currency,
        claims + other.claims,
        failed + other.failed,
        open + other.open,
        priced + other.priced,
        claimed + other.claimed,
        net + other.net,
        gross + other.gross);
  }
}
