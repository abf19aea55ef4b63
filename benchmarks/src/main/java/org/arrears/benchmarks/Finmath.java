package org.arrears.benchmarks;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import net.finmath.exception.CalculationException;
import net.finmath.marketdata.model.AnalyticModelFromCurvesAndVols;
import net.finmath.marketdata.model.curves.DiscountCurve;
import net.finmath.marketdata.model.curves.DiscountCurveInterpolation;
import net.finmath.marketdata.model.curves.ForwardCurveInterpolation;
import net.finmath.montecarlo.BrownianMotionFromMersenneRandomNumbers;
import net.finmath.montecarlo.interestrate.LIBORMonteCarloSimulationFromLIBORModel;
import net.finmath.montecarlo.interestrate.models.HullWhiteModel;
import net.finmath.montecarlo.interestrate.models.covariance.ShortRateVolatilityModelAsGiven;
import net.finmath.montecarlo.process.EulerSchemeFromProcessModel;
import net.finmath.stochastic.RandomVariable;
import net.finmath.time.TimeDiscretization;
import net.finmath.time.TimeDiscretizationFromArray;
import org.arrears.contract.Bond;
import org.arrears.model.Vasicek;
import org.arrears.pricing.ClosedForm;

/**
 * The cap on finmath-lib. Vasicek's model is its Hull-White model fitted to Vasicek's own curve.
 */
final class Finmath {
  static {
    System.setProperty(
        "net.finmath.montecarlo.process.EulerSchemeFromProcessModel.isUseMultiThreadding", "false");
  }

  private Finmath() {}

  static Timing run(Workload workload, int paths) {
    long start = System.nanoTime();
    Vasicek vasicek = workload.domestic();
    double tenor = workload.strip().index().step();
    int periods = workload.strip().periods();
    // The short rate at the last fixing is read off the step that follows it.
    TimeDiscretization grid = new TimeDiscretizationFromArray(0.0, periods + 1, tenor);
    double[] times = IntStream.rangeClosed(0, periods + 2).mapToDouble(i -> i * tenor).toArray();
    double[] bonds =
        Arrays.stream(times).map(t -> ClosedForm.value(vasicek, Bond.maturingAt(t))).toArray();
    DiscountCurve curve =
        DiscountCurveInterpolation.createDiscountCurveFromDiscountFactors("discount", times, bonds);
    var model =
        new HullWhiteModel(
            grid,
            new AnalyticModelFromCurvesAndVols(new DiscountCurve[] {curve}),
            ForwardCurveInterpolation.createForwardCurveFromDiscountFactors(
                "forward", times, bonds, tenor),
            curve,
            new ShortRateVolatilityModelAsGiven(
                new TimeDiscretizationFromArray(0.0),
                new double[] {vasicek.volatility()},
                new double[] {vasicek.meanReversion()}),
            Map.of());
    var simulation =
        new LIBORMonteCarloSimulationFromLIBORModel(
            new EulerSchemeFromProcessModel(
                model,
                new BrownianMotionFromMersenneRandomNumbers(grid, 2, paths, 1),
                EulerSchemeFromProcessModel.Scheme.EULER));
    try {
      RandomVariable value = simulation.getRandomVariableForConstant(0);
      for (int i = 1; i <= periods; i++) {
        double t = i * tenor;
        value =
            value.add(
                simulation
                    .getForwardRate(t, t, t + tenor)
                    .sub(workload.strike())
                    .floor(0)
                    .mult(tenor)
                    .div(simulation.getNumeraire(t)));
      }
      return new Timing(
          value.getAverage(), value.getStandardError(), (System.nanoTime() - start) / 1e9, paths);
    } catch (CalculationException e) {
      throw new IllegalStateException(e);
    }
  }
}
