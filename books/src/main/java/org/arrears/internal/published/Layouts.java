package org.arrears.internal.published;

import java.util.List;
import java.util.Map;
import org.arrears.internal.published.Layout.Fact;

/** The known layouts. In each list, the first that fits a header is taken. */
public final class Layouts {
  private static final String AS_OF =
      "valuationdate asof(date)? curvedate referencedate observationdate businessdate cobdate"
          + " marketdate pricingdate snap(shot)?date quotedate";
  private static final String FIXING_DATE =
      "date fixingdate referencedate refdate ratedate resetdate valuedate";
  private static final String CURVE = "curvename curveid curve";
  private static final String LENGTH =
      "(\\d{1,3}(?:[.,]\\d+)?"
          + " ?(?:[dwmy]|days?|wks?|weeks?|mos?|mths?|months?|yrs?|years?)(?:\\d+m)?|[ots]/?n)";

  private static final Layout POINTS =
      Layout.of("")
          .may(Role.AS_OF, AS_OF)
          .may(Role.NAME, CURVE)
          .may(Role.DATE, "(maturity|pillar|node|end)date date (pay|payment)date dates")
          .may(Role.TIME, "time times? t")
          .may(Role.TENOR, "tenor term maturity pillar tenors years? months days")
          .may(Role.UNIT, "(tenor|term)?units?")
          .may(Role.KIND, "(rate|quote|value|curve|instrument)?(type|kind) instrument")
          .may(Role.COMPOUNDING, "compounding(convention|frequency)?")
          .may(Role.DAY_COUNT, "daycount(er|convention|basis)? dcc")
          .needsOneOf(Role.DATE, Role.TIME, Role.TENOR);

  /** Of curves. */
  public static final List<Layout> CURVES =
      List.of(
          Layout.of("the US Treasury's")
              .with(Fact.SIGNATURE, "^Date,.*\\b\\d+ Mo,.*\\b\\d+ Yr\\b")
              .has(Role.AS_OF, "date")
              .across(Role.TENOR, LENGTH)
              .with(Fact.DATE_ORDER, "MDY")
              .with(Fact.RATES, "par")
              .with(Fact.UNIT, "percent")
              .with(Fact.COMPOUNDING, "semiannual"),
          Layout.of("the Federal Reserve's")
              .has(Role.AS_OF, "date")
              .across(Role.TENOR, "SVENY0?(\\d+)")
              .with(Fact.DATE_ORDER, "MDY")
              .with(Fact.RATES, "zero")
              .with(Fact.UNIT, "percent")
              .with(Fact.COMPOUNDING, "continuous"),
          Layout.of("the ECB's")
              .has(Role.AS_OF, "timeperiod")
              .has(Role.TENOR, "datatypefm")
              .has(Role.ZERO, "obsvalue")
              .may(Role.NAME, "instrumentfm")
              .with(Fact.ROWS, "SR_(.+)")
              .with(Fact.UNIT, "percent")
              .with(Fact.COMPOUNDING, "continuous"),
          Layout.of("the Bank of England's")
              .with(Fact.SIGNATURE, "^years:,")
              .with(Fact.SHEET, ".*spot curve")
              .has(Role.AS_OF, "years")
              .across(Role.TENOR, "([\\d.]+)")
              .with(Fact.DATE_ORDER, "DMY")
              .with(Fact.RATES, "zero")
              .with(Fact.UNIT, "percent")
              .with(Fact.COMPOUNDING, "continuous"),
          Layout.of("EIOPA's")
              .with(Fact.SHEET, "RFR_spot_no_VA")
              .has(Role.TENOR, "mainmenu")
              .across(Role.NAME, "(.+)")
              .with(Fact.ROWS, "(\\d+)")
              .with(Fact.DATED_IN, "Main_Menu")
              .with(Fact.DATED_BY, "^[A-Z]+_(\\d\\d)_(\\d\\d)_(\\d{4})_")
              .with(Fact.RATES, "zero")
              .with(Fact.UNIT, "decimal")
              .with(Fact.COMPOUNDING, "annual"),
          Layout.of("ORE's")
              .with(Fact.SIGNATURE, "^#Tenor,Date,")
              .with(Fact.TENORS_FROM_TODAY, "yes")
              .has(Role.TENOR, "tenor")
              .has(Role.DATE, "date")
              .across(Role.NAME, "(.+)")
              .with(Fact.RATES, "discount"),
          Layout.of("Strata's")
              .has(Role.AS_OF, "valuationdate")
              .has(Role.NAME, "curvename")
              .has(Role.DATE, "date")
              .has(Role.VALUE, "value")
              .with(Fact.SIGNATURE, "\\bLabel\\b")
              .with(Fact.RATES, "zero"),
          POINTS
              .may(Role.DISCOUNT, "discountfactor discount(factors)? dfs? discfactor")
              .may(
                  Role.ZERO, "zerorate zero(coupon)?(rates?|yields?)? spot(rates?|yields?)? zcrate")
              .may(Role.PAR, "par(rates?|yields?)?")
              .needsOneOf(Role.DISCOUNT, Role.ZERO, Role.PAR),
          Layout.of("")
              .has(Role.AS_OF, AS_OF + " date")
              .may(Role.NAME, CURVE)
              .across(Role.TENOR, LENGTH),
          POINTS.has(Role.VALUE, "rates? yields? value mid"),
          POINTS.across(Role.NAME, "([^\\d].*|.*[a-z]{3}.*)"));

  /** Of fixings. */
  public static final List<Layout> FIXINGS =
      List.of(
          Layout.of("the New York Fed's")
              .has(Role.DATE, "effectivedate")
              .has(Role.NAME, "ratetype")
              .has(Role.VALUE, "rate")
              .with(Fact.DATE_ORDER, "MDY"),
          Layout.of("the ECB's")
              .has(Role.DATE, "timeperiod")
              .has(Role.NAME, "key")
              .has(Role.VALUE, "obsvalue")
              .with(Fact.UNIT, "percent"),
          Layout.of("the ECB's")
              .with(Fact.SIGNATURE, "(?i)^DATE,TIME PERIOD,")
              .has(Role.DATE, "date")
              .may(Role.TIME, "timeperiod")
              .across(Role.NAME, "(.+)")
              .with(Fact.UNIT, "percent"),
          Layout.of("the Bank of England's")
              .has(Role.DATE, "date")
              .across(Role.NAME, ".+\\s(IU[A-Z]{5})")
              .with(Fact.DATE_ORDER, "DMY")
              .with(Fact.UNIT, "percent"),
          Layout.of("")
              .has(Role.DATE, FIXING_DATE + " effectivedate timeperiod observationdate")
              .may(Role.NAME, "index index(name|id)")
              .has(Role.VALUE, "rate fixing value fixing(rate|value)"),
          Layout.of("FRED's")
              .with(Fact.SIGNATURE, "^(DATE|observation_date),[A-Z\\d]+(,|$)")
              .has(Role.DATE, "(observation)?date")
              .across(Role.NAME, "(.+)")
              .with(Fact.UNIT, "percent"),
          Layout.of("").has(Role.DATE, FIXING_DATE).across(Role.NAME, "(.+)"),
          Layout.of("ORE's")
              .with(
                  Fact.LINE,
                  "\\d{4}-?\\d\\d-?\\d\\d[\\s,;]+[A-Za-z][^\\s,;]*[\\s,;]+[-\\d.][^\\s,;]*")
              .with(Fact.HEADER, "date index rate")
              .has(Role.DATE, "date")
              .has(Role.NAME, "index")
              .has(Role.VALUE, "rate")
              .with(Fact.UNIT, "decimal"));

  /** The indices that publishers' series are the fixings of, where the names differ. */
  public static final Map<String, String> SERIES =
      Map.of(
          "DFF",
          "EFFR",
          "IUDSOIA",
          "SONIA",
          "ECBESTRVOLWGTTRMDMNRT",
          "ESTR",
          "EST.B.EU000A2X2A25.WT",
          "ESTR",
          "Euro short-term rate - Volume-weighted trimmed mean rate",
          "ESTR",
          "Euro short-term rate",
          "ESTR");

  private static final Layout PRICED =
      Layout.of("")
          .has(Role.NAME, "id tradeid dealid trade(ref|reference|number|no)? deal(ref|number|no)?")
          .may(Role.CURRENCY, "(npv|pv)(currency|ccy) currency ccy");

  /** Of prices by trade: in a column of a usual name, or else in one that the user must name. */
  public static final List<Layout> PRICES =
      List.of(
          PRICED.has(
              Role.VALUE, "claimed npv pv presentvalue price value mtm marketvalue fairvalue"),
          PRICED.across(Role.NAME, "(.+)"));

  private Layouts() {}
}
