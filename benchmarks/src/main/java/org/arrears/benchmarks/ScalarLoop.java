package org.arrears.benchmarks;

import static java.lang.StrictMath.log;
import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.arrears.contract.AdjustedRate;
import org.arrears.contract.Bond;
import org.arrears.contract.Coupon;
import org.arrears.internal.pricing.payoff.Decay;
import org.arrears.internal.sde.Equation;
import org.arrears.internal.sde.LinearSde;
import org.arrears.internal.sde.Step;
import org.arrears.internal.sde.Variable;
import org.arrears.model.Model;
import org.arrears.model.TwoCurrency;
import org.arrears.pricing.ClosedForm;

/**
 * The loop that a Java developer would write: Commons RNG's ziggurat, {@link Math#exp}, and every
 * coefficient worked out beforehand. Like Arrears it steps exactly under the last payment's
 * measure.
 */
final class ScalarLoop {
  private final boolean quanto;
  private final double struck;
  private final double[] transition;
  private final double[] shock = new double[9];
  private final double growthSlope;
  private final double[] growthLevel;
  private final double[] weightLevel;
  private final double[] weightSlope;

  ScalarLoop(Workload workload) {
    Model model = workload.subject().model();
    Coupon strip = workload.strip();
    quanto = model instanceof TwoCurrency;
    double tenor = strip.index().step();
    double a = workload.domestic().meanReversion();
    Equation equation = new Equation();
    List<Variable> state = List.of(equation.variable(), equation.variable(), equation.variable());
    LinearSde sde = deviations(workload, equation, state);
    Variable shortRate = state.get(0);
    Variable fx = state.get(2);
    Step step = sde.over(0, tenor);
    transition =
        IntStream.range(0, 9)
            .mapToDouble(k -> step.response(state.get(k / 3), state.get(k % 3)))
            .toArray();
    for (int i = 0; i < (quanto ? 3 : 1); i++) {
      for (int j = 0; j <= i; j++) {
        double rest = step.covariance(state.get(i), state.get(j));
        for (int k = 0; k < j; k++) {
          rest -= shock[3 * i + k] * shock[3 * j + k];
        }
        shock[3 * i + j] = i == j ? sqrt(rest) : rest / shock[4 * j];
      }
    }
    struck = 1 + tenor * workload.strike();
    growthSlope = Decay.duration(a, tenor);
    growthLevel = new double[strip.periods()];
    weightLevel = new double[strip.periods()];
    weightSlope = new double[strip.periods()];
    for (int i = 0; i < strip.periods(); i++) {
      double t = (i + 1) * tenor;
      Step c = sde.over(0, t);
      double w = Decay.duration(a, strip.periods() * tenor - t);
      Coupon rate = AdjustedRate.inArrears(t, t + tenor);
      weightSlope[i] = w;
      weightLevel[i] =
          log(ClosedForm.value(model, new Bond(t, 1, strip.currency())))
              - (w * w * c.covariance(shortRate, shortRate)
                      + 2 * w * c.covariance(shortRate, fx)
                      + c.covariance(fx, fx))
                  / 2;
      growthLevel[i] =
          log1p(tenor * ClosedForm.value(model, quanto ? rate.asQuanto() : rate))
              - growthSlope
                  * ((growthSlope / 2 + w) * c.covariance(shortRate, shortRate)
                      + c.covariance(shortRate, fx));
    }
  }

  /** The domestic rate, the foreign rate and log FX, each less its mean. */
  private static LinearSde deviations(Workload workload, Equation equation, List<Variable> state) {
    Variable domestic = state.get(0);
    equation.drift(domestic, -workload.domestic().meanReversion(), domestic);
    equation.covariance(domestic, domestic, time -> pow(workload.domestic().volatility(), 2));
    if (workload.subject().model() instanceof TwoCurrency m) {
      Variable foreign = state.get(1);
      Variable fx = state.get(2);
      equation.drift(foreign, -m.foreign().meanReversion(), foreign);
      equation.drift(fx, 1, domestic);
      equation.drift(fx, -1, foreign);
      equation.covariance(foreign, foreign, time -> pow(m.foreign().volatility(), 2));
      equation.covariance(fx, fx, time -> pow(m.fxVolatility(), 2));
      equation.covariance(
          domestic,
          foreign,
          time -> m.corrDomesticForeign() * m.domestic().volatility() * m.foreign().volatility());
      equation.covariance(
          domestic, fx, time -> m.corrDomesticFx() * m.domestic().volatility() * m.fxVolatility());
      equation.covariance(
          foreign, fx, time -> m.corrForeignFx() * m.foreign().volatility() * m.fxVolatility());
    }
    return equation.solve();
  }

  /** Its coefficients, in the order in which the C takes them. */
  DoubleStream coefficients() {
    return Stream.of(
            DoubleStream.of(struck, growthSlope),
            DoubleStream.of(transition),
            DoubleStream.of(shock),
            IntStream.range(0, growthLevel.length)
                .boxed()
                .flatMapToDouble(
                    i -> DoubleStream.of(growthLevel[i], weightLevel[i], weightSlope[i])))
        .flatMapToDouble(part -> part);
  }

  Timing run(long paths) {
    long start = System.nanoTime();
    ZigguratSampler.NormalizedGaussian normal =
        ZigguratSampler.NormalizedGaussian.of(
            new XoShiRo256PlusPlus(new SplitMix64(1L).longs(4).toArray()));
    double sum = 0;
    double squares = 0;
    for (long path = 0; path < paths; path++) {
      double value = quanto ? quantoPath(normal) : domesticPath(normal);
      sum += value;
      squares += value * value;
    }
    return new Timing(
        sum / paths,
        sqrt((squares - sum * sum / paths) / paths / (paths - 1)),
        (System.nanoTime() - start) / 1e9,
        paths);
  }

  private double domesticPath(ZigguratSampler.NormalizedGaussian normal) {
    double rate = 0;
    double value = 0;
    for (int i = 0; i < growthLevel.length; i++) {
      rate = transition[0] * rate + shock[0] * normal.sample();
      value += caplet(i, rate, 0);
    }
    return value;
  }

  private double quantoPath(ZigguratSampler.NormalizedGaussian normal) {
    double rate = 0;
    double foreign = 0;
    double fx = 0;
    double value = 0;
    for (int i = 0; i < growthLevel.length; i++) {
      double first = normal.sample();
      double second = normal.sample();
      fx +=
          transition[6] * rate
              + transition[7] * foreign
              + shock[6] * first
              + shock[7] * second
              + shock[8] * normal.sample();
      foreign = transition[4] * foreign + shock[3] * first + shock[4] * second;
      rate = transition[0] * rate + shock[0] * first;
      value += caplet(i, rate, fx);
    }
    return value;
  }

  private double caplet(int i, double rate, double fx) {
    return Math.max(Math.exp(growthLevel[i] + growthSlope * rate) - struck, 0)
        * Math.exp(weightLevel[i] + weightSlope[i] * rate + fx);
  }
}
