package org.arrears.model;

import static org.arrears.model.InvalidInputException.requireFinite;
import static org.arrears.model.InvalidInputException.requireNonNegative;

import java.util.Objects;
import java.util.Optional;
import org.arrears.internal.flow.LinearWeight;
import org.arrears.internal.flow.Rate;
import org.jspecify.annotations.Nullable;

/**
 * The market's own models: normal, shifted lognormal and SABR.
 *
 * <pre>{@code
 * var model = Smile.of(curve, new Dynamics.Sabr(0.0387, 0.5, -0.26, 0.32, 0.02)).withMeanReversion(0.01);
 * }</pre>
 *
 * @param meanReversion that of the linear terminal swap rate model; null for the weight at which
 *     all bonds are equal when the rate is zero
 * @param quanto null if there are no foreign payments
 */
public record Smile(
    Curve curve, Surface surface, @Nullable Double meanReversion, @Nullable Quanto quanto)
    implements MarketModel {
  /** A swap's length may be this far from a whole number of months, for holidays. */
  private static final double SLACK = 6 / 365.0;

  /**
   * A lognormal forward exchange rate, in domestic units for one foreign unit.
   *
   * @param correlation between its driver and the rate's
   * @param curve the foreign discount curve; null if only adjusted rates are wanted
   */
  public record Quanto(double fxVolatility, double correlation, @Nullable Curve curve) {
    /** Checks the parameters. */
    public Quanto {
      requireNonNegative("fx_volatility", fxVolatility);
      InvalidInputException.requireCorrelation("corr_domestic_fx", correlation);
    }
  }

  /** Checks the parameters. */
  public Smile {
    Objects.requireNonNull(curve, "curve");
    requireFinite("mean_reversion", Objects.requireNonNullElse(meanReversion, 0.0));
    if (surface.nodes().get(0).dynamics() instanceof Dynamics.Sabr && quanto != null) {
      throw new InvalidInputException(
          "fx_volatility", "makes a quanto under normal and lognormal, but not under sabr");
    }
  }

  /** The model in which every rate has the same dynamics. */
  public static Smile of(Curve curve, Dynamics dynamics) {
    return of(curve, Surface.flat(dynamics));
  }

  /** The model in which they depend on the rate's expiry and tenor. */
  public static Smile of(Curve curve, Surface surface) {
    return new Smile(curve, surface, null, null);
  }

  /** With the weight of the linear terminal swap rate model. */
  public Smile withMeanReversion(double speed) {
    return new Smile(curve, surface, speed, quanto);
  }

  /** With foreign payments. */
  public Smile withQuanto(Quanto other) {
    return new Smile(curve, surface, meanReversion, other);
  }

  @Override
  public Smile withCurve(Curve other) {
    return new Smile(other, surface, meanReversion, quanto);
  }

  @Override
  public Dynamics dynamics(Rate rate) {
    double length = rate.end() - rate.start();
    double months = Math.rint(12 * length) / 12;
    return surface.at(
        rate.fixing().seen(), months > 0 && Math.abs(length - months) <= SLACK ? months : length);
  }

  @Override
  public double slope(Rate rate, double payment) {
    return meanReversion == null
        ? MarketModel.super.slope(rate, payment)
        : LinearWeight.terminalSwapRate(rate, payment, curve, meanReversion);
  }

  @Override
  public Optional<Quanto> foreign() {
    return Optional.ofNullable(quanto);
  }
}
