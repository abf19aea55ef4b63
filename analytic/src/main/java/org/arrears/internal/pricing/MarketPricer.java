package org.arrears.internal.pricing;

import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;

import java.util.List;
import java.util.Locale;
import org.arrears.contract.Currency;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.flow.Scaled;
import org.arrears.internal.pricing.law.LognormalLaw;
import org.arrears.internal.pricing.law.MixedLaw;
import org.arrears.internal.pricing.law.MomentLaw;
import org.arrears.internal.pricing.law.NoClosedForm;
import org.arrears.internal.pricing.law.NormalLaw;
import org.arrears.internal.pricing.law.NormalSabrLaw;
import org.arrears.internal.pricing.law.RateLaw;
import org.arrears.internal.pricing.law.WeightedLaw;
import org.arrears.internal.pricing.payoff.BrokenLine;
import org.arrears.internal.pricing.payoff.Numeraire;
import org.arrears.internal.pricing.payoff.Pricer;
import org.arrears.internal.pricing.payoff.Reciprocal;
import org.arrears.model.Curve;
import org.arrears.model.Dynamics;
import org.arrears.model.Lognormal;
import org.arrears.model.MarketModel;
import org.arrears.model.Smile;

/**
 * The market models. Where it is paid, a rate has its natural law under a linear weight. A foreign
 * payment first moves that law by its covariance with FX (Boenkost and Schmidt 2003).
 */
record MarketPricer(MarketModel model) implements Pricer {
  /** Below this, the volatility of the volatility is lost in rounding. */
  private static final double STILL = 1e-12;

  @Override
  public double logDiscount(Currency currency, double maturity) {
    Curve curve =
        currency == Currency.DOMESTIC
            ? model.curve()
            : model.foreign().map(Smile.Quanto::curve).orElse(null);
    return curve == null ? 0 : curve.logDiscount(maturity);
  }

  @Override
  public RateLaw law(Rate rate, Numeraire numeraire) {
    double drift =
        numeraire.currency() == Currency.DOMESTIC
            ? 0
            : model
                .foreign()
                .map(quanto -> quanto.correlation() * quanto.fxVolatility())
                .orElseThrow();
    MomentLaw natural = natural(rate, drift);
    double domestic = model.slope(rate, numeraire.maturity());
    double slope = domestic / (1 + domestic * (natural.mean() - forward(rate)));
    if (natural instanceof LognormalLaw black) {
      // As a mixture, no moment is taken that the payoff does not need, and so none overflows.
      double link =
          model instanceof Lognormal plain && plain.stubVolatility() != null
              ? plain.volatility() * plain.stubVolatility() * rate.varianceTime()
              : black.variance();
      return MixedLaw.reweighted(black, slope * (black.mean() + black.shift()), link);
    }
    return new WeightedLaw(natural, slope);
  }

  @Override
  public RateLaw naturalLaw(Rate rate) {
    return natural(rate, 0);
  }

  @Override
  public boolean covers(CashFlow flow) {
    return Scaled.of(flow).filter(scaled -> covers(scaled.rest())).isPresent()
        || (Reciprocal.of(flow).isPresent() && (flow.isCertain() || hasLaw(flow.rates().get(0))))
        || Margrabe.of(flow).isPresent()
        || BrokenLine.of(flow)
            .filter(
                payoff ->
                    flow.isCertain()
                        || hasLaw(flow.rates().get(0))
                        || (payoff.isStraight()
                            && model.slope(flow.rates().get(0), flow.payment()) == 0))
            .isPresent();
  }

  @Override
  public double expectation(CashFlow flow, Numeraire numeraire) {
    Scaled scaled = Scaled.of(flow).orElse(null);
    if (scaled != null) {
      // The cash annuity is the numeraire, as in the market's formula.
      return forward(scaled.scale()) * expectation(scaled.rest(), numeraire);
    }
    return Margrabe.of(flow)
        .map(option -> option.mean((Lognormal) model, this, flow.payment()))
        .orElseGet(() -> Pricer.super.expectation(flow, numeraire));
  }

  /**
   * The weight turns negative on one side of the forward: above it for a late payment, and below it
   * for an early one.
   */
  @Override
  public List<String> warnings(CashFlows cashFlows, double tolerance) {
    double mass = 0;
    double nearest = Double.POSITIVE_INFINITY;
    String where = "";
    for (CashFlow flow : cashFlows.flows()) {
      for (Rate rate : flow.rates()) {
        double slope =
            rate.known() || rate.kind() == Rate.Kind.CASH_ANNUITY || !hasLaw(rate)
                ? 0
                : model.slope(rate, flow.payment());
        if (slope != 0) {
          MomentLaw natural = natural(rate, 0);
          double turn = natural.mean() - 1 / slope;
          // The negative weights on a certain payment, and on the rate itself.
          double negative =
              (1 + Math.abs(turn)) * (slope < 0 ? natural.call(turn) : natural.put(turn))
                  + natural.squared(turn, slope < 0 ? 1 : -1);
          mass += negative == 0 ? 0 : Math.abs(flow.amount() * slope) * negative;
          if (negative != 0 && 1 / Math.abs(slope) < nearest) {
            nearest = 1 / Math.abs(slope);
            where =
                String.format(Locale.ROOT, "%s %.3g%%", slope < 0 ? "above" : "below", 100 * turn);
          }
        }
      }
    }
    return mass <= tolerance
        ? List.of()
        : List.of(
            "the linear rate model's weight goes negative here, for rates "
                + where
                + ", so the model's own value admits arbitrage; a short-rate model has no such"
                + " flaw");
  }

  private boolean hasLaw(Rate rate) {
    return !(natural(rate, 0) instanceof MeanOnly);
  }

  /** With a drift in the rate's Brownian motion. */
  private MomentLaw natural(Rate rate, double drift) {
    double forward = forward(rate);
    double t = rate.varianceTime();
    return model
        .dynamics(rate)
        .accept(
            new Dynamics.Visitor<MomentLaw>() {
              @Override
              public MomentLaw normal(Dynamics.Normal own) {
                return new NormalLaw(
                    forward + own.volatility() * drift * t, own.volatility() * sqrt(t));
              }

              @Override
              public MomentLaw black(Dynamics.Black own) {
                return new LognormalLaw(
                    forward + (forward + own.shift()) * expm1(own.volatility() * drift * t),
                    own.shift(),
                    pow(own.volatility(), 2) * t);
              }

              @Override
              public MomentLaw sabr(Dynamics.Sabr own) {
                boolean still = own.nu() * sqrt(t) < STILL;
                if (own.beta() == 0 || t == 0) {
                  return still
                      ? normal(new Dynamics.Normal(own.alpha()))
                      : new NormalSabrLaw(forward, own, t);
                }
                return own.beta() == 1 && still
                    ? black(new Dynamics.Black(own.alpha(), own.shift()))
                    : new MeanOnly(forward);
              }
            });
  }

  /** The law of SABR at a beta above 0. */
  private record MeanOnly(double mean) implements MomentLaw {
    @Override
    public double squared(double strike, int sign) {
      throw new NoClosedForm("sabr has a closed form only at a beta of 0");
    }

    @Override
    public double call(double strike) {
      return squared(strike, 1);
    }

    @Override
    public double put(double strike) {
      return squared(strike, -1);
    }

    @Override
    public double probabilityAbove(double strike) {
      return squared(strike, 1);
    }
  }
}
