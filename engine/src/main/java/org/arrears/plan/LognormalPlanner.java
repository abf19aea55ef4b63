package org.arrears.plan;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;

import java.util.Objects;
import org.arrears.contract.Coupon;
import org.arrears.contract.Exchange;
import org.arrears.contract.Index;
import org.arrears.contract.Period;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Lognormal;
import org.arrears.model.Measure;
import org.arrears.plan.Payments.Payment;
import org.arrears.program.Program;
import org.arrears.program.ProgramBuilder;
import org.arrears.program.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * Plans the lognormal model. Each rate is drawn under its natural measure, and weighted by the
 * payment's bond over the natural numeraire, {@code a + b R}.
 */
record LognormalPlanner(Lognormal model, Payments payments, @Nullable Measure measure)
    implements Planner {
  LognormalPlanner {
    if (measure != null
        && measure.numeraire() != Measure.Numeraire.PAYMENT
        && measure.numeraire() != Measure.Numeraire.END) {
      throw new InvalidInputException(
          "measure",
          "the lognormal model defines only the payment's measure and the rate's own (end), not "
              + measure);
    }
  }

  @Override
  public Program compile(boolean wholePaths) {
    ProgramBuilder program = new ProgramBuilder();
    if (payments.contract() instanceof Coupon coupon
        && coupon.payoff() instanceof Exchange exchange) {
      exchange(program, coupon, exchange.second());
      return program.build();
    }
    Quantity driver = Quantity.of(0);
    double now = 0;
    for (Payment payment : payments.list()) {
      double unit = payments.isRate() ? 1 / discount(payment.time()) : 1;
      Index index = payment.index();
      if (index == null) {
        payments.pay(program, payments.fixedRate(), Quantity.of(unit * discount(payment.time())));
        continue;
      }
      double t = payment.observation();
      driver =
          wholePaths
              ? program.settle(driver.plus(sqrt(t - now), program.normal()))
              : program.sharedNormal(0).times(sqrt(t));
      now = t;
      Quantity martingale = martingale(program, driver, model.volatility(), t);
      Double stub = model.stubVolatility();
      Quantity link = stub == null ? martingale : martingale(program, driver, stub, t);
      Quantity weight = link.times(discount(payment.time()) - floor(index)).plus(floor(index));
      payments.pay(program, martingale.times(forward(index)), weight.times(unit));
    }
    return program.build();
  }

  /**
   * Under the payment's measure each rate is its natural law, or with some probability that law
   * moved up by its variance. The four ways of choosing are summed on every path.
   */
  private void exchange(ProgramBuilder program, Coupon coupon, Index second) {
    Lognormal.SecondRate other = Objects.requireNonNull(model.second());
    double t1 = new Period(coupon.index(), coupon.payment()).observation();
    double t2 = new Period(second, coupon.payment()).observation();
    double overlap = t1 == 0 ? 0 : other.correlation() * Math.min(t1, t2) / sqrt(t1);
    double own = sqrt(Math.max(0, t2 - overlap * overlap));
    FewestNormals normals = new FewestNormals(program);
    // The log of the rates' ratio decides exercise, so it takes the first dimension.
    normals.express(
        other.volatility() * overlap - model.volatility() * sqrt(t1), other.volatility() * own);
    Quantity sold =
        martingale(program, normals.express(sqrt(t1), 0), model.volatility(), t1)
            .times(forward(coupon.index()));
    Quantity bought =
        martingale(program, normals.express(overlap, own), other.volatility(), t2)
            .times(forward(second));
    double bond = discount(coupon.payment());
    double[] soldOdds = {floor(coupon.index()) / bond, 1 - floor(coupon.index()) / bond};
    double[] boughtOdds = {floor(second) / bond, 1 - floor(second) / bond};
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 2; j++) {
        Quantity spread =
            bought
                .times(exp(j * pow(other.volatility(), 2) * t2))
                .plus(-exp(i * pow(model.volatility(), 2) * t1), sold);
        payments.pay(program, spread, Quantity.of(bond * soldOdds[i] * boughtOdds[j]));
      }
    }
  }

  private static Quantity martingale(
      ProgramBuilder program, Quantity driver, double volatility, double t) {
    return program.exponential(
        driver.times(volatility).plus(-volatility * volatility * t / 2),
        ProgramBuilder.REACH * volatility * sqrt(t));
  }

  /** The weight when the rate is zero and so all bonds are equal: their mean price today. */
  private double floor(Index index) {
    double sum = 0;
    for (int k = 1; k <= index.payments(); k++) {
      sum += discount(index.paymentTime(k));
    }
    return sum / index.payments();
  }

  private double forward(Index index) {
    return (discount(index.fixing()) - discount(index.end()))
        / (floor(index) * index.yearFraction());
  }

  private double discount(double time) {
    return exp(model.curve().logDiscount(time));
  }
}
