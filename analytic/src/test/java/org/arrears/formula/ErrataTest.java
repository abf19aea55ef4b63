package org.arrears.formula;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.arrears.contract.AdjustedRate;
import org.arrears.contract.Caplet;
import org.arrears.contract.Contract;
import org.arrears.contract.Coupon;
import org.arrears.contract.Digital;
import org.arrears.contract.Floorlet;
import org.arrears.contract.Fra;
import org.arrears.contract.Index;
import org.arrears.model.Cir;
import org.arrears.model.Curve;
import org.arrears.model.Lognormal;
import org.arrears.model.Model;
import org.arrears.model.TwoCurrency;
import org.arrears.model.Vasicek;
import org.arrears.pricing.ClosedForm;
import org.junit.jupiter.api.Test;

/** The figures of docs/formulas.md, each to the digits shown there. */
class ErrataTest {
  private static final Vasicek MODEL = new Vasicek(0.05, 0.7, 0.035, 0.1);
  private static final TwoCurrency QUANTO =
      new TwoCurrency(MODEL, new Vasicek(0.1, 0.7, 0.035, 0.1), 1, 0.1, 0.3, -0.3, -0.3);
  private static final Coupon RATE = AdjustedRate.inArrears(5, 5.5);

  private static double value(String formula, Model model, Contract contract) {
    return Catalogue.named(formula).orElseThrow().value(model, contract);
  }

  private static double adjustmentBp(String formula, Model model) {
    return 1e4 * (value(formula, model, RATE) - ClosedForm.forward(model, RATE.index()));
  }

  private static double exponent(String formula) {
    return log(
        (1 + value(formula, MODEL, RATE) / 2) / (1 + ClosedForm.forward(MODEL, RATE.index()) / 2));
  }

  @Test
  void malykhsAdjustmentIsRight() {
    assertThat(adjustmentBp("malykh_rate", MODEL)).isCloseTo(25.9358, within(5e-5));
  }

  @Test
  void printedLimitIsTooHigh() {
    assertThat(adjustmentBp("distant_limit_as_printed", MODEL)).isCloseTo(25.9926, within(5e-5));
    assertThat(adjustmentBp("distant_limit", MODEL)).isCloseTo(25.9529, within(5e-5));
  }

  @Test
  void printedQuantoRateIsNegative() {
    assertThat(value("kulikov_quanto_rate_as_printed", QUANTO, RATE.asQuanto()))
        .isCloseTo(-0.097933, within(5e-7));
    assertThat(value("kulikov_quanto_rate", QUANTO, RATE.asQuanto()))
        .isCloseTo(0.045521, within(5e-7));
  }

  @Test
  void printedQuantoCapletIsATenthOfTheRightOne() {
    Coupon caplet = Caplet.inArrears(5, 5.5, 0.05).asQuanto();
    assertThat(value("kulikov_quanto_caplet_as_printed", QUANTO, caplet))
        .isCloseTo(0.0010550, within(5e-8));
    assertThat(value("exact", QUANTO, caplet)).isCloseTo(0.0100824, within(5e-8));
  }

  @Test
  void anInArrearsFloorletCanCostLessThanTheVanillaOne() {
    Coupon floorlet = Floorlet.inArrears(0.5, 1, 0.05);
    assertThat(1e4 * value("exact", MODEL, floorlet)).isCloseTo(100.459, within(5e-4));
    assertThat(1e4 * value("malykh_bound_as_printed", MODEL, floorlet))
        .isCloseTo(101.176, within(5e-4));
  }

  @Test
  void printedVasicekExponentExplodes() {
    assertThat(exponent("gaminha_vasicek_as_printed")).isCloseTo(-2.8048, within(5e-5));
    assertThat(exponent("affine_ode")).isCloseTo(0.00127011, within(5e-9));
  }

  @Test
  void printedCirAdjustmentHasTheWrongSign() {
    Cir cir = Cir.withLongRunMean(0.05, 0.7, 0.05, 0.1);
    assertThat(adjustmentBp("gaminha_cir_as_printed", cir)).isCloseTo(-1.3086, within(5e-5));
    assertThat(adjustmentBp("affine_ode", cir)).isCloseTo(1.2767, within(5e-5));
  }

  @Test
  void hullsInArrearsSwapIsReproduced() {
    Coupon swap = Fra.inArrears(1, 2, 0.05).withPeriods(5).withNotional(-100e6);
    assertThat(value("hull", new Lognormal(Curve.flat(log(1.05)), 0.22), swap))
        .isCloseTo(-144_813, within(1.0));
  }

  /** QuantLib 1.29's NumericHaganPricer gives 6.13916%. */
  @Test
  void zengWeightsTheWholeRateWhereHaganWeightsOnlyItsMove() {
    Lognormal model = new Lognormal(Curve.flat(0.05), 0.2);
    Index swap = new Index(Index.Type.SWAP, 3652 / 365.0, 10_957 / 365.0, 20, 20);
    Coupon rate = Coupon.of(new AdjustedRate(), swap, 4017 / 365.0);
    assertThat(Catalogue.named("zeng_2_9_as_printed").orElseThrow().value(model, rate))
        .isCloseTo(0.0618703, within(1e-7));
    Formula hagan = Catalogue.named("hagan_standard").orElseThrow();
    assertThat(hagan.value(model, rate)).isCloseTo(0.0613916, within(1e-6));
    assertThat(hagan.value(model, Coupon.of(new Digital(0), swap, 11)))
        .isCloseTo(exp(-0.55), within(1e-14));
  }
}
