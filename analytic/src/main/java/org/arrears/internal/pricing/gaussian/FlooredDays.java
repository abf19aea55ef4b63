package org.arrears.internal.pricing.gaussian;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Growth;
import org.arrears.internal.pricing.law.LognormalLaw;
import org.arrears.internal.pricing.law.NoClosedForm;
import org.arrears.internal.pricing.payoff.BrokenLine;
import org.arrears.internal.pricing.payoff.Numeraire;

/**
 * The mean of a product of days' or parts' growth, each a broken line in its own fixing. Each
 * factor's mean is Black's. What their dependence adds is found by carrying the one factor's
 * density from fixing to fixing on a grid, as a ratio in which the grid's error at the kinks
 * cancels.
 */
final class FlooredDays {
  private static final double REACH = 8;
  private static final int MOST_POINTS = 20_000;

  /**
   * The trapezoid rule is exact to 1e-14 for a normal density that is sampled this often in each
   * deviation.
   */
  private static final double POINTS_IN_A_STEP = 1.3;

  private static final double POINTS_IN_ALL = 60;

  private final GaussianFactors factors;
  private final List<Day> days = new ArrayList<>();

  private record Day(BrokenLine line, Growth.Span span, GaussianPricer.Moments moments) {}

  FlooredDays(GaussianPricer pricer, List<Expression> parts, Numeraire numeraire) {
    factors = pricer.factors();
    for (Expression part : parts) {
      Growth growth = part.find(Growth.class).get(0);
      days.add(
          new Day(
              BrokenLine.ofGrowth(part).orElseThrow(),
              growth.spans().get(0),
              pricer.moments(growth, numeraire)));
    }
    days.sort(Comparator.comparingDouble(day -> day.span.seen()));
  }

  static boolean covers(List<Expression> parts) {
    return parts.stream()
        .allMatch(
            part ->
                BrokenLine.ofGrowth(part).isPresent()
                    && part.find(Growth.class).get(0).spans().size() == 1);
  }

  double mean() {
    double product = 1;
    for (Day day : days) {
      product *=
          day.line.expectation(
              new LognormalLaw(exp(day.moments.logMean()), 0, day.moments.variance()));
    }
    return days.size() == 1 ? product : product * dependence();
  }

  /**
   * The factor over its decay since the first fixing has independent steps, so one grid serves
   * every day.
   */
  private double dependence() {
    double first = days.get(0).span.seen();
    double[] variances = new double[days.size()];
    double finest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < variances.length; i++) {
      double seen = days.get(i).span.seen();
      variances[i] =
          factors.covariance(factors.factor(0), factors.factor(0), 0, seen)
              / pow(factors.decay(0, seen - first), 2);
      double step = variances[i] - (i == 0 ? 0 : variances[i - 1]);
      finest = step > 1e-12 * variances[i] ? Math.min(finest, sqrt(step)) : finest;
    }
    double widest = sqrt(variances[variances.length - 1]);
    if (widest == 0) {
      return 1;
    }
    double spacing = Math.min(finest / POINTS_IN_A_STEP, widest / POINTS_IN_ALL);
    if (!(REACH * widest / spacing < MOST_POINTS)) {
      throw new NoClosedForm("its floored days need too fine a grid at these parameters");
    }
    int half = (int) Math.ceil(REACH * widest / spacing);
    double[] plain = new double[2 * half + 1];
    plain[half] = 1;
    double[] weighted = plain.clone();
    for (int i = 0; i < variances.length; i++) {
      double[] kernel =
          kernel(Math.max(0, variances[i] - (i == 0 ? 0 : variances[i - 1])) / (spacing * spacing));
      plain = spread(plain, kernel);
      weighted = spread(weighted, kernel);
      Day day = days.get(i);
      double seen = day.span.seen();
      double slope =
          factors.bondRatio(day.span.start() - seen, day.span.end() - seen).level[0]
              * factors.decay(0, seen - first)
              * spacing;
      double mean = 0;
      for (int k = 0; k < plain.length; k++) {
        double value =
            day.line.at(
                exp(day.moments.logMean() - day.moments.variance() / 2 + slope * (k - half)));
        mean += plain[k] * value;
        weighted[k] *= value;
      }
      for (int k = 0; k < plain.length; k++) {
        weighted[k] /= mean;
      }
    }
    return Arrays.stream(weighted).sum();
  }

  /** One side of a normal density, for a variance in squared grid steps. */
  private static double[] kernel(double variance) {
    double[] side = new double[variance < 0.5 ? 1 : 1 + (int) Math.ceil(REACH * sqrt(variance))];
    side[0] = 1;
    double total = 1;
    for (int k = 1; k < side.length; k++) {
      side[k] = exp(-k * (double) k / (2 * variance));
      total += 2 * side[k];
    }
    for (int k = 0; k < side.length; k++) {
      side[k] /= total;
    }
    return side;
  }

  private static double[] spread(double[] masses, double[] kernel) {
    double[] next = new double[masses.length];
    for (int from = 0; from < masses.length; from++) {
      int last = masses[from] == 0 ? -1 : Math.min(masses.length - 1, from + kernel.length - 1);
      for (int to = Math.max(0, from - kernel.length + 1); to <= last; to++) {
        next[to] += masses[from] * kernel[Math.abs(to - from)];
      }
    }
    return next;
  }
}
