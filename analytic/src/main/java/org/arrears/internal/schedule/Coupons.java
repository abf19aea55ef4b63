package org.arrears.internal.schedule;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.arrears.contract.Index;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Growth;
import org.arrears.internal.flow.Rate;
import org.arrears.model.InvalidInputException;
import org.arrears.term.Compounding;
import org.arrears.term.RateTerms;
import org.arrears.term.StubRate;
import org.arrears.term.Term;

/**
 * Makes what a period pays on from its index: stub rates, floors and caps, gearing, spread and
 * compounding.
 */
final class Coupons {
  private Coupons() {}

  /** The index of a period, or what stands for it in a stub. */
  static Rate index(Fixings fixings, PeriodRates rates, Schedule.Accrual period) {
    Terms terms = fixings.terms();
    if (period.isFirst()
        && period.isLast()
        && terms.has(RateTerms.FIRST_STUB_RATE)
        && terms.has(RateTerms.LAST_STUB_RATE)) {
      throw new InvalidInputException(
          "last_stub_rate", "cannot stand beside first_stub_rate on a leg of one period");
    }
    Term<StubRate> end =
        period.isFirst() && terms.has(RateTerms.FIRST_STUB_RATE)
            ? RateTerms.FIRST_STUB_RATE
            : RateTerms.LAST_STUB_RATE;
    if (!terms.has(end) || (end.equals(RateTerms.LAST_STUB_RATE) && !period.isLast())) {
      return rates.rate(period.start(), period.end());
    }
    Double agreed = terms.get(end).rate();
    if (agreed != null) {
      return over(fixings, period, Rate.Kind.TERM, Expression.of(agreed));
    }
    List<SingleFixings> indices =
        terms.stubProjections(end).stream()
            .map(
                own ->
                    new SingleFixings(
                        new Fixings(
                                terms.without(RateTerms.ACCRUAL_FORWARDS),
                                fixings.index(),
                                fixings.trade(),
                                fixings.expiry())
                            .on(own)))
            .toList();
    Rate first = indices.get(0).rate(period.start(), period.end());
    if (indices.size() == 1) {
      return first;
    }
    LocalDate near = indices.get(0).ownEnd(period.start(), period.end());
    double share =
        (double) ChronoUnit.DAYS.between(near, period.end())
            / ChronoUnit.DAYS.between(near, indices.get(1).ownEnd(period.start(), period.end()));
    return over(
        fixings,
        period,
        Rate.Kind.TERM,
        Expression.sum(
            List.of(
                first.definition().times(1 - share),
                indices.get(1).rate(period.start(), period.end()).definition().times(share))));
  }

  /** What a period pays on, given its index. */
  static Expression rate(Expression index, Terms terms) {
    Expression geared =
        hasDailySpread(terms)
            ? index
            : geared(limited(index, terms, RateTerms.INDEX_FLOOR, RateTerms.INDEX_CAP), terms);
    return limited(geared, terms, RateTerms.FLOOR_RATE, RateTerms.CAP_RATE);
  }

  /** Whether gearing and spread are in each day's overnight rate already. */
  static boolean hasDailySpread(Terms terms) {
    return terms.isOn(Index.Type.OVERNIGHT)
        && terms.get(RateTerms.COMPOUNDING) == Compounding.STRAIGHT;
  }

  static Expression geared(Expression index, Terms terms) {
    return index.times(terms.get(RateTerms.GEARING)).plus(terms.get(RateTerms.SPREAD));
  }

  static Expression limited(Expression rate, Terms terms, Term<Double> floor, Term<Double> cap) {
    if (!terms.has(floor) && !terms.has(cap)) {
      return rate;
    }
    double low = terms.find(floor).orElse(Double.NEGATIVE_INFINITY);
    double high = terms.find(cap).orElse(Double.POSITIVE_INFINITY);
    if (low > high) {
      throw new InvalidInputException(
          floor.name(), "must not be above " + cap + " (" + high + "), but is " + low);
    }
    if (rate.isConstant()) {
      return Expression.of(Math.max(low, Math.min(high, rate.asSum().constant())));
    }
    Expression floored = terms.has(floor) ? rate.atLeast(low) : rate;
    return terms.has(cap) ? floored.atMost(high) : floored;
  }

  /**
   * The simple rate that a period's parts compound to. With {@code f = 1 + fraction x index} and s
   * the spread's interest, flat compounding is the product of the f, less 1, plus each s times the
   * product of the later f.
   */
  static Rate compounded(
      Fixings fixings, PeriodRates rates, Schedule.Accrual period, List<Schedule.Accrual> parts) {
    Compounding method = fixings.terms().get(RateTerms.COMPOUNDING);
    List<Expression> factors = new ArrayList<>();
    List<Double> spreads = new ArrayList<>();
    for (Schedule.Accrual part : parts) {
      Terms terms = fixings.terms().from(part.from().later());
      Expression index = index(fixings, rates, part).definition();
      factors.add(
          rate(index, method == Compounding.STRAIGHT ? terms : terms.without(RateTerms.SPREAD))
              .times(part.fraction())
              .plus(1));
      spreads.add(
          method == Compounding.STRAIGHT ? 0 : terms.get(RateTerms.SPREAD) * part.fraction());
    }
    List<Expression> amounts = new ArrayList<>(List.of(product(factors).plus(-1)));
    for (int i = 0; i < parts.size(); i++) {
      if (spreads.get(i) != 0) {
        amounts.add(
            product(method == Compounding.FLAT ? factors.subList(i + 1, parts.size()) : List.of())
                .times(spreads.get(i)));
      }
    }
    return over(
        fixings,
        period,
        Rate.Kind.COMPOUNDED,
        Expression.sum(amounts).times(1 / period.fraction()));
  }

  /** The product, with the factors that are known multiplied out. */
  private static Expression product(List<Expression> factors) {
    double known = 1;
    List<Expression> open = new ArrayList<>();
    for (Expression factor : factors) {
      if (factor.isConstant()) {
        known *= factor.asSum().constant();
      } else {
        open.add(factor);
      }
    }
    return Expression.product(open).times(known);
  }

  /** A rate of any definition, which covers a period. */
  private static Rate over(
      Fixings fixings, Schedule.Accrual period, Rate.Kind kind, Expression definition) {
    return new Rate(
        kind,
        definition.find(Growth.class).stream().mapToDouble(Growth::seen).max().orElse(0),
        fixings.time(period.start()),
        List.of(new Rate.Payment(fixings.time(period.end()), period.fraction())),
        definition);
  }
}
