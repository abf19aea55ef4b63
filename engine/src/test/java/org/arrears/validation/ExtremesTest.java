package org.arrears.validation;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.arrears.contract.AdjustedRate;
import org.arrears.contract.Bond;
import org.arrears.contract.Caplet;
import org.arrears.contract.Contract;
import org.arrears.contract.Coupon;
import org.arrears.contract.Currency;
import org.arrears.contract.CustomPayoff;
import org.arrears.contract.Digital;
import org.arrears.contract.Floorlet;
import org.arrears.contract.Fra;
import org.arrears.contract.Index;
import org.arrears.contract.Leg;
import org.arrears.contract.Payoff;
import org.arrears.contract.Struck;
import org.arrears.contract.Swap;
import org.arrears.formula.Catalogue;
import org.arrears.formula.NotApplicableException;
import org.arrears.model.Cir;
import org.arrears.model.Curve;
import org.arrears.model.G2;
import org.arrears.model.HullWhite;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Lognormal;
import org.arrears.model.Measure;
import org.arrears.model.Model;
import org.arrears.model.OneFactorRate;
import org.arrears.model.TwoCurrency;
import org.arrears.model.Vasicek;
import org.arrears.simulation.Estimate;
import org.arrears.simulation.Sampler;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Far outside the usual parameters, a verdict may be left open but is never wrong. */
class ExtremesTest {
  private static final int CASES = 2000;
  private static final LocalDate TODAY = LocalDate.of(2026, 6, 30);

  private static double logUniform(SplittableRandom random, double low, double high) {
    return exp(random.nextDouble(log(low), log(high)));
  }

  private static double meanReversion(SplittableRandom random) {
    return random.nextInt(5) < 2 ? random.nextDouble(-0.15, 0) : logUniform(random, 1e-3, 50);
  }

  private static OneFactorRate rate(SplittableRandom random) {
    double volatility = logUniform(random, 0.003, 0.3);
    return random.nextInt(3) > 0
        ? new HullWhite(
            Curve.flat(random.nextDouble(-0.01, 0.08)), meanReversion(random), volatility)
        : new Vasicek(0.03, meanReversion(random), 0.002, volatility);
  }

  private static Model model(SplittableRandom random) {
    return switch (random.nextInt(8)) {
      case 0, 1 ->
          new Lognormal(Curve.flat(random.nextDouble(0.005, 0.08)), logUniform(random, 0.2, 5));
      case 2 ->
          new Cir(
              random.nextDouble(0.1),
              meanReversion(random),
              random.nextDouble(0.05),
              logUniform(random, 0.001, 1));
      case 3 ->
          new G2(
              Curve.flat(0.03),
              meanReversion(random),
              logUniform(random, 0.003, 0.3),
              meanReversion(random),
              logUniform(random, 0.003, 0.3),
              random.nextDouble(-1, 1));
      case 4 ->
          new TwoCurrency(
              rate(random),
              rate(random),
              1.2,
              logUniform(random, 0.1, 2),
              0.5,
              random.nextDouble(-0.5, 0.5),
              0.2);
      default -> rate(random);
    };
  }

  private static Contract contract(SplittableRandom random, Model model) {
    double fixing = random.nextDouble(1, 90);
    double strike = random.nextDouble(-0.01, 0.1);
    Currency currency = model instanceof TwoCurrency ? Currency.FOREIGN : Currency.DOMESTIC;
    int kind = random.nextInt(12);
    if (kind < 2) {
      return new Bond(random.nextDouble(1, 100), 1, currency);
    }
    if (kind == 2) {
      LocalDate start = TODAY.plusYears((long) (fixing * 0.7));
      return List.of(
              Leg.future("EURIBOR-3M"),
              Leg.floating("SOFR").withLookback(2),
              Swap.payFixed(strike, "EURIBOR-1M").optionAt(start.minusDays(5)))
          .get(random.nextInt(3))
          .from(start)
          .to(start.plusMonths(2))
          .asOf(TODAY);
    }
    Index index =
        kind == 3
            ? Index.swap(fixing, fixing + 5, 1)
            : kind == 4 ? Index.overnight(fixing, fixing + 1) : Index.term(fixing, fixing + 0.5);
    double payment =
        List.of(
                index.end(),
                index.end() + random.nextDouble(5),
                fixing,
                fixing * random.nextDouble())
            .get(random.nextInt(kind == 4 ? 2 : 4));
    Payoff payoff =
        List.of(
                new AdjustedRate(),
                new Fra(strike),
                new Caplet(strike),
                new Floorlet(strike),
                new Digital(strike))
            .get(random.nextInt(5));
    return new Coupon(
        payoff,
        index,
        payment,
        0.5,
        payoff instanceof Struck && kind > 9 ? 8 : 1,
        1,
        currency,
        null);
  }

  /** Cases with a finite closed form, of which a Gaussian one may name a measure. */
  private static List<Case> draw(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Case> cases = new ArrayList<>();
    while (cases.size() < CASES) {
      try {
        Model model = model(random);
        Case subject = Case.of("case " + cases.size(), model, contract(random, model));
        if (!(model instanceof Cir || model instanceof Lognormal) && random.nextInt(4) == 0) {
          subject =
              subject.withMeasure(
                  random.nextBoolean()
                      ? Measure.RISK_NEUTRAL
                      : Measure.forward(random.nextDouble(100)));
        }
        subject.requireSimulable();
        Catalogue.EXACT.value(model, subject.contract());
        cases.add(subject);
      } catch (InvalidInputException | NotApplicableException refused) {
        // A refusal is no verdict.
      }
    }
    return cases;
  }

  /** The lattice's intervals are narrow enough to show rounding, so it gets further draws. */
  @ParameterizedTest
  @CsvSource({"SOBOL, 1", "ANTITHETIC, 1", "PSEUDO, 1", "LATTICE, 1", "LATTICE, 2", "LATTICE, 3"})
  void noTrueValueFailsAndNoFalseOnePasses(Sampler sampler, long seed) {
    List<Case> cases = draw(seed);
    List<CaseResult> results = new ArrayList<>();
    Validator.defaults()
        .withSampler(sampler)
        .withMaxPaths(1 << 15)
        .validate(
            cases,
            new Progress() {
              @Override
              public void finished(int position, CaseResult result) {
                results.add(result);
              }

              @Override
              public void rejected(int position, InvalidInputException cause) {
                assertThat(cause).hasMessageContaining("overflows");
              }
            });
    List<String> wrong = new ArrayList<>();
    int open = 0;
    int unbounded = 0;
    for (CaseResult result : results) {
      Check check = result.check("exact");
      Estimate estimate = result.estimate();
      double tolerance = result.subject().tolerance();
      boolean fooled =
          DoubleStream.of(0, check.value() / 2, check.value() * 2)
              .anyMatch(
                  claim ->
                      Math.abs(claim - check.value()) > tolerance
                          && Verdict.of(claim - estimate.value(), estimate.halfWidth(), tolerance)
                              == Verdict.PASS);
      if (check.verdict() == Verdict.FAIL || fooled) {
        wrong.add(result.subject() + " " + check);
      }
      open += check.verdict() == Verdict.INCONCLUSIVE ? 1 : 0;
      unbounded += Double.isInfinite(estimate.halfWidth()) ? 1 : 0;
      assertThat(check.verdict() != Verdict.INCONCLUSIVE || !check.notes().isEmpty()).isTrue();
    }
    System.out.printf(
        "%s: of %d extreme cases, %d are inconclusive, %d of them with no interval%n",
        sampler, results.size(), open, unbounded);
    assertThat(wrong).isEmpty();
    assertThat(results.size() - unbounded).isGreaterThan(CASES * 2 / 3);
  }

  @ParameterizedTest
  @EnumSource(Sampler.class)
  void aCustomPayoffWhoseMassNoPathReachesIsLeftOpen(Sampler sampler) {
    Coupon steep =
        Coupon.of(
            new CustomPayoff(rate -> exp(700 * (Math.min(rate, 0.9) - 0.25))),
            Index.term(5, 5.5),
            5.5);
    Check check =
        Validator.defaults()
            .withSampler(sampler)
            .check(Vasicek.withLongRunMean(0.03, 0.05, 0.04, 0.01), steep, 0);
    assertThat(check.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(check.notes())
        .singleElement()
        .asString()
        .contains("cannot vouch", "beyond the furthest path");
  }
}
