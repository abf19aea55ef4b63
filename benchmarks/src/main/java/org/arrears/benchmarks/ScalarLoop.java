package org.arrears.benchmarks;

import static java.lang.StrictMath.log;
import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.arrears.contract.AdjustedRate;
import org.arrears.contract.Bond;
import org.arrears.contract.Coupon;
import org.arrears.model.Model;
import org.arrears.model.TwoCurrency;
import org.arrears.pricing.ClosedForm;
import org.arrears.pricing.Decay;
import org.arrears.sde.LinearSde;
import org.ejml.simple.SimpleMatrix;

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
    LinearSde sde = deviations(workload);
    transition = sde.over(tenor).transition().getDDRM().getData();
    SimpleMatrix covariance = sde.over(tenor).covariance();
    for (int i = 0; i < (quanto ? 3 : 1); i++) {
      for (int j = 0; j <= i; j++) {
        double rest = covariance.get(i, j);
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
      SimpleMatrix c = sde.over(t).covariance();
      double w = Decay.duration(a, strip.periods() * tenor - t);
      Coupon rate = AdjustedRate.inArrears(t, t + tenor);
      weightSlope[i] = w;
      weightLevel[i] =
          log(ClosedForm.value(model, new Bond(t, 1, strip.currency())))
              - (w * w * c.get(0, 0) + 2 * w * c.get(0, 2) + c.get(2, 2)) / 2;
      growthLevel[i] =
          log1p(tenor * ClosedForm.value(model, quanto ? rate.asQuanto() : rate))
              - growthSlope * ((growthSlope / 2 + w) * c.get(0, 0) + c.get(0, 2));
    }
  }

  /** The domestic rate, the foreign rate and log FX, each less its mean. */
  private static LinearSde deviations(Workload workload) {
    SimpleMatrix slope = SimpleMatrix.diag(-workload.domestic().meanReversion(), 0, 0);
    SimpleMatrix noise = SimpleMatrix.diag(pow(workload.domestic().volatility(), 2), 0, 0);
    if (workload.subject().model() instanceof TwoCurrency m) {
      slope.set(1, 1, -m.foreign().meanReversion());
      slope.setRow(2, 0, 1, -1);
      SimpleMatrix volatility =
          SimpleMatrix.diag(m.domestic().volatility(), m.foreign().volatility(), m.fxVolatility());
      noise =
          volatility
              .mult(
                  new SimpleMatrix(
                      new double[][] {
                        {1, m.corrDomesticForeign(), m.corrDomesticFx()},
                        {m.corrDomesticForeign(), 1, m.corrForeignFx()},
                        {m.corrDomesticFx(), m.corrForeignFx(), 1}
                      }))
              .mult(volatility);
    }
    return new LinearSde(new SimpleMatrix(3, 1), slope, noise);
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
