package org.arrears.term;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.arrears.contract.BusinessCalendar;
import org.arrears.contract.BusinessDay;
import org.arrears.contract.DayCount;
import org.arrears.contract.Stub;
import org.arrears.contract.Tenor;
import org.arrears.internal.schedule.Applies;
import org.arrears.internal.schedule.Form;

/** When a leg's periods start, end and pay. */
public final class ScheduleTerms {
  static final List<Term<?>> ALL = new ArrayList<>();

  /** The first date, unadjusted. In a file it may be a length from spot. */
  public static final Term<LocalDate> START =
      Term.<LocalDate>of("start", Form.of(Form.Kind.DEPENDENT), Applies.ALWAYS)
          .headed("effective_date start_date effective")
          .in(ALL);

  /** The last date, unadjusted. In a file it may be a length from the start. */
  public static final Term<LocalDate> MATURITY =
      Term.<LocalDate>of("maturity", Form.of(Form.Kind.DEPENDENT), Applies.ALWAYS)
          .headed("maturity_date end_date termination_date termination")
          .in(ALL);

  /** By default the index's. */
  public static final Term<BusinessCalendar> CALENDAR =
      Term.of("calendar", Form.CALENDAR, Applies.ALWAYS)
          .headed("holiday_calendar business_centers business_centres payment_calendar")
          .in(ALL);

  /** Where a date that is no business day moves to. */
  public static final Term<BusinessDay> BUSINESS_DAY =
      Term.of(
              "business_day",
              Form.words(
                  BusinessDay.class,
                  "modified_following|modfollowing|modfollow|mf following|follow|f preceding|p"
                      + " modified_preceding|modpreceding|mp unadjusted|none|unadj"
                      + " half_month_modified_following"),
              Applies.ALWAYS)
          .orElse(BusinessDay.MODIFIED_FOLLOWING)
          .headed("business_day_convention bdc date_convention business_day_adjustment")
          .in(ALL);

  /**
   * The length of a period, or {@code term} for one. By default a term index's tenor, and otherwise
   * a year.
   */
  public static final Term<Tenor> FREQUENCY =
      Term.of("payment_frequency", Form.FREQUENCY, Applies.PERIODIC)
          .headed("pay_frequency pay_freq floating_frequency float_frequency float_freq frequency")
          .in(ALL);

  /** The length of a fixed period. By default that of a floating one. */
  public static final Term<Tenor> FIXED_FREQUENCY =
      Term.of("fixed_frequency", Form.FREQUENCY, Applies.FIXED_SIDE)
          .headed("fixed_leg_frequency fixed_freq fixed_payment_frequency")
          .in(ALL);

  /** The coupons' day count. By default the index's. */
  public static final Term<DayCount> DAY_COUNT =
      Term.of("day_count", Form.DAY_COUNT, Applies.SCHEDULED)
          .headed(
              "day_count_convention day_count_basis day_count_fraction floating_day_count"
                  + " float_day_count floating_basis float_basis floating_leg_day_count")
          .in(ALL);

  /** The fixed coupons' day count. By default that of the floating ones. */
  public static final Term<DayCount> FIXED_DAY_COUNT =
      Term.of("fixed_day_count", Form.DAY_COUNT, Applies.FIXED_SIDE)
          .headed("fixed_leg_day_count fixed_basis fixed_dcc fixed_day_count_fraction")
          .in(ALL);

  /** Where the odd days go. A first stub counts dates back from the maturity. */
  public static final Term<Stub> STUB =
      Term.of(
              "stub",
              Form.words(
                  Stub.class,
                  "short_first|short_initial|short_front long_first|long_initial|long_front"
                      + " short_last|short_final|short_back long_last|long_final|long_back"),
              Applies.SCHEDULED)
          .orElse(Stub.SHORT_FIRST)
          .headed("stub_type stub_convention")
          .in(ALL);

  /**
   * Whether dates roll on month ends, if the one that the others are counted from ends its month.
   */
  public static final Term<Boolean> END_OF_MONTH =
      Term.of("end_of_month", Form.YES_NO, Applies.SCHEDULED).orElse(false).in(ALL);

  /** The day on which regular periods end: 1 to 31, {@code eom} or {@code imm}. */
  public static final Term<RollDay> ROLL_DAY =
      Term.of("roll_day", Form.text(RollDay::of), Applies.ACCRUING)
          .headed("roll_convention roll_day_of_month")
          .in(ALL);

  /** Where the regular periods begin, unadjusted. What lies before it is a stub. */
  public static final Term<LocalDate> FIRST_REGULAR =
      Term.of("first_regular", Form.DATE, Applies.ACCRUING)
          .headed("first_regular_date first_regular_start_date first_regular_period_start_date")
          .in(ALL);

  /** Where the regular periods end, unadjusted. What lies after it is a stub. */
  public static final Term<LocalDate> LAST_REGULAR =
      Term.of("last_regular", Form.DATE, Applies.ACCRUING)
          .headed("last_regular_date last_regular_end_date last_regular_period_end_date")
          .in(ALL);

  /** Whether year fractions run between unadjusted dates. Payments and fixings still move. */
  public static final Term<Boolean> UNADJUSTED_ACCRUAL =
      Term.of(
              "accrual_dates",
              Form.either("adjusted|yes|y|true", "unadjusted|none|no|n|false"),
              Applies.ACCRUING)
          .orElse(false)
          .headed("accrual_adjustment")
          .in(ALL);

  /** Cuts each period into parts, each with its own rate and year fraction. */
  public static final Term<Tenor> RESET_FREQUENCY =
      Term.of("reset_frequency", Form.FREQUENCY, Applies.STREAMS_OR_OPTIONS)
          .headed("reset_freq compounding_frequency")
          .in(ALL);

  /** The business days from a period's end to its payment. */
  public static final Term<Integer> PAYMENT_LAG =
      Term.of("payment_lag", Form.DAYS, Applies.SCHEDULED)
          .orElse(0)
          .headed("payment_delay pay_delay pay_lag payment_offset payment_days_offset")
          .in(ALL);

  /**
   * For dates that no rule gives, a table of {@code start}, {@code end}, and any of {@code
   * payment}, {@code fixing} and {@code accrual}. Rows paid on one day are parts of one period.
   */
  public static final Term<List<PeriodDates>> PERIOD_DATES =
      Term.<List<PeriodDates>>of("period_dates", Form.of(Form.Kind.TABLE), Applies.SCHEDULED)
          .orElse(List.of())
          .in(ALL);

  /** Those of the fixed side of a swap or a swaption. */
  public static final Term<List<PeriodDates>> FIXED_PERIOD_DATES =
      Term.<List<PeriodDates>>of("fixed_period_dates", Form.of(Form.Kind.TABLE), Applies.TWO_SIDES)
          .orElse(List.of())
          .in(ALL);

  /** Whether a payment on the valuation date counts. */
  public static final Term<Boolean> INCLUDE_TODAY =
      Term.of("include_today", Form.YES_NO, Applies.PAID).orElse(true).in(ALL);

  /** Whether the first period counts. Spot-starting caps are quoted without it. */
  public static final Term<Boolean> INCLUDE_FIRST =
      Term.of("include_first", Form.YES_NO, Applies.SCHEDULED).orElse(true).in(ALL);

  private ScheduleTerms() {}
}
