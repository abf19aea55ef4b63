package org.arrears.term;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.arrears.contract.MarketIndex;
import org.arrears.contract.Tenor;
import org.arrears.contract.WrittenPayoff;
import org.arrears.internal.schedule.Applies;
import org.arrears.internal.schedule.Form;

/** The terms of options and of written payoffs. */
public final class OptionTerms {
  static final List<Term<?>> ALL = new ArrayList<>();

  /** The day on which an option may be exercised. */
  public static final Term<LocalDate> EXPIRY =
      Term.<LocalDate>of("expiry", Form.of(Form.Kind.DEPENDENT), Applies.ALWAYS)
          .headed("expiry_date option_expiry exercise_date")
          .in(ALL);

  /** What each period pays. */
  public static final Term<WrittenPayoff> PAYOFF =
      Term.<WrittenPayoff>of("payoff", Form.of(Form.Kind.DEPENDENT), Applies.WRITTEN).in(ALL);

  /**
   * The fixings of a written payoff's {@code average}: a count, {@code daily}, or a length between
   * them.
   */
  public static final Term<Tenor> OBSERVATIONS =
      Term.<Tenor>of("observations", Form.of(Form.Kind.DEPENDENT), Applies.WRITTEN).in(ALL);

  /** The index of a written payoff's {@code rate_2}. */
  public static final Term<MarketIndex> INDEX_2 =
      Term.<MarketIndex>of("index_2", Form.of(Form.Kind.DEPENDENT), Applies.WRITTEN).in(ALL);

  /**
   * What a swaption delivers. Cash is worth the swap. The par yield's annuity has even periods, or
   * the coupons' own accruals as in QuantLib.
   */
  public static final Term<Settlement> SETTLEMENT =
      Term.of(
              "settlement",
              Form.words(
                  Settlement.class,
                  "physical|swap|delivery|physical_cleared|physical_otc|cleared"
                      + " cash|cash_price|collateralized_cash_price"
                      + " par_yield|cash_par_yield|par_yield_curve|par_yield_curve_unadjusted|cash_irr|irr"
                      + " par_yield_accruals"),
              Applies.SWAPTION)
          .orElse(Settlement.PHYSICAL)
          .headed("settlement_method cash_settlement_method")
          .in(ALL);

  /** Who may end the trade, before each period of this leg. */
  public static final Term<Party> CANCELLABLE =
      Term.of(
              "cancellable",
              Form.words(Party.class, "none|no|n|false us|we|ours them|they|theirs|counterparty"),
              Applies.CANCELLABLE)
          .orElse(Party.NONE)
          .headed("cancelable cancellable_by callable_by")
          .in(ALL);

  /** A Bermudan may be exercised before each fixed period from its expiry on. */
  public static final Term<Exercise> EXERCISE =
      Term.of(
              "exercise",
              Form.words(Exercise.class, "european|euro|e bermudan|bermuda|berm"),
              Applies.EXERCISABLE)
          .orElse(Exercise.EUROPEAN)
          .headed("exercise_style exercise_type option_style")
          .in(ALL);

  /**
   * A table of {@code date} in place of either rule, with any {@code fee} that the holder pays and
   * {@code redemption} price of the principal.
   */
  public static final Term<List<ExerciseDate>> EXERCISE_DATES =
      Term.<List<ExerciseDate>>of("exercise_dates", Form.of(Form.Kind.TABLE), Applies.EXERCISABLE)
          .orElse(List.of())
          .in(ALL);

  /** No period that starts before this day can be cancelled. */
  public static final Term<LocalDate> FIRST_CALL =
      Term.of("first_call", Form.DATE, Applies.CANCELLED)
          .headed("first_call_date first_cancellation_date")
          .in(ALL);

  /**
   * The business days by which an exercise comes before its period's start, or before a listed
   * date. By default 2, or 0 for a listed date.
   */
  public static final Term<Integer> NOTICE =
      Term.of("notice", Form.DAYS, Applies.NOTICE).headed("notice_days notice_period").in(ALL);

  private OptionTerms() {}
}
