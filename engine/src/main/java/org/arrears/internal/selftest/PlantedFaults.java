package org.arrears.internal.selftest;

import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sqrt;

import java.util.ArrayList;
import java.util.List;
import org.arrears.contract.AdjustedRate;
import org.arrears.contract.Bond;
import org.arrears.contract.Caplet;
import org.arrears.contract.Contract;
import org.arrears.contract.Coupon;
import org.arrears.contract.DayCount;
import org.arrears.contract.Digital;
import org.arrears.contract.Floorlet;
import org.arrears.contract.Fra;
import org.arrears.contract.Index;
import org.arrears.contract.Leg;
import org.arrears.contract.WrittenPayoff;
import org.arrears.formula.Catalogue;
import org.arrears.internal.pricing.payoff.Decay;
import org.arrears.model.Cir;
import org.arrears.model.Curve;
import org.arrears.model.Dynamics;
import org.arrears.model.G2;
import org.arrears.model.HullWhite;
import org.arrears.model.Lognormal;
import org.arrears.model.Model;
import org.arrears.model.Smile;
import org.arrears.model.TwoCurrency;
import org.arrears.model.Vasicek;
import org.arrears.pricing.ClosedForm;
import org.arrears.validation.Case;
import org.arrears.validation.Sensitivity;

/** Mistakes that pricers really make, each as a claim that must not pass. */
public final class PlantedFaults {
  private static final Vasicek MODEL = Vasicek.withLongRunMean(0.03, 0.05, 0.04, 0.01);
  private static final Vasicek FOREIGN = new Vasicek(0.01, 0.2, 0.004, 0.015);
  private static final TwoCurrency QUANTO =
      new TwoCurrency(MODEL, FOREIGN, 1.3, 0.15, 0.6, 0.4, -0.2);
  private static final Coupon RATE = AdjustedRate.inArrears(5, 5.5);
  private static final Coupon CAPLET = Caplet.inArrears(5, 5.5, 0.035);

  private final List<Case> cases = new ArrayList<>();

  private PlantedFaults() {}

  /** One case for each fault, named for it. */
  public static List<Case> cases() {
    PlantedFaults faults = new PlantedFaults();
    faults.inTheAdjustment();
    faults.inTheTerms();
    faults.inTheModel();
    faults.inATrade();
    faults.farOut();
    faults.underASmile();
    faults.inWrittenPayoffsAndRisks();
    for (Contract contract :
        List.of(RATE, CAPLET, Digital.inArrears(5, 5.5, 0.035), Caplet.inArrears(5, 5.5, 0.15))) {
      for (int sign : new int[] {-1, 1}) {
        String name =
            contract.equals(RATE)
                ? "rate"
                : contract.equals(CAPLET)
                    ? "caplet"
                    : ((Coupon) contract).payoff() instanceof Digital ? "digital" : "far caplet";
        faults.plant(
            name + (sign < 0 ? " low" : " high") + " by twice the tolerance",
            MODEL,
            contract,
            ClosedForm.value(MODEL, contract) + sign * 2e-4 * Case.DEFAULT_TOLERANCE_BP);
      }
    }
    return faults.cases;
  }

  private void inTheAdjustment() {
    double forward = ClosedForm.forward(MODEL, RATE.index());
    double adjustment = ClosedForm.value(MODEL, RATE) - forward;
    plant("adjustment dropped", MODEL, RATE, forward);
    plant("adjustment subtracted", MODEL, RATE, forward - adjustment);
    plant("adjustment halved", MODEL, RATE, forward + adjustment / 2);
    plant("adjustment times the accrual, not over it", MODEL, RATE, forward + adjustment / 4);
    plant("sigma for sigma squared", MODEL, RATE, forward + adjustment / MODEL.volatility());
    plant(
        "variance taken to the end, not the fixing",
        MODEL,
        RATE,
        forward + adjustment * Decay.duration(0.1, 5.5) / Decay.duration(0.1, 5));
    plant(
        "variance without mean reversion",
        MODEL,
        RATE,
        forward + adjustment * 5 / Decay.duration(0.1, 5));
    plant("payment delay ignored", MODEL, AdjustedRate.paidAt(5, 5.5, 5.75), forward);
    Coupon cms = Coupon.of(new AdjustedRate(), Index.swap(5, 15, 1), 5);
    plant("forward swap rate for the CMS rate", MODEL, cms, ClosedForm.forward(MODEL, cms.index()));
    plant("quanto adjustment dropped", QUANTO, RATE.asQuanto(), forward + adjustment);
    Lognormal market = new Lognormal(Curve.flat(0.04), 0.22);
    plant(
        "first-order lognormal adjustment",
        market,
        RATE,
        Catalogue.named("hull").orElseThrow().value(market, RATE));
  }

  private void inTheTerms() {
    double right = ClosedForm.value(MODEL, CAPLET);
    plant(
        "discounted to the end, not the payment",
        MODEL,
        CAPLET,
        right
            * ClosedForm.value(MODEL, Bond.maturingAt(5.5))
            / ClosedForm.value(MODEL, Bond.maturingAt(5)));
    plant("accrual on ACT/360", MODEL, CAPLET, right * 365 / 360);
    plant(
        "vanilla caplet for the in-arrears one",
        MODEL,
        CAPLET,
        ClosedForm.value(MODEL, Coupon.of(CAPLET.payoff(), CAPLET.index(), 5.5)));
    plant(
        "floorlet for caplet",
        MODEL,
        CAPLET,
        ClosedForm.value(MODEL, Floorlet.inArrears(5, 5.5, 0.035)));
    plant(
        "last period of a cap lost",
        MODEL,
        CAPLET.withPeriods(10),
        ClosedForm.value(MODEL, CAPLET.withPeriods(9)));
    plant(
        "term caplet for the overnight one",
        MODEL,
        Coupon.of(CAPLET.payoff(), Index.overnight(5, 5.5), 5.5),
        ClosedForm.value(MODEL, Coupon.of(CAPLET.payoff(), CAPLET.index(), 5.5)));
    plant(
        "quanto value left in domestic units",
        QUANTO,
        CAPLET.asQuanto(),
        QUANTO.fxSpot() * ClosedForm.value(QUANTO, CAPLET.asQuanto()));
  }

  private void inTheModel() {
    mistaken(
        "drift intercept taken for the mean",
        MODEL,
        Vasicek.withLongRunMean(0.03, 0.05, MODEL.driftIntercept(), 0.01),
        CAPLET);
    mistaken(
        "mean reversion with the wrong sign",
        MODEL,
        new Vasicek(0.03, -0.05, MODEL.driftIntercept(), 0.01),
        CAPLET);
    mistaken(
        "bond without its variance term",
        MODEL,
        Vasicek.withLongRunMean(0.03, 0.05, 0.04, 0),
        Bond.maturingAt(2));
    mistaken(
        "FX correlations flipped",
        QUANTO,
        new TwoCurrency(MODEL, FOREIGN, 1.3, 0.15, 0.6, -0.4, 0.2),
        RATE.asQuanto());
    mistaken(
        "correlation of the rates dropped",
        QUANTO,
        new TwoCurrency(MODEL, FOREIGN, 1.3, 0.15, 0, 0.4, -0.2),
        RATE.asQuanto());
    mistaken(
        "CIR priced as Vasicek",
        new Cir(0.05, 0.7, 0.035, 0.1),
        new Vasicek(0.05, 0.7, 0.035, 0.1 * sqrt(0.05)),
        CAPLET);
    Curve curve = Curve.flat(0.04);
    mistaken(
        "G2++ correlation flipped",
        new G2(curve, 0.5, 0.012, 0.04, 0.009, -0.7),
        new G2(curve, 0.5, 0.012, 0.04, 0.009, 0.7),
        RATE);
    mistaken(
        "zero rate compounded annually",
        new HullWhite(curve, 0.03, 0.01),
        new HullWhite(Curve.flat(log(1.04)), 0.03, 0.01),
        CAPLET);
  }

  private void inATrade() {
    Leg collar = DatedCases.COLLAR;
    misread("payment lag added", collar, collar.withPaymentLag(2));
    misread("one curve for two", collar, collar.withIndexCurve(DatedCases.MODEL.curve()));
    misread("30/360 for ACT/360", collar, collar.withDayCount(DayCount.THIRTY_360));
    misread("spread dropped", collar, collar.withSpread(0));
  }

  private void misread(String fault, Leg leg, Leg used) {
    plant(
        fault,
        DatedCases.MODEL,
        leg.asOf(DatedCases.TODAY),
        ClosedForm.value(DatedCases.MODEL, used.asOf(DatedCases.TODAY)));
  }

  /** Unshifted paths never reach the value of these, and would agree with a claim of 0. */
  private void farOut() {
    plant(
        "0 for a 70-year bond",
        new HullWhite(Curve.flat(0.03), -0.05, 0.01),
        Bond.maturingAt(70),
        0);
    plant(
        "0 for a rate at 500% volatility",
        new Lognormal(Curve.flat(0.03), 5), AdjustedRate.paidAt(20, 20.5, 20.5), 0);
  }

  private void inWrittenPayoffsAndRisks() {
    plant(
        "0 for a range of a millionth of a bp",
        MODEL,
        Coupon.of(WrittenPayoff.of("if(abs(rate - 3%) < 5e-11, 1e4, 0)"), RATE.index(), 5),
        0);
    Coupon ratchet =
        Coupon.of(WrittenPayoff.of("max(rate, previous)"), RATE.index(), 5).withPeriods(4);
    plant(
        "floater for a ratchet",
        MODEL,
        ratchet,
        ClosedForm.value(MODEL, Fra.inArrears(5, 5.5, 0).withPeriods(4)));
    Case dv01 =
        Case.of("one-sided DV01 for the central one", MODEL, CAPLET)
            .withSensitivity(Sensitivity.toRates());
    cases.add(
        dv01.withClaim(
            dv01.withSensitivity(Sensitivity.toRates().upOnly()).valueOf(Catalogue.EXACT)));
  }

  private void underASmile() {
    Curve curve = Curve.flat(0.03);
    Smile free = Smile.of(curve, new Dynamics.Sabr(0.009, 0, 0.2, 0.4, 0));
    mistaken(
        "smile left out of a convexity adjustment",
        free,
        Smile.of(curve, new Dynamics.Normal(0.009)),
        RATE);
    Smile absorbed = Smile.of(curve, new Dynamics.Sabr(0.04, 0.5, -0.25, 0.35, 0));
    Coupon vanilla = Coupon.of(new Caplet(0.03), RATE.index(), 5.5);
    cases.add(
        Case.of("Hagan's expansion for SABR itself", absorbed, vanilla)
            .withToleranceBp(0.1)
            .withClaim(Catalogue.named("sabr_lognormal").orElseThrow().value(absorbed, vanilla)));
  }

  private void mistaken(String fault, Model model, Model used, Contract contract) {
    plant(fault, model, contract, ClosedForm.value(used, contract));
  }

  private void plant(String fault, Model model, Contract contract, double claim) {
    cases.add(Case.of(fault, model, contract).withClaim(claim));
  }
}
