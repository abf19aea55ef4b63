package org.arrears.internal.calibration;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.sqrt;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.arrears.contract.DayCount;
import org.arrears.contract.Leg;
import org.arrears.contract.Trade;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.pricing.gaussian.GaussianPricer;
import org.arrears.internal.pricing.law.LognormalLaw;
import org.arrears.internal.pricing.law.NormalLaw;
import org.arrears.internal.pricing.law.RateLaw;
import org.arrears.internal.pricing.payoff.Numeraire;
import org.arrears.internal.pricing.payoff.Pricer;
import org.arrears.internal.schedule.Product;
import org.arrears.internal.schedule.Terms;
import org.arrears.model.Curve;
import org.arrears.model.Dynamics;
import org.arrears.model.GaussianRate;
import org.arrears.model.InvalidInputException;
import org.arrears.term.AmountTerms;
import org.arrears.term.ScheduleTerms;

/** A European swaption or a caplet, with the price that its quoted volatility gives it. */
public final class QuotedOption {
  /** A price from further out than this many standard deviations has too few digits to fit to. */
  private static final double FURTHEST = 5;

  /**
   * The option is the payer's, unless that is this many deviations in the money, where its price
   * says little of volatility.
   */
  private static final double DEEPEST = 3;

  private final Terms terms;
  private final LocalDate today;
  private final CashFlows cashFlows;
  private final Rate rate;
  private final double tenor;
  private final double forward;
  private final double annuity;
  private final double strike;
  private final Dynamics quoted;

  /** The option with some terms, which is at the money if they have no strike. */
  QuotedOption(Terms terms, LocalDate today, Curve discount, Volatilities quotes) {
    this.terms = terms;
    this.today = today;
    cashFlows = Trade.of(today, new Leg(terms.with(AmountTerms.STRIKE, 0.0))).cashFlows();
    rate = cashFlows.flows().get(0).rates().get(0);
    forward = rate.forward(discount::logDiscount);
    annuity =
        cashFlows.flows().stream()
            .mapToDouble(flow -> flow.amount() * exp(discount.logDiscount(flow.payment())))
            .sum();
    LocalDate start = terms.get(ScheduleTerms.START);
    long months = ChronoUnit.MONTHS.between(start, terms.get(ScheduleTerms.MATURITY));
    tenor =
        (double) months / 12
            + DayCount.ACT_365F.yearFraction(
                start.plusMonths(months), terms.get(ScheduleTerms.MATURITY));
    double wanted = terms.find(AmountTerms.STRIKE).orElse(forward);
    strike = withinReach(wanted, quotes.at(rate.seen(), tenor, forward, wanted));
    quoted = quotes.at(rate.seen(), tenor, forward, strike);
    if (quoted instanceof Dynamics.Black black && Math.min(forward, strike) + black.shift() <= 0) {
      throw new InvalidInputException(
          "calibrate_to",
          String.format(
              Locale.ROOT,
              "%s has a forward of %.4f%% and a strike of %.4f%%, for which a lognormal volatility"
                  + " needs a larger shift",
              this,
              100 * forward,
              100 * strike));
    }
  }

  private double withinReach(double wanted, Dynamics dynamics) {
    double reach = FURTHEST * volatility(dynamics) * sqrt(rate.varianceTime());
    if (dynamics instanceof Dynamics.Black black && forward + black.shift() > 0) {
      // The model's rate is nearly normal, so it is its own deviations that count.
      reach =
          Math.min(
              reach * (forward + black.shift()),
              Math.max(wanted - forward, -(forward + black.shift()) * expm1(-reach / 2)));
    }
    return Math.max(forward - reach, Math.min(forward + reach, wanted));
  }

  /** Its terms, with its strike. */
  public Terms terms() {
    return terms
        .with(AmountTerms.STRIKE, strike)
        .with(
            AmountTerms.PRODUCT,
            isCall()
                ? terms.product()
                : terms.product().isSwaption() ? Product.RECEIVER_SWAPTION : Product.FLOOR);
  }

  private boolean isCall() {
    return forward - strike < DEEPEST * volatility() * level() * sqrt(rate.varianceTime());
  }

  /** The day from which its rate is known. */
  public LocalDate expiry() {
    return today.plusDays(Math.round(365 * rate.seen()));
  }

  /** The length of its rate, in years. */
  public double tenor() {
    return tenor;
  }

  public double forward() {
    return forward;
  }

  public double strike() {
    return strike;
  }

  /** Its quoted volatility. */
  public double volatility() {
    return volatility(quoted);
  }

  private static double volatility(Dynamics dynamics) {
    return dynamics instanceof Dynamics.Black black
        ? black.volatility()
        : ((Dynamics.Normal) dynamics).volatility();
  }

  /** Whether that is a normal volatility, and not a lognormal one. */
  public boolean isNormal() {
    return quoted instanceof Dynamics.Normal;
  }

  /** Its price, by Bachelier's formula or by Black's. */
  public double price() {
    return annuity * value(law(volatility()));
  }

  Rate rate() {
    return rate;
  }

  private RateLaw law(double volatility) {
    return quoted instanceof Dynamics.Black black
        ? new LognormalLaw(forward, black.shift(), volatility * volatility * rate.varianceTime())
        : new NormalLaw(forward, volatility * sqrt(rate.varianceTime()));
  }

  /** Its price in annuities. */
  private double value(RateLaw law) {
    return isCall() ? law.call(strike) : law.put(strike);
  }

  private RateLaw law(GaussianRate model) {
    Pricer pricer = GaussianPricer.of(model);
    return terms.product().isSwaption()
        ? pricer.naturalLaw(rate)
        : pricer.law(rate, Numeraire.of(cashFlows.quote(), cashFlows.flows().get(0)));
  }

  /** A model's price less the quoted one, in annuities. */
  double excess(GaussianRate model) {
    return value(law(model)) - value(law(volatility()));
  }

  /** The volatility, of the quoted kind, that gives a model's price; NaN if none does. */
  double implied(GaussianRate model) {
    double price = value(law(model));
    UnivariateFunction gap = volatility -> value(law(volatility)) - price;
    double highest = isNormal() ? 1 : 20;
    return gap.value(0) <= 0 && gap.value(highest) >= 0
        ? new BrentSolver(1e-15, 1e-16, 0).solve(1000, gap, 0, highest)
        : Double.NaN;
  }

  /** About the normal volatility that a unit of the quoted one stands for. */
  double level() {
    return quoted instanceof Dynamics.Black black ? forward + black.shift() : 1;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "the %s of %s for %.3g years",
        terms.product().isSwaption() ? "swaption" : "caplet",
        expiry(),
        tenor);
  }
}
