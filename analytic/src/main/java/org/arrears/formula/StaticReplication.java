package org.arrears.formula;

import java.util.function.DoubleUnaryOperator;
import org.arrears.internal.pricing.law.Quadrature;
import org.arrears.internal.pricing.law.RateLaw;
import org.arrears.model.Lognormal;

/**
 * An in-arrears payment as a portfolio of vanilla options. Paying {@code f(R)} at the fixing is
 * paying {@code f(R) (1 + fraction R)} at the end, which caplets and floorlets span in any model.
 */
record StaticReplication(RateLaw vanilla, double forward, double fraction) implements RateLaw {
  private static final int MAX_PANELS = 60;

  static final Formula FORMULA =
      Formula.ofLaw(
              "static_replication",
              Kind.APPROXIMATION,
              "Carr and Madan (1998)",
              Scope.ONE_RATE.and(Scope.TERM_IN_ARREARS).and(Scope.TEXTBOOK),
              market ->
                  new StaticReplication(market.naturalLaw(), market.forward(), market.fraction()))
          .exactIn(
              model ->
                  !(model instanceof Lognormal lognormal && lognormal.stubVolatility() != null));

  @Override
  public double mean() {
    return forward
        + 2
            * fraction
            * (wing(vanilla::call, forward, 1) + wing(vanilla::put, forward, -1))
            / growth(forward);
  }

  @Override
  public double call(double strike) {
    return strike < forward
        ? put(strike) + mean() - strike
        : (growth(strike) * vanilla.call(strike) + 2 * fraction * wing(vanilla::call, strike, 1))
            / growth(forward);
  }

  @Override
  public double put(double strike) {
    return (growth(strike) * vanilla.put(strike) - 2 * fraction * wing(vanilla::put, strike, -1))
        / growth(forward);
  }

  @Override
  public double probabilityAbove(double strike) {
    return (growth(strike) * vanilla.probabilityAbove(strike) + fraction * vanilla.call(strike))
        / growth(forward);
  }

  private double growth(double rate) {
    return 1 + fraction * rate;
  }

  /** The integral of option prices over the strikes on one side, in panels that double in width. */
  private double wing(DoubleUnaryOperator option, double from, int direction) {
    double width = Math.max(vanilla.call(forward), 1e-9);
    double start = from;
    double sum = 0;
    for (int i = 0; i < MAX_PANELS; i++) {
      double stop = start + direction * width;
      sum += direction * Quadrature.adaptive(option, start, stop);
      if (option.applyAsDouble(stop) * width < 1e-15) {
        return sum;
      }
      start = stop;
      width *= 2;
    }
    throw new NotApplicableException("the portfolio of vanilla options does not converge");
  }
}
