package org.arrears.validation;

import static java.lang.StrictMath.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.arrears.contract.AdjustedRate;
import org.arrears.contract.Bond;
import org.arrears.contract.Caplet;
import org.arrears.contract.Contract;
import org.arrears.contract.Coupon;
import org.arrears.contract.Currency;
import org.arrears.contract.CustomPayoff;
import org.arrears.contract.Digital;
import org.arrears.contract.Floorlet;
import org.arrears.contract.Index;
import org.arrears.model.Cir;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Measure;
import org.arrears.model.Measure.Numeraire;
import org.arrears.model.TwoCurrency;
import org.arrears.model.Vasicek;
import org.arrears.pricing.ClosedForm;
import org.arrears.simulation.Block;
import org.arrears.simulation.Experiment;
import org.arrears.simulation.Sampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ValidatorTest {
  private static final Vasicek MODEL = Vasicek.withLongRunMean(0.03, 0.05, 0.04, 0.01);
  private static final TwoCurrency QUANTO =
      new TwoCurrency(MODEL, new Vasicek(0.01, 0.2, 0.004, 0.015), 1.3, 0.15, 0.6, 0.4, -0.2);
  private static final Coupon RATE = AdjustedRate.inArrears(5, 5.5);
  private static final Coupon CAP = Caplet.inArrears(1, 1.5, 0.03).withPeriods(4);

  private static void assertCovered(CaseResult result) {
    assertThat(ClosedForm.value(result.subject().model(), result.subject().contract()))
        .as(result.subject().id())
        .isBetween(result.estimate().low(), result.estimate().high());
  }

  @ParameterizedTest
  @EnumSource(Sampler.class)
  void everyMeasureGivesTheSameValueAndDiscountedBondsAndFxAreMartingales(Sampler sampler) {
    List<Case> cases = new ArrayList<>();
    Coupon overnight = Coupon.of(new Floorlet(0.03), Index.overnight(1, 2), 2.5).withPeriods(3);
    for (Measure domestic :
        List.of(
            Measure.PAYMENT,
            Measure.RISK_NEUTRAL,
            Measure.of(Numeraire.FIXING),
            Measure.of(Numeraire.END),
            Measure.forward(1.7),
            Measure.forward(12))) {
      for (Measure measure : List.of(domestic, domestic.inForeignCurrency())) {
        for (Contract contract :
            List.of(
                Bond.maturingAt(6),
                new Bond(6, 1, Currency.FOREIGN),
                RATE,
                AdjustedRate.paidAt(5, 5.5, 7).asQuanto(),
                CAP,
                CAP.asQuanto(),
                overnight.asQuanto())) {
          cases.add(Case.of(measure + " " + contract, QUANTO, contract).withMeasure(measure));
        }
      }
    }
    Validator.defaults()
        .withSampler(sampler)
        .withPaths(1 << 19)
        .validate(cases)
        .forEach(ValidatorTest::assertCovered);
  }

  @ParameterizedTest
  @EnumSource(Sampler.class)
  void estimatesAreTheSameToTheBitOnAnyNumberOfThreads(Sampler sampler) {
    List<Case> cases = List.of(Case.of("a", QUANTO, CAP.asQuanto()), Case.of("b", MODEL, RATE));
    Validator validator = Validator.defaults().withSampler(sampler).withMaxPaths(300_001);
    List<CaseResult> single = validator.withThreads(1).validate(cases);
    assertThat(validator.withThreads(2).validate(cases)).isEqualTo(single);
    assertThat(validator.withThreads(7).validate(cases)).isEqualTo(single);
    assertThat(validator.withSeed(0).validate(cases)).isNotEqualTo(single);
  }

  @Test
  void twinRatesWithCorrelationOneGiveThePlainRate() {
    Validator.defaults()
        .check(
            new TwoCurrency(MODEL, MODEL, 1, 0.1, 1, 0, 0),
            RATE.asQuanto(),
            ClosedForm.value(MODEL, RATE))
        .assertPassed();
  }

  @Test
  void aClaimWithoutTheAdjustmentFailsWithTheEvidence() {
    Check check = Validator.defaults().check(MODEL, RATE, ClosedForm.forward(MODEL, RATE.index()));
    assertThatThrownBy(check::assertPassed)
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("FAIL", "-1.9", "interval", "unadjusted forward");
  }

  @ParameterizedTest
  @EnumSource(Sampler.class)
  void tooFewPathsAreInconclusiveAndSayHowManyAreNeeded(Sampler sampler) {
    Validator starved = Validator.defaults().withSampler(sampler).withPaths(64);
    assertThat(starved.check(MODEL, RATE, ClosedForm.forward(MODEL, RATE.index())).verdict())
        .isNotEqualTo(Verdict.PASS);
    Check check = starved.check(MODEL, RATE, ClosedForm.value(MODEL, RATE));
    assertThat(check.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(check.notes().get(0)).contains("paths would decide it");
  }

  @ParameterizedTest
  @EnumSource(Sampler.class)
  void aPayoffThatNoPathReachesGetsAnIntervalThatHoldsItsValue(Sampler sampler) {
    Case far = Case.of("far", QUANTO, Digital.inArrears(5, 5.5, 0.11).asQuanto()).withClaim(0);
    CaseResult result = Validator.defaults().withSampler(sampler).withPaths(64).validate(far);
    assertCovered(result);
    assertThat(result.check("claimed").verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(result.check("claimed").notes()).anyMatch(note -> note.contains("few or no paths"));
  }

  @Test
  void theStoppingRuleIgnoresTheClaim() {
    Case subject = Case.of("a", MODEL, CAP);
    assertThat(Validator.defaults().validate(subject.withClaim(1)).estimate())
        .isEqualTo(Validator.defaults().validate(subject).estimate());
  }

  @Test
  void moreCasesInARunWidenEachInterval() {
    Validator validator = Validator.defaults().withSampler(Sampler.SOBOL).withPaths(1 << 15);
    Case subject = Case.of("a", MODEL, CAP);
    assertThat(validator.withRunSize(1000).validate(subject).estimate().halfWidth())
        .isGreaterThan(1.5 * validator.validate(subject).estimate().halfWidth());
  }

  @Test
  void aCustomPayoffIsJudgedLikeABuiltInOne() {
    Coupon straddle = Coupon.of(new CustomPayoff(rate -> Math.abs(rate - 0.03)), RATE.index(), 5);
    double price =
        ClosedForm.value(MODEL, Caplet.inArrears(5, 5.5, 0.03))
            + ClosedForm.value(MODEL, Floorlet.inArrears(5, 5.5, 0.03));
    Validator.defaults().check(MODEL, straddle, price).assertPassed();
    assertThat(Validator.defaults().check(MODEL, straddle, price + 3e-6).verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void theLatticeGivesWayToSobolWhereAPayoffMayJumpUnseenOrThePathsAreTooFew() {
    Case plain = Case.of("a", MODEL, CAP);
    Case opaque = Case.of("b", MODEL, Coupon.of(new CustomPayoff(Math::abs), RATE.index(), 5));
    assertThat(Validator.defaults().validate(List.of(plain, opaque)))
        .extracting(CaseResult::sampler)
        .containsExactly(Sampler.LATTICE, Sampler.SOBOL);
    assertThat(Validator.defaults().withPaths(512).validate(plain).sampler())
        .isEqualTo(Sampler.SOBOL);
  }

  @Test
  void cirRefusesWhatItCannotSimulateExactly() {
    Case calm = Case.of("a", new Cir(0.05, 0.7, 0.035, 0.1), RATE);
    assertThatThrownBy(calm.withMeasure(Measure.RISK_NEUTRAL)::requireSimulable)
        .hasMessageContaining("no exact scheme");
    assertThatThrownBy(
            Case.of("b", new Cir(0.05, 0.1, 0.01, 1), AdjustedRate.inArrears(5, 7))
                ::requireSimulable)
        .hasMessageContaining("infinite variance");
  }

  @Test
  void aPayoffThatOverflowsGetsAnErrorAndNoVerdict() {
    Coupon huge = Coupon.of(new CustomPayoff(rate -> exp(1e5 * rate)), RATE.index(), 5);
    assertThatThrownBy(() -> Validator.defaults().check(MODEL, huge, 1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("overflows");
  }

  @Test
  void aWorkerThatThrowsEndsTheRunWithItsException() {
    Coupon broken =
        Coupon.of(
            new CustomPayoff(
                rate -> {
                  throw new IllegalStateException("broken");
                }),
            RATE.index(),
            5);
    assertThatThrownBy(() -> Validator.defaults().check(MODEL, broken, 1))
        .hasMessageContaining("broken");
  }

  @Test
  void anInterruptCancelsTheRunAndLeavesNoThread() throws InterruptedException {
    Thread caller = Thread.currentThread();
    Set<Thread> workers = ConcurrentHashMap.newKeySet();
    AtomicLong calls = new AtomicLong();
    Coupon watched =
        Coupon.of(
            new CustomPayoff(
                rate -> {
                  workers.add(Thread.currentThread());
                  if (calls.incrementAndGet() == 1_000_000) {
                    caller.interrupt();
                  }
                  return rate;
                }),
            RATE.index(),
            5);
    assertThatThrownBy(() -> Validator.defaults().withPaths(1L << 35).check(MODEL, watched, 0))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    for (Thread worker : workers) {
      worker.join(10_000);
    }
    assertThat(workers).isNotEmpty().noneMatch(Thread::isAlive);
  }

  @Test
  void blocksAllocateNothingPerTile() {
    com.sun.management.ThreadMXBean memory =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    for (Sampler sampler : List.of(Sampler.SOBOL, Sampler.ANTITHETIC, Sampler.PSEUDO)) {
      Experiment experiment =
          Validator.defaults()
              .withSampler(sampler)
              .experiment(Case.of("a", QUANTO, CAP.asQuanto()));
      experiment.run(new Block(0, 0, 1024));
      long before = memory.getCurrentThreadAllocatedBytes();
      experiment.run(new Block(0, 0, 1 << 20));
      assertThat(memory.getCurrentThreadAllocatedBytes() - before)
          .as(sampler.name())
          .isLessThan(1024);
    }
  }
}
