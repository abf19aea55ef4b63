package org.arrears.internal.flow;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.arrears.contract.Currency;
import org.jspecify.annotations.Nullable;

/**
 * One observation of an index. A model of the term structure works it out from its definition. A
 * market model takes it whole, as a martingale in units of its annuity.
 *
 * @param seen the time from which it is known
 * @param start where the time that it covers begins
 * @param annuity the index's own payments
 * @param second whether it is the second of the two rates that a payoff reads
 * @param atFixing if it is read early, as a forward rate, the same rate when it fixes
 */
public record Rate(
    Kind kind,
    double seen,
    double start,
    List<Payment> annuity,
    Expression definition,
    boolean second,
    @Nullable Rate atFixing)
    implements Expression {

  /** What the rate is the rate of. */
  public enum Kind {
    /** One deposit. */
    TERM,
    /** The swap of a swap index. */
    SWAP,
    /** Overnight deposits, compounded or averaged. */
    OVERNIGHT,
    /** The swap that a swaption gives the right to enter. */
    UNDERLYING,
    /** The fixings of several parts of a period, compounded with their spread. */
    COMPOUNDED,
    /** No index, but the annuity at which a swaption is settled in cash. */
    CASH_ANNUITY,
    /** No index, but the exchange rate. */
    FX
  }

  /** One payment of the annuity: its time, and its year fraction. */
  public record Payment(double time, double accrual) {}

  /** A rate that is read when it fixes. */
  public Rate(Kind kind, double seen, double start, List<Payment> annuity, Expression definition) {
    this(kind, seen, start, annuity, definition, false, null);
  }

  /** The simple rate at which one unit has the given growth. */
  public static Expression simple(Expression growth, double yearFraction) {
    return growth.plus(-1).times(1 / yearFraction);
  }

  /**
   * The fixed rate that matches a floating leg, whose value is in units of the bond {@code base}.
   */
  public static Expression par(
      Expression floating, List<Payment> annuity, double seen, double base, Currency currency) {
    return new Quotient(
        floating,
        Expression.sum(
            annuity.stream()
                .map(p -> Growth.bond(seen, p.time(), base, currency).times(p.accrual()))
                .toList()));
  }

  /** Whether it has already fixed. */
  public boolean known() {
    return definition.isConstant();
  }

  /**
   * The time for which a market model's volatility acts. That of an overnight rate dies away
   * linearly over its period (Lyashenko and Mercurio 2019), which adds a third of a whole period to
   * the time of its start.
   */
  public double varianceTime() {
    if (kind != Kind.OVERNIGHT || known()) {
      return seen;
    }
    double left = Math.max(0, end() - Math.max(0, start));
    double share = left / (end() - start);
    return Math.max(0, start) + left * share * share / 3;
  }

  /** The currency of its index, or that in which an exchange rate is quoted. */
  public Currency currency() {
    return Objects.requireNonNullElse(currency(definition), Currency.DOMESTIC);
  }

  private static @Nullable Currency currency(Expression node) {
    if (node instanceof Observable observable) {
      return observable.currency();
    }
    for (Expression child : node.children()) {
      Currency found = currency(child);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** The rate when it fixes. */
  public Rate fixing() {
    return atFixing == null ? this : atFixing;
  }

  /** Where the time that it covers ends. */
  public double end() {
    return annuity.get(annuity.size() - 1).time();
  }

  /** The year fraction of all the time that it covers. */
  public double yearFraction() {
    double sum = 0;
    for (Payment payment : annuity) {
      sum += payment.accrual();
    }
    return sum;
  }

  /** The mean time between the index's own payments. */
  public double step() {
    return (end() - start) / annuity.size();
  }

  /** Today's value of the annuity, given the log of the discount factor to each time. */
  public double annuityValue(DoubleUnaryOperator logDiscount) {
    double sum = 0;
    for (Payment payment : annuity) {
      sum += payment.accrual() * exp(logDiscount.applyAsDouble(payment.time()));
    }
    return sum;
  }

  /**
   * The linear rate model's b in {@code P(payment) / annuity ~ 1 - b + b R / forward}. It follows
   * from today's curve, and from all bonds being equal when the rate is zero. A swaption's payments
   * are its annuity, so together they need no weight.
   */
  public double linearShare(double payment, DoubleUnaryOperator logDiscount) {
    double total = yearFraction();
    double share = 0;
    // A high volatility multiplies any rounding here by exp(variance), so a zero must be exact.
    for (Payment own : kind == Kind.UNDERLYING ? List.<Payment>of() : annuity) {
      share -=
          own.accrual()
              / total
              * expm1(logDiscount.applyAsDouble(own.time()) - logDiscount.applyAsDouble(payment));
    }
    return share;
  }

  /** The rate that today's curves imply, given the log of the discount factor to each time. */
  public double forward(DoubleUnaryOperator logDiscount) {
    return Evaluator.value(definition, growth -> exp(growth.logForward(logDiscount)));
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.rate(this);
  }

  @Override
  public List<Expression> children() {
    return List.of(definition);
  }
}
