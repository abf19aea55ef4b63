package org.arrears.internal.pricing.law;

/** A law that also gives the second moments which a linear weight needs. */
public interface MomentLaw extends RateLaw {
  /** The mean of the square of the call's payoff, for a sign of 1, or of the put's, for -1. */
  double squared(double strike, int sign);
}
