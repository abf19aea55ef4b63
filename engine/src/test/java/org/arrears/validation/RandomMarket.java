package org.arrears.validation;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;

import java.util.List;
import java.util.SplittableRandom;
import org.arrears.contract.Coupon;
import org.arrears.contract.Index;
import org.arrears.contract.WrittenPayoff;
import org.arrears.model.Curve;
import org.arrears.model.G2;
import org.arrears.model.HullWhite;
import org.arrears.model.Lognormal;
import org.arrears.model.Model;
import org.arrears.model.TwoCurrency;
import org.arrears.validation.JointNormalLaw.Shock;

/**
 * A random model and dates, both as the product takes them and as a {@link JointNormalLaw}. One of
 * its parameters can be moved.
 */
final class RandomMarket {
  /** The name of each of three fixings, which a payoff reads only through their average. */
  static final String OBSERVED = "observed";

  private static final double TENOR = 0.5;

  private enum Kind {
    HULL_WHITE,
    TWO_FACTORS,
    TWO_CURRENCIES,
    LOGNORMAL
  }

  private enum Parameter {
    RATE,
    VOLATILITY,
    CORRELATION,
    FX_SPOT,
    FX_VOLATILITY
  }

  /** What a payoff reads. */
  final List<String> names;

  private final Kind kind;
  private final Parameter moved;
  private final double[] numbers;
  private final double reversion;
  private final double fixing;
  private final double secondFixing;
  private final double payment;

  RandomMarket(SplittableRandom random) {
    kind = Kind.values()[random.nextInt(Kind.values().length)];
    boolean market = kind == Kind.LOGNORMAL;
    boolean foreign = kind == Kind.TWO_CURRENCIES;
    List<List<String>> choices =
        foreign
            ? List.of(
                List.of("fx"),
                List.of("rate", "fx"),
                List.of("fx", "rate"),
                List.of("rate_2", "fx"),
                List.of("fx", "rate", "rate_2"))
            : List.of(
                List.of("rate"),
                List.of("rate"),
                List.of("rate", "rate_2"),
                List.of("rate", "rate_2"),
                List.of("rate_2", "rate"),
                market ? List.of("rate", "rate_2") : List.of(OBSERVED, OBSERVED, OBSERVED));
    names = choices.get(random.nextInt(choices.size()));
    moved = Parameter.values()[random.nextInt(foreign ? 5 : kind == Kind.HULL_WHITE ? 2 : 3)];
    numbers =
        new double[] {
          random.nextDouble(0.01, 0.05),
          market ? random.nextDouble(0.1, 0.35) : random.nextDouble(0.004, 0.012),
          market ? random.nextDouble(-0.3, 0.95) : random.nextDouble(-0.7, 0.7),
          random.nextDouble(0.8, 1.5),
          random.nextDouble(0.06, 0.15)
        };
    reversion = random.nextDouble(0.01, 0.2);
    fixing = random.nextDouble(0.5, names.contains(OBSERVED) ? 2 : 6);
    secondFixing = market ? fixing : fixing + random.nextDouble(0.5, 2);
    payment = secondFixing + (market || random.nextBoolean() ? TENOR : 0);
  }

  private double get(Parameter parameter, double bump) {
    return numbers[parameter.ordinal()] + (parameter == moved ? bump : 0);
  }

  Model model(double bump) {
    Curve curve = Curve.flat(get(Parameter.RATE, bump));
    double volatility = get(Parameter.VOLATILITY, bump);
    double correlation = get(Parameter.CORRELATION, bump);
    return switch (kind) {
      case HULL_WHITE -> new HullWhite(curve, reversion, volatility);
      case TWO_FACTORS -> new G2(curve, reversion, volatility, 0.6, 0.008, correlation);
      case LOGNORMAL ->
          new Lognormal(curve, volatility, null, new Lognormal.SecondRate(0.22, correlation));
      case TWO_CURRENCIES ->
          new TwoCurrency(
              new HullWhite(curve, reversion, volatility),
              new HullWhite(Curve.flat(0.02), 0.05, 0.007),
              get(Parameter.FX_SPOT, bump),
              get(Parameter.FX_VOLATILITY, bump),
              0.3,
              correlation,
              0);
    };
  }

  Coupon paying(String text) {
    WrittenPayoff payoff = WrittenPayoff.of(text);
    return Coupon.of(
        names.contains(OBSERVED)
            ? payoff.withObservations(names.size())
            : payoff.withSecond(Index.term(secondFixing, secondFixing + TENOR)),
        Index.term(fixing, fixing + TENOR),
        payment);
  }

  /** What a payoff of 1 is worth. */
  double annuity(double bump) {
    return TENOR * exp(-get(Parameter.RATE, bump) * payment);
  }

  JointNormalLaw law(double bump) {
    double rho = get(Parameter.CORRELATION, bump);
    double[][] correlations =
        kind == Kind.TWO_CURRENCIES
            ? new double[][] {{1, 0.3, rho}, {0.3, 1, 0}, {rho, 0, 1}}
            : new double[][] {{1, rho}, {rho, 1}};
    JointNormalLaw law =
        new JointNormalLaw(
            correlations, end -> new Shock(end, time -> bond(end - time, bump)), payment);
    double rate = get(Parameter.RATE, bump);
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      double start =
          name.equals("rate_2")
              ? secondFixing
              : fixing + (name.equals(OBSERVED) ? TENOR * i / names.size() : 0);
      if (name.equals("fx")) {
        double forward = get(Parameter.FX_SPOT, bump) * exp((rate - 0.02) * start);
        law.add(new Shock(start, time -> exchange(start - time, bump)), start, forward, 0);
      } else if (kind == Kind.LOGNORMAL) {
        double[] own =
            name.equals("rate")
                ? new double[] {get(Parameter.VOLATILITY, bump), 0}
                : new double[] {0, 0.22};
        law.add(new Shock(start, time -> own), payment, expm1(rate * TENOR) / TENOR, 0);
      } else {
        Shock growth = new Shock(start, time -> growth(start - time, bump));
        law.add(growth, start + TENOR, exp(rate * TENOR) / TENOR, 1 / TENOR);
      }
    }
    return law;
  }

  /** The loadings of the integral of the short rate, with some time left to run. */
  private double[] bond(double left, double bump) {
    return new double[] {
      kind == Kind.LOGNORMAL ? 0 : get(Parameter.VOLATILITY, bump) * duration(reversion, left),
      kind == Kind.TWO_FACTORS ? 0.008 * duration(0.6, left) : 0
    };
  }

  private double[] growth(double left, double bump) {
    double[] far = bond(left + TENOR, bump);
    double[] near = bond(left, bump);
    return new double[] {far[0] - near[0], far[1] - near[1]};
  }

  private double[] exchange(double left, double bump) {
    return new double[] {
      bond(left, bump)[0], -0.007 * duration(0.05, left), get(Parameter.FX_VOLATILITY, bump)
    };
  }

  private static double duration(double speed, double left) {
    return -expm1(-speed * left) / speed;
  }
}
