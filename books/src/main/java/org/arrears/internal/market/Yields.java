package org.arrears.internal.market;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.arrears.contract.DayCount;
import org.arrears.internal.format.BadText;
import org.arrears.internal.spelling.Moment;
import org.arrears.model.Curve;
import org.jspecify.annotations.Nullable;

/** Makes discount factors of zero rates and of par yields. */
final class Yields {
  private static final Map<String, Integer> A_YEAR =
      Map.of("annual", 1, "semiannual", 2, "quarterly", 4, "monthly", 12);

  private Yields() {}

  /** The year fraction to a moment. With no dates, only ACT/360 differs from the years. */
  static double fraction(Moment from, Moment to, @Nullable DayCount dayCount) {
    if (dayCount != null && from.date() != null && to.date() != null) {
      return dayCount.yearFraction(from.date(), to.date());
    }
    return (to.years() - from.years()) * (dayCount == DayCount.ACT_360 ? 365.0 / 360 : 1);
  }

  static double discount(double zeroRate, String compounding, double years) {
    Integer times = A_YEAR.get(compounding);
    return times != null
        ? StrictMath.pow(1 + zeroRate / times, -times * years)
        : compounding.equals("simple")
            ? 1 / (1 + zeroRate * years)
            : StrictMath.exp(-zeroRate * years);
  }

  /**
   * The discount factor at which a bond that pays the yield is worth par, on a curve that ends with
   * it.
   *
   * @param dayCount null if a whole period accrues its share of a year
   */
  static double par(
      Curve.Interpolation interpolation,
      List<Curve.Pillar> earlier,
      Moment today,
      Moment maturity,
      double yield,
      String compounding,
      @Nullable DayCount dayCount) {
    Integer times = A_YEAR.get(compounding);
    if (times == null) {
      throw new BadText(
          "is a par yield, which needs its coupons' frequency; set curve_compounding to annual,"
              + " semiannual, quarterly or monthly");
    }
    int whole = (int) Math.round(maturity.years() * times);
    boolean regular =
        Math.abs(step(today, maturity, whole, times).years() - maturity.years()) < 1e-9;
    Map<Double, Double> payments = new TreeMap<>(Map.of(maturity.years(), 1.0));
    Moment end = maturity;
    for (int back = 1; end.years() > 1e-9; back++) {
      Moment start =
          regular
              ? step(today, maturity, whole - back, times)
              : step(maturity, maturity, -back, times);
      boolean stub = start.years() < -1e-9;
      payments.merge(
          end.years(),
          yield
              * (stub || dayCount != null
                  ? fraction(stub ? today : start, end, dayCount)
                  : 1.0 / times),
          Double::sum);
      end = start;
    }
    double low = -50;
    double high = 5;
    for (int i = 0; i < 64; i++) {
      double middle = (low + high) / 2;
      Curve curve =
          new Curve(
              Stream.concat(
                      earlier.stream(),
                      Stream.of(new Curve.Pillar(maturity.years(), StrictMath.exp(middle))))
                  .toList(),
              interpolation);
      if (payments.entrySet().stream()
              .mapToDouble(
                  paid -> paid.getValue() * StrictMath.exp(curve.logDiscount(paid.getKey())))
              .sum()
          > 1) {
        high = middle;
      } else {
        low = middle;
      }
    }
    if (low == -50 || high == 5) {
      throw new BadText("is a par yield that no discount factor gives; is curve_unit right?");
    }
    return StrictMath.exp((low + high) / 2);
  }

  /** Some coupon periods on from a moment: by the calendar if the bond's maturity is a date. */
  private static Moment step(Moment from, Moment maturity, int periods, int times) {
    LocalDate date = from.date();
    if (date == null || maturity.date() == null) {
      return new Moment(from.years() + (double) periods / times, null);
    }
    LocalDate later = date.plusMonths(12L * periods / times);
    return new Moment(
        (Math.rint(from.years() * 365) + ChronoUnit.DAYS.between(date, later)) / 365, later);
  }
}
