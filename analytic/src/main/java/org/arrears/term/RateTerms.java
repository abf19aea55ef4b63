package org.arrears.term;

import java.util.ArrayList;
import java.util.List;
import org.arrears.contract.MarketIndex;
import org.arrears.internal.schedule.Applies;
import org.arrears.internal.schedule.Form;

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

  /** Whether the index fixes before the period's start or its end. */
  public static final Term<Boolean> IN_ARREARS =
      Term.of("reset", Form.either("advance|in_advance", "arrears|in_arrears"), Applies.RESET)
          .orElse(false)
          .in(ALL);

  /** By how many business days. By default the index's own. */
  public static final Term<Integer> FIXING_LAG =
      Term.of("fixing_lag", Form.DAYS, Applies.ONE_FIXING).headed("fixing_days").in(ALL);

  /**
   * Whether a forward rate runs over the index's tenor, or over the period's own dates as in
   * QuantLib.
   */
  public static final Term<Boolean> ACCRUAL_FORWARDS =
      Term.of("forward_period", Form.either("index", "accrual"), Applies.TERM_IN_ADVANCE)
          .orElse(false)
          .in(ALL);

  /** Whether overnight rates are compounded or averaged. */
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

  /**
   * How a period's parts add up, as ISDA defines it; on a swap, the floating leg's. On an overnight
   * leg, {@code straight} compounds the spread.
   */
  public static final Term<Compounding> COMPOUNDING =
      Term.of(
              "compounding",
              Form.words(Compounding.class, "none|no|n straight flat spread_exclusive"),
              Applies.STREAMS_OR_OPTIONS)
          .orElse(Compounding.NONE)
          .headed("compounding_method")
          .in(ALL);

  /**
   * Stands for the index in the first period: a rate, another index, or two to interpolate, joined
   * by {@code +}.
   */
  public static final Term<StubRate> FIRST_STUB_RATE =
      Term.<StubRate>of("first_stub_rate", Form.of(Form.Kind.STUB_RATE), Applies.STUB)
          .headed("stub_rate initial_stub_rate front_stub_rate")
          .in(ALL);

  /** The same for the last. */
  public static final Term<StubRate> LAST_STUB_RATE =
      Term.<StubRate>of("last_stub_rate", Form.of(Form.Kind.STUB_RATE), Applies.STUB)
          .headed("final_stub_rate back_stub_rate")
          .in(ALL);

  /** The least that the period's index counts for, before gearing and spread. */
  public static final Term<Double> INDEX_FLOOR =
      Term.of("index_floor", Form.RATE, Applies.COUPON).in(ALL);

  /** The most that it counts for. */
  public static final Term<Double> INDEX_CAP =
      Term.of("index_cap", Form.RATE, Applies.COUPON).in(ALL);

  /** The least that each day's overnight rate counts for, past days too. */
  public static final Term<Double> DAILY_FLOOR =
      Term.of("daily_floor", Form.RATE, Applies.EACH_DAY).in(ALL);

  /** The most that it counts for. */
  public static final Term<Double> DAILY_CAP =
      Term.of("daily_cap", Form.RATE, Applies.EACH_DAY).in(ALL);

  private RateTerms() {}
}
