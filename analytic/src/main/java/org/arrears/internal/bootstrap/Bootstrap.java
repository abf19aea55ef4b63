package org.arrears.internal.bootstrap;

import static java.lang.StrictMath.exp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.arrears.model.Curve;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Model;
import org.ejml.data.DGrowArray;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * The curves that meet some quotes. Each pillar in turn is set by a root search, the curves that
 * others read coming first. Where curves read one another, that is repeated until nothing moves.
 */
public final class Bootstrap {
  /** How far, as a rate, the curves may leave a quote. */
  private static final double MET = 5e-13;

  private static final int MOST_SWEEPS = 200;

  /** No forward rate between two pillars is sought further than this from the last. */
  private static final double WIDEST = 5;

  /** Below this, a move of the zero rates changes the quotes by too little to be fixed by them. */
  private static final double SINGULAR = 1e-3;

  private final Surroundings market;
  private final Map<String, List<QuotedTrade>> trades;

  /** One quote, as the curves meet it. The adjustment is null but for a future. */
  public record Pillar(
      QuotedTrade trade,
      double discountFactor,
      double residual,
      @Nullable Double convexityAdjustment) {}

  private Bootstrap(Surroundings market, Map<String, List<QuotedTrade>> trades) {
    this.market = market;
    this.trades = trades;
  }

  /**
   * That of some quotes.
   *
   * @throws InvalidInputException with the quote's name for its key, if one makes no trade or two
   *     share a pillar
   */
  public static Bootstrap of(List<Quote> quotes, Surroundings market) {
    Map<String, List<QuotedTrade>> byCurve = new LinkedHashMap<>();
    for (Quote quote : quotes) {
      byCurve
          .computeIfAbsent(quote.curve(), name -> new ArrayList<>())
          .add(quote.blamed(() -> new QuotedTrade(quote, market)));
    }
    for (List<QuotedTrade> own : byCurve.values()) {
      own.sort(Comparator.comparing(QuotedTrade::pillar));
      for (int i = 1; i < own.size(); i++) {
        if (own.get(i).pillar().equals(own.get(i - 1).pillar())) {
          throw new InvalidInputException(
              own.get(i).quote().name(),
              "has the same pillar, "
                  + own.get(i).pillar()
                  + ", as "
                  + own.get(i - 1).quote().name()
                  + "; keep one of them");
        }
      }
    }
    return new Bootstrap(market, byCurve);
  }

  /** The quotes' trades, by curve and then by pillar. */
  public List<QuotedTrade> trades() {
    return trades.values().stream().flatMap(List::stream).toList();
  }

  /** The same, with some quotes moved as rates. */
  public Bootstrap moved(Predicate<Quote> which, double amount) {
    Map<String, List<QuotedTrade>> moved = new LinkedHashMap<>(trades);
    moved.replaceAll(
        (name, own) ->
            own.stream()
                .map(trade -> which.test(trade.quote()) ? trade.moved(amount) : trade)
                .toList());
    return new Bootstrap(market, moved);
  }

  /**
   * The curves, by name.
   *
   * @param models gives the model of each currency that has futures
   * @throws InvalidInputException with a quote's name for its key, if it cannot be met
   */
  public Map<String, Curve> solve(Function<String, Model> models) {
    List<String> order = new ArrayList<>();
    trades.keySet().forEach(name -> visit(name, new HashSet<>(), order));
    Map<String, Curve> curves = new LinkedHashMap<>();
    trades.keySet().forEach(name -> curves.put(name, Curve.flat(0)));
    for (int sweep = 0; ; sweep++) {
      for (String name : order) {
        List<Curve.Pillar> pillars =
            new ArrayList<>(
                sweep == 0 ? List.of() : Objects.requireNonNull(curves.get(name)).pillars());
        List<QuotedTrade> own = Objects.requireNonNull(trades.get(name));
        for (int i = 0; i < own.size(); i++) {
          set(own.get(i), i, pillars, curves, models);
        }
      }
      Pillar worst =
          pillars(curves, models).stream()
              .max(Comparator.comparingDouble(own -> Math.abs(own.residual)))
              .orElseThrow();
      boolean met = Math.abs(worst.residual) <= MET;
      if (met ? readOneAnother(order) : sweep == MOST_SWEEPS) {
        requireDetermined(curves, models);
      }
      if (met) {
        return curves;
      }
      if (sweep == MOST_SWEEPS) {
        throw new InvalidInputException(
            worst.trade.quote().name(),
            "cannot be met together with the quotes of the curves that it reads");
      }
    }
  }

  /** Each quote as some solved curves meet it. */
  public List<Pillar> pillars(Map<String, Curve> curves, Function<String, Model> models) {
    Function<String, Curve> all = withGiven(curves);
    return trades().stream()
        .map(
            trade ->
                new Pillar(
                    trade,
                    exp(all.apply(trade.quote().curve()).logDiscount(trade.time())),
                    trade.residual(all, models),
                    trade.isFuture() ? trade.convexityAdjustment(all) : null))
        .toList();
  }

  private Function<String, Curve> withGiven(Map<String, Curve> curves) {
    return name -> curves.containsKey(name) ? curves.get(name) : market.given(name);
  }

  private Stream<String> readBy(String name) {
    return trades.getOrDefault(name, List.of()).stream()
        .flatMap(trade -> trade.curves().stream())
        .distinct()
        .filter(trades::containsKey);
  }

  private void visit(String name, Set<String> open, List<String> order) {
    if (!order.contains(name) && open.add(name)) {
      readBy(name).forEach(other -> visit(other, open, order));
      order.add(name);
    }
  }

  private boolean readOneAnother(List<String> order) {
    return order.stream()
        .anyMatch(
            name -> readBy(name).anyMatch(other -> order.indexOf(other) > order.indexOf(name)));
  }

  /**
   * Sets the log of one discount factor, starting from where it is or from where the curve so far
   * would put it.
   */
  private void set(
      QuotedTrade trade,
      int position,
      List<Curve.Pillar> pillars,
      Map<String, Curve> curves,
      Function<String, Model> models) {
    double guess = pillars.isEmpty() ? 0 : new Curve(pillars).logDiscount(trade.time());
    double length = trade.time() - (position == 0 ? 0 : pillars.get(position - 1).time());
    if (position == pillars.size()) {
      pillars.add(new Curve.Pillar(trade.time(), 1));
    }
    UnivariateFunction residual =
        log -> {
          pillars.set(position, new Curve.Pillar(trade.time(), exp(log)));
          curves.put(trade.quote().curve(), new Curve(pillars, market.interpolation()));
          return trade.quote().blamed(() -> trade.residual(withGiven(curves), models));
        };
    for (double reach = WIDEST / 1024; reach <= WIDEST; reach *= 4) {
      double low = Math.max(guess - reach * length, -300);
      double high = Math.min(guess + reach * length, 300);
      if (residual.value(low) * residual.value(high) <= 0) {
        residual.value(new BrentSolver(1e-16, 1e-17, 0).solve(1000, residual, low, high));
        return;
      }
    }
    throw new InvalidInputException(
        trade.quote().name(),
        "cannot be met by any discount factor on "
            + trade.pillar()
            + ", given the quotes before it; check its size and its unit");
  }

  /**
   * Curves that are quoted only against one another could all be moved, and still meet their
   * quotes.
   */
  private void requireDetermined(Map<String, Curve> curves, Function<String, Model> models) {
    List<Pillar> base = pillars(curves, models);
    DMatrixRMaj slopes = new DMatrixRMaj(base.size(), base.size());
    double step = 1e-6;
    for (int column = 0; column < base.size(); column++) {
      QuotedTrade own = base.get(column).trade;
      Map<String, Curve> moved = new HashMap<>(curves);
      moved.computeIfPresent(
          own.quote().curve(),
          (name, curve) ->
              new Curve(
                  curve.pillars().stream()
                      .map(
                          pillar ->
                              pillar.time() != own.time()
                                  ? pillar
                                  : new Curve.Pillar(
                                      pillar.time(),
                                      pillar.discountFactor() * exp(-step * pillar.time())))
                      .toList(),
                  curve.interpolation()));
      for (int row = 0; row < base.size(); row++) {
        QuotedTrade reader = base.get(row).trade;
        slopes.set(
            row,
            column,
            reader.curves().contains(own.quote().curve())
                ? (reader.residual(withGiven(moved), models) - base.get(row).residual) / step
                : 0);
      }
    }
    DMatrixRMaj quotes = new DMatrixRMaj(1, 1);
    DGrowArray values = new DGrowArray();
    SingularOps_DDRM.svd(slopes, quotes, values, new DMatrixRMaj(1, 1));
    int least = base.size() - 1;
    if (values.get(least) < SINGULAR) {
      List<String> names =
          IntStream.range(0, base.size())
              .boxed()
              .sorted(Comparator.comparingDouble(row -> -Math.abs(quotes.get(row, least))))
              .map(row -> base.get(row).trade.quote().name())
              .toList();
      throw new InvalidInputException(
          names.get(0),
          "and "
              + names.get(1)
              + " each rest on the other's curve, so nothing fixes their level; quote one of the"
              + " two outright");
    }
  }
}
