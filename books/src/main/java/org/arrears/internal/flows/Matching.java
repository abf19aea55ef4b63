package org.arrears.internal.flows;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arrears.contract.Index;
import org.arrears.internal.schedule.ListedPeriod;
import org.arrears.term.RateTerms;
import org.jspecify.annotations.Nullable;

/**
 * Pairs a trade's periods with another system's. Their order and the names of their legs play no
 * part.
 */
final class Matching {
  /** Periods whose payments are further apart than this many days are not the same period. */
  private static final int NEAR = 20;

  final List<Match> matches = new ArrayList<>();
  final Set<String> unchecked = new LinkedHashSet<>();
  private final Predicate<LocalDate> isPaid;

  /** For each day on which a notional resets, the exchange rate that their coupon implies. */
  private final Map<LocalDate, Double> resets = new HashMap<>();

  /** A period that is paid already need be on neither side. */
  Matching(List<ListedPeriod> ours, List<TheirPeriod> theirs, Predicate<LocalDate> isPaid) {
    this.isPaid = isPaid;
    periods(
        ours.stream().filter(period -> !period.isExchange()).toList(),
        theirs.stream().filter(row -> !row.isExchange()).toList());
    exchanges(
        ours.stream().filter(ListedPeriod::isExchange).toList(),
        theirs.stream().filter(TheirPeriod::isExchange).toList());
    matches.sort(Comparator.comparing(Match::payment));
  }

  private void periods(List<ListedPeriod> listed, List<TheirPeriod> theirs) {
    Set<ListedPeriod> compounding = Collections.newSetFromMap(new IdentityHashMap<>());
    List<ListedPeriod> ours = asTheyAreCut(listed, theirs, compounding);
    NavigableMap<LocalDate, List<TheirPeriod>> byDay =
        theirs.stream()
            .collect(
                Collectors.groupingBy(TheirPeriod::payment, TreeMap::new, Collectors.toList()));
    List<Match> candidates = new ArrayList<>();
    for (ListedPeriod period : ours) {
      byDay
          .subMap(period.payment().minusDays(NEAR), true, period.payment().plusDays(NEAR), true)
          .values()
          .stream()
          .flatMap(List::stream)
          .filter(row -> isIn(period.currency(), row))
          .limit(200)
          .forEach(row -> candidates.add(Match.of(period, row, compounding.contains(period))));
    }
    candidates.sort(
        Comparator.<Match>comparingInt(
            match -> match.differs.size() + (match.differs.containsKey("type") ? 2 : 0)));
    IdentityHashMap<Object, Integer> taken = new IdentityHashMap<>();
    for (Match match : candidates) {
      ListedPeriod period = Objects.requireNonNull(match.ours);
      TheirPeriod row = Objects.requireNonNull(match.theirs);
      if (!taken.containsKey(period)
          && taken.getOrDefault(row, 0)
              < (Match.isCollar(row) && period.type().endsWith("let") ? 2 : 1)) {
        taken.put(period, 1);
        taken.merge(row, 1, Integer::sum);
        matches.add(match);
        if (period.reset() != null && row.has("notional")) {
          resets.put(period.reset(), Math.abs(row.number("notional") / period.notional()));
        }
      }
    }
    ours.stream()
        .filter(period -> !taken.containsKey(period))
        .forEach(period -> alone(period, null));
    theirs.stream().filter(row -> !taken.containsKey(row)).forEach(row -> alone(null, row));
    spreads();
  }

  private static boolean isIn(String currency, TheirPeriod row) {
    return currency.isEmpty()
        || !row.has("currency")
        || row.text("currency").equalsIgnoreCase(currency);
  }

  private void alone(@Nullable ListedPeriod period, @Nullable TheirPeriod row) {
    Match match = new Match(period, row);
    if (!isPaid.test(match.payment())) {
      match.differs.put(
          "period",
          period == null
              ? "our terms have no such "
                  + (Objects.requireNonNull(row).isExchange() ? "payment" : "period")
              : "is not in their flows");
      matches.add(match);
    }
  }

  /** The parts of a period that compounds are one period where they list it as one. */
  private List<ListedPeriod> asTheyAreCut(
      List<ListedPeriod> ours, List<TheirPeriod> theirs, Set<ListedPeriod> compounding) {
    Set<String> spans =
        theirs.stream().map(row -> row.text("start") + row.text("end")).collect(Collectors.toSet());
    List<ListedPeriod> cut = new ArrayList<>();
    for (List<ListedPeriod> parts :
        ours.stream()
            .collect(
                Collectors.groupingBy(
                    period -> List.of(period.leg(), period.type(), period.payment()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()) {
      ListedPeriod first = parts.get(0);
      boolean compounds = parts.size() > 1 && first.terms().has(RateTerms.COMPOUNDING);
      List<ListedPeriod> own =
          parts.size() == 1
                  || parts.stream().anyMatch(part -> spans.contains("" + part.start() + part.end()))
              ? parts
              : List.of(
                  new ListedPeriod(
                      first.leg(),
                      first.type(),
                      first.currency(),
                      first.start(),
                      parts.get(parts.size() - 1).end(),
                      first.payment(),
                      null,
                      parts.stream()
                          .mapToDouble(part -> Objects.requireNonNull(part.accrual()))
                          .sum(),
                      first.notional(),
                      first.fixedRate(),
                      first.reset(),
                      first.terms()));
      if (compounds && (own.size() > 1 || first.isFixed())) {
        compounding.addAll(own);
        if (theirs.stream().anyMatch(row -> row.has("amount"))) {
          unchecked.add("the amounts of periods that compound");
        }
      }
      cut.addAll(own);
    }
    return cut;
  }

  /**
   * Their coupon need not be their index plus our spread, as it may hold an adjustment or a par
   * coupon's forward. Only another spread is off by the same in most periods, or in one that has
   * fixed.
   */
  private void spreads() {
    Map<List<Object>, List<Match>> legs = new HashMap<>();
    for (Match match : matches) {
      if (match.ours != null
          && match.theirs != null
          && match.ours.type().equals("floating")
          && match.ours.fixedRate() == null
          && match.theirs.has("rate")
          && match.theirs.has("forward")
          && Stream.of(
                  RateTerms.CAP_RATE,
                  RateTerms.FLOOR_RATE,
                  RateTerms.DAILY_CAP,
                  RateTerms.DAILY_FLOOR,
                  RateTerms.COMPOUNDING)
              .noneMatch(match.ours.terms()::has)) {
        legs.computeIfAbsent(
                List.of(match.ours.leg(), match.ours.terms().get(RateTerms.SPREAD)),
                key -> new ArrayList<>())
            .add(match);
      }
    }
    ToDoubleFunction<Match> excess =
        match ->
            Objects.requireNonNull(match.theirs).number("rate")
                - Objects.requireNonNull(match.ours).coupon(match.theirs.number("forward"));
    for (List<Match> leg : legs.values()) {
      Map<Long, List<Match>> alike =
          leg.stream()
              .collect(
                  Collectors.groupingBy(match -> Math.round(excess.applyAsDouble(match) * 1e8)));
      for (Match match : alike.containsKey(0L) ? List.<Match>of() : leg) {
        ListedPeriod period = Objects.requireNonNull(match.ours);
        double off = excess.applyAsDouble(match);
        int same = alike.getOrDefault(Math.round(off * 1e8), List.of()).size();
        boolean known =
            period.fixing() != null
                && isPaid.test(period.fixing())
                && !period.terms().isOn(Index.Type.OVERNIGHT);
        if (Math.abs(off) > 5e-7 + 2 * Objects.requireNonNull(match.theirs).rounding("rate", 5e-6)
            && (known || (same > 1 && 3 * same > leg.size()))) {
          double spread = period.terms().get(RateTerms.SPREAD);
          match.differs.put(
              "rate",
              "spread is "
                  + Match.plain(Math.rint((spread + off) * 1e8) / 1e8)
                  + ", but ours is "
                  + Match.plain(spread));
        }
      }
    }
  }

  /**
   * Exchanges are netted by currency and day, as systems list them in different ways. An FX
   * option's expected amount is a model's.
   */
  private void exchanges(List<ListedPeriod> ours, List<TheirPeriod> theirs) {
    List<TheirPeriod> left = new ArrayList<>(theirs);
    for (List<ListedPeriod> day :
        ours.stream()
            .collect(
                Collectors.groupingBy(
                    period ->
                        List.of(
                            period.currency(), period.payment(), period.type().startsWith("fx_")),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()) {
      ListedPeriod first = day.get(0);
      boolean option = first.type().startsWith("fx_");
      double net =
          option
              ? Double.NaN
              : day.stream()
                  .mapToDouble(
                      period ->
                          period.notional()
                              * (period.reset() == null
                                  ? 1
                                  : resets.getOrDefault(period.reset(), Double.NaN)))
                  .sum();
      double size = day.stream().mapToDouble(period -> Math.abs(period.notional())).sum();
      List<TheirPeriod> rows =
          left.stream()
              .filter(
                  row ->
                      row.payment().equals(first.payment())
                          && (option
                              ? !row.text("type").matches("premium|fee")
                              : isIn(first.currency(), row)
                                  && !row.text("type").matches("expectedflow|fx_.*")))
              .toList();
      if (rows.stream().anyMatch(row -> !row.has("currency"))
          && ours.stream()
              .anyMatch(
                  other ->
                      other.payment().equals(first.payment())
                          && !other.currency().equals(first.currency()))) {
        rows =
            rows.stream()
                .sorted(Comparator.comparingDouble(row -> Math.abs(row.amount() - net)))
                .limit(day.size())
                .toList();
      }
      if (rows.isEmpty() && !(Math.abs(net) <= 1e-11 * size)) {
        rows =
            left.stream()
                .filter(
                    row ->
                        Math.abs(ChronoUnit.DAYS.between(row.payment(), first.payment())) <= NEAR
                            && isIn(first.currency(), row)
                            && ours.stream()
                                .noneMatch(other -> other.payment().equals(row.payment())))
                .limit(1)
                .toList();
      }
      rows.forEach(left::remove);
      exchange(first, net, size, rows);
    }
    left.stream().filter(row -> row.amount() != 0).forEach(row -> alone(null, row));
  }

  private void exchange(ListedPeriod first, double net, double size, List<TheirPeriod> rows) {
    if (rows.isEmpty()) {
      if (!(Math.abs(net) <= 1e-11 * size)) {
        alone(first, null);
      }
      return;
    }
    double total = rows.stream().mapToDouble(TheirPeriod::amount).sum();
    double slack =
        rows.stream()
                    .mapToDouble(
                        row ->
                            row.rounding(
                                row.has("amount") ? "amount" : "notional", Match.money(size)))
                    .sum()
                * (first.reset() == null ? 1 : 2)
            + 1e-11 * size;
    for (TheirPeriod row : rows) {
      Match match = new Match(first, row);
      match.expected = rows.size() == 1 ? net : Double.NaN;
      if (!row.payment().equals(first.payment())) {
        match.differ("payment", row.payment(), first.payment());
      }
      if (Math.abs(total - net) > slack) {
        match.differ("amount", Match.plain(total), Match.plain(net));
      }
      if (first.type().startsWith("fx_")) {
        match.number(row, "notional", "notional", first.notional(), Match.money(size));
        match.number(
            row,
            "fixed_rate",
            "rate",
            Objects.requireNonNullElse(first.fixedRate(), Double.NaN),
            5e-7);
      }
      matches.add(match);
    }
  }
}
