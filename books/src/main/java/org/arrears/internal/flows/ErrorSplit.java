package org.arrears.internal.flows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.arrears.internal.schedule.ListedPeriod;
import org.arrears.model.InvalidInputException;
import org.arrears.validation.Case;
import org.arrears.validation.CashFlowValue;

/**
 * Splits a price's error by turning their periods into ours, one step at a time: their discount
 * factors, then their dates and amounts, then their rates. What their own periods do not explain is
 * the rest, so the parts add up.
 */
final class ErrorSplit {
  /** The parts, in the order in which they are shown. Dates stand for all of a period's terms. */
  private enum Part {
    DATES,
    FORWARDS,
    DISCOUNTING,
    CONVEXITY,
    OTHER
  }

  private final Map<Part, Double> parts = new EnumMap<>(Part.class);
  private final List<CashFlowValue> lines;
  private final ToDoubleFunction<TheirPeriod> conversion;

  /**
   * For periods that do not give their forward: the weight, their coupon less ours, and our
   * adjustment.
   */
  private final List<double[]> unsplit = new ArrayList<>();

  private ErrorSplit(List<CashFlowValue> lines, ToDoubleFunction<TheirPeriod> conversion) {
    this.lines = lines;
    this.conversion = conversion;
  }

  /** The parts in money; none if their rows have no rates, amounts or values. */
  static Map<String, Double> of(
      Case subject, List<Match> matches, ToDoubleFunction<TheirPeriod> conversion, double error) {
    if (matches.stream()
        .noneMatch(
            match ->
                match.theirs != null
                    && Stream.of("rate", "amount", "value").anyMatch(match.theirs::has))) {
      return Map.of();
    }
    ErrorSplit split;
    try {
      split = new ErrorSplit(CashFlowValue.of(subject.model(), subject.contract()), conversion);
    } catch (InvalidInputException overflow) {
      return Map.of();
    }
    Map<List<Object>, List<CashFlowValue>> ours =
        split.lines.stream()
            .collect(
                Collectors.groupingBy(
                    line ->
                        key(
                            line.start() == null,
                            line.leg(),
                            line.type(),
                            Objects.toString(line.currency(), ""),
                            line.payment())));
    Map<List<Object>, List<Match>> groups = new LinkedHashMap<>();
    for (Match match : matches) {
      ListedPeriod period = match.ours;
      if (period == null) {
        TheirPeriod row = Objects.requireNonNull(match.theirs);
        split.add(Part.DATES, row.value() * conversion.applyAsDouble(row));
      } else {
        groups
            .computeIfAbsent(
                key(
                    period.isExchange(),
                    period.leg(),
                    period.type(),
                    period.currency(),
                    period.payment().toString()),
                key -> new ArrayList<>())
            .add(match);
      }
    }
    groups.forEach(
        (key, group) ->
            Optional.ofNullable(ours.get(key)).ifPresent(own -> split.period(own, group)));
    split.splitRates();
    split.add(
        Part.OTHER, error - split.parts.values().stream().mapToDouble(Double::doubleValue).sum());
    Map<String, Double> named = new LinkedHashMap<>();
    Stream.of(Part.values())
        .forEach(
            part ->
                named.put(
                    part.name().toLowerCase(Locale.ROOT), split.parts.getOrDefault(part, 0.0)));
    return named;
  }

  private static List<Object> key(
      boolean exchange, String leg, String type, String currency, String payment) {
    return exchange ? List.of(currency, payment) : List.of(leg, type.equals("fixed"), payment);
  }

  private void add(Part part, double amount) {
    parts.merge(part, Double.isFinite(amount) ? amount : 0, Double::sum);
  }

  /** What turns our discounted amounts in a line's currency into the price's. */
  private double ourConversion(CashFlowValue of) {
    return lines.stream()
        .filter(
            line ->
                Objects.equals(line.currency(), of.currency())
                    && line.value() != 0
                    && line.discountFactor() != null)
        .mapToDouble(
            line ->
                line.value()
                    / Objects.requireNonNullElse(line.amount(), Double.NaN)
                    / Objects.requireNonNull(line.discountFactor()))
        .findFirst()
        .orElse(1);
  }

  /** Their rows of one of our periods, summed. The size is the notional times the accrual. */
  private record Theirs(double amount, double value, double size) {}

  /** What a row leaves out is taken from our own line. */
  private Theirs theirs(List<Match> group, CashFlowValue line, double ourDiscount, double fx) {
    double amount = 0;
    double value = 0;
    double size = 0;
    for (Match match : group) {
      TheirPeriod part = match.theirs;
      if (part != null) {
        double discount =
            part.has("discount_factor") ? part.number("discount_factor") : ourDiscount;
        double rate = conversion.applyAsDouble(part);
        double paid =
            !Double.isNaN(part.amount())
                ? part.amount()
                : Double.isFinite(match.expected)
                    ? match.expected
                    : part.number("value")
                        / discount
                        / (Double.isNaN(rate) || !part.has("fx_rate") ? fx : 1);
        amount += paid;
        value +=
            part.has("value") && !Double.isNaN(rate)
                ? part.value() * rate
                : paid * discount * (Double.isNaN(rate) || !part.has("fx_rate") ? fx : rate);
        size +=
            Math.abs(
                (part.has("notional") ? part.number("notional") : line.notional())
                    * (part.has("accrual")
                        ? part.number("accrual")
                        : Objects.requireNonNullElse(
                            Objects.requireNonNull(match.ours).accrual(), 1.0)));
      }
    }
    return new Theirs(amount, value, size);
  }

  private void period(List<CashFlowValue> own, List<Match> group) {
    CashFlowValue line = own.get(0);
    Match first = group.get(0);
    ListedPeriod period = Objects.requireNonNull(first.ours);
    double value = own.stream().mapToDouble(CashFlowValue::value).sum();
    TheirPeriod row = first.theirs;
    if (row == null || line.discountFactor() == null) {
      add(Part.DATES, -value);
      return;
    }
    double fx = ourConversion(line);
    double unit = line.discountFactor() * fx;
    double size = line.notional() * line.accrual();
    Theirs theirs = theirs(group, line, line.discountFactor(), fx);
    double amount = theirs.amount;
    if (!Double.isFinite(amount)) {
      return;
    }
    boolean resized =
        group.stream()
            .anyMatch(
                match ->
                    match.theirs == null
                        || match.differs.containsKey("accrual")
                        || match.differs.containsKey("notional"));
    double onOurSize =
        resized && !period.isExchange() && theirs.size > 0
            ? amount * Math.abs(size) / theirs.size
            : amount;
    add(
        first.differs.containsKey("payment") ? Part.DATES : Part.DISCOUNTING,
        theirs.value - amount * unit);
    add(Part.DATES, (amount - onOurSize) * unit);
    double rest = onOurSize * unit - value;
    if (period.isExchange() || period.isFixed()) {
      add(
          period.type().startsWith("fx_")
              ? Part.CONVEXITY
              : period.reset() != null ? Part.FORWARDS : Part.DATES,
          rest);
    } else if (group.stream()
        .anyMatch(
            match ->
                !Collections.disjoint(
                    match.differs.keySet(),
                    List.of(
                        "start",
                        "end",
                        "fixing",
                        "rate",
                        "amount",
                        "cap_strike",
                        "floor_strike")))) {
      add(Part.DATES, rest);
    } else {
      rates(line, period, row, rest, size * unit);
    }
  }

  /**
   * Convexity is all that a coupon has beyond what its forward pays: an adjustment, and an option's
   * time value.
   */
  private void rates(
      CashFlowValue line, ListedPeriod period, TheirPeriod row, double difference, double weight) {
    double adjustment =
        line.forward() == null || line.couponRate() == null
            ? Double.NaN
            : line.couponRate() - period.coupon(line.forward());
    if (!(Math.abs(adjustment) > 1e-12) || weight == 0) {
      add(Part.FORWARDS, difference);
    } else if (row.has("forward") && !period.terms().isPlain()) {
      double forwards =
          weight
              * (period.coupon(row.number("forward"))
                  - period.coupon(Objects.requireNonNull(line.forward())));
      add(Part.FORWARDS, forwards);
      add(Part.CONVEXITY, difference - forwards);
    } else {
      unsplit.add(new double[] {weight, difference / weight, adjustment});
    }
  }

  /**
   * Without their forwards, convexity is the part of their rates' differences that goes with our
   * adjustments.
   */
  private void splitRates() {
    SimpleRegression line = new SimpleRegression(unsplit.size() > 2);
    unsplit.forEach(period -> line.addData(period[2], period[1]));
    double slope = unsplit.size() == 1 ? unsplit.get(0)[1] / unsplit.get(0)[2] : line.getSlope();
    double share = Double.isNaN(slope) ? 0 : Math.max(-2, Math.min(3, slope));
    for (double[] period : unsplit) {
      add(Part.CONVEXITY, period[0] * share * period[2]);
      add(Part.FORWARDS, period[0] * (period[1] - share * period[2]));
    }
  }
}
