package org.arrears.hunt;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.arrears.book.BookException;
import org.arrears.contract.Coupon;
import org.arrears.formula.Catalogue;
import org.arrears.internal.pricing.law.StandardNormal;
import org.arrears.model.Vasicek;
import org.arrears.pricing.ClosedForm;
import org.arrears.validation.Verdict;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Hunts for faults that are planted in a right pricer. */
class HuntTest {
  private static final Hunt CAPLETS =
      Hunt.empty()
          .with("model", "vasicek")
          .with("product", "caplet", "floorlet")
          .with("long_run_mean", 0.04)
          .with("tenor", 0.5)
          .range("r0", -0.02, 0.08)
          .range("mean_reversion", -0.05, 1)
          .range("volatility", 0, 0.03)
          .range("fixing", 0.1, 20)
          .range("payment", 0.1, 21)
          .range("strike", -0.02, 0.08);

  private record Planted(
      String name, ToDoubleFunction<Question> pricer, Fault fault, String description) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static double right(Question question) {
    return ClosedForm.value(question.model(), question.contract());
  }

  private static ToDoubleFunction<Question> where(
      Predicate<Question> place, ToDoubleFunction<Question> wrong) {
    return question ->
        (place.test(question) ? wrong : (ToDoubleFunction<Question>) HuntTest::right)
            .applyAsDouble(question);
  }

  private static ToDoubleFunction<Question> offWhere(Predicate<Question> place) {
    return where(place, question -> right(question) + 1e-4);
  }

  private static double withModel(Question question, double meanReversion, double volatility) {
    return ClosedForm.value(
        Vasicek.withLongRunMean(question.number("r0"), meanReversion, 0.04, volatility),
        question.contract());
  }

  static Stream<Planted> faults() {
    return Stream.of(
        new Planted(
            "lost digits",
            q -> right(q) + 1e-16 / (1e-300 + pow(q.number("mean_reversion"), 2)),
            Fault.WRONG,
            "wrong when mean_reversion is between -1e-5 and 1e-5"),
        new Planted(
            "a clamp",
            q -> withModel(q, q.number("mean_reversion"), Math.min(0.028, q.number("volatility"))),
            Fault.WRONG,
            "wrong when volatility is above 0.028"),
        new Planted(
            "a floor on the mean reversion",
            q -> withModel(q, Math.max(0, q.number("mean_reversion")), q.number("volatility")),
            Fault.WRONG,
            "wrong when mean_reversion is below "),
        new Planted(
            "a narrow band",
            offWhere(q -> q.number("fixing") > 7.31 && q.number("fixing") < 7.33),
            Fault.WRONG,
            "wrong when fixing is between 7.31 and 7.33"),
        new Planted(
            "two keys at once",
            offWhere(q -> q.number("r0") < -0.017 && q.number("fixing") > 19),
            Fault.WRONG,
            "wrong when r0 is below -0.017 and fixing is above 19"),
        new Planted(
            "one product",
            offWhere(q -> q.text("product").equals("floorlet") && q.number("strike") < 0),
            Fault.WRONG,
            "wrong when strike is below 0 and product is floorlet"),
        new Planted(
            "equal dates",
            offWhere(q -> q.number("payment") == q.number("end")),
            Fault.WRONG,
            "wrong when payment equals end"),
        new Planted(
            "at the money",
            offWhere(
                q ->
                    Math.abs(
                            q.number("strike")
                                - ClosedForm.forward(q.model(), ((Coupon) q.contract()).index()))
                        < 1e-9),
            Fault.WRONG,
            "wrong when strike less the forward is between -1e-9 and 1e-9"),
        new Planted(
            "a peak that only a climb reaches",
            q ->
                right(q)
                    + 1.5e-6
                        * exp(
                            -Math.hypot(q.number("r0") - 0.013, q.number("strike") - 0.047) / 4e-4),
            Fault.WRONG,
            "wrong when "),
        new Planted(
            "a NaN",
            where(q -> q.number("volatility") == 0, q -> Double.NaN),
            Fault.NOT_A_NUMBER,
            "not a number when volatility is 0"),
        new Planted(
            "a crash",
            where(q -> q.number("payment") > 20.5, q -> List.<Double>of().get(0)),
            Fault.ERROR,
            "an error when payment is above 20.5"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  @Tag("slow")
  void itFindsThePlantedFaultAndSaysWhere(Planted planted) {
    HuntResult result = CAPLETS.run(planted.pricer);
    assertThat(result.findings())
        .as(result.toString())
        .isNotEmpty()
        .hasSizeLessThan(3)
        .allMatch(finding -> finding.fault() == planted.fault);
    Finding first = result.findings().get(0);
    assertThat(first.description()).startsWith(planted.description);
    assertThat(first.check() == null || first.check().verdict() == Verdict.FAIL).isTrue();
    assertThatThrownBy(result::assertNothingFound).isInstanceOf(AssertionError.class);
  }

  @Test
  void aFindingIsShrunkToRoundNumbersAndTheSameSeedGivesTheSameOne() {
    ToDoubleFunction<Question> pricer = offWhere(q -> q.number("r0") > 0.07);
    HuntResult result = CAPLETS.withBudget(2000).withSeed(7).run(pricer);
    assertThat(result.findings())
        .singleElement()
        .satisfies(finding -> assertThat(finding.keys()).containsExactly("r0"));
    for (String key :
        List.of("r0", "mean_reversion", "volatility", "fixing", "payment", "strike")) {
      assertThat(
              BigDecimal.valueOf(result.findings().get(0).example().number(key))
                  .stripTrailingZeros()
                  .precision())
          .isLessThan(3);
    }
    assertThat(CAPLETS.withBudget(2000).withSeed(7).run(pricer).findings())
        .isEqualTo(result.findings());
  }

  @Test
  void theBudgetCountsCalls() {
    for (int budget : new int[] {1, 10, 200}) {
      AtomicInteger calls = new AtomicInteger();
      HuntResult result = CAPLETS.withBudget(budget).run(question -> calls.incrementAndGet());
      assertThat(calls.get()).isEqualTo(result.calls()).isLessThanOrEqualTo(budget);
      assertThat(result.findings()).hasSize(1);
    }
  }

  @Test
  void itFindsNothingInAPricerThatIsJustWithinTheTolerance() {
    for (int seed = 1; seed <= 100; seed++) {
      CAPLETS
          .withBudget(100)
          .withSeed(seed)
          .run(question -> right(question) + 0.99e-6)
          .assertNothingFound();
    }
  }

  @Test
  @Tag("slow")
  void itFindsNothingInARightPricerOverAHundredSeeds() {
    LongStream.rangeClosed(1, 100)
        .parallel()
        .forEach(
            seed ->
                CAPLETS.withBudget(5000).withSeed(seed).run(HuntTest::right).assertNothingFound());
  }

  @Test
  void aDigitalAtItsStrikeWithNoVarianceConvictsNobody() {
    Hunt.empty()
        .with("model", "normal")
        .with("product", "digital")
        .with("tenor", 0.5)
        .with("payment", "end")
        .range("zero_rate", 0, 0.1)
        .range("fixing", 0, 30)
        .range("volatility", 0, 0.02)
        .range("strike", 0, 0.1)
        .run(
            q -> {
              double gap = (exp(q.number("zero_rate") / 2) - 1) * 2 - q.number("strike");
              double deviation = q.number("volatility") * sqrt(q.number("fixing"));
              return 0.5
                  * exp(-q.number("zero_rate") * q.number("end"))
                  * (deviation == 0 ? (gap >= 0 ? 1 : 0) : StandardNormal.cdf(gap / deviation));
            })
        .assertNothingFound();
  }

  @Test
  void withNoClosedFormTheSimulationGuides() {
    Hunt squares =
        Hunt.empty()
            .with("model", "normal")
            .with("zero_rate", 0)
            .with("product", "custom")
            .with("payoff", "rate^2")
            .with("tenor", 1)
            .with("payment", "end")
            .range("fixing", 1, 10)
            .range("volatility", 0.001, 0.02)
            .withBudget(600);
    ToDoubleFunction<Question> variance = q -> pow(q.number("volatility"), 2) * q.number("fixing");
    squares.run(variance).assertNothingFound();
    assertThat(
            squares
                .run(q -> variance.applyAsDouble(q) * (q.number("fixing") > 9 ? 2 : 1))
                .findings())
        .singleElement()
        .extracting(Finding::description)
        .isEqualTo("wrong when fixing is above 9");
  }

  @Test
  void rangesThatHoldNoCaseAreAnErrorAndAFormulaThatNeverAppliesIsNoPass() {
    assertThatThrownBy(() -> CAPLETS.range("volatility", -2, -1).run(HuntTest::right))
        .isInstanceOf(BookException.class)
        .hasMessageContaining("volatility: must not be negative");
    assertThatThrownBy(() -> CAPLETS.with("product", "caplet", "florlet").run(HuntTest::right))
        .hasMessageContaining("florlet");
    assertThatThrownBy(() -> CAPLETS.logRange("volatility", 0, 1).run(HuntTest::right))
        .hasMessageContaining("cannot hold 0");
    assertThatThrownBy(
            CAPLETS.withBudget(50).run(Catalogue.named("sabr_normal").orElseThrow())
                ::assertNothingFound)
        .hasMessageContaining("INCONCLUSIVE");
  }
}
