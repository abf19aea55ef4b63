package org.arrears.validation;

import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.arrears.contract.BusinessCalendar;
import org.arrears.contract.BusinessDay;
import org.arrears.contract.Caplet;
import org.arrears.contract.Coupon;
import org.arrears.contract.CouponRate;
import org.arrears.contract.DayCount;
import org.arrears.contract.Index;
import org.arrears.contract.Leg;
import org.arrears.contract.MarketIndex;
import org.arrears.contract.Swap;
import org.arrears.contract.Tenor;
import org.arrears.contract.Trade;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Dated trades from Java: closed forms against the simulation, under every model that carries them.
 */
class TradesTest {
  private static final LocalDate TODAY = LocalDate.of(2026, 12, 15);
  private static final LocalDate START = LocalDate.of(2028, 3, 15);
  private static final Curve CURVE = Curve.flat(0.03);
  private static final HullWhite STEPPED =
      HullWhite.piecewise(
          CURVE, 0.05, List.of(new HullWhite.Step(1.4, 0.02), new HullWhite.Step(2, 0.008)));

  private static final List<Model> MODELS =
      List.of(
          Vasicek.withLongRunMean(0.03, 0.05, 0.04, 0.01),
          STEPPED,
          new G2(CURVE, 0.5, 0.012, 0.04, 0.009, -0.7),
          new TwoCurrency(
              STEPPED,
              HullWhite.piecewise(
                  Curve.flat(0.01),
                  0.2,
                  List.of(new HullWhite.Step(1, 0.005), new HullWhite.Step(3, 0.02))),
              1.3,
              0.15,
              0.6,
              0.4,
              -0.2),
          Cir.withLongRunMean(0.03, 0.3, 0.04, 0.2),
          new Lognormal(CURVE, 0.3));

  private static final List<Leg> LEGS =
      List.of(
          Swap.payFixed(0.028, "EURIBOR-6M").inArrears().withFixedFrequency(Tenor.of("1Y")),
          Leg.floating("EURIBOR-3M").withRate(new CouponRate(-2, 0.1, 0.02, 0.05)),
          Leg.digital(0.035, "EURIBOR-6M").withPaymentLag(20),
          Leg.cap(0.03, "EUR-CMS-5Y"),
          Leg.floor(0.03, "SOFR").withLookback(2).withObservationShift(),
          Leg.floating("SONIA").withLookback(3).withLockout(2).withFrequency(Tenor.of("3M")),
          Leg.floating("ESTR").averaged().withFrequency(Tenor.of("3M")),
          Swap.receiveFixed(0.035, "EURIBOR-6M")
              .optionAt(START.minusMonths(3))
              .withNotionals(Map.of(START.plusYears(1), 0.4))
              .withNotional(1),
          Swap.payFixed(0.035, "SOFR").withSpread(0.002).optionAt(START.minusDays(2)),
          Leg.future("EURIBOR-3M"),
          Leg.future("SOFR"),
          Leg.fixed(0.03).withIndex(MarketIndex.named("SONIA")));

  @ParameterizedTest
  @EnumSource(Sampler.class)
  void theIntervalHoldsTheClosedFormUnderEveryModelThatCarriesTheLeg(Sampler sampler) {
    List<Case> cases = new ArrayList<>();
    for (Model model : MODELS) {
      for (Leg terms : LEGS) {
        Leg leg = terms.from(START).to(START.plusMonths(18)).withIndexCurve(Curve.flat(0.034));
        for (Leg paid : List.of(leg, leg.asQuanto())) {
          try {
            Case subject = Case.of(model + " " + paid, model, paid.asOf(TODAY));
            cases.add(subject);
            if (model instanceof TwoCurrency) {
              cases.add(subject.withMeasure(Measure.RISK_NEUTRAL.inForeignCurrency()));
            }
          } catch (InvalidInputException refused) {
            assertThat(refused.key()).isIn("currency", "index", "product");
          }
        }
      }
    }
    assertThat(cases).hasSize(93);
    assertThat(Validator.defaults().withSampler(sampler).withPaths(1 << 15).validate(cases))
        .allSatisfy(
            result -> {
              assertThat(result.check("exact").value())
                  .as(result.subject().id())
                  .isBetween(result.estimate().low(), result.estimate().high());
              assertThat(result.estimate().halfWidth())
                  .as(result.subject().id())
                  .isLessThan(sampler == Sampler.SOBOL ? 3e-3 : 4e-2);
            });
  }

  /** Kirikos and Novak (1997): mean reversion 0.03, volatility 1.5%, from 5 to 5.25 years. */
  @Test
  void aFuturesRateOfSixPercentGoesWithKirikosAndNovaksForward() {
    // A quarter of a year is no whole number of days, so time runs four times as slowly here.
    double slow = 4;
    double forward = 0.0573037;
    HullWhite model =
        new HullWhite(
            Curve.flat(log1p(0.25 * forward) / (0.25 * slow)), 0.03 / slow, 0.015 / pow(slow, 1.5));
    MarketIndex index =
        new MarketIndex(
            "YEAR",
            Index.Type.TERM,
            "",
            new Tenor(0, 365),
            BusinessCalendar.of("none"),
            BusinessCalendar.of("none"),
            DayCount.ACT_365F,
            0,
            BusinessDay.UNADJUSTED,
            false,
            null);
    LocalDate start = TODAY.plusDays(20 * 365);
    Trade future =
        Leg.future("EURIBOR-3M").withIndex(index).from(start).to(start.plusDays(365)).asOf(TODAY);
    assertThat(slow * ClosedForm.value(model, future)).isCloseTo(0.06, within(1e-7));
    Validator.defaults().check(model, future, 0.06 / slow).assertPassed();
  }

  @Test
  void anOptionOnALookedBackRateHasNoClosedFormSoItsClaimAloneIsJudged() {
    Leg floating = Leg.floating("SOFR").withLookback(2).from(START).to(START.plusMonths(3));
    Trade floored = floating.withRate(new CouponRate(1, 0, -0.5, null)).asOf(TODAY);
    assertThatThrownBy(() -> ClosedForm.value(STEPPED, floored))
        .hasMessageContaining("no closed form");
    Validator.defaults()
        .check(STEPPED, floored, ClosedForm.value(STEPPED, floating.asOf(TODAY)))
        .assertPassed();
  }

  @Test
  void aDailyRateIsNotContinuousCompounding() {
    HullWhite wild = new HullWhite(CURVE, 0, 0.02);
    Trade cap =
        Leg.cap(0.03, "SOFR")
            .withDayCount(DayCount.ACT_360)
            .from(TODAY)
            .to(TODAY.plusDays(365))
            .asOf(TODAY);
    double continuous =
        ClosedForm.value(
            wild,
            Coupon.of(new Caplet(0.03), Index.overnight(0, 1).withYearFraction(365.0 / 360), 1));
    assertThat(Validator.defaults().check(wild, cap, continuous).verdict()).isEqualTo(Verdict.FAIL);
    Validator.defaults().check(wild, cap, ClosedForm.value(wild, cap)).assertPassed();
  }
}
