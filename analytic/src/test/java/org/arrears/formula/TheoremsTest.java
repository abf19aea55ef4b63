package org.arrears.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.arrears.contract.AdjustedRate;
import org.arrears.contract.Caplet;
import org.arrears.contract.Coupon;
import org.arrears.contract.Digital;
import org.arrears.contract.Floorlet;
import org.arrears.contract.Fra;
import org.arrears.contract.Index;
import org.arrears.contract.Payoff;
import org.arrears.model.Cir;
import org.arrears.model.Curve;
import org.arrears.model.G2;
import org.arrears.model.Lognormal;
import org.arrears.model.Model;
import org.arrears.model.TwoCurrency;
import org.arrears.model.Vasicek;
import org.arrears.pricing.ClosedForm;
import org.junit.jupiter.api.Test;

/** The papers' theorems, and the agreement of all exact formulas, over random parameters. */
class TheoremsTest {
  private static final String SEED = "1";

  private static Arbitrary<Double> between(double low, double high) {
    return Arbitraries.doubles().between(low, high).ofScale(4);
  }

  private static double adjustment(Model model, double fixing, double end, double payment) {
    return ClosedForm.value(model, AdjustedRate.paidAt(fixing, end, payment))
        - ClosedForm.forward(model, Index.term(fixing, end));
  }

  @Provide
  Arbitrary<Vasicek> vasicek() {
    return Combinators.combine(
            between(-0.01, 0.08), between(-0.03, 2), between(0, 0.02), between(0.003, 0.03))
        .as(Vasicek::new);
  }

  @Provide
  Arbitrary<Model> models() {
    Curve curve = Curve.flat(0.03);
    return Arbitraries.oneOf(
        vasicek().map(v -> v),
        Combinators.combine(between(0, 0.08), between(-0.03, 2), between(0, 0.02), between(0, 0.3))
            .as(Cir::new),
        between(0, 0.4).map(volatility -> new Lognormal(curve, volatility)),
        between(-1, 1).map(correlation -> new G2(curve, 0.5, 0.01, 0.02, 0.008, correlation)),
        Combinators.combine(vasicek(), vasicek(), between(-0.5, 0.5))
            .as((d, f, rho) -> new TwoCurrency(d, f, 1.2, 0.15, 0.3, rho, 0.1)));
  }

  @Provide
  Arbitrary<Double> times() {
    return between(0.5, 10);
  }

  @Provide
  Arbitrary<Double> strikes() {
    return between(-0.02, 0.1);
  }

  @Property(seed = SEED, tries = 200)
  void adjustmentIsPositiveBeforeTheEndZeroAtItAndNegativeAfter(
      @ForAll("vasicek") Vasicek model, @ForAll("times") double fixing) {
    double end = fixing + 0.5;
    for (double payment : new double[] {fixing - 0.25, fixing, fixing + 0.25}) {
      assertThat(adjustment(model, fixing, end, payment)).isPositive();
    }
    assertThat(adjustment(model, fixing, end, end)).isCloseTo(0, within(1e-15));
    assertThat(adjustment(model, fixing, end, end + 0.25)).isNegative();
  }

  @Property(seed = SEED, tries = 200)
  void adjustmentIsIncreasingAndConvexInTheDriftIntercept(
      @ForAll("vasicek") Vasicek model, @ForAll("times") double fixing) {
    double[] values =
        DoubleStream.of(0, 0.05, 0.1)
            .map(
                c ->
                    adjustment(
                        new Vasicek(model.r0(), model.meanReversion(), c, model.volatility()),
                        fixing,
                        fixing + 1,
                        fixing))
            .toArray();
    assertThat(values[1] - values[0]).isPositive().isLessThan(values[2] - values[1]);
  }

  @Property(seed = SEED, tries = 100)
  void adjustmentTendsToTheCorrectedLimit(
      @ForAll("vasicek") Vasicek shape, @ForAll @IntRange(min = -2, max = 4) int quarters) {
    Vasicek model =
        new Vasicek(
            shape.r0(), shape.meanReversion() + 0.3, shape.driftIntercept(), shape.volatility());
    Coupon distant = AdjustedRate.paidAt(120, 120.5, 120 + quarters / 4.0);
    assertThat(VasicekPapers.LIMIT.value(model, distant))
        .isCloseTo(ClosedForm.value(model, distant), within(1e-12));
  }

  @Property(seed = SEED, tries = 300)
  void putCallParityHolds(
      @ForAll("models") Model model,
      @ForAll("times") double fixing,
      @ForAll("times") double payment,
      @ForAll("strikes") double strike,
      @ForAll boolean swap) {
    Index index =
        swap && !(model instanceof Cir)
            ? Index.swap(fixing, fixing + 3, 1)
            : Index.term(fixing, fixing + 0.5);
    ToDoubleFunction<Payoff> value =
        payoff -> {
          Coupon coupon = Coupon.of(payoff, index, payment);
          return ClosedForm.value(model, model instanceof TwoCurrency ? coupon.asQuanto() : coupon);
        };
    assertThat(value.applyAsDouble(new Caplet(strike)) - value.applyAsDouble(new Floorlet(strike)))
        .isCloseTo(value.applyAsDouble(new Fra(strike)), within(1e-12));
  }

  @Property(seed = SEED, tries = 100)
  void everyExactFormulaGivesTheSameValue(
      @ForAll("models") Model model,
      @ForAll("times") double fixing,
      @ForAll("strikes") double strike,
      @ForAll boolean quanto) {
    for (Payoff payoff :
        List.of(
            new AdjustedRate(), new Caplet(strike), new Floorlet(strike), new Digital(strike))) {
      Coupon domestic = Coupon.of(payoff, Index.term(fixing, fixing + 0.5), fixing);
      Coupon coupon = quanto && model instanceof TwoCurrency ? domestic.asQuanto() : domestic;
      for (Formula formula : Catalogue.covering(model, coupon)) {
        if (formula.kindIn(model) == Kind.EXACT) {
          assertThat(formula.value(model, coupon))
              .as(formula.name())
              .isCloseTo(ClosedForm.value(model, coupon), within(1e-10));
        }
      }
    }
  }

  @Test
  void twinRatesWithCorrelationOneMakeTheQuantoThePlainRate() {
    Vasicek rate = new Vasicek(0.05, 0.7, 0.035, 0.1);
    Coupon coupon = AdjustedRate.inArrears(5, 5.5);
    assertThat(ClosedForm.value(new TwoCurrency(rate, rate, 1, 0.1, 1, 0, 0), coupon.asQuanto()))
        .isCloseTo(ClosedForm.value(rate, coupon), within(1e-15));
  }

  @Test
  void aLognormalFormulaDoesNotApplyToANegativeForward() {
    assertThatThrownBy(
            () -> Zeng.HULL.value(new Vasicek(-0.01, 0.1, 0, 0.005), AdjustedRate.inArrears(1, 2)))
        .isInstanceOf(NotApplicableException.class)
        .hasMessageContaining("positive forward");
  }
}
