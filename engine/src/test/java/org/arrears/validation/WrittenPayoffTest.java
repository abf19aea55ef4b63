package org.arrears.validation;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.arrears.contract.Bond;
import org.arrears.contract.Caplet;
import org.arrears.contract.Coupon;
import org.arrears.contract.Digital;
import org.arrears.contract.Exchange;
import org.arrears.contract.Index;
import org.arrears.contract.WrittenPayoff;
import org.arrears.model.Cir;
import org.arrears.model.Curve;
import org.arrears.model.G2;
import org.arrears.model.HullWhite;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Model;
import org.arrears.model.TwoCurrency;
import org.arrears.model.Vasicek;
import org.arrears.pricing.ClosedForm;
import org.arrears.simulation.Estimate;
import org.arrears.simulation.Sampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Written payoffs and sensitivities, through the API. */
class WrittenPayoffTest {
  private static final Curve CURVE = Curve.flat(0.03);
  private static final HullWhite MODEL = new HullWhite(CURVE, 0.04, 0.009);
  private static final G2 TWO_FACTORS = new G2(CURVE, 0.5, 0.01, 0.04, 0.009, -0.7);
  private static final Validator VALIDATOR = Validator.defaults().withMaxPaths(1 << 20);

  private static Coupon paying(String payoff) {
    return Coupon.of(
        WrittenPayoff.of(payoff).withSecond(Index.swap(5, 15, 1)), Index.term(5, 5.5), 5.5);
  }

  private static Stream<Model> shortRates() {
    return Stream.of(
        MODEL,
        TWO_FACTORS,
        Cir.withLongRunMean(0.03, 0.3, 0.04, 0.1),
        Cir.withLongRunMean(0.03, 0.1, 0.04, 0.2),
        new Cir(0.03, 0.1, 0, 0.05));
  }

  @Test
  void aWrittenCapletIsTheBuiltInOneToTheBit() {
    Estimate builtIn =
        VALIDATOR
            .validate(Case.of("a", MODEL, Coupon.of(new Caplet(0.03), Index.term(5, 5.5), 5.5)))
            .estimate();
    assertThat(VALIDATOR.validate(Case.of("a", MODEL, paying("max(0, rate - 3%)"))).estimate())
        .isEqualTo(builtIn);
  }

  @ParameterizedTest
  @MethodSource("shortRates")
  void aPayoffOnEarlierPeriodsIsWorthItsDelayedPayments(Model model) {
    // Each period pays the caplets of all the periods so far.
    Coupon strip =
        Coupon.of(WrittenPayoff.of("previous + max(rate - 3%, 0)"), Index.term(1, 1.5), 1.5)
            .withPeriods(5);
    double exact = 0;
    for (int fixed = 0; fixed < 5; fixed++) {
      for (int paid = fixed; paid < 5; paid++) {
        exact +=
            ClosedForm.value(
                model,
                Coupon.of(
                    new Caplet(0.03),
                    Index.term(1 + fixed / 2.0, 1.5 + fixed / 2.0),
                    1.5 + paid / 2.0));
      }
    }
    Estimate estimate = VALIDATOR.validate(Case.of("a", model, strip)).estimate();
    assertThat(exact)
        .isBetween(estimate.low(), estimate.high())
        .isCloseTo(estimate.value(), within(5 * estimate.standardError()));
    assertThat(estimate.standardError()).isLessThan(exact / 200);
  }

  @Test
  void aPathWithMoreStepsThanSobolDimensionsKeepsItsLaw() {
    Index index = Index.term(1, 2);
    Coupon linear = Coupon.of(WrittenPayoff.of("average(rate)").withObservations(100), index, 2);
    Coupon stepped =
        Coupon.of(WrittenPayoff.of("max(average(rate), -1)").withObservations(100), index, 2);
    Estimate estimate =
        VALIDATOR.withPaths(1 << 16).validate(Case.of("a", TWO_FACTORS, stepped)).estimate();
    assertThat(estimate.value())
        .isCloseTo(ClosedForm.value(TWO_FACTORS, linear), within(5 * estimate.standardError()));
    assertThat(estimate.standardError()).isLessThan(1e-6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if(rate > 3% and rate < 3.000001%, 1e4, 0)", "if(abs(rate - 3%) < 1e-8, 1e4, 0)",
            "if((rate - 3%)^2 < 1e-16, 1e4, 0)",
        "1e4 * exp(-1e15 * (rate - 3%)^2)", "max(1e4 - 1e11 * abs(rate - 3%), 0)",
            "if(abs(rate - 3%) < 1e-6 and abs(rate_2 - 3%) < 1e-6, 1e6, 0)",
        "if(abs(rate - rate_2) < 1e-9, 1e4, 0)", "previous + if(abs(rate - 3%) < 1e-10, 1e5, 0)"
      })
  void noSpikeIsNarrowEnoughToLetAClaimOfZeroPass(String payoff) {
    for (Sampler sampler : Sampler.values()) {
      assertThat(
              VALIDATOR
                  .withSampler(sampler)
                  .withMaxPaths(1 << 17)
                  .check(TWO_FACTORS, paying(payoff).withPeriods(2), 0)
                  .verdict())
          .as(sampler.name())
          .isNotEqualTo(Verdict.PASS);
    }
  }

  @Test
  void theJumpOfADigitalIsSeenBetweenTwoCloseMarkets() {
    Case vega =
        Case.of("a", MODEL, Digital.inArrears(5, 5.5, 0.04))
            .withSensitivity(Sensitivity.toRates().withBump(1e-8))
            .withClaim(0);
    for (Sampler sampler : Sampler.values()) {
      assertThat(VALIDATOR.withSampler(sampler).validate(vega).check("claimed").verdict())
          .isEqualTo(sampler == Sampler.LATTICE ? Verdict.FAIL : Verdict.INCONCLUSIVE);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 / rate",
        "rate + 1e-9 / (rate - 3%)",
        "(rate - 3%)^-2",
        "log(rate)",
        "sqrt(rate)",
        "exp(1e4 * rate^2)",
        "1 / 0",
        "if(rate > 0, 1 / rate, 0)",
        "rate / rate_2",
        "rate / previous",
        "if(log(rate) > 0, 1, 0)"
      })
  void aPayoffThatIsNotFiniteOrHasNoVarianceGetsNoVerdict(String payoff) {
    assertThatThrownBy(() -> VALIDATOR.check(MODEL, paying(payoff).withPeriods(2), 0))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("payoff: ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if(rate > 0, log(rate), 0)",
        "sqrt(max(rate, 0))",
        "if(rate > 1%, 1 / rate, 0)",
        "1 / (1 + accrual * rate)",
        "exp(-rate)"
      })
  void aGuardedOneIsValued(String payoff) {
    Case subject = Case.of("a", MODEL, paying(payoff));
    assertThat(VALIDATOR.validate(subject).estimate().halfWidth()).isLessThan(subject.tolerance());
  }

  @Test
  void aTotalThatIsCappedAtItsTargetHasReachedIt() {
    Coupon note =
        Coupon.of(
                WrittenPayoff.of("if(total >= 7%, 1, min(33%, (7% - total) / accrual))"),
                Index.term(1, 1.3),
                1.3)
            .withPeriods(2);
    assertThat(ClosedForm.value(MODEL, note))
        .isCloseTo(0.07 * exp(-0.03 * 1.3) + 0.3 * exp(-0.03 * 1.6), within(1e-14));
  }

  @Test
  void spreadsAndExchangeRatesAgreeWithTheirClosedForms() {
    TwoCurrency two =
        new TwoCurrency(MODEL, new Vasicek(0.01, 0.2, 0.004, 0.015), 1.3, 0.15, 0.6, 0.4, -0.2);
    Coupon exchange =
        Coupon.of(new Exchange(Index.swap(5, 15, 1), 0.001), Index.swap(5, 7, 1), 6).withPeriods(3);
    List<Case> cases =
        List.of(
            Case.of("a", MODEL, exchange),
            Case.of("b", TWO_FACTORS, exchange),
            Case.of("c", two, exchange.asQuanto()),
            Case.of("d", TWO_FACTORS, paying("min(max(4 * (rate_2 - rate), 1%), 5%)")),
            Case.of(
                "g", MODEL, Coupon.of(new Exchange(Index.term(2, 7), 0.002), Index.term(2, 3), 3)),
            Case.of("e", two, paying("max(fx - 1.4, 0)")),
            Case.of("f", two, paying("fx > 1.2").asQuanto()));
    VALIDATOR
        .validate(cases.stream().map(subject -> subject.withToleranceBp(1e-4)).toList())
        .forEach(result -> result.check("exact").assertPassed());
  }

  @Test
  void aVasicekModelsRatesMoveInParallel() {
    Vasicek model = Vasicek.withLongRunMean(0.03, 0.05, 0.04, 0.01);
    double change = ClosedForm.value(model, Bond.maturingAt(7)) * expm1(-7e-4);
    VALIDATOR
        .validate(
            Case.of("a", model, Bond.maturingAt(7))
                .withSensitivity(Sensitivity.toRates().upOnly())
                .withClaim(change))
        .check("claimed")
        .assertPassed();
  }
}
