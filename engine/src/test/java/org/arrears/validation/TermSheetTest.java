package org.arrears.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arrears.contract.DayCount;
import org.arrears.contract.Leg;
import org.arrears.contract.Swap;
import org.arrears.contract.Tenor;
import org.arrears.contract.Trade;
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
import org.arrears.simulation.Sampler;
import org.arrears.term.AmountTerms;
import org.arrears.term.Compounding;
import org.arrears.term.CurrencyPair;
import org.arrears.term.CurrencyTerms;
import org.arrears.term.OptionTerms;
import org.arrears.term.Principal;
import org.arrears.term.RateTerms;
import org.arrears.term.Settlement;
import org.arrears.term.StubRate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Compounding, stubs, principal, cash settlement and legs in two currencies. */
class TermSheetTest {
  private static final LocalDate TODAY = LocalDate.of(2026, 12, 15);
  private static final LocalDate START = LocalDate.of(2028, 3, 15);
  private static final LocalDate EXPIRY = START.minusDays(2);
  private static final Curve CURVE = Curve.flat(0.03);
  private static final HullWhite DOLLARS = new HullWhite(Curve.flat(0.04), 0.05, 0.012);
  private static final HullWhite EUROS = new HullWhite(Curve.flat(0.02), 0.02, 0.009);
  private static final TwoCurrency EUR_USD =
      new TwoCurrency(DOLLARS, EUROS, 1.1, 0.15, 0.5, -0.3, 0.2);
  private static final TwoCurrency USD_EUR =
      new TwoCurrency(EUROS, DOLLARS, 1 / 1.1, 0.15, 0.5, -0.2, 0.3);
  private static final Leg COMPOUNDED =
      Leg.floating("EURIBOR-3M").withFrequency(Tenor.of("1Y")).withSpread(0.01);
  private static final Leg SWAP =
      Swap.payFixed(0.028, "EURIBOR-6M").withFixedFrequency(Tenor.of("1Y"));

  private static Leg dated(Leg leg) {
    return leg.from(START).to(START.plusYears(2));
  }

  private static Trade resetting(String pair, boolean resets, Principal principal) {
    Leg[] legs = {
      Leg.floating("EURIBOR-6M").inArrears().with(CurrencyTerms.PAIR, CurrencyPair.of(pair)),
      Leg.floating("SOFR")
          .withSpread(0.05)
          .withNotional(1.15)
          .reversed()
          .with(CurrencyTerms.FX_RESET, resets)
    };
    return Trade.of(
        TODAY,
        Stream.of(legs)
            .map(leg -> dated(leg).with(AmountTerms.PRINCIPAL, principal))
            .toArray(Leg[]::new));
  }

  @Test
  void theIntervalHoldsTheClosedFormOfEachTermUnderEveryShortRateModel() {
    List<Leg> legs =
        new ArrayList<>(
            List.of(
                Leg.fra(0.03, "EURIBOR-6M").from(START).to(START.plusMonths(6)),
                Leg.fra(0.03, "BBSW-3M").from(START).to(START.plusMonths(3)),
                dated(SWAP).straddleAt(EXPIRY),
                dated(SWAP).optionAt(EXPIRY).with(OptionTerms.SETTLEMENT, Settlement.PAR_YIELD),
                dated(SWAP.withSteps(AmountTerms.STRIKE, Map.of(START.plusYears(1), 0.04)))
                    .optionAt(EXPIRY),
                dated(COMPOUNDED.with(RateTerms.INDEX_FLOOR, 0.025)),
                Leg.floating("EURIBOR-6M")
                    .from(START)
                    .to(START.plusMonths(10))
                    .with(RateTerms.FIRST_STUB_RATE, StubRate.of("EURIBOR-3M", "EURIBOR-6M"))));
    for (Compounding method : Compounding.values()) {
      legs.add(dated(COMPOUNDED.with(RateTerms.COMPOUNDING, method)));
    }
    List<Case> cases = new ArrayList<>();
    for (Model model :
        List.of(
            Vasicek.withLongRunMean(0.03, 0.05, 0.04, 0.01),
            new G2(CURVE, 0.5, 0.012, 0.04, 0.009, -0.7),
            Cir.withLongRunMean(0.03, 0.3, 0.04, 0.1))) {
      for (Leg leg : legs) {
        try {
          cases.add(Case.of(model + " " + leg, model, leg.asOf(TODAY)));
        } catch (InvalidInputException refused) {
          assertThat(refused).hasMessageContaining("the cir model takes one fixing");
        }
      }
    }
    assertThat(Validator.defaults().validate(cases))
        .allSatisfy(
            result -> {
              if (!(result.subject().model() instanceof Cir && result.checks().isEmpty())) {
                result.check("exact").assertPassed();
              }
            });
  }

  @Test
  void anAustralianFraDiscountsEachSideAtItsOwnRate() {
    Trade fra = Leg.fra(0.05, "BBSW-3M").from(START).to(START.plusMonths(3)).asOf(TODAY);
    double accrual = 92 / 365.0;
    double start = Math.exp(-0.03 * (START.toEpochDay() - TODAY.toEpochDay()) / 365);
    assertThat(ClosedForm.value(new HullWhite(CURVE, 0.1, 0.01), fra))
        .isCloseTo(start * (1 / (1 + 0.05 * accrual) - Math.exp(-0.03 * accrual)), within(1e-12));
  }

  /** The values are QuantLib 1.29's. */
  @ParameterizedTest
  @CsvSource({"THIRTY_360, 0.04296974882353713", "ACT_360, 0.041227694526968665"})
  void theParYieldOnTheCouponsOwnAccrualsIsQuantLibs(DayCount count, double value) {
    Leg swaption =
        SWAP.withFixedDayCount(count)
            .from(START)
            .to(START.plusYears(10))
            .optionAt(EXPIRY)
            .with(OptionTerms.SETTLEMENT, Settlement.PAR_YIELD_ACCRUALS);
    assertThat(ClosedForm.value(new Lognormal(CURVE, 0.3), swaption.asOf(TODAY)))
        .isCloseTo(value, within(1e-12));
  }

  @ParameterizedTest
  @EnumSource(Sampler.class)
  void aResettingSwapIsWorthTheSameUnderEitherMeasureAndWithThePairInverted(Sampler sampler) {
    Trade swap = resetting("EUR/USD", true, Principal.BOTH);
    double exact = ClosedForm.value(EUR_USD, swap);
    Trade inverted = resetting("USD/EUR", true, Principal.BOTH);
    assertThat(ClosedForm.value(USD_EUR, inverted)).isCloseTo(exact, within(1e-12));
    List<Case> cases = new ArrayList<>();
    for (Measure measure : List.of(Measure.RISK_NEUTRAL, Measure.forward(4))) {
      for (Measure side : List.of(measure, measure.inForeignCurrency())) {
        cases.add(Case.of("a " + side, EUR_USD, swap).withMeasure(side));
        cases.add(Case.of("b " + side, USD_EUR, inverted).withMeasure(side));
      }
    }
    for (CaseResult result :
        Validator.defaults().withSampler(sampler).withPaths(1 << 16).validate(cases)) {
      assertThat(exact)
          .as(result.subject().id())
          .isBetween(result.estimate().low(), result.estimate().high());
      assertThat(result.estimate().halfWidth()).isLessThan(1e-2);
    }
  }

  private static void assertCause(Model model, Trade trade, double claim, String cause) {
    Check check = Validator.defaults().check(model, trade, claim);
    assertThat(check.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(check.notes()).first().asString().contains(cause);
  }

  @Test
  void aFailedClaimIsToldWhichTermWasMisread() {
    Trade swap = resetting("EUR/USD", true, Principal.BOTH);
    assertCause(
        EUR_USD,
        swap,
        ClosedForm.value(EUR_USD, resetting("EUR/USD", false, Principal.BOTH)),
        "fx_reset: no");
    assertCause(
        EUR_USD,
        swap,
        ClosedForm.value(EUR_USD, resetting("EUR/USD", true, Principal.NONE)),
        "principal: none");
    assertCause(
        EUR_USD,
        swap,
        Catalogue.named("forward_fx").orElseThrow().value(EUR_USD, swap),
        "forward FX rate");
    assertCause(
        EUR_USD,
        swap,
        ClosedForm.value(new TwoCurrency(DOLLARS, EUROS, 1 / 1.1, 0.15, 0.5, -0.3, 0.2), swap),
        "inverted");
    assertCause(
        EUROS,
        dated(COMPOUNDED.with(RateTerms.COMPOUNDING, Compounding.FLAT)).asOf(TODAY),
        ClosedForm.value(
            EUROS, dated(COMPOUNDED.with(RateTerms.COMPOUNDING, Compounding.STRAIGHT)).asOf(TODAY)),
        "compounding: straight");
    Leg physical = dated(SWAP).optionAt(EXPIRY).withIndexCurve(CURVE);
    assertCause(
        EUROS,
        physical.with(OptionTerms.SETTLEMENT, Settlement.PAR_YIELD).asOf(TODAY),
        ClosedForm.value(EUROS, physical.asOf(TODAY)),
        "settlement: physical");
  }
}
