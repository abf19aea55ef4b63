package org.arrears.term;

import java.util.ArrayList;
import java.util.List;
import org.arrears.contract.CouponRate;
import org.arrears.contract.MarketIndex;
import org.arrears.internal.schedule.Applies;
import org.arrears.internal.schedule.Form;
import org.arrears.internal.schedule.Terms;

/** How a period's rate is made from its index. */
public final class RateTerms {
  static final List<Term<?>> ALL = new ArrayList<>();

  /** The index. A fixed leg may have one for its conventions. */
  public static final Term<MarketIndex> INDEX =
      Term.<MarketIndex>of("index", Form.of(Form.Kind.DEPENDENT), Applies.ALWAYS)
          .headed(
              "floating_index float_index index_name reference_rate rate_index floating_rate_index"
                  + " floating_rate_option")
          .in(ALL);

  /** What multiplies the index. */
  public static final Term<Double> GEARING =
      Term.of("gearing", Form.NUMBER, Applies.COUPON).orElse(1.0).in(ALL);

  /** What is added to the geared index. */
  public static final Term<Double> SPREAD =
      Term.of("spread", Form.RATE, Applies.COUPON)
          .orElse(0.0)
          .headed("float_spread floating_spread float_leg_spread floating_leg_spread")
          .in(ALL);

  /** The least that a coupon pays, with its spread. */
  public static final Term<Double> FLOOR_RATE =
      Term.of("floor_rate", Form.RATE, Applies.COUPON).in(ALL);

  /** The most that a coupon pays, with its spread. */
  public static final Term<Double> CAP_RATE =
      Term.of("cap_rate", Form.RATE, Applies.COUPON).in(ALL);

  /** Whether the index fixes before the period's end, and not before its start. */
  public static final Term<Boolean> IN_ARREARS =
      Term.of("reset", Form.either("advance|in_advance", "arrears|in_arrears"), Applies.RESET)
          .orElse(false)
          .in(ALL);

  /** By how many business days. By default the index's own. */
  public static final Term<Integer> FIXING_LAG =
      Term.of("fixing_lag", Form.DAYS, Applies.ONE_FIXING).headed("fixing_days").in(ALL);

  /** Whether a forward rate runs over the period's own dates, and not over the index's tenor. */
  public static final Term<Boolean> ACCRUAL_FORWARDS =
      Term.of("forward_period", Form.either("index", "accrual"), Applies.TERM_IN_ADVANCE)
          .orElse(false)
          .in(ALL);

  /** Whether the overnight rates are averaged, and not compounded. */
  public static final Term<Boolean> AVERAGED =
      Term.of(
              "averaging",
              Form.either(
                  "compound|compounded|compounding", "arithmetic|average|averaged|simple|weighted"),
              Applies.OVERNIGHT)
          .orElse(false)
          .headed("averaging_method")
          .in(ALL);

  /** Each day takes the overnight rate of this many business days before. */
  public static final Term<Integer> LOOKBACK =
      Term.of("lookback", Form.DAYS, Applies.OVERNIGHT).orElse(0).in(ALL);

  /** Whether the days' weights, too, come from the days that are looked back to. */
  public static final Term<Boolean> OBSERVATION_SHIFT =
      Term.of("observation_shift", Form.YES_NO, Applies.OVERNIGHT).orElse(false).in(ALL);

  /** This many last days repeat the overnight rate of the day before them. */
  public static final Term<Integer> LOCKOUT =
      Term.of("lockout", Form.DAYS, Applies.OVERNIGHT).orElse(0).in(ALL);

  private RateTerms() {}

  /** Internal: what a leg pays on, given its index. */
  public static CouponRate couponRate(Terms terms) {
    return new CouponRate(
        terms.get(GEARING),
        terms.get(SPREAD),
        terms.find(FLOOR_RATE).orElse(null),
        terms.find(CAP_RATE).orElse(null));
  }
}
