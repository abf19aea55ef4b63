package org.arrears.validation;

import static java.lang.StrictMath.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.arrears.contract.Coupon;
import org.arrears.contract.Digital;
import org.arrears.contract.Floorlet;
import org.arrears.contract.Index;
import org.arrears.contract.WrittenPayoff;
import org.arrears.model.Curve;
import org.arrears.model.Dynamics;
import org.arrears.model.G2;
import org.arrears.model.HullWhite;
import org.arrears.model.Smile;
import org.arrears.pricing.ClosedForm;
import org.arrears.simulation.Estimate;
import org.arrears.simulation.Sampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Value that lies where a grid, a probe or a quadrature might not look. */
class RegionsTest {
  private static final Curve CURVE = Curve.flat(0.03);
  private static final HullWhite MODEL = new HullWhite(CURVE, 0.04, 0.009);
  private static final Validator VALIDATOR = Validator.defaults().withMaxPaths(1 << 20);

  private static Coupon paying(String payoff, Index index) {
    return Coupon.of(WrittenPayoff.of(payoff).withSecond(Index.term(3, 3.5)), index, 3.5);
  }

  private static Coupon paying(String payoff) {
    return paying(payoff, Index.term(2, 2.5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1e40 * (rate > 18%)",
        "if(rate < -12%, 1e40, 0)",
        "1e40 * max(rate - 18%, 0)",
        "1e30 * (rate > 14% and rate_2 > 3%)",
        "previous + if(rate > 18%, 1e40, 0)"
      })
  void noSamplerTakesAVastPayoutFarOutForNothing(String payoff) {
    for (Sampler sampler : Sampler.values()) {
      Validator validator = VALIDATOR.withSampler(sampler).withMaxPaths(1 << 17);
      Coupon coupon = paying(payoff).withPeriods(payoff.contains("previous") ? 2 : 1);
      assertThat(validator.check(MODEL, coupon, 0).verdict())
          .as(sampler.name())
          .isNotEqualTo(Verdict.PASS);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"if(rate > 14%, 1e18, 0)", "if(rate < -8%, 1e18, 0)"})
  void aClosedFormIsRightOrAbsentForAVastPayoutFarOut(String payoff) {
    for (Index index : new Index[] {Index.term(2, 2.5), Index.swap(2, 7, 1)}) {
      CaseResult result = VALIDATOR.validate(Case.of("a", MODEL, paying(payoff, index)));
      assertThat(result.check("exact").verdict()).isNotEqualTo(Verdict.FAIL);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"(rate - 3.5%)^3 > 0", "(rate - 3.5%)^9 > 0", "1e-20 * (rate - 3.5%)^3 > 0"})
  void anOddPowerHasTheSignOfItsBase(String payoff) {
    double digital =
        ClosedForm.value(MODEL, Coupon.of(new Digital(0.035), Index.term(2, 2.5), 3.5));
    VALIDATOR.check(MODEL, paying(payoff), digital).assertPassed();
  }

  @Test
  void whatRoundingLeavesOfADifferenceIsStillATie() {
    Coupon never = paying("max(0.1 + 0.2 * (rate > -1) - 0.3, 0) > 0");
    assertThat(ClosedForm.value(MODEL, never)).isZero();
  }

  @Test
  void theFourQuartersOfADualDigitalsRiskAddUpToABonds() {
    G2 model = new G2(CURVE, 0.5, 0.01, 0.04, 0.009, -0.7);
    double sum = 0;
    double width = 0;
    for (String test :
        new String[] {
          "> 3% and rate_2 >", "> 3% and rate_2 <", "< 3% and rate_2 >", "< 3% and rate_2 <"
        }) {
      Case risk =
          Case.of("a", model, paying("rate " + test + " 3.4%"))
              .withSensitivity(Sensitivity.toRates());
      Estimate estimate = VALIDATOR.withMaxPaths(1 << 22).validate(risk).estimate();
      assertThat(estimate.halfWidth()).isLessThan(risk.tolerance() / 2);
      sum += estimate.value();
      width += estimate.halfWidth();
    }
    assertThat(sum).isCloseTo(0.5 * (exp(-0.0301 * 3.5) - exp(-0.0299 * 3.5)) / 2, within(width));
  }

  @Test
  void bendsThatDoubleAtEachLevelHaveNoClosedFormButAnInterval() {
    StringBuilder text = new StringBuilder("abs(".repeat(30) + "rate - 4%)");
    for (int level = 1; level < 30; level++) {
      text.append(" - ").append(Math.scalb(0.04, -level)).append(')');
    }
    Coupon coupon = paying(text.toString());
    assertThatThrownBy(() -> ClosedForm.value(MODEL, coupon)).hasMessageContaining("closed form");
    assertThat(VALIDATOR.validate(Case.of("a", MODEL, coupon)).estimate().halfWidth())
        .isLessThan(1e-5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.04, 0.045, 0.06})
  void aSabrFloorletHasAnInterval(double strike) {
    Smile model = Smile.of(CURVE, new Dynamics.Sabr(0.0448, 0.5, -0.22, 0.25, 0));
    Case floorlet =
        Case.of("a", model, Coupon.of(new Floorlet(strike), Index.term(2, 2.5), 2.5))
            .withToleranceBp(0.5);
    assertThat(VALIDATOR.validate(floorlet).estimate().halfWidth())
        .isLessThan(floorlet.tolerance());
  }
}
