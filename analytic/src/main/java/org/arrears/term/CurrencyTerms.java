package org.arrears.term;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.arrears.contract.BusinessCalendar;
import org.arrears.internal.schedule.Applies;
import org.arrears.internal.schedule.Form;
import org.arrears.model.InvalidInputException;

/**
 * The terms of a trade in two currencies. But for the first two, any one leg gives them for all.
 */
public final class CurrencyTerms {
  static final List<Term<?>> ALL = new ArrayList<>();

  /** The ISO code of the leg's payments. By default its index's. */
  public static final Term<String> PAID_IN =
      Term.<String>of("paid_in", Form.of(Form.Kind.DERIVED), Applies.ALWAYS).in(ALL);

  /**
   * Whether, from its second period on, the notional is the other leg's times the FX fixing of two
   * days before.
   */
  public static final Term<Boolean> FX_RESET =
      Term.of("fx_reset", Form.YES_NO, Applies.ONE_STREAM)
          .orElse(false)
          .headed("mtm_reset notional_reset resettable resetting_notional")
          .in(ALL);

  /** The trade's two currencies. Its model's exchange rate is this pair's. */
  public static final Term<CurrencyPair> PAIR =
      Term.of("pair", Form.text(CurrencyPair::of), Applies.ALWAYS)
          .ofTrade()
          .headed("currency_pair ccy_pair fx_pair")
          .in(ALL);

  /** The ISO code of the trade's value. By default its first leg's. */
  public static final Term<String> CLAIM_CURRENCY =
      Term.of("claim_currency", Form.text(CurrencyTerms::code), Applies.ALWAYS)
          .ofTrade()
          .headed("npv_currency npv_ccy pv_currency pv_ccy")
          .in(ALL);

  /** The pair's business days. By default those of both currencies' usual centres. */
  public static final Term<BusinessCalendar> PAIR_CALENDAR =
      Term.of("pair_calendar", Form.CALENDAR, Applies.ALWAYS).ofTrade().in(ALL);

  /** The business days from an FX fixing to the delivery that it is for. */
  public static final Term<Integer> SPOT_LAG =
      Term.of("pair_spot_lag", Form.DAYS, Applies.ALWAYS).orElse(2).ofTrade().in(ALL);

  private CurrencyTerms() {}

  private static String code(String text) {
    if (!text.matches("[A-Za-z]{3}")) {
      throw new InvalidInputException(
          "claim_currency", "'" + text + "' is not an ISO code such as EUR");
    }
    return text.toUpperCase(Locale.ROOT);
  }
}
