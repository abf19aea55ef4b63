package org.arrears.internal.selftest;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.arrears.contract.AdjustedRate;
import org.arrears.contract.Bond;
import org.arrears.contract.Caplet;
import org.arrears.contract.Coupon;
import org.arrears.contract.CouponRate;
import org.arrears.contract.Digital;
import org.arrears.contract.Index;
import org.arrears.contract.WrittenPayoff;
import org.arrears.formula.Catalogue;
import org.arrears.internal.estimation.Budget;
import org.arrears.internal.estimation.Simulation;
import org.arrears.internal.estimation.Workers;
import org.arrears.internal.estimation.stopping.Simulations;
import org.arrears.internal.estimation.stopping.StoppingRule;
import org.arrears.internal.plan.Plan;
import org.arrears.model.Cir;
import org.arrears.model.Curve;
import org.arrears.model.Dynamics;
import org.arrears.model.G2;
import org.arrears.model.HullWhite;
import org.arrears.model.Lognormal;
import org.arrears.model.Smile;
import org.arrears.model.TwoCurrency;
import org.arrears.model.Vasicek;
import org.arrears.simulation.Estimate;
import org.arrears.simulation.Sampler;
import org.arrears.validation.Case;
import org.arrears.validation.Claim;
import org.arrears.validation.Sensitivity;
import org.arrears.validation.Validator;

/** How often the interval misses the true value, over many seeds, under the real stopping rule. */
public final class Coverage {
  /** The most paths in a starved run. */
  public static final long STARVED = 256;

  /** The same for the lattice. */
  public static final long STARVED_LATTICE = 4096;

  /** The most paths in an ample run. */
  public static final long AMPLE = 1 << 17;

  /** The same for the lattice, which needs this many in three dimensions. */
  public static final long AMPLE_LATTICE = 1 << 19;

  /**
   * How unlikely a count of misses must be, at the stated rate, to show that the rate is higher.
   */
  private static final double SIGNIFICANCE = 1e-4;

  private static final Vasicek CALM = Vasicek.withLongRunMean(0.03, 0.05, 0.04, 0.01);
  private static final List<Case> CASES =
      List.of(
          Case.of("in-arrears rate", CALM, AdjustedRate.inArrears(5, 5.5)),
          Case.of("at-the-money caplet", CALM, Caplet.inArrears(5, 5.5, 0.0315)),
          Case.of("far out-of-the-money caplet", CALM, Caplet.inArrears(5, 5.5, 0.1)),
          Case.of("digital", CALM, Digital.inArrears(5, 5.5, 0.035)),
          Case.of("far digital", CALM, Digital.inArrears(5, 5.5, 0.12)),
          Case.of(
              "digital on a collared rate",
              CALM,
              Digital.inArrears(5, 5.5, 0.035)
                  .asStrip()
                  .withRate(new CouponRate(1, 0, 0.01, 0.06))),
          Case.of(
              "two-factor CMS digital",
              new G2(Curve.flat(0.03), 0.5, 0.012, 0.04, 0.009, -0.7),
              Coupon.of(new Digital(0.035), Index.swap(5, 7, 1), 5)),
          Case.of(
              "30-year quanto",
              new TwoCurrency(
                  CALM, new Vasicek(0.01, 0.2, 0.004, 0.015), 1.3, 0.15, 0.6, 0.4, -0.2),
              Caplet.inArrears(30, 30.5, 0.035).asQuanto()),
          Case.of("cap of 8 periods", CALM, Caplet.inArrears(1, 2, 0.035).withPeriods(8)),
          Case.of(
              "CIR without Feller",
              Cir.withLongRunMean(0.03, 0.1, 0.1, 0.5),
              Caplet.inArrears(5, 5.5, 0.05)),
          Case.of(
              "heavy-tailed lognormal",
              new Lognormal(Curve.flat(0.04), 0.5),
              AdjustedRate.inArrears(10, 10.5)),
          Case.of(
              "70-year bond, reversion -5%",
              new HullWhite(Curve.flat(0.03), -0.05, 0.01), Bond.maturingAt(70)),
          Case.of(
              "lognormal at 500%",
              new Lognormal(Curve.flat(0.03), 5), AdjustedRate.paidAt(20, 20.5, 20.5)),
          Case.of(
              "dated collar in arrears",
              DatedCases.MODEL,
              DatedCases.COLLAR.asOf(DatedCases.TODAY)),
          Case.of(
              "dated SONIA with a lookback",
              DatedCases.MODEL,
              DatedCases.DAILY.asOf(DatedCases.TODAY)),
          Case.of("narrow range", CALM, written("if(abs(rate - 3.5%) < 0.1bp, 1, 0)")),
          Case.of(
              "ladder of five kinks",
              CALM,
              written("abs(abs(rate - 3%) - 1%) + (rate > 7%) - (rate < -2%)")),
          Case.of("digital's vega", CALM, Digital.inArrears(5, 5.5, 0.035))
              .withSensitivity(
                  Sensitivity.to(
                      "volatility",
                      move -> Vasicek.withLongRunMean(0.03, 0.05, 0.04, 0.01 + move))),
          Case.of(
              "SABR at beta 0",
              Smile.of(Curve.flat(0.03), new Dynamics.Sabr(0.0086, 0, 0.1983, 0.2892, 0)),
              Coupon.of(new Caplet(0.03), Index.term(5, 5.5), 5.5)),
          // These two have no closed form. Their values are from smile.csv and payoffs.csv in
          // reference/, with errors far below these intervals.
          Case.of(
                  "SABR in time steps",
                  Smile.of(Curve.flat(0.04), new Dynamics.Sabr(0.0387, 0.5, -0.2581, 0.324, 0)),
                  Caplet.inArrears(5, 5.5, 0.04))
              .withClaim(0.002998885),
          Case.of(
                  "ratchet",
                  new HullWhite(Curve.flat(0.0321), 0.0393, 0.009),
                  Coupon.of(
                          WrittenPayoff.of("max(rate, previous)").withInitial(0.03),
                          Index.term(0.5, 1),
                          0.5)
                      .withPeriods(10))
              .withClaim(0.182368517));

  private Coverage() {}

  private static Coupon written(String payoff) {
    return Coupon.of(WrittenPayoff.of(payoff), Index.term(5, 5.5), 5);
  }

  /** The misses of one case and sampler at each budget. */
  public record Misses(String id, Sampler sampler, int seeds, int starved, int ample) {
    /** Whether neither count is significantly above what the stated confidence allows. */
    public boolean acceptable() {
      BinomialDistribution stated =
          new BinomialDistribution(null, seeds, 1 - Validator.DEFAULT_CONFIDENCE);
      return 1 - stated.cumulativeProbability(Math.max(starved, ample) - 1) > SIGNIFICANCE;
    }
  }

  /** Measures every case with every sampler, on the seeds from 1 up. */
  public static void measure(int seeds, Consumer<Misses> report) {
    try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
      for (Case subject : Stream.concat(CASES.stream(), HiddenRegions.CASES.stream()).toList()) {
        Plan plan = subject.plan();
        for (Sampler sampler : Sampler.values()) {
          report.accept(measure(subject, plan, sampler, seeds, workers));
        }
      }
    }
  }

  private static Misses measure(
      Case subject, Plan plan, Sampler sampler, int seeds, Workers workers) {
    // A lattice needs a few thousand paths to be used at all.
    Budget few = new Budget(sampler, sampler == Sampler.LATTICE ? STARVED_LATTICE : STARVED, false);
    Budget many = new Budget(sampler, sampler == Sampler.LATTICE ? AMPLE_LATTICE : AMPLE, false);
    Simulation first = Simulations.of(plan, many, 0, subject.id());
    Simulation starvedFirst = Simulations.of(plan, few, 0, subject.id());
    Claim known = subject.claim();
    double truth = known == null ? subject.valueOf(Catalogue.EXACT) : known.value();
    StoppingRule starved = new StoppingRule(few, Validator.DEFAULT_CONFIDENCE, 1);
    StoppingRule ample = new StoppingRule(many, Validator.DEFAULT_CONFIDENCE, 1);
    // A target that the first look meets about half the time tempts the rule to stop on a lucky
    // variance.
    double target = ample.estimate(first, Double.MAX_VALUE, workers).looks().get(0).halfWidth();
    AtomicInteger starvedMisses = new AtomicInteger();
    AtomicInteger ampleMisses = new AtomicInteger();
    workers.forEach(
        seeds,
        index -> {
          Simulation experiment = first.reseeded(index + 1L, subject.id());
          starvedMisses.addAndGet(
              misses(
                  starved.estimate(
                      starvedFirst.reseeded(index + 1L, subject.id()), target, workers),
                  truth));
          ampleMisses.addAndGet(misses(ample.estimate(experiment, target, workers), truth));
        });
    return new Misses(subject.id(), sampler, seeds, starvedMisses.get(), ampleMisses.get());
  }

  private static int misses(Estimate estimate, double truth) {
    return Math.abs(estimate.value() - truth) > estimate.halfWidth() ? 1 : 0;
  }
}
