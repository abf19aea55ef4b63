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

  /** How far apart the fixings of a written payoff's {@code average} are. */
  public static final Term<Tenor> OBSERVATIONS =
      Term.<Tenor>of("observations", Form.of(Form.Kind.DEPENDENT), Applies.WRITTEN).in(ALL);

  /** The index of a written payoff's {@code rate_2}. */
  public static final Term<MarketIndex> INDEX_2 =
      Term.<MarketIndex>of("index_2", Form.of(Form.Kind.DEPENDENT), Applies.WRITTEN).in(ALL);

  /** What an exercised swaption delivers. */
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

  private OptionTerms() {}
}
