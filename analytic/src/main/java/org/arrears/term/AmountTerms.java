package org.arrears.term;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.arrears.contract.Currency;
import org.arrears.internal.schedule.Applies;
import org.arrears.internal.schedule.Form;
import org.arrears.internal.schedule.Product;

/** What a leg is, and on what amounts it pays. */
public final class AmountTerms {
  static final List<Term<?>> ALL = new ArrayList<>();

  /** Tells the leg from the others of its trade. */
  public static final Term<String> NAME =
      Term.of("leg", Form.text(name -> name), Applies.ALWAYS)
          .orElse("")
          .headed("leg_id leg_name leg_number")
          .in(ALL);

  /** Internal: what the leg pays. */
  public static final Term<Product> PRODUCT =
      Term.<Product>of("product", Form.of(Form.Kind.DEPENDENT), Applies.ALWAYS)
          .headed("product_type trade_type instrument_type instrument deal_type")
          .in(ALL);

  /** Whether it is paid or sold: {@code pay}, {@code receive}, {@code buy} or {@code sell}. */
  public static final Term<Boolean> SHORT =
      Term.<Boolean>of("side", Form.of(Form.Kind.DEPENDENT), Applies.ALWAYS)
          .orElse(false)
          .headed("direction pay_rec pay/rec payer/receiver b/s pay/receive_fixed")
          .in(ALL);

  /** A negative notional is short, whichever the side. */
  public static final Term<Double> NOTIONAL =
      Term.of("notional", Form.AMOUNT, Applies.PAID).headed("notional_amount nominal").in(ALL);

  /**
   * A table of {@code date} and {@code notional}. Each period takes the last that is dated on or
   * before its start.
   */
  public static final Term<NavigableMap<LocalDate, Double>> NOTIONALS =
      Term.<NavigableMap<LocalDate, Double>>of("notionals", Form.of(Form.Kind.TABLE), Applies.PAID)
          .orElse(Collections.emptyNavigableMap())
          .in(ALL);

  /** Of its payments: an ISO code, by default the index's, or {@code foreign} for a quanto. */
  public static final Term<Currency> CURRENCY =
      Term.<Currency>of("currency", Form.of(Form.Kind.DEPENDENT), Applies.ALWAYS)
          .orElse(Currency.DOMESTIC)
          .headed("ccy notional_currency trade_currency")
          .in(ALL);

  /** The fixed rate, or an option's strike. */
  public static final Term<Double> STRIKE =
      Term.<Double>of("strike", Form.of(Form.Kind.DEPENDENT), Applies.ALWAYS)
          .headed("strike_rate")
          .in(ALL);

  /**
   * Likewise, a table of {@code date} and any of notional, strike, spread, gearing, cap and floor.
   * With {@code id} and {@code leg}, one serves a book.
   */
  public static final Term<Map<Term<Double>, NavigableMap<LocalDate, Double>>> STEPS =
      Term.<Map<Term<Double>, NavigableMap<LocalDate, Double>>>of(
              "steps", Form.of(Form.Kind.TABLE), Applies.ACCRUING)
          .orElse(Map.of())
          .in(ALL);

  /**
   * Whoever receives the leg pays the notional at first ({@code initial}), and gets each fall in it
   * and the rest ({@code final}).
   */
  public static final Term<Principal> PRINCIPAL =
      Term.of(
              "principal",
              Form.words(
                  Principal.class,
                  "none|no|n|false initial|start final|end|maturity"
                      + " both|yes|y|true|initial_and_final"),
              Applies.STREAMS)
          .orElse(Principal.NONE)
          .headed("notional_exchange principal_exchange")
          .in(ALL);

  /** The same as an initial principal. */
  public static final Term<Boolean> INITIAL_EXCHANGE =
      Term.of("initial_exchange", Form.YES_NO, Applies.STREAMS)
          .orElse(false)
          .headed("initial_notional_exchange initial_principal_exchange")
          .in(ALL);

  /** The same as a final principal. */
  public static final Term<Boolean> FINAL_EXCHANGE =
      Term.of("final_exchange", Form.YES_NO, Applies.STREAMS)
          .orElse(false)
          .headed("final_notional_exchange final_principal_exchange")
          .in(ALL);

  /** An amount that we pay, whichever our side. It is negative if we receive it. */
  public static final Term<Double> PREMIUM =
      Term.of("premium", Form.AMOUNT, Applies.VALUED)
          .orElse(0.0)
          .headed("premium_amount fee_amount")
          .in(ALL);

  /** The day on which the premium is paid. */
  public static final Term<LocalDate> PREMIUM_DATE =
      Term.of("premium_date", Form.DATE, Applies.PAID)
          .headed("premium_payment_date fee_date fee_payment_date")
          .in(ALL);

  private AmountTerms() {}
}
