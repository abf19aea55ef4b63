package org.arrears.plan;

import java.util.List;
import java.util.Objects;
import org.arrears.contract.AdjustedRate;
import org.arrears.contract.Contract;
import org.arrears.contract.Coupon;
import org.arrears.contract.CustomPayoff;
import org.arrears.contract.Digital;
import org.arrears.contract.Exchange;
import org.arrears.contract.Floorlet;
import org.arrears.contract.Fra;
import org.arrears.contract.Index;
import org.arrears.contract.Payoff;
import org.arrears.contract.Period;
import org.arrears.contract.Struck;
import org.arrears.kernel.PayoffKernel;
import org.arrears.model.Measure;
import org.arrears.program.ProgramBuilder;
import org.arrears.program.Quantity;
import org.jspecify.annotations.Nullable;

/** A contract as the simulator sees it: payments, each known from some date on. */
final class Payments {
  private final Contract contract;
  private final List<Payment> list;

  /** One payment. Its index is null if there is nothing left to simulate about the amount. */
  record Payment(double time, double observation, @Nullable Index index, double growthSoFar) {}

  Payments(Contract contract) {
    this.contract = contract;
    list =
        contract instanceof Coupon coupon
            ? coupon.schedule().stream().map(period -> payment(coupon, period)).toList()
            : List.of(new Payment(contract.payment(), contract.payment(), null, 1));
  }

  private static Payment payment(Coupon coupon, Period period) {
    if (period.fixed()) {
      return new Payment(period.payment(), 0, null, 1);
    }
    double growth =
        period.started() ? period.growthSoFar(Objects.requireNonNull(coupon.fixingRate())) : 1;
    return new Payment(period.payment(), period.observation(), period.index(), growth);
  }

  Contract contract() {
    return contract;
  }

  List<Payment> list() {
    return list;
  }

  Payment last() {
    return list.get(list.size() - 1);
  }

  /** Whether the value is a rate: the payment's present value divided by its bond. */
  boolean isRate() {
    return contract instanceof Coupon coupon && coupon.payoff() instanceof AdjustedRate;
  }

  /** The maturity of a forward measure's bond. A bond has only its payment to offer as a date. */
  double maturity(Measure measure) {
    Index index = last().index();
    return switch (measure.numeraire()) {
      case MATURITY -> measure.maturity();
      case FIXING -> index == null ? last().time() : Math.max(0, index.fixing());
      case END -> index == null ? last().time() : index.end();
      case PAYMENT, RISK_NEUTRAL -> last().time();
    };
  }

  /** The rate of a payment that has no index to simulate. */
  Quantity fixedRate() {
    return Quantity.of(
        contract instanceof Coupon coupon ? Objects.requireNonNull(coupon.fixingRate()) : 0);
  }

  /** Adds one payment on {@code rate}, worth {@code weight} today for each unit paid. */
  void pay(ProgramBuilder program, Quantity rate, Quantity weight) {
    if (!(contract instanceof Coupon coupon)) {
      program.pay(PayoffKernel.LINEAR, Quantity.of(contract.notional()), weight);
      return;
    }
    Payoff payoff = coupon.payoff();
    Quantity scaled = isRate() ? weight : weight.times(coupon.notional() * coupon.accrual());
    if (payoff instanceof Struck struck) {
      PayoffKernel kernel =
          payoff instanceof Fra
              ? PayoffKernel.LINEAR
              : payoff instanceof Digital ? PayoffKernel.INDICATOR : PayoffKernel.POSITIVE_PART;
      program.pay(
          kernel, rate.plus(-struck.strike()).times(payoff instanceof Floorlet ? -1 : 1), scaled);
    } else if (payoff instanceof CustomPayoff custom) {
      program.pay(PayoffKernel.LINEAR, program.map(rate, custom.amount()), scaled);
    } else {
      program.pay(
          payoff instanceof Exchange ? PayoffKernel.POSITIVE_PART : PayoffKernel.LINEAR,
          rate,
          scaled);
    }
  }
}
