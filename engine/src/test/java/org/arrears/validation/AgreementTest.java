package org.arrears.validation;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.arrears.contract.AdjustedRate;
import org.arrears.contract.Bond;
import org.arrears.contract.Caplet;
import org.arrears.contract.Contract;
import org.arrears.contract.Coupon;
import org.arrears.contract.Currency;
import org.arrears.contract.Digital;
import org.arrears.contract.Exchange;
import org.arrears.contract.Floorlet;
import org.arrears.contract.Fra;
import org.arrears.contract.Index;
import org.arrears.contract.Payoff;
import org.arrears.contract.Struck;
import org.arrears.model.Cir;
import org.arrears.model.Curve;
import org.arrears.model.G2;
import org.arrears.model.GaussianRate;
import org.arrears.model.HullWhite;
import org.arrears.model.Lognormal;
import org.arrears.model.Measure;
import org.arrears.model.Model;
import org.arrears.model.OneFactorRate;
import org.arrears.model.TwoCurrency;
import org.arrears.model.Vasicek;
import org.arrears.pricing.ClosedForm;
import org.arrears.simulation.Estimate;
import org.arrears.simulation.Sampler;

/** Closed forms against the simulation, over random models, contracts, measures and samplers. */
class AgreementTest {
  private static final int TRIES = 600;

  private static double pick(SplittableRandom random, double low, double high, double... edges) {
    return edges.length > 0 && random.nextInt(4) == 0
        ? edges[random.nextInt(edges.length)]
        : random.nextDouble(low, high);
  }

  private static Curve curve(SplittableRandom random) {
    double near = random.nextDouble(0.01, 0.06);
    return new Curve(
        List.of(
            new Curve.Pillar(2, exp(-2 * near)),
            new Curve.Pillar(7, exp(-2 * near - 5 * random.nextDouble(0.01, 0.06)))));
  }

  private static OneFactorRate rate(SplittableRandom random) {
    double speed = pick(random, 0, 1, 0, 1e-9, -0.03, 40);
    double volatility = pick(random, 0, 0.02, 0);
    return random.nextBoolean()
        ? new HullWhite(curve(random), speed, volatility)
        : Vasicek.withLongRunMean(pick(random, -0.01, 0.06), speed, 0.04, volatility);
  }

  private static Model model(SplittableRandom random) {
    double rho = pick(random, -1, 1, 1, -1, 0);
    double fx = pick(random, -1, 1, 1, 0);
    return switch (random.nextInt(6)) {
      case 0 -> rate(random);
      case 1 ->
          new G2(
              curve(random),
              pick(random, 0, 1, 0.1),
              pick(random, 0, 0.015, 0),
              pick(random, 0, 0.1, 0.1, 0),
              pick(random, 0, 0.01, 0),
              rho);
      case 2 ->
          new Cir(
              pick(random, 0, 0.08, 0),
              pick(random, 0, 1, 0, -0.03, 40),
              pick(random, 0, 0.03, 0),
              pick(random, 0, 0.3, 0, 1e-10, 1e-3, 0.01));
      case 3 ->
          new Lognormal(
              curve(random),
              pick(random, 0, 0.35, 0),
              null,
              new Lognormal.SecondRate(pick(random, 0, 0.3, 0), rho));
      default ->
          new TwoCurrency(
              rate(random),
              rate(random),
              1.2,
              pick(random, 0, 0.2, 0),
              rho,
              fx,
              rho * fx + pick(random, -1, 1, 1) * sqrt((1 - rho * rho) * (1 - fx * fx)) * 0.999);
    };
  }

  private static Contract contract(SplittableRandom random, Model model) {
    Currency currency =
        model instanceof TwoCurrency && random.nextInt(4) > 0
            ? Currency.FOREIGN
            : Currency.DOMESTIC;
    double fixing = pick(random, 0, 12, 0, -0.1);
    double strike = random.nextDouble(-0.01, 0.08);
    int type = random.nextInt(model instanceof Cir ? 1 : model instanceof Lognormal ? 2 : 3);
    Index index =
        type == 0
            ? Index.term(fixing, fixing + 0.5)
            : type == 1 ? Index.swap(fixing, fixing + 4, 2) : Index.overnight(fixing, fixing + 0.5);
    double payment =
        type == 2
            ? index.end() + pick(random, 0, 1, 0)
            : fixing < 0 ? 0.3 : Math.max(0, fixing + pick(random, -1, 2, 0, 0.5));
    if (random.nextInt(10) == 0) {
      return new Bond(payment, -3, currency);
    }
    Payoff payoff =
        model instanceof Lognormal && fixing >= 0 && random.nextInt(4) == 0
            ? new Exchange(Index.swap(3, 8, 1))
            : List.of(
                    new AdjustedRate(),
                    new Fra(strike),
                    new Caplet(strike),
                    new Floorlet(strike),
                    new Digital(strike))
                .get(random.nextInt(5));
    int periods = payoff instanceof Struck && random.nextInt(3) == 0 ? 3 : 1;
    return new Coupon(
        payoff,
        index.withYearFraction(index.yearFraction() * 365 / 360),
        payment,
        0.5,
        periods,
        random.nextBoolean() ? 1 : -1e6,
        currency,
        fixing < 0 ? 0.031 : null);
  }

  @Property(seed = "1", tries = TRIES, shrinking = net.jqwik.api.ShrinkingMode.OFF)
  void theIntervalHoldsTheClosedForm(@ForAll long seed, @ForAll Sampler sampler) {
    SplittableRandom random = new SplittableRandom(seed);
    Model model = model(random);
    Contract contract = contract(random, model);
    Case subject = Case.of("case", model, contract);
    if (model instanceof GaussianRate || model instanceof TwoCurrency) {
      Measure measure =
          List.of(Measure.PAYMENT, Measure.RISK_NEUTRAL, Measure.forward(random.nextDouble(15)))
              .get(random.nextInt(3));
      subject =
          subject.withMeasure(
              model instanceof TwoCurrency && random.nextBoolean()
                  ? measure.inForeignCurrency()
                  : measure);
    }
    Estimate estimate =
        Validator.defaults()
            .withSeed(seed)
            .withSampler(sampler)
            .withPaths(1 << 17)
            .withRunSize(TRIES)
            .validate(subject)
            .estimate();
    assertThat(ClosedForm.value(model, contract))
        .as("%s", subject)
        .isBetween(estimate.low(), estimate.high());
    // An interval that is wide enough holds anything.
    double size = 1e4 * contract.basisPoint() + Math.abs(estimate.value());
    assertThat(estimate.halfWidth() / size)
        .as("%s", subject)
        .isLessThan(sampler == Sampler.LATTICE ? 1e-5 : sampler == Sampler.SOBOL ? 2e-3 : 2e-2);
  }
}
