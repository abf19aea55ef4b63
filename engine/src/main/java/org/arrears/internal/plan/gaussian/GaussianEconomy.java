package org.arrears.internal.plan.gaussian;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.arrears.contract.Currency;
import org.arrears.internal.dispatch.GaussianVisitor;
import org.arrears.internal.flow.Fx;
import org.arrears.internal.flow.Growth;
import org.arrears.internal.flow.Memo;
import org.arrears.internal.flow.Observable;
import org.arrears.internal.sde.Equation;
import org.arrears.internal.sde.Functional;
import org.arrears.internal.sde.LinearSde;
import org.arrears.internal.sde.Variable;
import org.arrears.model.Curve;
import org.arrears.model.G2;
import org.arrears.model.GaussianRate;
import org.arrears.model.HullWhite;
import org.arrears.model.TwoCurrency;
import org.arrears.model.Vasicek;
import org.jspecify.annotations.Nullable;

/**
 * A Gaussian model as a linear SDE under the domestic risk-neutral measure. The state holds each
 * factor less its value today, each short rate's time integral, and the log of FX over its spot.
 */
public final class GaussianEconomy {
  /** Enough for every business day of a book's longest trades. */
  private static final int MOST_DATES = 1 << 15;

  private static final int MOST_BONDS = 512;

  private final LinearSde sde;
  private final ShortRate domestic;
  private final @Nullable Abroad abroad;
  private final Memo<Double, Functional> fits = new Memo<>(MOST_DATES, this::solveFit);
  private final Memo<Bond, Functional> bonds = new Memo<>(MOST_BONDS, this::solveBond);

  private final ForwardLaws forwardLaws = new ForwardLaws(this);

  private record Bond(Currency currency, double date, double maturity) {}

  /**
   * A short rate: {@code level} plus its factors, plus whatever shift makes it reprice {@code
   * curve}.
   */
  private record ShortRate(
      List<Factor> factors, Variable integral, double level, @Nullable Curve curve) {}

  /** A factor, and its volatility up to each time. */
  private record Factor(Variable value, DoubleUnaryOperator volatility) {}

  /**
   * The foreign rate's integral, the log of FX over its spot, and the foreign economy under its own
   * measure.
   */
  private record Abroad(Variable integral, Variable fx, double spot, GaussianEconomy alone) {}

  private GaussianEconomy(Equation equation, ShortRate domestic, @Nullable Abroad abroad) {
    this.sde = equation.solve();
    this.domestic = domestic;
    this.abroad = abroad;
  }

  /** The cases of a book mostly share a few models, and with them their steps and bonds. */
  public static final Memo<GaussianRate, GaussianEconomy> OF_ONE =
      new Memo<>(8, GaussianEconomy::of);

  public static final Memo<TwoCurrency, GaussianEconomy> OF_TWO =
      new Memo<>(4, GaussianEconomy::of);

  private static GaussianEconomy of(GaussianRate model) {
    Equation equation = new Equation();
    return new GaussianEconomy(equation, model.acceptGaussian(new Writer(equation)), null);
  }

  private static GaussianEconomy of(TwoCurrency model) {
    Equation equation = new Equation();
    Writer writer = new Writer(equation);
    ShortRate domestic = model.domestic().acceptGaussian(writer);
    ShortRate foreign = model.foreign().acceptGaussian(writer);
    Factor home = domestic.factors().get(0);
    Factor away = foreign.factors().get(0);
    double volatility = model.fxVolatility();
    Factor fx = writer.shocked(time -> volatility);
    writer.correlate(home, away, model.corrDomesticForeign());
    writer.correlate(home, fx, model.corrDomesticFx());
    writer.correlate(away, fx, model.corrForeignFx());
    // d log X = (r - r_foreign - s^2 / 2) dt + s dW, and Girsanov's drift for the foreign rate.
    equation.drift(fx.value(), 1, home.value());
    equation.drift(fx.value(), -1, away.value());
    equation.drift(
        fx.value(), time -> domestic.level() - foreign.level() - volatility * volatility / 2);
    equation.drift(
        away.value(),
        time -> -model.corrForeignFx() * away.volatility().applyAsDouble(time) * volatility);
    return new GaussianEconomy(
        equation,
        domestic,
        new Abroad(foreign.integral(), fx.value(), model.fxSpot(), of(model.foreign())));
  }

  LinearSde sde() {
    return sde;
  }

  /** The domestic short rate's factors, unless there is a second currency. */
  List<Variable> factors() {
    return abroad == null ? domestic.factors().stream().map(Factor::value).toList() : List.of();
  }

  /** The time integral of those. */
  Variable integral() {
    return domestic.integral();
  }

  /** The log of a currency's bank account: its short rate's integral up to a date. */
  Functional bank(Currency currency, double date) {
    return currency == Currency.DOMESTIC
        ? Functional.reading(sde, domestic.integral(), date).plus(1, fit(date))
        : Functional.reading(sde, abroad().integral(), date).plus(1, abroad().alone().fit(date));
  }

  /** The log of one unit paid at a date, converted at FX over its spot and discounted to today. */
  Functional discounted(Currency currency, double date) {
    Functional value = Functional.of(0).minus(bank(Currency.DOMESTIC, date));
    return currency == Currency.DOMESTIC ? value : value.plus(1, fxOverSpot(date));
  }

  private Functional fxOverSpot(double date) {
    return Functional.reading(sde, abroad().fx(), date)
        .plus(1, fit(date))
        .minus(abroad().alone().fit(date));
  }

  /**
   * The log of FX or of a growth factor. A span that is seen at its end has the realised discount
   * factors for bonds.
   */
  Functional log(Observable observable) {
    if (observable instanceof Fx fx) {
      Functional rate =
          bond(Currency.FOREIGN, fx.seen(), fx.delivery())
              .minus(bond(Currency.DOMESTIC, fx.seen(), fx.delivery()))
              .plus(StrictMath.log(fxSpot()));
      return fx.currency() == Currency.DOMESTIC ? rate : Functional.of(0).minus(rate);
    }
    Growth growth = (Growth) observable;
    Currency own = growth.currency();
    List<Functional> spans = new ArrayList<>();
    for (Growth.Span span : growth.spans()) {
      spans.add(bond(own, span.seen(), span.start()).minus(bond(own, span.seen(), span.end())));
    }
    return Functional.sum(spans).plus(logBasis(growth));
  }

  double logBasis(Growth growth) {
    return growth.logBasis(
        growth.currency() == Currency.DOMESTIC ? this::logDiscount : abroad().alone()::logDiscount);
  }

  /** What the trades of a book share of their payments' own measures. */
  ForwardLaws forwardLaws() {
    return forwardLaws;
  }

  /** Today's exchange rate, in domestic units for a foreign one. */
  double fxSpot() {
    return abroad == null ? 1 : abroad.spot();
  }

  /** The log of a bond's price at a date, converted at FX over its spot and discounted to today. */
  Functional bond(Currency currency, double date, double maturity) {
    return bonds.get(new Bond(currency, date, maturity));
  }

  private Functional solveBond(Bond bond) {
    return discounted(bond.currency, bond.maturity).logExpectedExp(sde, bond.date);
  }

  /** The log of today's domestic discount factor. */
  double logDiscount(double maturity) {
    Curve curve = domestic.curve();
    return curve == null
        ? bond(Currency.DOMESTIC, 0, maturity).constant()
        : curve.logDiscount(maturity);
  }

  /** The integral of the deterministic shift that makes a fitted model reprice its curve. */
  private Functional fit(double date) {
    return domestic.curve() == null ? Functional.of(0) : fits.get(date);
  }

  private Functional solveFit(double date) {
    return Functional.of(0)
        .minus(Functional.reading(sde, domestic.integral(), date))
        .logMean(sde)
        .plus(-Objects.requireNonNull(domestic.curve()).logDiscount(date));
  }

  private Abroad abroad() {
    return Objects.requireNonNull(abroad);
  }

  /** Writes each model's short rate into an equation. */
  private record Writer(Equation equation) implements GaussianVisitor<ShortRate> {
    @Override
    public ShortRate vasicek(Vasicek model) {
      Factor factor = reverting(model.meanReversion(), time -> model.volatility());
      equation.drift(
          factor.value(), time -> model.driftIntercept() - model.meanReversion() * model.r0());
      return sum(List.of(factor), model.r0(), null);
    }

    @Override
    public ShortRate hullWhite(HullWhite model) {
      model.earlier().forEach(step -> equation.changesAt(step.until()));
      return sum(
          List.of(reverting(model.meanReversion(), model::volatilityUpTo)), 0, model.curve());
    }

    @Override
    public ShortRate g2(G2 model) {
      Factor first = reverting(model.meanReversion(), time -> model.volatility());
      Factor second = reverting(model.meanReversion2(), time -> model.volatility2());
      correlate(first, second, model.correlation());
      return sum(List.of(first, second), 0, model.curve());
    }

    Factor shocked(DoubleUnaryOperator volatility) {
      Factor factor = new Factor(equation.variable(), volatility);
      correlate(factor, factor, 1);
      return factor;
    }

    void correlate(Factor first, Factor second, double correlation) {
      equation.covariance(
          first.value(),
          second.value(),
          time ->
              correlation
                  * first.volatility().applyAsDouble(time)
                  * second.volatility().applyAsDouble(time));
    }

    private Factor reverting(double meanReversion, DoubleUnaryOperator volatility) {
      Factor factor = shocked(volatility);
      equation.drift(factor.value(), -meanReversion, factor.value());
      return factor;
    }

    private ShortRate sum(List<Factor> factors, double level, @Nullable Curve curve) {
      Variable integral = equation.variable();
      equation.drift(integral, time -> level);
      factors.forEach(factor -> equation.drift(integral, 1, factor.value()));
      return new ShortRate(factors, integral, level, curve);
    }
  }
}
