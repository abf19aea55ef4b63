package org.arrears.internal.pricing.law;

/** The distribution of a rate R, as far as the standard payoffs need it. */
public interface RateLaw {
  /** {@code E[R]}. */
  double mean();

  /** {@code E[(R - strike)+]}. */
  double call(double strike);

  /** {@code E[(strike - R)+]}. */
  double put(double strike);

  /** The probability that {@code R > strike}. */
  double probabilityAbove(double strike);

  /** Whether a small probability or option keeps its digits, however far out its strike is. */
  default boolean keepsTails() {
    return false;
  }
}
