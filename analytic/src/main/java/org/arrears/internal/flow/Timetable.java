package org.arrears.internal.flow;

import static org.arrears.model.InvalidInputException.requireFinite;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.arrears.contract.Coupon;
import org.arrears.contract.Currency;
import org.arrears.contract.Index;
import org.arrears.contract.Period;
import org.arrears.model.Curve;
import org.arrears.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The periods of a strip, paid or not. */
public interface Timetable {
  /** The periods, in order. */
  List<Slot> slots();

  /** The same periods, with every year fraction multiplied. */
  default Timetable scaled(double factor) {
    return new Scaled(this, factor);
  }

  /**
   * One period.
   *
   * @param second the second index, if the payoff reads one
   */
  record Slot(Cover index, @Nullable Cover second, CashFlows.Dates dates, double accrual) {}

  /**
   * The time that one fixing of an index covers.
   *
   * @param elapsed the year fraction from the fixing to today, if the fixing is past
   */
  record Cover(Index.Type type, double fixing, List<Rate.Payment> payments, double elapsed) {
    /** The cover of an index whose payments are evenly spaced. */
    public static Cover of(Index index) {
      List<Rate.Payment> payments = new ArrayList<>();
      for (int k = 1; k <= index.payments(); k++) {
        payments.add(new Rate.Payment(index.paymentTime(k), index.accrual()));
      }
      return new Cover(
          index.type(),
          index.fixing(),
          payments,
          index.yearFraction() * -index.fixing() / (index.end() - index.fixing()));
    }

    /** The same index, fixing some time later. */
    public Cover later(double time) {
      return time == 0
          ? this
          : new Cover(
              type,
              Even.snap(fixing + time, 0),
              payments.stream().map(p -> new Rate.Payment(p.time() + time, p.accrual())).toList(),
              elapsed);
    }

    /** The time of the last payment. */
    public double end() {
      return payments.get(payments.size() - 1).time();
    }

    /**
     * The rate as a payment at {@code payment} reads it.
     *
     * @param fixingRate the rate if the fixing is past, or the rate so far for an overnight index
     */
    public Rate rate(
        double payment, double fixingRate, @Nullable Curve indexCurve, boolean second) {
      Rate.Kind kind =
          switch (type) {
            case TERM -> Rate.Kind.TERM;
            case SWAP -> Rate.Kind.SWAP;
            case OVERNIGHT -> Rate.Kind.OVERNIGHT;
          };
      if (fixing < 0 && (kind != Rate.Kind.OVERNIGHT || end() <= 0)) {
        return new Rate(kind, 0, fixing, payments, Expression.of(fixingRate));
      }
      double seen = kind == Rate.Kind.OVERNIGHT ? end() : Math.min(fixing, payment);
      Expression definition =
          kind == Rate.Kind.SWAP
              ? Rate.par(floatingLeg(seen, indexCurve), payments, seen, fixing, Currency.DOMESTIC)
              : Rate.simple(
                  growth(seen, Math.max(0, fixing), end(), indexCurve)
                      .times(fixing < 0 ? 1 + fixingRate * elapsed : 1),
                  payments.get(0).accrual());
      return new Rate(
          kind,
          seen,
          fixing,
          payments,
          definition,
          second,
          seen < fixing ? rate(fixing, fixingRate, indexCurve, second) : null);
    }

    /** On one curve the floating coupons add up to the first bond less the last. */
    private Expression floatingLeg(double seen, @Nullable Curve indexCurve) {
      if (indexCurve == null) {
        return Growth.bond(seen, end(), fixing, Currency.DOMESTIC).times(-1).plus(1);
      }
      List<Expression> coupons = new ArrayList<>();
      double start = fixing;
      for (Rate.Payment payment : payments) {
        coupons.add(
            Expression.product(
                List.of(
                    growth(seen, start, payment.time(), indexCurve).plus(-1),
                    Growth.bond(seen, payment.time(), fixing, Currency.DOMESTIC))));
        start = payment.time();
      }
      return Expression.sum(coupons);
    }

    private static Growth growth(
        double seen, double start, double end, @Nullable Curve indexCurve) {
      return Growth.over(List.of(new Growth.Span(seen, start, end)), indexCurve, Currency.DOMESTIC);
    }

    private Cover scaled(double factor) {
      return new Cover(
          type,
          fixing,
          payments.stream().map(p -> new Rate.Payment(p.time(), p.accrual() * factor)).toList(),
          elapsed * factor);
    }
  }

  /** Periods that each move on by {@link Index#step()}. */
  record Even(Index index, @Nullable Cover second, double payment, double accrual, int periods)
      implements Timetable {
    /** Times closer than this, about 30 microseconds, differ only by rounding. */
    public static final double SAME_TIME = 1e-12;

    /** Checks the terms. */
    public Even {
      requireFinite("payment", payment);
      if (periods < 1 || periods > Coupon.MAX_PERIODS) {
        throw new InvalidInputException(
            "periods", "must be from 1 to " + Coupon.MAX_PERIODS + ", but is " + periods);
      }
    }

    /** The period with this number, counted from 0. */
    public Period period(int number) {
      double shift = number * index.step();
      double fixing = snap(index.fixing() + shift, 0);
      double end = snap(index.end() + shift, 0);
      return new Period(
          new Index(index.type(), fixing, end, index.yearFraction(), index.payments()),
          snap(snap(snap(payment + shift, 0), fixing), end));
    }

    @Override
    public List<Slot> slots() {
      // A view, since checking a strip's terms reads only its first periods.
      return new AbstractList<>() {
        @Override
        public Slot get(int number) {
          Period period = period(Objects.checkIndex(number, periods));
          Index own = period.index();
          return new Slot(
              Cover.of(own),
              second == null ? null : second.later(number * index.step()),
              new CashFlows.Dates(
                  own.fixing(),
                  own.paymentTime(1),
                  period.payment(),
                  own.fixing(),
                  period.payment()),
              accrual);
        }

        @Override
        public int size() {
          return periods;
        }
      };
    }

    private static double snap(double time, double target) {
      return Math.abs(time - target) < SAME_TIME ? target : time;
    }
  }

  /** Another timetable under a day count that is a multiple of its own. */
  record Scaled(Timetable plain, double factor) implements Timetable {
    @Override
    public List<Slot> slots() {
      return plain.slots().stream()
          .map(
              slot ->
                  new Slot(
                      slot.index().scaled(factor),
                      slot.second(),
                      slot.dates(),
                      slot.accrual() * factor))
          .toList();
    }
  }
}
