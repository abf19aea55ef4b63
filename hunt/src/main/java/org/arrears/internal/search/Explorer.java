package org.arrears.internal.search;

import static java.lang.StrictMath.pow;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.arrears.internal.cases.SearchSpace;
import org.arrears.internal.spelling.Span;

/** Proposes points in one area: evenly spread, on its edges, or near a given one. */
final class Explorer {
  /**
   * A formula often has a special case, or divides by zero, where two keys of one family are equal.
   */
  private static final List<List<String>> FAMILIES =
      List.of(
          List.of("fixing", "end", "payment", "fixing_2", "end_2"),
          List.of("mean_reversion", "mean_reversion_2", "foreign_mean_reversion"),
          List.of("volatility", "volatility_2", "foreign_volatility"),
          List.of("r0", "long_run_mean"),
          List.of("strike", "cap_rate", "floor_rate"));

  /** The powers of ten through which an edge is approached. */
  private static final int DECADES = 14;

  private final SearchSpace area;
  private final List<SearchSpace.Axis> axes;
  private final Random random;
  private final SobolSequenceGenerator sobol;
  private final double[] shifts;

  Explorer(SearchSpace area, long seed) {
    this.area = area;
    axes = area.axes();
    random = new Random(seed);
    sobol = new SobolSequenceGenerator(Math.max(1, axes.size()));
    shifts = random.doubles(axes.size()).toArray();
  }

  Point even() {
    double[] shares = sobol.nextVector();
    return new Point(
        area,
        IntStream.range(0, axes.size())
            .mapToObj(i -> axes.get(i).at((shares[i] + shifts[i]) % 1))
            .toList());
  }

  /** A random point with one key at or near a special value, or with several. */
  Point edge() {
    Point point = new Point(area, axes.stream().map(axis -> axis.at(random.nextDouble())).toList());
    for (int count =
            axes.isEmpty() ? 0 : random.nextBoolean() ? 1 : 1 + random.nextInt(axes.size());
        count > 0;
        count--) {
      int i = random.nextInt(axes.size());
      SearchSpace.Axis axis = axes.get(i);
      Span span = axis.span();
      if (span == null || axis.isWhole()) {
        point = point.with(i, axis.at(random.nextInt(2)));
        continue;
      }
      double distance =
          random.nextBoolean()
              ? 0
              : (span.to() - span.from())
                  * pow(10, -1 - (DECADES - 1) * random.nextDouble())
                  * (random.nextBoolean() ? 1 : -1);
      List<String> anchors = anchors(axis.key());
      if (point.tied() < 0 && !anchors.isEmpty() && random.nextInt(3) == 0) {
        point = point.tie(i, anchors.get(random.nextInt(anchors.size())), distance);
      } else if (point.tied() != i) {
        double special = special(span);
        point =
            point.with(
                i,
                span.clamp(
                    span.clamp(special + distance) == special + distance
                        ? special + distance
                        : special - distance));
      }
    }
    return point;
  }

  /**
   * A step of any size from a point: along the ranges, or by powers of ten towards or away from
   * zero.
   */
  Point near(Point from) {
    Point point = from;
    double size = pow(10, -0.5 - 2.5 * random.nextDouble());
    for (int i = 0; i < axes.size(); i++) {
      Span span = axes.get(i).span();
      double value = point.values().get(i);
      if (span != null && random.nextInt(Math.min(3, axes.size())) == 0) {
        double scaled = value * pow(10, random.nextGaussian());
        point =
            point.with(
                i,
                i == point.tied()
                    ? scaled
                    : axes.get(i).isWhole() || random.nextInt(3) > 0
                        ? axes.get(i)
                            .at(Math.max(0, span.share(value) + size * random.nextGaussian()))
                        : span.clamp(scaled));
      }
    }
    return point;
  }

  private double special(Span span) {
    double inside = span.at(random.nextDouble());
    double[] specials = {
      span.from(),
      span.to(),
      span.clamp(0),
      span.clamp(0),
      span.clamp(random.nextBoolean() ? 1 : -1),
      span.clamp(Round.to(inside, 1 + random.nextInt(2)))
    };
    return specials[random.nextInt(specials.length)];
  }

  private static List<String> anchors(String key) {
    return FAMILIES.stream()
        .filter(family -> family.contains(key))
        .flatMap(
            family ->
                family.contains("strike")
                    ? Stream.of(Point.FORWARD)
                    : family.stream().filter(other -> !other.equals(key)))
        .toList();
  }
}
