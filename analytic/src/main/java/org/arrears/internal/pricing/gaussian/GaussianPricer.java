package org.arrears.internal.pricing.gaussian;

import static java.lang.StrictMath.exp;

import java.util.Arrays;
import org.arrears.contract.Currency;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.Compatibility;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Fx;
import org.arrears.internal.flow.Growth;
import org.arrears.internal.flow.Memo;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.pricing.law.LognormalLaw;
import org.arrears.internal.pricing.law.RateLaw;
import org.arrears.internal.pricing.payoff.Affine;
import org.arrears.internal.pricing.payoff.Basket;
import org.arrears.internal.pricing.payoff.BrokenLine;
import org.arrears.internal.pricing.payoff.Numeraire;
import org.arrears.internal.pricing.payoff.Pricer;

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

  private record Paid(Rate rate, Numeraire numeraire) {}

  public GaussianPricer(GaussianFactors factors) {
    this.factors = factors;
  }

  GaussianFactors factors() {
    return factors;
  }

  @Override
  public double logDiscount(Currency currency, double maturity) {
    double log = factors.logDiscount(currency, maturity);
    if (Math.abs(log) > LARGEST_LOG && currency == Currency.DOMESTIC) {
      // Forward rates are differences of these, so they would come out wrong and look right.
      return Double.NaN;
    }
    return log;
  }

  @Override
  public boolean covers(CashFlow flow) {
    BrokenLine payoff = BrokenLine.of(flow).orElse(null);
    if (payoff == null || flow.rates().isEmpty()) {
      return payoff != null || Basket.of(flow).isPresent();
    }
    Rate rate = flow.rates().get(0);
    return Affine.of(rate.definition()).isPresent()
        || Compatibility.isSeenAtOnce(rate)
        || (payoff.isStraight() && DailyMean.covers(rate));
  }

  @Override
  public double expectation(CashFlow flow, Numeraire numeraire) {
    Basket basket = Basket.of(flow).orElse(null);
    return basket == null
        ? Pricer.super.expectation(flow, numeraire)
        : basket.payoff().expectation(law(basket.rate(), numeraire));
  }

  @Override
  public double forward(Rate rate) {
    return rate.definition() instanceof Fx fx
        ? factors.fxSpot() * exp(logDiscount(Currency.FOREIGN, fx.seen()) - logDomestic(fx.seen()))
        : Pricer.super.forward(rate);
  }

  @Override
  public RateLaw law(Rate rate, Numeraire numeraire) {
    if (rate.definition() instanceof Fx fx) {
      GaussianFactors.Exposure own = factors.exchangeRate();
      double drift =
          factors.covariance(
              own, factors.numeraireRatio(numeraire, fx.seen(), fx.seen()), 0, fx.seen());
      return new LognormalLaw(
          forward(rate) * exp(drift), 0, factors.covariance(own, own, 0, fx.seen()));
    }
    Affine simple = Affine.of(rate.definition()).orElse(null);
    if (simple != null) {
      Moments growth = moments(simple.growth(), numeraire);
      return new LognormalLaw(simple.at(growth.logMean()), -simple.offset(), growth.variance());
    }
    return Compatibility.isSeenAtOnce(rate)
        ? paidLaws.get(new Paid(rate, numeraire))
        : new DailyMean(this, rate, numeraire);
  }

  private RateLaw quadrature(Paid paid) {
    return new FactorQuadrature(this, paid.rate(), paid.numeraire()).law(Expression.of(1));
  }

  @Override
  public RateLaw naturalLaw(Rate rate) {
    return rate.annuity().size() == 1 || !Compatibility.isSeenAtOnce(rate)
        ? Pricer.super.naturalLaw(rate)
        : annuityLaws.get(rate);
  }

  /** One quadrature, weighted by the annuity, does for the whole mixture. */
  private RateLaw inAnnuityUnits(Rate rate) {
    double scale = discount(rate.end()) / rate.annuityValue(this::logDomestic);
    return new FactorQuadrature(this, rate, Numeraire.bond(rate.end()))
        .law(
            Expression.sum(
                rate.annuity().stream()
                    .map(
                        payment ->
                            Growth.bond(rate.seen(), payment.time(), rate.end())
                                .times(scale * payment.accrual()))
                    .toList()));
  }

  /** The log of a growth factor's mean, and the variance of its log. */
  record Moments(double logMean, double variance) {}

  Moments moments(Growth growth, Numeraire numeraire) {
    double logMean = growth.logForward(this::logDomestic);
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
    double before =
        factors.covariance(
            factors.bondRatio(span.start() - t, span.end() - t),
            factors.numeraireRatio(numeraire, span.end(), t),
            0,
            t);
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
