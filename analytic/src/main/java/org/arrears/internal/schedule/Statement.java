package org.arrears.internal.schedule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.arrears.contract.Currency;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Rate;
import org.arrears.model.InvalidInputException;
import org.arrears.term.AmountTerms;
import org.arrears.term.CurrencyTerms;
import org.arrears.term.Principal;
import org.arrears.term.ScheduleTerms;
import org.jspecify.annotations.Nullable;

/**
 * Writes one leg's lines: it knows their sign, currency and notional, and which are still to be
 * paid.
 */
final class Statement {
  static final String PRINCIPAL = "principal";

  private final Terms terms;
  private final Denomination trade;
  private final Currency currency;
  private final String code;
  private final double sign;

  /** The start of the period that each line belongs to, if it has one. */
  private final IdentityHashMap<CashFlows.Line, Schedule.Bound> starts = new IdentityHashMap<>();

  Statement(Terms terms, Denomination trade) {
    this.terms = terms;
    this.trade = trade;
    currency = trade.paidIn(terms);
    code = trade.code(terms);
    boolean negative =
        terms.find(AmountTerms.NOTIONAL).orElse(0.0) < 0
            || terms.get(AmountTerms.NOTIONALS).values().stream().anyMatch(n -> n < 0);
    sign = terms.get(AmountTerms.SHORT) || negative ? -1 : 1;
  }

  /** A notional, which is {@code amount} times an exchange rate if it has yet to reset. */
  record Notional(double amount, @Nullable Rate reset) {
    static Notional of(double amount) {
      return new Notional(amount, null);
    }

    Notional times(double factor) {
      return new Notional(amount * factor, reset);
    }
  }

  /** 1 if the leg is received or bought, and otherwise -1. */
  double sign() {
    return sign;
  }

  boolean isUnpaid(LocalDate payment) {
    return payment.isAfter(trade.today())
        || (terms.get(ScheduleTerms.INCLUDE_TODAY) && payment.equals(trade.today()));
  }

  /** A period's notional, with the leg's sign. A period that is paid already needs no FX fixing. */
  Notional notional(Schedule.Accrual period) {
    if (!terms.get(CurrencyTerms.FX_RESET) || period.isFirst()) {
      return Notional.of(sign * terms.notional(period.from().later()));
    }
    double other = sign * trade.opposite(terms).notional(period.from().later());
    Expression fx;
    try {
      fx = trade.fx(terms, trade.resetDay(period.start()), currency);
    } catch (InvalidInputException missing) {
      if (isUnpaid(period.payment())) {
        throw missing;
      }
      return Notional.of(0);
    }
    return fx instanceof Rate reset
        ? new Notional(other, reset)
        : Notional.of(other * fx.asSum().constant());
  }

  /**
   * The line of a period that pays {@code payoff} on its notional and its year fraction, or of one
   * that pays nothing.
   */
  CashFlows.Line coupon(
      String type,
      Schedule.Accrual period,
      Notional notional,
      @Nullable LocalDate fixing,
      @Nullable Rate rate,
      @Nullable Expression payoff) {
    boolean unadjusted = terms.get(ScheduleTerms.UNADJUSTED_ACCRUAL);
    CashFlows.Dates dates =
        new CashFlows.Dates(
            unadjusted ? period.from().unadjusted() : period.start(),
            unadjusted ? period.to().unadjusted() : period.end(),
            period.payment(),
            fixing,
            trade.time(period.payment()));
    return of(
        period,
        line(
            type,
            dates,
            period.fraction(),
            notional,
            rate,
            payoff == null ? null : flow(dates, notional.times(period.fraction()), payoff)));
  }

  private CashFlows.Line of(Schedule.Accrual period, CashFlows.Line line) {
    starts.put(line, period.from());
    return line;
  }

  /** Whether one of its lines belongs to a period that starts on or after a date. */
  boolean fallsAway(CashFlows.Line line, Schedule.Bound from) {
    Schedule.Bound start = starts.get(line);
    return start != null && start.hasReached(from);
  }

  /** Whether the leg's principal is repaid. */
  boolean repays() {
    Principal which = terms.get(AmountTerms.PRINCIPAL);
    return which == Principal.FINAL
        || which == Principal.BOTH
        || terms.get(AmountTerms.FINAL_EXCHANGE);
  }

  /** The line of one amount. */
  CashFlows.Line payment(String type, LocalDate date, Notional amount) {
    return once(type, date, null, amount, null, Expression.of(1));
  }

  /** The line of one payoff on an amount. */
  CashFlows.Line once(
      String type,
      LocalDate date,
      @Nullable LocalDate fixing,
      Notional amount,
      @Nullable Rate rate,
      Expression payoff) {
    CashFlows.Dates dates = new CashFlows.Dates(null, null, date, fixing, trade.time(date));
    return isUnpaid(date)
        ? line(type, dates, 1, amount, rate, flow(dates, amount, payoff))
        : line(type, dates, 1, amount, null, null);
  }

  private CashFlow flow(CashFlows.Dates dates, Notional amount, Expression payoff) {
    Rate reset = amount.reset;
    Expression whole =
        reset == null
            ? payoff
            : payoff.isConstant()
                ? reset.times(payoff.asSum().constant())
                : Expression.product(List.of(reset, payoff));
    return new CashFlow(dates.time(), currency, amount.amount, whole);
  }

  private CashFlows.Line line(
      String type,
      CashFlows.Dates dates,
      double accrual,
      Notional notional,
      @Nullable Rate rate,
      @Nullable CashFlow flow) {
    return new CashFlows.Line(
        terms.get(AmountTerms.NAME),
        type,
        dates,
        accrual,
        notional.amount,
        rate,
        flow,
        code,
        notional.reset);
  }

  /**
   * The exchanges of principal that go with some periods, which are received if {@code direction}
   * is 1.
   */
  List<CashFlows.Line> principal(List<Schedule.Accrual> periods, double direction) {
    Principal which = terms.get(AmountTerms.PRINCIPAL);
    boolean atStart =
        which == Principal.INITIAL
            || which == Principal.BOTH
            || terms.get(AmountTerms.INITIAL_EXCHANGE);
    boolean atEnd = repays();
    boolean resets = terms.get(CurrencyTerms.FX_RESET);
    List<CashFlows.Line> lines = new ArrayList<>();
    if (atStart && !periods.isEmpty()) {
      Schedule.Accrual first = periods.get(0);
      lines.add(of(first, payment(PRINCIPAL, first.start(), notional(first).times(-direction))));
    }
    for (int i = 0; i < periods.size() && (atEnd || (atStart && resets)); i++) {
      Schedule.Accrual period = periods.get(i);
      LocalDate date = period.payment();
      Notional own = notional(period).times(direction);
      if (i + 1 < periods.size()) {
        Notional next = notional(periods.get(i + 1)).times(-direction);
        if (resets) {
          lines.add(of(period, payment(PRINCIPAL, date, own)));
          lines.add(of(periods.get(i + 1), payment(PRINCIPAL, date, next)));
        } else if (own.amount + next.amount != 0) {
          lines.add(of(period, payment(PRINCIPAL, date, Notional.of(own.amount + next.amount))));
        }
      } else if (atEnd) {
        lines.add(of(period, payment(PRINCIPAL, date, own)));
      }
    }
    return lines;
  }
}
