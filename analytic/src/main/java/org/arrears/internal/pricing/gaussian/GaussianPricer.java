package org.arrears.internal.pricing.gaussian;

import static java.lang.StrictMath.exp;

import java.util.Arrays;
import org.arrears.contract.Currency;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.Compatibility;
import org.arrears.internal.flow.EarlyExercise;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Fx;
import org.arrears.internal.flow.Growth;
import org.arrears.internal.flow.Memo;
import org.arrears.internal.flow.Nights;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.flow.Scaled;
import org.arrears.internal.pricing.law.LognormalLaw;
import org.arrears.internal.pricing.law.RateLaw;
import org.arrears.internal.pricing.payoff.Affine;
import org.arrears.internal.pricing.payoff.Basket;
import org.arrears.internal.pricing.payoff.BrokenLine;
import org.arrears.internal.pricing.payoff.Numeraire;
import org.arrears.internal.pricing.payoff.Pricer;
import org.arrears.internal.pricing.payoff.Reciprocal;
import org.arrears.model.GaussianRate;
import org.arrears.model.TwoCurrency;
import org.jspecify.annotations.Nullable;

/**
 * All Gaussian models. The growth over a span is a lognormal martingale in units of the bond at its
 * end. Moving to another numeraire multiplies its mean by the exponential of its covariance with
 * the ratio of the two.
 */
public final class GaussianPricer implements Pricer {
  /** The log of a bond beyond which its rounding is more than 1e-10. */
  private static final double LARGEST_LOG = 1e6;

  /** Laws by quadrature are dear, and options of any strike on one rate share theirs. */
  private static final int MOST_LAWS = 128;

  private final GaussianFactors factors;
  private final Memo<Paid, RateLaw> paidLaws = new Memo<>(MOST_LAWS, this::quadrature);
  private final Memo<Rate, RateLaw> annuityLaws = new Memo<>(MOST_LAWS, this::inAnnuityUnits);

  private final Memo<Nights, Nights.Sums<NightMoments>> nightSums = new Memo<>(4, this::sums);

  private record Paid(Rate rate, Numeraire numeraire) {}

  /** The pricer of rates in the other currency, if there is one. */
  private @Nullable GaussianPricer abroad;

  private GaussianPricer(GaussianFactors factors) {
    this.factors = factors;
  }

  /** The pricer of one currency. */
  public static Pricer of(GaussianRate model) {
    return new GaussianPricer(GaussianFactors.of(model));
  }

  /**
   * The pricer of two. A foreign rate is valued as a domestic one of the model seen from abroad.
   */
  public static Pricer of(TwoCurrency model) {
    GaussianPricer pricer = new GaussianPricer(GaussianFactors.of(model, Currency.DOMESTIC));
    pricer.abroad = new GaussianPricer(GaussianFactors.of(model, Currency.FOREIGN));
    return pricer;
  }

  private GaussianPricer of(Rate rate) {
    return abroad != null && rate.currency() != home() ? abroad : this;
  }

  @Override
  public Currency home() {
    return factors.home();
  }

  @Override
  public double fxSpot() {
    return factors.fxSpot();
  }

  GaussianFactors factors() {
    return factors;
  }

  @Override
  public double logDiscount(Currency currency, double maturity) {
    double log = factors.logDiscount(currency, maturity);
    if (Math.abs(log) > LARGEST_LOG && currency == home()) {
      // Forward rates are differences of these, so they would come out wrong and look right.
      return Double.NaN;
    }
    return log;
  }

  @Override
  public boolean covers(CashFlows cashFlows) {
    EarlyExercise right = cashFlows.exercise();
    return right == null
        ? Pricer.super.covers(cashFlows)
        : abroad == null && covers(cashFlows.with(right.kept())) && BackwardInduction.covers(right);
  }

  @Override
  public double value(CashFlows cashFlows) {
    EarlyExercise right = cashFlows.exercise();
    return right == null || !covers(cashFlows)
        ? Pricer.super.value(cashFlows)
        : value(cashFlows.with(right.kept()))
            + right.holder() * new BackwardInduction(this, right).value();
  }

  @Override
  public boolean covers(CashFlow flow) {
    Scaled scaled = Scaled.of(flow).orElse(null);
    if (scaled != null) {
      return covers(scaled.rest())
          && (scaled.scale().kind() == Rate.Kind.FX || Compatibility.isSeenAtOnce(scaled.scale()));
    }
    BrokenLine payoff = BrokenLine.of(flow).orElse(null);
    if ((payoff == null && Reciprocal.of(flow).isEmpty()) || flow.rates().isEmpty()) {
      return payoff != null || Basket.of(flow).isPresent();
    }
    Rate rate = flow.rates().get(0);
    return Affine.of(rate.definition()).isPresent()
        || (Compatibility.isSeenAtOnce(rate) && !DailyMean.bends(rate))
        || (payoff != null && payoff.isStraight() && DailyMean.covers(rate, factors));
  }

  @Override
  public double expectation(CashFlow flow, Numeraire numeraire) {
    Scaled scaled = Scaled.of(flow).orElse(null);
    if (scaled != null && scaled.scale().definition() instanceof Fx fx) {
      return law(scaled.scale(), numeraire).mean()
          * expectation(scaled.rest(), numeraire.times(fx));
    }
    if (scaled != null && Compatibility.isSeenAtOnce(scaled.scale())) {
      return expectation(
          scaled.rest(),
          rate -> new FactorQuadrature(of(rate), rate, numeraire).law(scaled.scale()));
    }
    Basket basket = Basket.of(flow).orElse(null);
    return basket == null
        ? Pricer.super.expectation(flow, numeraire)
        : basket.payoff().expectation(law(basket.rate(), numeraire));
  }

  @Override
  public double forward(Rate rate) {
    return of(rate).ownForward(rate);
  }

  private double ownForward(Rate rate) {
    Currency other = home() == Currency.DOMESTIC ? Currency.FOREIGN : Currency.DOMESTIC;
    return rate.definition() instanceof Fx fx
        ? factors.fxSpot() * exp(logDiscount(other, fx.delivery()) - logDomestic(fx.delivery()))
        : Pricer.super.forward(rate);
  }

  @Override
  public RateLaw law(Rate rate, Numeraire numeraire) {
    return of(rate).ownLaw(rate, numeraire);
  }

  private RateLaw ownLaw(Rate rate, Numeraire numeraire) {
    if (rate.definition() instanceof Fx fx) {
      GaussianFactors.Exposure own = factors.exchangeRate(fx);
      double drift =
          factors.covariance(
              own, factors.numeraireRatio(numeraire, fx.delivery(), fx.seen()), 0, fx.seen());
      return new LognormalLaw(
          forward(rate) * exp(drift), 0, factors.covariance(own, own, 0, fx.seen()));
    }
    Affine simple = Affine.of(rate.definition()).orElse(null);
    if (simple != null) {
      Moments growth = moments(simple.growth(), numeraire);
      return new LognormalLaw(simple.at(growth.logMean()), -simple.offset(), growth.variance());
    }
    return Compatibility.isSeenAtOnce(rate) && !DailyMean.bends(rate)
        ? paidLaws.get(new Paid(rate, numeraire))
        : new DailyMean(this, rate, numeraire);
  }

  private Nights.Sums<NightMoments> sums(Nights nights) {
    return new Nights.Sums<>(nights, night -> new NightMoments(factors, night), NightMoments::new);
  }

  private RateLaw quadrature(Paid paid) {
    return new FactorQuadrature(this, paid.rate(), paid.numeraire()).law(Expression.of(1));
  }

  @Override
  public RateLaw naturalLaw(Rate rate) {
    return of(rate).ownNaturalLaw(rate);
  }

  private RateLaw ownNaturalLaw(Rate rate) {
    return rate.annuity().size() == 1 || !Compatibility.isSeenAtOnce(rate)
        ? Pricer.super.naturalLaw(rate)
        : annuityLaws.get(rate);
  }

  /** One quadrature, weighted by the annuity, does for the whole mixture. */
  private RateLaw inAnnuityUnits(Rate rate) {
    double scale = discount(rate.end()) / rate.annuityValue(this::logDomestic);
    return new FactorQuadrature(this, rate, Numeraire.bond(home(), rate.end()))
        .law(
            Expression.sum(
                rate.annuity().stream()
                    .map(
                        payment ->
                            Growth.bond(rate.seen(), payment.time(), rate.end(), home())
                                .times(scale * payment.accrual()))
                    .toList()));
  }

  /** The log of a growth factor's mean, and the variance of its log. */
  record Moments(double logMean, double variance) {}

  Moments moments(Growth growth, Numeraire numeraire) {
    double logMean = growth.logForward(this::logDomestic);
    if (growth.spans() instanceof Nights.Run run
        && numeraire.currency() == home()
        && !numeraire.bank()
        && numeraire.weight() == null
        && numeraire.maturity() >= run.to()) {
      NightMoments nights = nightSums.get(run.nights()).over(run);
      return new Moments(
          logMean + nights.drift(factors, numeraire.maturity() - run.to()),
          nights.own + nights.shared);
    }
    double variance = 0;
    for (Growth.Span span : growth.spans()) {
      double t = Math.min(span.seen(), span.start());
      GaussianFactors.Exposure own = factors.bondRatio(span.start() - t, span.end() - t);
      variance += factors.covariance(own, own, 0, t);
      logMean += drift(span, numeraire);
      if (span.seen() > t) {
        variance += factors.covariance(factors.compounding(), factors.compounding(), t, span.end());
      }
    }
    if (growth.spans().size() > 1) {
      double[] ones = new double[growth.spans().size()];
      Arrays.fill(ones, 1);
      double shared =
          Arrays.stream(new SpanCovariance(factors, growth.spans()).withOthers(ones)).sum();
      return new Moments(logMean + shared / 2, variance + shared);
    }
    return new Moments(logMean, variance);
  }

  /** The log of a span's mean growth in the numeraire's units, over its forward growth. */
  double drift(Growth.Span span, Numeraire numeraire) {
    double t = Math.min(span.seen(), span.start());
    GaussianFactors.Exposure own = factors.bondRatio(span.start() - t, span.end() - t);
    Fx weight = numeraire.weight();
    double before =
        factors.covariance(own, factors.numeraireRatio(numeraire, span.end(), t), 0, t)
            + (weight == null
                ? 0
                : factors.covariance(own, t, factors.exchangeRate(weight), weight.seen()));
    // The shocks inside a span that compounds are independent of those before it.
    return span.seen() == t
        ? before
        : before
            + factors.covariance(
                factors.compounding(),
                factors.numeraireRatio(numeraire, span.end(), span.end()),
                t,
                span.end());
  }
}
