package org.arrears.internal.pricing.gaussian;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Growth;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.pricing.law.NoClosedForm;
import org.arrears.internal.pricing.law.RateLaw;
import org.arrears.internal.pricing.payoff.Affine;
import org.arrears.internal.pricing.payoff.Numeraire;

/**
 * A rate of many fixings that is not lognormal, because they are averaged, floored or have a
 * spread, or because some accrue for longer or shorter than their rate runs. Only its mean has a
 * closed form.
 */
record DailyMean(GaussianPricer pricer, Rate rate, Numeraire numeraire) implements RateLaw {
  /** The most that the terms left out of the series may add to the log of a period's growth. */
  private static final double ACCURACY = 1e-11;

  private static final String NO_OPTION =
      "an option on an overnight rate that is averaged, locked out or looked back without a shift"
          + " has no closed form, nor one on compounded parts or floored days";

  /** One span, and the share of its factor's mean that the span's growth carries. */
  private record Day(Growth.Span span, double share) {}

  /**
   * Whether the rate is a sum of growth factors, and of products of the days' interest. Floored
   * days need a model of one factor.
   */
  static boolean covers(Rate rate, GaussianFactors model) {
    return rate.definition().asSum().children().stream()
        .map(DailyMean::factors)
        .allMatch(
            term ->
                isAffine(term)
                    || (FlooredDays.covers(term)
                        && (term.size() == 1 || model.domesticCount() == 1)));
  }

  /** Whether it has a floor or a cap inside it. */
  static boolean bends(Rate rate) {
    return !rate.find(Expression.Extreme.class).isEmpty();
  }

  private static boolean isAffine(List<Expression> factors) {
    return factors.stream().allMatch(factor -> Affine.of(factor).isPresent());
  }

  private static List<Expression> factors(Expression term) {
    return term instanceof Expression.Product product ? product.children() : List.of(term);
  }

  @Override
  public double mean() {
    if (!covers(rate, pricer.factors())) {
      throw new NoClosedForm("a rate whose parts fix on different days has no closed form here");
    }
    Expression.Sum sum = rate.definition().asSum();
    double mean = sum.constant();
    for (Expression.Term term : sum.terms()) {
      List<Expression> factors = factors(term.of());
      mean +=
          term.factor()
              * (isAffine(factors)
                  ? product(factors)
                  : new FlooredDays(pricer, factors, numeraire).mean());
    }
    return mean;
  }

  private double product(List<Expression> factors) {
    try {
      return exp(logMean(factors));
    } catch (NoClosedForm seriesFails) {
      if (pricer.factors().domesticCount() > 1 || !FlooredDays.covers(factors)) {
        throw seriesFails;
      }
      return new FlooredDays(pricer, factors, numeraire).mean();
    }
  }

  private double logMean(List<Expression> factors) {
    double logMean = 0;
    List<Day> days = new ArrayList<>();
    for (Expression factor : factors) {
      Affine day = Affine.of(factor).orElseThrow();
      double own = day.growth().logForward(pricer::logDomestic);
      for (Growth.Span span : day.growth().spans()) {
        own += pricer.drift(span, numeraire);
      }
      double mean = day.at(own);
      logMean += log(mean);
      day.growth().spans().forEach(span -> days.add(new Day(span, 1 - day.offset() / mean)));
    }
    days.sort(Comparator.comparingDouble(day -> day.span().seen()));
    return days.size() == 1 ? logMean : logMean + dependence(days);
  }

  /**
   * Multiplied out, the product's mean over the product of the means is {@code E[exp(sum over i < j
   * of C_ij s_i s_j)]}, where C is the days' covariance and s_i is 1 with the probability p_i, the
   * day's share, and otherwise 0. Its log is summed as a series of cumulants.
   */
  private double dependence(List<Day> days) {
    SpanCovariance covariance =
        new SpanCovariance(pricer.factors(), days.stream().map(Day::span).toList());
    double[] p = days.stream().mapToDouble(Day::share).toArray();
    double[] h = covariance.withOthers(p);
    double sum = 0;
    double rest = 0;
    for (int i = 0; i < p.length; i++) {
      double variance = p[i] * (1 - p[i]);
      double skew = variance * (1 - 2 * p[i]);
      sum += h[i] * (p[i] / 2 + h[i] * (variance / 2 + h[i] * skew / 6));
      rest += Math.abs(variance * (1 - 6 * variance)) * h[i] * h[i] * h[i] * h[i];
      for (int j = 0; variance != 0 && j < i; j++) {
        if (p[j] != 1) {
          double c = covariance.between(j, i);
          double pair = variance * p[j] * (1 - p[j]) * c;
          sum += pair * (c / 2 + h[i] * h[j]);
          rest +=
              Math.abs(pair * c)
                  * (Math.abs((1 - 2 * p[i]) * h[i]) + Math.abs((1 - 2 * p[j]) * h[j]));
        }
      }
    }
    if (rest > ACCURACY) {
      throw new NoClosedForm(
          "the series for the compounded rate's mean is not accurate enough at this volatility");
    }
    return sum;
  }

  @Override
  public double call(double strike) {
    throw new NoClosedForm(NO_OPTION);
  }

  @Override
  public double put(double strike) {
    throw new NoClosedForm(NO_OPTION);
  }

  @Override
  public double probabilityAbove(double strike) {
    throw new NoClosedForm(NO_OPTION);
  }
}
