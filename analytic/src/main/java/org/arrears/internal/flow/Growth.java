package org.arrears.internal.flow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.arrears.contract.Currency;
import org.arrears.model.Curve;
import org.jspecify.annotations.Nullable;

/**
 * What one unit of a currency grows to over some spans of time, each at the rate that is quoted for
 * it when it is seen.
 *
 * @param spans in the order in which they are seen
 * @param projected if an index curve projects the spans, the log of today's growth on that curve.
 *     The basis does not move, so the growth is the discount curve's own times a constant.
 */
public record Growth(List<Span> spans, @Nullable Double projected, Currency currency)
    implements Observable {
  /**
   * The ratio of two bonds, {@code P(seen, start) / P(seen, end)}. If the span is seen only at its
   * end, that is the short rate compounded over it.
   */
  public record Span(double seen, double start, double end) {}

  /** The growth over the spans, on an index curve if there is one. */
  public static Growth over(List<Span> spans, @Nullable Curve indexCurve, Currency currency) {
    return new Growth(
        spans.size() == 1 || spans instanceof Nights.Run ? spans : joined(spans),
        indexCurve == null ? null : logGrowth(spans, indexCurve::logDiscount),
        currency);
  }

  private static List<Span> joined(List<Span> spans) {
    List<Span> joined = new ArrayList<>();

    for (Span span : spans) {
      int last = joined.size() - 1;
      if (last >= 0
          && joined.get(last).seen() == span.seen()
          && joined.get(last).end() == span.start()) {
        joined.set(last, new Span(span.seen(), joined.get(last).start(), span.end()));
      } else {
        joined.add(span);
      }
    }
    joined.sort(Comparator.comparingDouble(Span::seen));
    return joined;
  }

  /**
   * The bond that matures at {@code maturity}, in units of the one that matures at {@code base}.
   */
  public static Growth bond(double seen, double maturity, double base, Currency currency) {
    return new Growth(List.of(new Span(seen, maturity, base)), null, currency);
  }

  @Override
  public double seen() {
    return spans.get(spans.size() - 1).seen();
  }

  /** The log of today's forward growth, given the log of the discount factor to each time. */
  public double logForward(DoubleUnaryOperator logDiscount) {
    return projected != null ? projected : logGrowth(spans, logDiscount);
  }

  /** The log of the constant by which the index curve multiplies the discount curve's growth. */
  public double logBasis(DoubleUnaryOperator logDiscount) {
    return projected == null ? 0 : projected - logGrowth(spans, logDiscount);
  }

  /** Where one span starts at the end of the last, that day's discount factor cancels. */
  private static double logGrowth(List<Span> spans, DoubleUnaryOperator logDiscount) {
    if (spans instanceof Nights.Run run) {
      return logDiscount.applyAsDouble(run.from()) - logDiscount.applyAsDouble(run.to());
    }
    double sum = 0;
    for (int first = 0, last = 0; first < spans.size(); first = ++last) {
      while (last + 1 < spans.size() && spans.get(last + 1).start() == spans.get(last).end()) {
        last++;
      }
      sum +=
          logDiscount.applyAsDouble(spans.get(first).start())
              - logDiscount.applyAsDouble(spans.get(last).end());
    }
    return sum;
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.growth(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Growth growth
        && currency == growth.currency
        && Objects.equals(projected, growth.projected)
        && ((spans instanceof Nights.Run run
                && growth.spans instanceof Nights.Run its
                && run.isSame(its))
            || spans.equals(growth.spans));
  }

  /** Its first and last spans tell it from others well enough. */
  @Override
  public int hashCode() {
    return 31 * Double.hashCode(spans.get(0).start())
        + Double.hashCode(spans.get(spans.size() - 1).end())
        + 961 * Double.hashCode(seen());
  }
}
