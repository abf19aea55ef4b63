package org.arrears.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.arrears.internal.cases.Batch;
import org.arrears.internal.cases.PricerRequest;
import org.arrears.internal.cases.SearchSpace;
import org.arrears.internal.format.Findings;
import org.arrears.internal.pricing.Pricers;
import org.arrears.internal.spelling.Span;
import org.arrears.validation.Case;

/**
 * A place in an area.
 *
 * @param values one for each axis. That of the tied axis is its distance from the anchor.
 * @param tied the axis that follows another number of the case, or -1
 * @param anchor that number's name
 */
public record Point(SearchSpace area, List<Double> values, int tied, String anchor) {
  /** The anchor that is the first rate's forward. */
  static final String FORWARD = "the forward";

  Point(SearchSpace area, List<Double> values) {
    this(area, values, -1, "");
  }

  Point with(int axis, double value) {
    List<Double> other = new ArrayList<>(values);
    // Adding zero turns -0.0 into 0.0.
    other.set(axis, value + 0.0);
    return new Point(area, other, tied, anchor);
  }

  Point tie(int axis, String name, double distance) {
    return new Point(area, values, axis, name).with(axis, distance);
  }

  /**
   * The case here, with the value on each axis, unless it is not a valid one or not in the ranges.
   */
  Optional<Site> site(Findings faults) {
    double[] plain = values.stream().mapToDouble(Double::doubleValue).toArray();
    if (tied >= 0) {
      Span span = Objects.requireNonNull(area.axes().get(tied).span());
      // An end is likeliest to be valid where it is latest, and a fixing where it is earliest.
      plain[tied] = area.axes().get(tied).key().startsWith("fixing") ? span.from() : span.to();
      plain[tied] =
          values.get(tied)
              + area.entry(plain, new Findings())
                  .map(entry -> number(entry, anchor))
                  .orElse(Double.NaN);
      if (span.clamp(plain[tied]) != plain[tied]) {
        return Optional.empty();
      }
    }
    return area.entry(plain, faults)
        .map(entry -> new Site(Arrays.stream(plain).boxed().toList(), entry));
  }

  /** A case, and the value on each axis. */
  public record Site(List<Double> values, Batch.Entry entry) {}

  /** One of a case's numbers, or NaN if it has none by that name. */
  static double number(Batch.Entry entry, String name) {
    if (name.equals(FORWARD)) {
      Case subject = entry.subject();
      return subject.contract().cashFlows().flows().stream()
          .flatMap(flow -> flow.rates().stream())
          .findFirst()
          .map(Pricers.of(subject.model())::forward)
          .orElse(Double.NaN);
    }
    return PricerRequest.keys(entry).get(name) instanceof Number number
        ? number.doubleValue()
        : Double.NaN;
  }
}
