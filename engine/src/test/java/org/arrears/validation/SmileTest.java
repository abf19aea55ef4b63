package org.arrears.validation;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.arrears.contract.AdjustedRate;
import org.arrears.contract.Caplet;
import org.arrears.contract.Contract;
import org.arrears.contract.Coupon;
import org.arrears.contract.Digital;
import org.arrears.contract.Floorlet;
import org.arrears.contract.Fra;
import org.arrears.contract.Index;
import org.arrears.contract.Payoff;
import org.arrears.formula.Catalogue;
import org.arrears.formula.Formula;
import org.arrears.model.Curve;
import org.arrears.model.Dynamics;
import org.arrears.model.Lognormal;
import org.arrears.model.Model;
import org.arrears.model.Smile;
import org.arrears.pricing.ClosedForm;
import org.arrears.simulation.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The market's own models, through the API. */
class SmileTest {
  private static final Curve CURVE = Curve.flat(0.03);
  private static final Validator VALIDATOR = Validator.defaults().withMaxPaths(1 << 22);
  private static final List<Coupon> CONTRACTS =
      List.of(
          AdjustedRate.inArrears(5, 5.5),
          Floorlet.inArrears(5, 5.5, 0.02),
          Coupon.of(new Caplet(0.04), Index.swap(4, 14, 1), 5));

  private static Smile sabr(double alpha, double beta, double rho, double nu) {
    return Smile.of(CURVE, new Dynamics.Sabr(alpha, beta, rho, nu, 0));
  }

  private static Estimate estimate(Model model, Contract contract, double toleranceBp) {
    return VALIDATOR
        .validate(Case.of("a", model, contract).withToleranceBp(toleranceBp))
        .estimate();
  }

  @Test
  void withNoVolatilityOfVolatilitySabrIsNormalOrLognormal() {
    for (Coupon contract : CONTRACTS) {
      double normal = ClosedForm.value(Smile.of(CURVE, new Dynamics.Normal(0.009)), contract);
      VALIDATOR.check(sabr(0.009, 0, 0.4, 0), contract, normal).assertPassed();
      assertThat(ClosedForm.value(sabr(0.009, 0, 0, 1e-6), contract))
          .isCloseTo(normal, within(1e-12));
      VALIDATOR
          .check(
              sabr(0.2, 1, 0.4, 0), contract, ClosedForm.value(new Lognormal(CURVE, 0.2), contract))
          .assertPassed();
    }
  }

  /**
   * The values are from the non-central chi-square law of the absorbed process, by QuantLib 1.29.
   */
  @ParameterizedTest
  @CsvSource({
    "0.1,0.015113143514551114,0.005,0.01957312549262903",
    "0.3,0.030382563542020315,0.03,0.009458373955520545",
    "0.8,0.17409986562776905,0.03,0.009315539459681492"
  })
  void theStepsFindAnAbsorbedRatesValue(double beta, double alpha, double strike, double value) {
    CaseResult result =
        VALIDATOR.validate(
            Case.of(
                    "a",
                    sabr(alpha, beta, 0.4, 0),
                    Coupon.of(new Caplet(strike), Index.term(10, 11), 11))
                .withClaim(value)
                .withToleranceBp(0.2));
    result.check("claimed").assertPassed();
    assertThat(result.estimate().timeStepBias())
        .isPositive()
        .isLessThan(result.estimate().halfWidth());
  }

  @Test
  void parityHoldsAndACertainPaymentIsWorthItsDiscountFactor() {
    Index index = Index.swap(4, 14, 1);
    Smile.Quanto quanto = new Smile.Quanto(0.15, 0.5, CURVE);
    for (Smile model :
        List.of(
            Smile.of(CURVE, new Dynamics.Normal(0.009)).withQuanto(quanto),
            Smile.of(CURVE, new Dynamics.Black(0.2, 0.02))
                .withMeanReversion(0.05)
                .withQuanto(quanto),
            sabr(0.009, 0, -0.3, 0.4),
            sabr(0.04, 0.5, -0.3, 0.3).withMeanReversion(0.02))) {
      Function<Payoff, Estimate> paying =
          payoff ->
              estimate(
                  model,
                  model.quanto() == null
                      ? Coupon.of(payoff, index, 5)
                      : Coupon.of(payoff, index, 5).asQuanto(),
                  0.5);
      List<Estimate> three =
          Stream.of(new Caplet(0.035), new Floorlet(0.035), new Fra(0.035)).map(paying).toList();
      assertThat(three.get(0).value() - three.get(1).value())
          .isCloseTo(
              three.get(2).value(), within(three.stream().mapToDouble(Estimate::halfWidth).sum()));
      Estimate certain = paying.apply(new Digital(-1e3));
      assertThat(exp(-0.15)).isBetween(certain.low(), certain.high());
    }
  }

  @Test
  void theClosedFormsAgreeWithSimulationOnSeededDraws() {
    Random random = new Random(1);
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < 36; i++) {
      Dynamics dynamics =
          List.of(
                  new Dynamics.Normal(0.02 * random.nextDouble()),
                  new Dynamics.Black(0.4 * random.nextDouble(), 0.03),
                  new Dynamics.Sabr(
                      0.002 + 0.01 * random.nextDouble(),
                      0,
                      2 * random.nextDouble() - 1,
                      0.5 * random.nextDouble(),
                      0))
              .get(i % 3);
      Smile model = Smile.of(Curve.flat(0.06 * random.nextDouble() - 0.01), dynamics);
      double fixing = 10 * random.nextDouble();
      double strike = 0.08 * random.nextDouble() - 0.02;
      Coupon contract =
          Coupon.of(
              List.of(
                      new AdjustedRate(),
                      new Caplet(strike),
                      new Floorlet(strike),
                      new Digital(strike))
                  .get(i % 4),
              Index.swap(fixing, fixing + 1 + random.nextInt(10), 1),
              fixing + random.nextDouble());
      boolean quanto = i % 3 < 2 && random.nextBoolean();
      model =
          random.nextBoolean() ? model : model.withMeanReversion(0.2 * random.nextDouble() - 0.05);
      cases.add(
          Case.of(
              "draw " + i,
              quanto
                  ? model.withQuanto(new Smile.Quanto(0.2, 2 * random.nextDouble() - 1, CURVE))
                  : model,
              quanto ? contract.asQuanto() : contract));
    }
    for (CaseResult result : VALIDATOR.validate(cases)) {
      assertThat(result.check("exact").value())
          .as(result.subject().toString())
          .isBetween(result.estimate().low(), result.estimate().high());
      assertThat(result.estimate().halfWidth()).isLessThan(1e-4);
    }
  }

  @Test
  void theWeightIsContinuousThroughAForwardOfZero() {
    DoubleUnaryOperator adjustment =
        rate ->
            ClosedForm.value(
                    Smile.of(Curve.flat(rate), new Dynamics.Normal(0.01)),
                    AdjustedRate.inArrears(5, 5.5))
                - 2 * expm1(rate / 2);
    for (double rate : new double[] {0, 1e-9, -1e-6}) {
      assertThat(adjustment.applyAsDouble(rate)).isCloseTo(0.5 * 5e-4, within(1e-9));
    }
  }

  @Test
  void aMomentThatDoesNotExistIsRefusedAndOneOutOfReachGetsNoVerdict() {
    Coupon vanilla = Coupon.of(new Caplet(0.03), Index.term(5, 5.5), 5.5);
    assertThatThrownBy(() -> estimate(sabr(0.2, 1, 0.1, 0.3), vanilla, 1))
        .hasMessageStartingWith("sabr_rho")
        .hasMessageContaining("no martingale");
    assertThatThrownBy(() -> estimate(sabr(0.2, 1, -0.5, 0.3), CONTRACTS.get(0), 1))
        .hasMessageContaining("order 2.0 is infinite", "no value");
    assertThatThrownBy(() -> estimate(sabr(0.2, 1, -0.75, 0.3), CONTRACTS.get(0), 1))
        .hasMessageContaining("no variance");
    assertThat(estimate(sabr(0.2, 1, -0.5, 0.3), vanilla, 1).halfWidth()).isLessThan(1e-4);
    assertThat(estimate(sabr(0.2, 1, 0.5, 0.3), CONTRACTS.get(1), 1).halfWidth()).isLessThan(1e-4);
    Check unreached = VALIDATOR.check(sabr(0.16, 0.95, 0, 0.4), CONTRACTS.get(0), 0.0303);
    assertThat(unreached.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(unreached.notes().get(0)).contains("a tail that no path reaches");
  }

  @Test
  void hagansExpansionIsQuantLibsAndWarnsOfItsNegativeDensity() {
    Formula hagan = Catalogue.named("sabr_lognormal").orElseThrow();
    Smile model = sabr(0.04, 0.5, -0.25, 0.35);
    Coupon caplet = Coupon.of(new Caplet(0.08), Index.term(5, 6), 6);
    assertThat(hagan.value(model, caplet)).isCloseTo(0.00021097027121624444, within(1e-15));
    assertThat(Case.of("a", model, caplet).withFormula(hagan).warnings())
        .singleElement()
        .asString()
        .contains("goes negative, at strikes below");
    assertThat(
            Case.of(
                    "a",
                    sabr(0.04, 0.5, -0.25, 0.2),
                    Coupon.of(new Caplet(0.03), Index.term(0.5, 1), 1))
                .withFormula(hagan)
                .warnings())
        .isEmpty();
  }

  @Test
  void replicationIsExactWithNoSmileAndRisesWithItsCutOff() {
    for (Coupon contract : CONTRACTS) {
      for (Smile flat : List.of(sabr(0.009, 0, 0, 0), sabr(0.2, 1, 0, 0))) {
        assertThat(Catalogue.replication(5).value(flat, contract))
            .isCloseTo(ClosedForm.value(flat, contract), within(1e-12));
      }
    }
    assertThat(
            DoubleStream.of(0.05, 0.1, 0.5, 2)
                .map(
                    cutoff ->
                        Catalogue.replication(cutoff)
                            .value(sabr(0.04, 0.5, 0, 0.4), CONTRACTS.get(0)))
                .toArray())
        .isSorted()
        .doesNotHaveDuplicates();
  }
}
