package org.arrears.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arrears.internal.results.CaseRecord;
import org.arrears.internal.results.CheckStatus;
import org.arrears.validation.Claim;

/** What a run's verdicts rest on, and what they leave out. */
final class Coverage {
  private static final int MOST_IDS = 12;
  private static final Map<String, String> MODELS =
      Map.of(
          "curves",
          "No model: a plain trade is valued from the curves alone, as most systems do. Any"
              + " adjustment for a payment lag, a lookback or an average is left out.",
          "vasicek",
          "One Gaussian short rate with constant parameters. The curve is the model's own, and"
              + " all rates move together. There is no smile.",
          "cir",
          "One square-root short rate, which cannot go below zero. The curve is the model's"
              + " own, and all rates move together.",
          "hull_white",
          "One Gaussian short rate, fitted to today's curve. All rates move together, and can"
              + " go below zero. There is no smile.",
          "g2",
          "Two correlated Gaussian factors, fitted to today's curve. Rates can go below zero."
              + " There is no smile.",
          "lognormal",
          "Each rate, after any shift, is lognormal under its own measure. A linear rate model"
              + " links it to the payment date.",
          "normal",
          "Each rate is normal under its own measure. A linear rate model links it to the"
              + " payment date.",
          "sabr",
          "Each rate follows SABR itself, not an expansion of it. A linear rate model links it"
              + " to the payment date.");

  /** Assumptions that come with a key. */
  private static final Map<String, String> KEYS =
      new TreeMap<>(
          Map.of(
              "index_curve",
              "The spread between the index's curve and the discount curve does not move at"
                  + " random.",
              "fx_volatility",
              "The exchange rate is lognormal, with constant volatility and correlations.",
              "pair_spot",
              "Values are converted at today's exchange rate: the spot rate, brought back on the"
                  + " two discount curves.",
              "quotes",
              "Curves are built from quotes, each valued from the curves alone, but for a future's"
                  + " convexity adjustment.",
              "calibrate_to",
              "The model is fitted to quoted volatilities. It meets no quote but those of its fit,"
                  + " and has no smile.",
              "fixings",
              "Past fixings are taken as the file gives them."));

  private Coverage() {}

  static List<Map<String, Object>> assumptions(List<CaseRecord> cases) {
    Map<String, Long> counts = new LinkedHashMap<>();
    cases.stream()
        .filter(CaseRecord::priced)
        .forEach(
            subject -> counts.merge(String.valueOf(subject.inputs().get("model")), 1L, Long::sum));
    KEYS.keySet()
        .forEach(
            key ->
                counts.put(
                    key,
                    cases.stream()
                        .filter(
                            subject ->
                                subject.inputs().containsKey(key)
                                    || subject.legs().stream()
                                        .anyMatch(leg -> leg.containsKey(key)))
                        .count()));
    return counts.entrySet().stream()
        .filter(entry -> entry.getValue() > 0)
        .map(
            entry ->
                Map.<String, Object>of(
                    "name",
                    entry.getKey(),
                    "cases",
                    entry.getValue(),
                    "text",
                    MODELS.getOrDefault(entry.getKey(), KEYS.getOrDefault(entry.getKey(), ""))))
        .toList();
  }

  /** For each reason why prices were not judged, the trades and the reason. */
  static List<String> unpriced(List<CaseRecord> cases, int mostIds) {
    Map<String, List<String>> ids = new LinkedHashMap<>();
    cases.forEach(
        subject ->
            subject
                .check(Claim.NAME)
                .filter(claim -> claim.standing() == CheckStatus.UNJUDGED)
                .ifPresent(
                    claim ->
                        ids.computeIfAbsent(
                                String.join("; ", claim.notes()), key -> new ArrayList<>())
                            .add(subject.id())));
    return ids.entrySet().stream()
        .map(
            reason ->
                PlainText.inert(
                    (reason.getValue().size() == 1 ? "the price of " : "the prices of ")
                        + reason.getValue().stream()
                            .limit(mostIds)
                            .collect(Collectors.joining(", "))
                        + (reason.getValue().size() > mostIds
                            ? " and " + (reason.getValue().size() - mostIds) + " more"
                            : "")
                        + ": "
                        + reason.getKey()))
        .toList();
  }

  static List<String> unjudged(List<CaseRecord> cases) {
    return Stream.concat(
            unpriced(cases, MOST_IDS).stream().map(line -> "T" + line.substring(1) + ".").limit(50),
            undecided(cases).stream())
        .toList();
  }

  private static List<String> undecided(List<CaseRecord> cases) {
    return Stream.of(
            listed(
                "Cases with no claim, where no price of yours was judged",
                cases,
                subject -> subject.check(Claim.NAME).isEmpty()),
            listed(
                "Cases that the simulation could not decide",
                cases,
                subject ->
                    subject.checks().stream()
                        .anyMatch(check -> check.standing() == CheckStatus.OPEN)),
            listed(
                "Cases with a formula that does not apply",
                cases,
                subject ->
                    subject.checks().stream()
                        .anyMatch(check -> check.standing() == CheckStatus.NOT_APPLICABLE)))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<String> listed(
      String what, List<CaseRecord> cases, Predicate<CaseRecord> test) {
    List<String> ids = cases.stream().filter(test).map(CaseRecord::id).toList();
    return ids.isEmpty()
        ? Optional.empty()
        : Optional.of(
            PlainText.inert(
                what
                    + " ("
                    + ids.size()
                    + "): "
                    + ids.stream().limit(MOST_IDS).collect(Collectors.joining(", "))
                    + (ids.size() > MOST_IDS ? ", and more" : "")
                    + "."));
  }
}
