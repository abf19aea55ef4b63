package org.arrears.internal.pricing.gaussian;

import static java.lang.StrictMath.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.arrears.contract.Currency;
import org.arrears.internal.flow.Bends;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.EarlyExercise;
import org.arrears.internal.flow.Evaluator;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Growth;
import org.arrears.internal.flow.Monomial;
import org.arrears.internal.pricing.payoff.Numeraire;

/**
 * What a right of early exercise is worth to its holder in a Gaussian model of one currency. Values
 * are in units of the bond of the last payment, and are functions of the factors less their means
 * under that bond's measure.
 */
final class BackwardInduction {
  private final GaussianPricer pricer;
  private final GaussianFactors factors;
  private final EarlyExercise right;
  private final double horizon;
  private final Numeraire numeraire;

  BackwardInduction(GaussianPricer pricer, EarlyExercise right) {
    this.pricer = pricer;
    this.right = right;
    factors = pricer.factors();
    horizon = right.horizon();
    numeraire = Numeraire.bond(Currency.DOMESTIC, horizon);
  }

  /** Whether the factors on each date tell what all later payments are worth. */
  static boolean covers(EarlyExercise right) {
    for (EarlyExercise.Call call : right.calls()) {
      for (List<CashFlow> flows : List.of(call.exercised(), call.held())) {
        if (!flows.stream()
            .allMatch(
                flow ->
                    isLinear(flow, call.time())
                        || (flow.seenAtOnce().orElse(-1) >= call.time()
                            && Bends.isPiecewiseLinear(flow.payoff()))
                        || flow.isCertain())) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean isLinear(CashFlow flow, double from) {
    return Monomial.of(flow.payoff())
        .filter(
            all ->
                all.stream().allMatch(term -> term.factors().size() <= 1 && term.isSeenFrom(from)))
        .isPresent();
  }

  double value() {
    List<EarlyExercise.Call> calls = right.calls();
    Layer next = null;
    for (int k = calls.size() - 1; k >= 0; k--) {
      EarlyExercise.Call call = calls.get(k);
      List<Layer> later = new ArrayList<>(next == null ? List.of() : List.of(next));
      List<DoubleBinaryOperator> tests = new ArrayList<>();
      DoubleBinaryOperator exercised = worth(call.exercised(), call.time(), tests, later);
      DoubleBinaryOperator own = worth(call.held(), call.time(), tests, later);
      DoubleBinaryOperator held =
          (x, y) -> {
            double sum = own.applyAsDouble(x, y);
            for (Layer layer : later) {
              sum += layer.mean(x, y);
            }
            return sum;
          };
      next =
          new Layer(
              frame(k == 0 ? 0 : calls.get(k - 1).time(), call.time()),
              List.of(exercised, held),
              tests,
              later);
    }
    return pricer.discount(horizon) * (next == null ? 0 : next.mean(0, 0));
  }

  /**
   * What some cash flows are worth at a time, but for the options among them that fix later, which
   * become layers.
   */
  private DoubleBinaryOperator worth(
      List<CashFlow> flows, double time, List<DoubleBinaryOperator> tests, List<Layer> later) {
    List<DoubleBinaryOperator> parts = new ArrayList<>();
    Map<Double, List<CashFlow>> options = new TreeMap<>();
    for (CashFlow flow : flows) {
      if (flow.isCertain() || flow.seenAtOnce().orElse(-1) == time) {
        DoubleBinaryOperator payoff = function(flow.payoff());
        DoubleBinaryOperator bond =
            function(Growth.bond(time, flow.payment(), horizon, Currency.DOMESTIC));
        parts.add((x, y) -> flow.amount() * payoff.applyAsDouble(x, y) * bond.applyAsDouble(x, y));
        Bends.tests(flow.payoff()).forEach(test -> tests.add(function(test)));
      } else if (isLinear(flow, time)) {
        Monomial.of(flow.payoff())
            .orElseThrow()
            .forEach(term -> parts.add(martingale(flow, term, time)));
      } else {
        options.computeIfAbsent(flow.seen(), seen -> new ArrayList<>()).add(flow);
      }
    }
    options.forEach(
        (seen, fixing) -> {
          List<DoubleBinaryOperator> bends = new ArrayList<>();
          later.add(
              new Layer(
                  frame(time, seen), List.of(worth(fixing, seen, bends, later)), bends, List.of()));
        });
    return (x, y) -> {
      double sum = 0;
      for (DoubleBinaryOperator part : parts) {
        sum += part.applyAsDouble(x, y);
      }
      return sum;
    };
  }

  /**
   * A payment of one growth factor is an asset, and so a lognormal martingale in the numeraire's
   * units.
   */
  private DoubleBinaryOperator martingale(CashFlow flow, Monomial term, double time) {
    double logToday = pricer.logDomestic(flow.payment()) - pricer.logDomestic(horizon);
    List<Growth.Span> spans =
        new ArrayList<>(List.of(new Growth.Span(time, flow.payment(), horizon)));
    for (Growth growth : term.factors()) {
      logToday +=
          pricer.moments(growth, Numeraire.bond(Currency.DOMESTIC, flow.payment())).logMean();
      spans.addAll(growth.spans());
    }
    DoubleBinaryOperator unit = lognormal(logToday, spans, time);
    return (x, y) -> flow.amount() * term.coefficient() * unit.applyAsDouble(x, y);
  }

  private DoubleBinaryOperator function(Expression expression) {
    return expression.accept(
        new Evaluator(
            growth ->
                lognormal(
                    pricer.moments(growth, numeraire).logMean(), growth.spans(), growth.seen())));
  }

  private DoubleBinaryOperator lognormal(double logMean, List<Growth.Span> spans, double time) {
    GaussianFactors.Exposure sum = exposure(spans, time);
    double centre = logMean - factors.covariance(sum, sum, 0, time) / 2;
    double first = sum.level[0];
    double second = sum.level.length > 1 ? sum.level[1] : 0;
    return (x, y) -> FastMath.exp(centre + first * x + second * y);
  }

  private GaussianFactors.Exposure exposure(List<Growth.Span> spans, double time) {
    GaussianFactors.Exposure sum = new GaussianFactors.Exposure(factors.domesticCount());
    for (Growth.Span span : spans) {
      double[] own = factors.bondRatio(span.start() - time, span.end() - time).level;
      for (int f = 0; f < own.length; f++) {
        sum.level[f] += own[f];
      }
    }
    return sum;
  }

  private Layer.Frame frame(double from, double to) {
    GaussianFactors.Exposure bond = factors.bondRatio(0, horizon - to);
    return new Layer.Frame(
        factors.domesticCount(),
        factors.decay(0, to - from),
        factors.decay(factors.domesticCount() - 1, to - from),
        covariance(from, to),
        covariance(0, to),
        sqrt(factors.covariance(bond, bond, 0, to)));
  }

  private Layer.Covariance covariance(double from, double to) {
    GaussianFactors.Exposure first = factors.factor(0);
    GaussianFactors.Exposure last = factors.factor(factors.domesticCount() - 1);
    boolean two = factors.domesticCount() > 1;
    return Layer.Covariance.regular(
        factors.covariance(first, first, from, to),
        two ? factors.covariance(first, last, from, to) : 0,
        two ? factors.covariance(last, last, from, to) : 0,
        to - from);
  }
}
