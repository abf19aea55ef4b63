package org.arrears.formula;

import static java.lang.StrictMath.pow;

import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.arrears.model.Cir;
import org.arrears.model.Vasicek;

/**
 * The in-arrears rate of Gaminha, Gaspar and Oliveira (2015): {@code 1 + fraction R} has the mean
 * {@code P(T) / P(S) exp(F + G r)}, where F and G solve ODEs back from the fixing T. The short rate
 * has the drift {@code c - a r} and the variance {@code v0 + v1 r}. As in the paper, a bond's B is
 * negative.
 */
record AffineOde(double r0, double c, double a, double v0, double v1, boolean asPrinted)
    implements FirstOrderDifferentialEquations {
  private static final String SOURCE = "Gaminha et al. (2015), ";

  static final Formula CORRECT =
      Formula.ofRate(
          "affine_ode",
          Kind.EXACT,
          SOURCE + "corrected",
          Scope.model("vasicek or cir", m -> m instanceof Vasicek || m instanceof Cir)
              .and(Scope.TERM_IN_ARREARS)
              .and(Scope.TEXTBOOK),
          market -> rate(market, false));

  static final Formula CIR_AS_PRINTED =
      Formula.ofRate(
          "gaminha_cir_as_printed",
          Kind.ERRATUM,
          SOURCE + "eq. (34)",
          Scope.model("cir", m -> m instanceof Cir).and(Scope.TERM_IN_ARREARS).and(Scope.TEXTBOOK),
          market -> rate(market, true));

  static final Formula VASICEK_AS_PRINTED =
      Formula.ofRate(
          "gaminha_vasicek_as_printed",
          Kind.ERRATUM,
          SOURCE + "eq. (28), (29)",
          Scope.VASICEK.and(Scope.TERM_IN_ARREARS).and(Scope.TEXTBOOK),
          market -> {
            // The printed F factorises as minus the right one with the sign of a reversed.
            Vasicek model = (Vasicek) market.model();
            Vasicek mirrored =
                new Vasicek(model.r0(), -model.meanReversion(), 0, model.volatility());
            return market.rateAfter(-VasicekPapers.variance(mirrored, market.index()));
          });

  private static double rate(Market market, boolean asPrinted) {
    AffineOde system;
    if (market.model() instanceof Cir cir) {
      system =
          new AffineOde(
              cir.r0(),
              cir.driftIntercept(),
              cir.meanReversion(),
              0,
              pow(cir.volatility(), 2),
              asPrinted);
    } else {
      Vasicek model = (Vasicek) market.model();
      system =
          new AffineOde(
              model.r0(),
              model.driftIntercept(),
              model.meanReversion(),
              pow(model.volatility(), 2),
              0,
              false);
    }
    double[] accrued = system.advance(new double[4], market.index().step());
    double[] today = system.advance(new double[] {0, accrued[1], 0, 0}, market.index().start());
    return market.rateAfter(today[2] + today[3] * system.r0);
  }

  private double[] advance(double[] start, double time) {
    double[] end = start.clone();
    if (time > 1e-10) {
      DormandPrince853Integrator integrator = new DormandPrince853Integrator(0, time, 1e-16, 1e-13);
      integrator.setMaxEvaluations(1_000_000);
      integrator.integrate(this, 0, start, time, end);
    }
    return end;
  }

  @Override
  public int getDimension() {
    return 4;
  }

  /** The state is B_T, B_S, F and G, in time that runs backwards. */
  @Override
  public void computeDerivatives(double time, double[] y, double[] slope) {
    for (int i = 0; i < 2; i++) {
      slope[i] = -1 - a * y[i] + v1 * y[i] * y[i] / 2;
    }
    double g = y[3];
    double source = pow(y[0] - y[1], 2);
    double convexity =
        g * g / 2 + (asPrinted ? -source - y[1] * g : source + (2 * y[0] - y[1]) * g);
    slope[2] = c * g + v0 * convexity;
    slope[3] = -a * g + v1 * convexity;
  }
}
