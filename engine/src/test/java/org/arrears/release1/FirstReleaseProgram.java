package org.arrears.release1;

import java.util.List;
import org.arrears.contract.AdjustedRate;
import org.arrears.contract.Bond;
import org.arrears.contract.Caplet;
import org.arrears.contract.Coupon;
import org.arrears.contract.Currency;
import org.arrears.contract.CustomPayoff;
import org.arrears.contract.Digital;
import org.arrears.contract.Floorlet;
import org.arrears.contract.Fra;
import org.arrears.contract.Index;
import org.arrears.formula.Catalogue;
import org.arrears.model.Cir;
import org.arrears.model.Curve;
import org.arrears.model.G2;
import org.arrears.model.HullWhite;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Lognormal;
import org.arrears.model.Measure;
import org.arrears.model.Model;
import org.arrears.model.TwoCurrency;
import org.arrears.model.Vasicek;
import org.arrears.pricing.ClosedForm;
import org.arrears.simulation.Estimate;
import org.arrears.simulation.Sampler;
import org.arrears.validation.Case;
import org.arrears.validation.CaseResult;
import org.arrears.validation.Check;
import org.arrears.validation.Validator;
import org.arrears.validation.Verdict;

/**
 * A program on the documented API of release 1. It is frozen, but for its formatting. CI also
 * compiles it against that release, and runs those classes on this one.
 */
public final class FirstReleaseProgram {
  private FirstReleaseProgram() {}

  /** Throws an {@link AssertionError} if anything is not as release 1 promised. */
  public static void main(String[] args) {
    Vasicek model = Vasicek.withLongRunMean(0.03, 0.05, 0.04, 0.01);
    Coupon caplet = Caplet.inArrears(5.0, 5.5, 0.035);
    Validator.defaults().check(model, caplet, 0.00274179).assertPassed();
    Check wrong = Validator.defaults().withSeed(2).check(model, caplet, 0.0028);
    require(wrong.verdict() == Verdict.FAIL && wrong.differenceBp() > 0.5, wrong);

    Curve curve = new Curve(List.of(new Curve.Pillar(1, 0.97), new Curve.Pillar(10, 0.7)));
    HullWhite fitted = new HullWhite(curve, 0.03, 0.01);
    require(fitted.volatility() == 0.01 && fitted.curve().pillars().size() == 2, fitted);
    Coupon cms = Coupon.of(new AdjustedRate(), Index.swap(2, 7, 1), 3);
    Coupon overnight =
        new Coupon(
            new Floorlet(0.03),
            Index.overnight(-0.1, 0.4),
            0.4,
            0.5,
            3,
            -1e6,
            Currency.DOMESTIC,
            0.031);
    Model quanto = new TwoCurrency(model, fitted, 1.3, 0.15, 0.6, 0.4, -0.2);
    List<Case> cases =
        List.of(
            Case.of("bond", new Cir(0.05, 0.7, 0.035, 0.1), Bond.maturingAt(4)),
            Case.of("cms", new G2(curve, 0.5, 0.012, 0.04, 0.009, -0.7), cms)
                .withMeasure(Measure.RISK_NEUTRAL),
            Case.of("hull", new Lognormal(Curve.flat(0.04), 0.2), Fra.inArrears(1, 2, 0.03))
                .withFormulas(List.of(Catalogue.EXACT, Catalogue.named("hull").orElseThrow())),
            Case.of("overnight", fitted, overnight),
            Case.of(
                "quanto",
                quanto,
                Digital.inArrears(1, 2, 0.03).withPeriods(2).withNotional(5).asQuanto()));
    for (Sampler sampler : List.of(Sampler.SOBOL, Sampler.ANTITHETIC, Sampler.PSEUDO)) {
      Validator validator =
          Validator.defaults()
              .withSampler(sampler)
              .withPaths(1 << 16)
              .withConfidence(0.999)
              .withThreads(2)
              .withRunSize(15);
      for (CaseResult result : validator.validate(cases)) {
        Estimate estimate = result.estimate();
        double exact = ClosedForm.value(result.subject().model(), result.subject().contract());
        require(
            estimate.low() <= exact && exact <= estimate.high() && estimate.paths() == 1 << 16,
            result);
        require(result.check("exact").value() == exact, result);
      }
    }

    Coupon straddle =
        Coupon.of(new CustomPayoff(rate -> Math.abs(rate - 0.035)), caplet.index(), 5);
    double price =
        ClosedForm.value(model, caplet)
            + ClosedForm.value(model, Floorlet.inArrears(5, 5.5, 0.035));
    Validator.defaults().withMaxPaths(1 << 24).check(model, straddle, price).assertPassed();
    require(
        overnight.schedule().size() == 3 && ClosedForm.forward(model, caplet.index()) > 0.03,
        overnight);
    try {
      require(false, new Vasicek(0, 0, 0, -1));
    } catch (InvalidInputException e) {
      require(e.key().equals("volatility"), e);
    }
  }

  private static void require(boolean fact, Object evidence) {
    if (!fact) {
      throw new AssertionError(evidence);
    }
  }
}
