package org.arrears.model;

import java.util.Locale;
import java.util.Objects;

/**
 * The measure under which a case is simulated. The value is the same under every one.
 *
 * @param foreign whether the numeraire is in the foreign currency
 * @param maturity the numeraire bond's maturity for {@link Numeraire#MATURITY}; otherwise 0
 */
public record Measure(Numeraire numeraire, boolean foreign, double maturity) {
  /** The domestic forward measure of the last payment. */
  public static final Measure PAYMENT = of(Numeraire.PAYMENT);

  /** The domestic measure of the bank account. */
  public static final Measure RISK_NEUTRAL = of(Numeraire.RISK_NEUTRAL);

  /** The asset in whose units prices are martingales. A strip's dates are its last period's. */
  public enum Numeraire {
    PAYMENT,
    FIXING,
    END,
    MATURITY,
    RISK_NEUTRAL
  }

  /** Checks the maturity. */
  public Measure {
    Objects.requireNonNull(numeraire, "numeraire");
    InvalidInputException.requireNonNegative("measure", maturity);
  }

  /** The domestic measure of a numeraire that needs no maturity. */
  public static Measure of(Numeraire numeraire) {
    return new Measure(numeraire, false, 0);
  }

  /** The domestic forward measure of any maturity. */
  public static Measure forward(double maturity) {
    return new Measure(Numeraire.MATURITY, false, maturity);
  }

  /** The same numeraire in the foreign currency. */
  public Measure inForeignCurrency() {
    return new Measure(numeraire, true, maturity);
  }

  /** The measure as files spell it. */
  @Override
  public String toString() {
    return (foreign ? "foreign:" : "")
        + (numeraire == Numeraire.MATURITY
            ? Double.toString(maturity)
            : numeraire.name().toLowerCase(Locale.ROOT));
  }
}
