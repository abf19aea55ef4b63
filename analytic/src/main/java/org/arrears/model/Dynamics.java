package org.arrears.model;

import static org.arrears.model.InvalidInputException.requireNonNegative;
import static org.arrears.model.InvalidInputException.requirePositive;

/** How a rate moves under its natural measure, in which it has no drift. */
public sealed interface Dynamics {
  /**
   * What must be added to the rate to keep it above zero. It is infinite for a rate with no floor.
   */
  double room();

  /** Picks the visitor's method for these dynamics. */
  <R> R accept(Visitor<R> visitor);

  /** Something that is done for each kind of dynamics. */
  interface Visitor<R> {
    /** For a normal rate. */
    R normal(Normal dynamics);

    /** For a shifted lognormal rate. */
    R black(Black dynamics);

    /** For SABR. */
    R sabr(Sabr dynamics);
  }

  /** {@code dR = volatility dW}. */
  record Normal(double volatility) implements Dynamics {
    /** Checks the parameter. */
    public Normal {
      requireNonNegative("volatility", volatility);
    }

    @Override
    public double room() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.normal(this);
    }
  }

  /** {@code dR = volatility (R + shift) dW}. */
  record Black(double volatility, double shift) implements Dynamics {
    /** Checks the parameters. */
    public Black {
      requireNonNegative("volatility", volatility);
      requireNonNegative("shift", shift);
    }

    @Override
    public double room() {
      return shift;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.black(this);
    }
  }

  /**
   * {@code dR = s (R + shift)^beta dW} and {@code ds = nu s dZ}, where s starts at alpha, and W and
   * Z have the correlation rho. For a beta above 0 the rate is absorbed at minus the shift. At 0 it
   * is free.
   */
  record Sabr(double alpha, double beta, double rho, double nu, double shift) implements Dynamics {
    /** Checks the parameters. */
    public Sabr {
      requirePositive("sabr_alpha", alpha);
      if (!(beta >= 0 && beta <= 1)) {
        throw new InvalidInputException("sabr_beta", "must lie between 0 and 1, but is " + beta);
      }
      InvalidInputException.requireCorrelation("sabr_rho", rho);
      requireNonNegative("sabr_nu", nu);
      requireNonNegative("shift", shift);
    }

    @Override
    public double room() {
      return beta == 0 ? Double.POSITIVE_INFINITY : shift;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.sabr(this);
    }
  }
}
