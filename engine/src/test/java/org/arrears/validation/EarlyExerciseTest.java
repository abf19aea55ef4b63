package org.arrears.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.arrears.contract.Leg;
import org.arrears.contract.MarketIndex;
import org.arrears.contract.Swap;
import org.arrears.contract.Tenor;
import org.arrears.contract.Trade;
import org.arrears.contract.WrittenPayoff;
import org.arrears.model.Cir;
import org.arrears.model.Curve;
import org.arrears.model.G2;
import org.arrears.model.HullWhite;
import org.arrears.model.Lognormal;
import org.arrears.model.Model;
import org.arrears.model.TwoCurrency;
import org.arrears.model.Vasicek;
import org.arrears.pricing.ClosedForm;
import org.arrears.simulation.Bracket;
import org.arrears.simulation.Estimate;
import org.arrears.term.AmountTerms;
import org.arrears.term.CurrencyPair;
import org.arrears.term.CurrencyTerms;
import org.arrears.term.Exercise;
import org.arrears.term.ExerciseDate;
import org.arrears.term.OptionTerms;
import org.arrears.term.Party;
import org.arrears.term.Principal;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Bermudans and callables from Java. */
class EarlyExerciseTest {
  private static final LocalDate TODAY = LocalDate.of(2026, 12, 15);
  private static final LocalDate START = LocalDate.of(2028, 3, 15);
  private static final LocalDate EXPIRY = START.minusDays(2);
  private static final Curve CURVE = Curve.flat(0.03);
  private static final HullWhite MODEL = new HullWhite(CURVE, 0.03, 0.01);
  private static final Cir CIR = Cir.withLongRunMean(0.03, 0.2, 0.04, 0.08);
  private static final Leg SWAP =
      Swap.payFixed(0.032, "EURIBOR-6M")
          .withFixedFrequency(Tenor.of("1Y"))
          .from(START)
          .to(START.plusYears(4));

  private static double value(Leg... legs) {
    return ClosedForm.value(MODEL, Trade.of(TODAY, legs));
  }

  @Test
  void withOneDateItIsTheEuropean() {
    for (Model model :
        List.of(
            MODEL,
            CIR,
            Vasicek.withLongRunMean(0.03, 0.1, 0.04, 0.01),
            new G2(CURVE, 0.5, 0.012, 0.04, 0.009, -0.7))) {
      double european = ClosedForm.value(model, SWAP.optionAt(EXPIRY).asOf(TODAY));
      Trade once =
          SWAP.optionAt(EXPIRY)
              .with(OptionTerms.EXERCISE_DATES, List.of(ExerciseDate.of(EXPIRY)))
              .asOf(TODAY);
      CaseResult result =
          Validator.defaults().validate(Case.of("a", model, once).withClaim(european));
      result.check("claimed").assertPassed();
      if (!(model instanceof Cir)) {
        assertThat(result.check("exact").value()).isCloseTo(european, within(1e-9));
      }
    }
  }

  @Test
  void aCancellableSwapIsTheSwapAndABermudanOnItsOtherSide() {
    Leg overnight = Swap.payFixed(0.032, "ESTR").from(START).to(START.plusYears(4));
    assertThat(value(overnight.cancellableBy(Party.US, START)))
        .isCloseTo(value(overnight, overnight.reversed().bermudanFrom(EXPIRY)), within(1e-12));
    assertThat(value(overnight.cancellableBy(Party.THEM, START)))
        .isCloseTo(value(overnight, overnight.bermudanFrom(EXPIRY).reversed()), within(1e-12));
  }

  @Test
  void aCalledBondIsRedeemedAndItsCallerPaysTheFee() {
    HullWhite still = new HullWhite(CURVE, 0.03, 0);
    Leg bond =
        Leg.fixed(0.08)
            .withIndex(MarketIndex.named("ESTR"))
            .from(START)
            .with(AmountTerms.PRINCIPAL, Principal.FINAL);
    LocalDate call = START.plusYears(1);
    Trade callable =
        bond.to(START.plusYears(4))
            .withNotional(1)
            .withNotionals(Map.of(START.plusYears(2), 0.5))
            .with(OptionTerms.CANCELLABLE, Party.THEM)
            .with(OptionTerms.EXERCISE_DATES, List.of(new ExerciseDate(call, 0.001, 1.02)))
            .asOf(TODAY);
    Validator.defaults()
        .check(
            still,
            callable,
            ClosedForm.value(
                still, Trade.of(TODAY, bond.to(call), Leg.payment(0.021, "EUR", call))))
        .assertPassed();
  }

  @Test
  void datesUpToTodayHavePassed() {
    LocalDate later = LocalDate.of(2029, 3, 13);
    assertThat(ClosedForm.value(MODEL, SWAP.bermudanFrom(EXPIRY).asOf(later)))
        .isEqualTo(ClosedForm.value(MODEL, SWAP.bermudanFrom(later.plusDays(1)).asOf(later)));
    assertThatThrownBy(() -> SWAP.bermudanFrom(EXPIRY).asOf(START.plusYears(3)))
        .hasMessageContaining("no date left");
  }

  @Test
  void theResultSaysWhatTheRuleDoesAndWhatOneDateWouldGive() {
    Trade bermudan = SWAP.bermudanFrom(EXPIRY).asOf(TODAY);
    Estimate estimate = Validator.defaults().validate(Case.of("a", MODEL, bermudan)).estimate();
    Bracket bracket = estimate.bracket();
    assertThat(List.of(estimate.low(), bracket.lower(), bracket.upper(), estimate.high()))
        .isSorted();
    assertThat(bracket.dates()).hasSize(4).allMatch(date -> date.above() && date.probability() > 0);
    assertThat(bracket.dates().get(3).boundary()).isCloseTo(0.032, within(1e-5));
    assertThat(BestEuropean.of(MODEL, bermudan).orElseThrow().value())
        .isBetween(value(SWAP.optionAt(EXPIRY)) - 1e-12, estimate.low());
    assertThat(CashFlowValue.of(MODEL, bermudan).stream().mapToDouble(CashFlowValue::value).sum())
        .isCloseTo(ClosedForm.value(MODEL, bermudan), within(1e-14));
  }

  @Test
  void aFailedClaimIsToldWhichRightWouldGiveIt() {
    Leg bermudan = SWAP.bermudanFrom(EXPIRY);
    List<ExerciseDate> three =
        List.of(
            ExerciseDate.of(EXPIRY),
            ExerciseDate.of(LocalDate.of(2029, 3, 13)),
            ExerciseDate.of(LocalDate.of(2030, 3, 13)));
    Map.of(
            "European",
            SWAP.optionAt(EXPIRY),
            "first exercise date missing",
            SWAP.bermudanFrom(START),
            "last exercise date missing",
            bermudan.with(OptionTerms.EXERCISE_DATES, three),
            "no notice",
            bermudan.with(OptionTerms.NOTICE, 0))
        .forEach(
            (cause, other) ->
                assertThat(
                        Validator.defaults()
                            .check(MODEL, bermudan.asOf(TODAY), value(other))
                            .cause())
                    .contains(cause));
    assertThat(
            Validator.defaults()
                .check(
                    MODEL,
                    SWAP.cancellableBy(Party.US, START).asOf(TODAY),
                    value(SWAP.cancellableBy(Party.THEM, START)))
                .cause())
        .contains("cancellable: them");
  }

  @Test
  void dv01AndVegaGetVerdicts() {
    Case price =
        Case.of(
            "a", MODEL, SWAP.inArrears().cancellableBy(Party.THEM, START.plusYears(1)).asOf(TODAY));
    for (Sensitivity risk :
        List.of(
            Sensitivity.toRates(),
            Sensitivity.to("volatility", move -> new HullWhite(CURVE, 0.03, 0.01 + move)))) {
      Validator.defaults().validate(price.withSensitivity(risk)).check("exact").assertPassed();
    }
  }

  private static Trade note(String payoff, int years) {
    return Trade.of(
        TODAY,
        Leg.custom(WrittenPayoff.of(payoff).withInitial(0.03), "EURIBOR-6M")
            .from(START)
            .to(START.plusYears(years))
            .cancellableBy(Party.THEM, START.plusYears(1)),
        Leg.floating("EURIBOR-6M").from(START).to(START.plusYears(years)).reversed());
  }

  @Test
  void regressionBracketsWhatTheGridFinds() {
    for (Model model : List.of(MODEL, CIR)) {
      Estimate grid =
          Validator.defaults()
              .validate(Case.of("a", model, note("max(6% - rate, 2.5%)", 3)).withClaim(0))
              .estimate();
      Check regressed =
          Validator.defaults()
              .validate(
                  Case.of("b", model, note("max(6% - rate, 2.5%) + 1e-12 * previous", 3))
                      .withClaim(grid.value())
                      .withToleranceBp(1))
              .check("claimed");
      assertThat(regressed.estimate().bracket().regressed()).isTrue();
      regressed.assertPassed();
    }
  }

  @Test
  void aRightOnLegsInTwoCurrenciesIsBracketedToo() {
    HullWhite dollars = new HullWhite(Curve.flat(0.04), 0.05, 0.012);
    Leg option =
        SWAP.bermudanFrom(EXPIRY)
            .with(CurrencyTerms.PAIR, CurrencyPair.of("EUR/USD"))
            .with(CurrencyTerms.CLAIM_CURRENCY, "USD");
    Case subject =
        Case.of("a", new TwoCurrency(dollars, MODEL, 1.1, 0.1, 0.5, -0.3, 0.2), option.asOf(TODAY));
    Validator.defaults()
        .validate(subject.withClaim(1.1 * value(SWAP.bermudanFrom(EXPIRY))).withToleranceBp(2))
        .check("claimed")
        .assertPassed();
  }

  @Test
  void aSpikeBetweenTheNodesIsNotPassedOver() {
    Trade plain = note("3%", 2);
    Trade spiked = note("3% + 1000 * ((rate - 3.01%)^2 < 1e-15)", 2);
    assertThat(
            Validator.defaults()
                .withMaxPaths(1 << 16)
                .check(MODEL, spiked, ClosedForm.value(MODEL, plain))
                .verdict())
        .isNotEqualTo(Verdict.PASS);
  }

  @Test
  void threadsDoNotChangeABit() {
    for (Trade trade :
        List.of(SWAP.bermudanFrom(EXPIRY).asOf(TODAY), note("max(previous + 3% - rate, 0)", 2))) {
      Case subject = Case.of("a", MODEL, trade).withClaim(0);
      Validator validator = Validator.defaults().withPaths(4096);
      assertThat(validator.withThreads(3).validate(subject).estimate())
          .isEqualTo(validator.withThreads(1).validate(subject).estimate());
    }
  }

  @Test
  @Tag("slow")
  void aTenYearSnowballIsBracketedWithinTwoBasisPoints() {
    Case subject =
        Case.of("a", MODEL, note("max(previous + 3% - rate, 0)", 10))
            .withClaim(0)
            .withToleranceBp(2);
    assertThat(2 * Validator.defaults().validate(subject).estimate().halfWidth()).isLessThan(2e-4);
  }

  @Test
  void whatHasNoMeaningIsRefusedWithItsReason() {
    assertThatThrownBy(
            () -> Case.of("a", new Lognormal(CURVE, 0.3), SWAP.bermudanFrom(EXPIRY).asOf(TODAY)))
        .hasMessageContaining("whole path");
    assertThatThrownBy(() -> SWAP.with(OptionTerms.FIRST_CALL, START).asOf(TODAY))
        .hasMessageContaining("needs cancellable");
    assertThatThrownBy(() -> value(SWAP.with(OptionTerms.EXERCISE, Exercise.BERMUDAN)))
        .hasMessageContaining("the product swap");
    assertThatThrownBy(() -> value(SWAP.bermudanFrom(EXPIRY), SWAP.bermudanFrom(START)))
        .hasMessageContaining("one right");
    assertThatThrownBy(
            () ->
                value(
                    SWAP.cancellableBy(Party.US, START), Leg.payment(1, "EUR", START.plusYears(4))))
        .hasMessageContaining("principal: final");
  }
}
