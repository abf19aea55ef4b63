package org.arrears.model;

import static java.lang.StrictMath.sqrt;
import static org.arrears.model.InvalidInputException.requireCorrelation;
import static org.arrears.model.InvalidInputException.requireNonNegative;
import static org.arrears.model.InvalidInputException.requirePositive;

import java.util.Locale;
import java.util.Objects;
import org.arrears.internal.dispatch.ModelVisitor;

/**
 * Two short rates, each stated under its own risk-neutral measure, and a lognormal exchange rate in
 * domestic units per foreign unit. The correlations are between the drivers of the rates and of FX,
 * so their signs against FX are opposite to those of bond prices.
 */
public record TwoCurrency(
    OneFactorRate domestic,
    OneFactorRate foreign,
    double fxSpot,
    double fxVolatility,
    double corrDomesticForeign,
    double corrDomesticFx,
    double corrForeignFx)
    implements Model {
  private static final double ROUNDING = 1e-14;

  /** Checks the parameters, and that the three correlations can hold together. */
  public TwoCurrency {
    Objects.requireNonNull(domestic, "domestic");
    Objects.requireNonNull(foreign, "foreign");
    requirePositive("fx_spot", fxSpot);
    requireNonNegative("fx_volatility", fxVolatility);
    requireCorrelation("corr_domestic_foreign", corrDomesticForeign);
    requireCorrelation("corr_domestic_fx", corrDomesticFx);
    requireCorrelation("corr_foreign_fx", corrForeignFx);
    double centre = corrDomesticForeign * corrDomesticFx;
    double room =
        (1 - corrDomesticForeign * corrDomesticForeign) * (1 - corrDomesticFx * corrDomesticFx);
    double offset = corrForeignFx - centre;
    if (offset * offset > room + ROUNDING) {
      throw new InvalidInputException(
          "corr_foreign_fx",
          String.format(
              Locale.ROOT,
              "no correlation matrix has these three values: with corr_domestic_foreign %s and"
                  + " corr_domestic_fx %s it must lie between %.6f and %.6f, but is %s",
              corrDomesticForeign,
              corrDomesticFx,
              centre - sqrt(room),
              centre + sqrt(room),
              corrForeignFx));
    }
  }

  @Override
  public <R> R accept(ModelVisitor<R> visitor) {
    return visitor.twoCurrency(this);
  }
}
