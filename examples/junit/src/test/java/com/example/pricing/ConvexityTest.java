package com.example.pricing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.finmath.functions.AnalyticFormulas;
import org.arrears.contract.AdjustedRate;
import org.arrears.contract.Caplet;
import org.arrears.contract.Coupon;
import org.arrears.contract.CustomPayoff;
import org.arrears.contract.Index;
import org.arrears.model.Curve;
import org.arrears.model.Lognormal;
import org.arrears.validation.Case;
import org.arrears.validation.Validator;
import org.arrears.validation.Verdict;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Checks finmath-lib's Hunt-Kennedy convexity formulas on a six-month rate paid in arrears. */
class ConvexityTest {
  private static final double ZERO_RATE = 0.04;
  private static final double TENOR = 0.5;
  private static final double FORWARD = Math.expm1(ZERO_RATE * TENOR) / TENOR;
  private static final Lognormal MODEL = new Lognormal(Curve.flat(ZERO_RATE), 0.2);

  @Test
  void theCapletIsRight() {
    Validator.defaults()
        .check(MODEL, Caplet.inArrears(5, 5.5, 0.04), caplet(5, 0.04))
        .assertPassed();
  }

  /** One run for the whole grid, so that the 99% confidence holds for all of it together. */
  @TestFactory
  Stream<DynamicTest> theAdjustedRateIsRight() {
    List<Case> grid = new ArrayList<>();
    for (double fixing : new double[] {1, 5, 10}) {
      for (double volatility : new double[] {0.1, 0.2, 0.3}) {
        double rate =
            AnalyticFormulas.huntKennedyCMSAdjustedRate(
                FORWARD, volatility, annuity(fixing), fixing, TENOR, discount(fixing));
        grid.add(
            Case.of(
                    "fixing " + fixing + ", volatility " + volatility,
                    new Lognormal(Curve.flat(ZERO_RATE), volatility),
                    AdjustedRate.inArrears(fixing, fixing + TENOR))
                .withClaim(rate));
      }
    }
    return Validator.defaults().validate(grid).stream()
        .map(result -> dynamicTest(result.subject().id(), result.check("claimed")::assertPassed));
  }

  @Test
  void aPayoffOfOurOwnIsRight() {
    var spread = new CustomPayoff(rate -> Math.min(Math.max(rate - 0.03, 0), 0.02));
    Validator.defaults()
        .check(MODEL, Coupon.of(spread, Index.term(5, 5.5), 5), caplet(5, 0.03) - caplet(5, 0.05))
        .assertPassed();
  }

  @Test
  void thePlainForwardIsWrong() {
    assertEquals(
        Verdict.FAIL,
        Validator.defaults().check(MODEL, AdjustedRate.inArrears(5, 5.5), FORWARD).verdict());
  }

  private static double caplet(double fixing, double strike) {
    return TENOR
        * AnalyticFormulas.huntKennedyCMSOptionValue(
            FORWARD, MODEL.volatility(), annuity(fixing), fixing, TENOR, discount(fixing), strike);
  }

  private static double annuity(double fixing) {
    return TENOR * discount(fixing + TENOR);
  }

  private static double discount(double time) {
    return Math.exp(-ZERO_RATE * time);
  }
}
