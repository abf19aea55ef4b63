package org.arrears.validation;

import static java.lang.Math.exp;
import static java.lang.StrictMath.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;

/**
 * The mean of a product with one factor for each rate. It integrates rate by rate, each given those
 * before it, between limits that it is told and never has to find.
 */
final class ConditionalIntegral {
  private static final double PANEL = 2.5;

  /** That a rate, plus multiples of the rates before it, lies between two numbers. */
  record Band(double[] earlier, double low, double high) {
    double offset(double[] rates) {
      double offset = 0;
      for (int i = 0; i < earlier.length; i++) {
        offset += earlier[i] * rates[i];
      }
      return offset;
    }
  }

  /** One rate's factor: a function of it, inside some bands. It is smooth between its breaks. */
  static final class Factor {
    final List<Band> bands = new ArrayList<>();
    final List<Double> breaks = new ArrayList<>();
    DoubleUnaryOperator function = rate -> 1;
  }

  private final JointNormalLaw law;
  private final List<Factor> factors;
  private final double reach;
  private final double[][] loadings;
  private final double[] normals;
  private final double[] rates;

  /** Out to so many deviations. */
  ConditionalIntegral(JointNormalLaw law, List<Factor> factors, double reach) {
    this.law = law;
    this.factors = factors;
    this.reach = reach;
    loadings = law.factor();
    normals = new double[factors.size()];
    rates = new double[factors.size()];
  }

  double mean() {
    return from(0);
  }

  private double from(int number) {
    if (number == factors.size()) {
      return 1;
    }
    double sum = 0;
    for (int i = 0; i < number; i++) {
      sum += loadings[number][i] * normals[i];
    }
    double centre = sum;
    double deviation = loadings[number][number];
    DoubleUnaryOperator normal = rate -> (law.exponent(number, rate) - centre) / deviation;
    double low = -reach;
    double high = reach;
    for (Band band : factors.get(number).bands) {
      low = Math.max(low, normal.applyAsDouble(band.low - band.offset(rates)));
      high = Math.min(high, normal.applyAsDouble(band.high - band.offset(rates)));
    }
    TreeSet<Double> ends = new TreeSet<>(List.of(high));
    breaks(number).forEach(rate -> ends.add(normal.applyAsDouble(rate)));
    double panel = panel(number);
    double total = 0;
    for (double from = low; from < high; ) {
      double half = (Math.min(from + panel, ends.higher(from)) - from) / 2;
      for (int node = 0; node < JointNormalLaw.RULE.getNumberOfPoints(); node++) {
        double z = from + half * (1 + JointNormalLaw.RULE.getPoint(node));
        normals[number] = z;
        rates[number] = law.rate(number, centre + deviation * z);
        total +=
            half
                * JointNormalLaw.RULE.getWeight(node)
                * exp(-z * z / 2)
                * factors.get(number).function.applyAsDouble(rates[number])
                * from(number + 1);
      }
      from = Math.min(from + panel, ends.higher(from));
    }
    return total / sqrt(2 * Math.PI);
  }

  /** Panels are short where a later rate's limits move fast with this one. */
  private double panel(int number) {
    double pace = 1;
    for (int later = number + 1; later < factors.size(); later++) {
      double own = scale(later) * loadings[later][later];
      pace = Math.max(pace, scale(later) * Math.abs(loadings[later][number]) / own);
      for (Band band : factors.get(later).bands) {
        double moved = scale(later) * loadings[later][number];
        for (int i = 0; i < band.earlier.length; i++) {
          moved += band.earlier[i] * scale(i) * loadings[i][number];
        }
        pace = Math.max(pace, Math.abs(moved) / own);
      }
    }
    return PANEL / pace;
  }

  private double scale(int number) {
    return law.rate(number, 0) - law.rate(number, Double.NEGATIVE_INFINITY);
  }

  /** Its own breaks, and where a limit of the next rate passes another, or that rate's floor. */
  private List<Double> breaks(int number) {
    List<Double> breaks = new ArrayList<>(factors.get(number).breaks);
    if (number + 1 < factors.size()) {
      Factor next = factors.get(number + 1);
      List<Double> levels = new ArrayList<>(next.breaks);
      levels.add(law.rate(number + 1, Double.NEGATIVE_INFINITY));
      for (Band own : next.bands) {
        levels.addAll(own.earlier.length == 0 ? List.of(own.low, own.high) : List.of());
      }
      rates[number] = 0;
      for (Band band : next.bands) {
        for (int i = 0; band.earlier.length > number && i < 2 * levels.size(); i++) {
          double gap = (i % 2 == 0 ? band.low : band.high) - levels.get(i / 2);
          breaks.add((gap - band.offset(rates)) / band.earlier[number]);
        }
      }
    }
    breaks.removeIf(rate -> !Double.isFinite(rate));
    return breaks;
  }
}
