package org.arrears.plan;

import java.util.Objects;
import org.arrears.contract.Currency;
import org.arrears.model.Curve;
import org.arrears.model.G2;
import org.arrears.model.HullWhite;
import org.arrears.model.Model;
import org.arrears.model.OneFactorRate;
import org.arrears.model.TwoCurrency;
import org.arrears.model.Vasicek;
import org.arrears.sde.Functional;
import org.arrears.sde.LinearSde;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A Gaussian model as a linear SDE under the domestic risk-neutral measure. The state holds each
 * factor less its value today, each short rate's time integral, and the log of FX over its spot.
 */
final class GaussianEconomy {
  private final Model model;
  private final LinearSde sde;
  private final int domesticIntegral;
  private final @Nullable GaussianEconomy foreignAlone;

  GaussianEconomy(Model model) {
    this.model = model;
    int size = model instanceof TwoCurrency ? 5 : model instanceof G2 ? 3 : 2;
    Builder equation =
        new Builder(
            new SimpleMatrix(size, 1), new SimpleMatrix(size, size), new SimpleMatrix(size, size));
    domesticIntegral = model instanceof G2 ? 2 : 1;
    foreignAlone = model instanceof TwoCurrency two ? new GaussianEconomy(two.foreign()) : null;
    if (model instanceof TwoCurrency two) {
      equation.twoCurrencies(two);
    } else if (model instanceof G2 g2) {
      equation.factor(0, 2, g2.meanReversion(), g2.volatility());
      equation.factor(1, 2, g2.meanReversion2(), g2.volatility2());
      equation.correlate(0, 1, g2.correlation() * g2.volatility() * g2.volatility2());
    } else {
      equation.rate(0, (OneFactorRate) model);
    }
    sde = new LinearSde(equation.intercept, equation.slope, equation.noise);
  }

  LinearSde sde() {
    return sde;
  }

  /** The log of a currency's bank account: its short rate's integral up to a date. */
  Functional bank(Currency currency, double date) {
    int variable = currency == Currency.DOMESTIC ? domesticIntegral : Builder.FOREIGN + 1;
    return Functional.reading(sde, variable, date).plus(fit(currency, date));
  }

  /** The log of one unit paid at a date, converted at FX over its spot and discounted to today. */
  Functional discounted(Currency currency, double date) {
    Functional value = Functional.of(0).minus(bank(Currency.DOMESTIC, date));
    return currency == Currency.DOMESTIC
        ? value
        : value
            .plus(1, Functional.reading(sde, Builder.FX, date))
            .plus(fit(Currency.DOMESTIC, date) - fit(Currency.FOREIGN, date));
  }

  /** {@code log E[exp(f)]} as seen today, when the whole state is zero. */
  double logExpectedExp(Functional f) {
    return f.logExpectedExp(sde, 0).constant();
  }

  /** The integral of the deterministic shift that makes a fitted model reprice its curve. */
  private double fit(Currency currency, double date) {
    if (currency == Currency.FOREIGN) {
      return Objects.requireNonNull(foreignAlone).fit(Currency.DOMESTIC, date);
    }
    Model rate = model instanceof TwoCurrency two ? two.domestic() : model;
    if (rate instanceof Vasicek) {
      return 0;
    }
    Curve curve = rate instanceof G2 g2 ? g2.curve() : ((HullWhite) rate).curve();
    return logExpectedExp(Functional.of(0).minus(Functional.reading(sde, domesticIntegral, date)))
        - curve.logDiscount(date);
  }

  private record Builder(SimpleMatrix intercept, SimpleMatrix slope, SimpleMatrix noise) {
    static final int FOREIGN = 2;
    static final int FX = 4;

    void factor(int variable, int integral, double meanReversion, double volatility) {
      slope.set(variable, variable, -meanReversion);
      slope.set(integral, variable, 1);
      noise.set(variable, variable, volatility * volatility);
    }

    void rate(int variable, OneFactorRate rate) {
      factor(variable, variable + 1, rate.meanReversion(), rate.volatility());
      if (rate instanceof Vasicek vasicek) {
        intercept.set(variable, vasicek.driftIntercept() - vasicek.meanReversion() * vasicek.r0());
        intercept.set(variable + 1, vasicek.r0());
      }
    }

    void correlate(int first, int second, double covariance) {
      noise.set(first, second, covariance);
      noise.set(second, first, covariance);
    }

    void twoCurrencies(TwoCurrency model) {
      rate(0, model.domestic());
      rate(FOREIGN, model.foreign());
      double fxVolatility = model.fxVolatility();
      noise.set(FX, FX, fxVolatility * fxVolatility);
      correlate(
          0,
          FOREIGN,
          model.corrDomesticForeign()
              * model.domestic().volatility()
              * model.foreign().volatility());
      correlate(0, FX, model.corrDomesticFx() * model.domestic().volatility() * fxVolatility);
      correlate(FOREIGN, FX, model.corrForeignFx() * model.foreign().volatility() * fxVolatility);
      // d log X = (r - r_foreign - s^2 / 2) dt + s dW, and Girsanov's drift for the foreign rate.
      slope.set(FX, 0, 1);
      slope.set(FX, FOREIGN, -1);
      intercept.set(FX, intercept.get(1) - intercept.get(FOREIGN + 1) - noise.get(FX, FX) / 2);
      intercept.set(FOREIGN, intercept.get(FOREIGN) - noise.get(FOREIGN, FX));
    }
  }
}
