package org.arrears.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.arrears.contract.DayCount;
import org.arrears.contract.Leg;
import org.arrears.contract.Swap;
import org.arrears.contract.Trade;
import org.arrears.model.Curve;
import org.arrears.model.G2;
import org.arrears.model.HullWhite;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Measure;
import org.arrears.model.Model;
import org.arrears.pricing.ClosedForm;
import org.arrears.simulation.Estimate;
import org.arrears.term.ScheduleTerms;
import org.junit.jupiter.api.Test;

/** What the trades of a book share changes no value, and no trade's bits. */
class LargeBookTest {
  private static final LocalDate TODAY = LocalDate.of(2026, 6, 30);
  private static final Curve CURVE = Curve.flat(0.03);
  private static final HullWhite MODEL = new HullWhite(CURVE, 0.03, 0.01);

  private static Leg swap(String index, int days, int years) {
    return Swap.payFixed(0.03, index)
        .from(TODAY.plusDays(days))
        .to(TODAY.plusDays(days).plusYears(years));
  }

  /** A named measure draws each night by itself, so it owes nothing to the sums by blocks. */
  @Test
  void anOvernightPeriodSummedByBlocksHasTheLawOfItsNights() {
    Trade caplet =
        Leg.cap(0.03, "SOFR")
            .from(LocalDate.of(2029, 3, 14))
            .to(LocalDate.of(2030, 3, 14))
            .with(ScheduleTerms.PAYMENT_LAG, 30)
            .asOf(TODAY);
    for (Model model :
        List.of(
            MODEL, new HullWhite(CURVE, -0.1, 0.02), new G2(CURVE, 0.5, 0.01, 0.02, 0.012, -0.7))) {
      Case subject = Case.of("caplet", model, caplet).withToleranceBp(1e-4);
      Validator.defaults().validate(subject).check("exact").assertPassed();
      Validator.defaults()
          .validate(subject.withMeasure(Measure.forward(6)))
          .check("exact")
          .assertPassed();
    }
  }

  @Test
  void noExtremeSwapFailsOnItsOneNormalOrPassesAtHalfItsValue() {
    SplitMix64 random = new SplitMix64(1L);
    int passed = 0;
    for (int i = 0; i < 150; i++) {
      HullWhite model =
          new HullWhite(
              CURVE,
              random.nextDouble(-0.15, 0.5),
              StrictMath.pow(10, random.nextDouble(-6, -0.3)));
      Leg leg =
          swap(
                  i % 3 == 0 ? "ESTR" : "EURIBOR-6M",
                  3 + random.nextInt(3000),
                  1 + random.nextInt(i % 3 == 0 ? 5 : 40))
              .with(ScheduleTerms.PAYMENT_LAG, random.nextInt(3));
      Case subject = Case.of("swap " + i, model, (i % 3 == 1 ? leg.inArrears() : leg).asOf(TODAY));
      try {
        subject.requireSimulable();
      } catch (InvalidInputException overflow) {
        assertThat(overflow).hasMessageContaining("overflows");
        continue;
      }
      Check check =
          Validator.defaults()
              .withRunSize(150)
              .withMaxPaths(1 << 16)
              .validate(subject)
              .check("exact");
      assertThat(check.verdict()).as("%s: %s", model, check).isNotEqualTo(Verdict.FAIL);
      if (Math.abs(check.value()) > 4 * subject.tolerance()) {
        assertThat(
                Verdict.of(
                    check.value() / 2 - check.estimate().value(),
                    check.estimate().halfWidth(),
                    subject.tolerance()))
            .isNotEqualTo(Verdict.PASS);
      }
      passed += check.verdict() == Verdict.PASS ? 1 : 0;
    }
    assertThat(passed).isGreaterThan(120);
  }

  @Test
  void aTradesBitsDoNotDependOnWhatWasValuedBefore() {
    Function<Integer, Estimate> after =
        others -> {
          // These push the model's shared work out of memory, and the swaps then build it in
          // another order.
          IntStream.range(0, 9)
              .forEach(
                  i ->
                      Validator.defaults()
                          .validate(
                              Case.of(
                                  "",
                                  new HullWhite(CURVE, 0.1 + i + others, 0.01),
                                  swap("ESTR", 9, 1).asOf(TODAY))));
          IntStream.range(0, others)
              .forEach(
                  i ->
                      Validator.defaults()
                          .validate(Case.of("", MODEL, swap("ESTR", 400 - 7 * i, 3).asOf(TODAY))));
          return Validator.defaults()
              .validate(Case.of("last", MODEL, swap("ESTR", 100, 5).asOf(TODAY)))
              .estimate();
        };
    assertThat(after.apply(20)).isEqualTo(after.apply(0));
  }

  @Test
  void aRareCauseIsStillFoundAmongManyFailuresWithACommonOne() {
    List<Case> book =
        IntStream.range(0, 150)
            .mapToObj(
                i -> {
                  Leg booked = swap("EURIBOR-6M", 10 + i, 2);
                  Leg priced =
                      i == 140
                          ? booked.inArrears()
                          : booked.with(ScheduleTerms.FIXED_DAY_COUNT, DayCount.ACT_365F);
                  return Case.of("swap " + i, MODEL, booked.asOf(TODAY))
                      .withClaim(ClosedForm.value(MODEL, priced.asOf(TODAY)));
                })
            .toList();

    List<String> causes =
        Validator.defaults().withThreads(1).validate(book).stream()
            .map(result -> result.check("claimed").cause())
            .toList();

    assertThat(causes.get(140)).contains("arrears");
    assertThat(causes.get(149)).contains("fixed_day_count: ACT/365F");
  }
}
