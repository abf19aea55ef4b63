package org.arrears.internal.pricing.payoff;

import static java.lang.StrictMath.pow;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.flow.Shape;
import org.arrears.internal.pricing.law.NoClosedForm;
import org.arrears.internal.pricing.law.Quadrature;
import org.arrears.internal.pricing.law.RateLaw;

/** A payoff of {@code constant + factor / (offset + accrual x R)}, as an FRA's is. */
public record Reciprocal(double constant, double factor, double accrual, double offset) {
  private static final double NEGLIGIBLE = 1e-15;
  private static final int MOST_PANELS = 60;

  /** The cash flow's payoff, if it has this shape. */
  public static Optional<Reciprocal> of(CashFlow flow) {
    Expression.Sum sum = flow.payoff().asSum();
    if (flow.rates().size() != 1
        || sum.terms().size() != 1
        || !(sum.terms().get(0).of() instanceof Expression.Curved curved
            && curved.shape().equals(Shape.power(-1)))) {
      return Optional.empty();
    }
    Expression.Sum divisor = curved.of().asSum();
    return divisor.terms().size() == 1
            && divisor.terms().get(0).of() instanceof Rate
            && divisor.terms().get(0).factor() > 0
            && divisor.constant() >= 0.5
        ? Optional.of(
            new Reciprocal(
                sum.constant(),
                sum.terms().get(0).factor(),
                divisor.terms().get(0).factor(),
                divisor.constant()))
        : Optional.empty();
  }

  /**
   * By static replication: the value at the mean, and options on each side of it, weighted by the
   * second derivative.
   */
  public double expectation(RateLaw law) {
    double mean = law.mean();
    double width = 4 * law.call(mean);
    double sum = 1 / (offset + accrual * mean);
    if (width > 0) {
      sum += wing(law::call, mean, width) + wing(law::put, mean, -width);
    }
    return constant + factor * sum;
  }

  private double wing(DoubleUnaryOperator option, double mean, double width) {
    DoubleUnaryOperator weighted =
        strike ->
            2
                * accrual
                * accrual
                * option.applyAsDouble(strike)
                / pow(offset + accrual * strike, 3);
    double sum = 0;
    double from = mean;
    for (int panel = 0; panel < MOST_PANELS; panel++) {
      // Towards the pole, a panel goes half of the way that is left at most.
      double to = from + Math.max(width * pow(1.3, panel), -(offset / accrual + from) / 2);
      sum += Quadrature.adaptive(weighted, Math.min(from, to), Math.max(from, to));
      if (Math.abs(weighted.applyAsDouble(to) * (to - mean)) < NEGLIGIBLE) {
        return sum;
      }
      from = to;
    }
    throw new NoClosedForm("the rate comes too near to where the payoff has no bound");
  }
}
