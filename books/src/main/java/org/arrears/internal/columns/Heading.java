package org.arrears.internal.columns;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.arrears.internal.spelling.Cells;

/** The words of a heading that is no key, and what they say of its column. */
public record Heading(List<String> words) {
  /** Words that name a term of a contract. */
  private static final Pattern TERM =
      any(
          "barrier knock.* trigger callable cancell?able put+able cancel(lation)? call(s|ed)? put"
              + " break extend.* bermudan american exercise notice compound.* averag.* weighting"
              + " stubs? rolls? imm eom regular lookback lockout cutoff observation shift"
              + " floor(ed|let)? cap(ped|let)? collar spread margin gearing leverage multiplier"
              + " participation strike coupon rate amort.* mult lev sprd pmt cpn ntl callab.*"
              + " terminat.* min(imum)? max(imum)? target accret.* steps? stepup notionals? nominal"
              + " principal redemption exchange mtm fees? premium upfront settle(ment|d)? delivery"
              + " accrual adjust.* resets? resett.* arrears fixings? freq(uency)? basis daycount"
              + " count dcc dcf convention bdc offset lag delay index calendars? holidays?"
              + " cent(er|re)s direction side payer receiver option(ality)? payoff payout quanto"
              + " rounding interpolat.* schedule expiry payments? pay");

  /** Words of records about a trade, which prevail only over a heading with no word of a term. */
  private static final Pattern RECORD =
      any(
          "desk books? booking booked counterparty cpty cp trader portfolio strategy entity broker"
              + " sales region country sector industry rating netting csa isda clear(ing|ed) ccp"
              + " venue platform cost profit business department division branch location office"
              + " client customer legal master agreement hedg.* ifrs accounting treatment"
              + " regulatory mifid emir trade deal entry input execut.* creat.* modif.* updat.*"
              + " amend.* approv.* confirm.* review.* report.* load.* run extract.* snapshot batch"
              + " file row line sequence internal external intercompany asset family folder group"
              + " team model pricer engine curve valuation bucket tags? label name title number no"
              + " num key code purpose mandate fund limit risk credit tax audit active live booker"
              + " manager contact email phone address city currency ccy");

  /** As a heading's last word, these make it a record, whatever comes before them. */
  private static final Pattern RECORD_NOUN =
      any(
          "ids? identifier scheme ref reference lei uti usi upi isin cusip ticket status state"
              + " account acct source system provider trader user by owner approver agent comments?"
              + " notes? remarks? memo narrative description desc instructions? ssi time timestamp"
              + " version desk book portfolio entity party counterparty bank venue bucket checked"
              + " verified");

  /** Words and phrases of what a system works out, or holds beside the trade. */
  private static final Pattern RESULT =
      Pattern.compile(
          ".*\\b(npv|pv|dv|bpv|pvbp|delta|gamma|vega|theta|rho|accrued|pnl|p"
              + " l|duration|convexity|exposure|cva|dva|fva|xva|var"
              + "|collateral|csa|haircut|next|previous|prior|remaining|implied|breakeven|sales|brokerage|commission|reporting|base|equivalent|(par|market|mid|forward|zero|discount|fx|current|fair|all"
              + " in) (swap )?(rate|spread|coupon|fixing)s?|(last|latest)"
              + " (fixing|reset|payment|coupon)|(initial|variation|independent)"
              + " (margin|amount)|(credit|cds|funding) spread|(fair|market|present)"
              + " value|(clean|dirty) price|(years|days|time) to|accounting basis)\\b.*|mtm( value|"
              + " amount)?( [a-z]{3})?|exchange( name| code)?|settle(ment)? date|price|value");

  /** With these a 0 is a level, and with the next a No is a choice. */
  private static final Pattern LEVEL =
      any("floor cap strike barrier collar gearing leverage multiplier rate coupon");

  private static final Pattern SWITCH = any("adjust.* includ.* calendars? holidays? compounded");
  private static final Pattern FLAG = any("is has flag indicator");

  private static final Pattern PRICE =
      any(".*npv.* pv mtm prices? value valuation premium claim(ed)? mv mark");
  private static final Pattern NOT_PRICE =
      any(
          "date time days? id source type face par notional nominal strike exercise delta change"
              + " diff 01 level hierarchy reset.*");

  private static final Pattern MARKET_TERM =
      any(
          "shift spread bump scale scaling factor multiplier units? basis compounding convention"
              + " frequency moneyness offset delta atm day asof");
  private static final Pattern MARKET_RESULT =
      any(
          "forwards? fwd bid ask offer high low open close change volume percentile ticker label"
              + " zero discount df par rate market quote instrument days years");

  public static Heading of(String text) {
    return new Heading(
        Arrays.stream(
                text.replaceAll("(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Za-z])(?=\\d)", " ")
                    .toLowerCase(Locale.ROOT)
                    .split("[^a-z0-9]+"))
            .filter(word -> !word.isEmpty())
            .toList());
  }

  /**
   * Whether it is a record about the trade or a result of it, which goes through whatever its cells
   * say.
   */
  public boolean isBookkeeping() {
    return !words.isEmpty()
        && (RESULT.matcher(String.join(" ", words)).matches()
            || (RECORD_NOUN.matcher(words.get(words.size() - 1)).matches()
                && !has(any("calendars? conventions?")))
            || (has(RECORD)
                && !has(TERM)
                && !has(any("type subtype style structure side position"))));
  }

  /** Whether it names a term of a contract. */
  public boolean namesTerm() {
    return (has(TERM) || String.join("/", words).matches("p/r|b/s|l/s")) && !isBookkeeping();
  }

  /** Whether it names something that changes how the numbers of a market file are read. */
  boolean namesMarketTerm() {
    return has(MARKET_TERM) && !isMarketBookkeeping();
  }

  boolean isMarketBookkeeping() {
    return isBookkeeping()
        || (has(MARKET_RESULT) && !has(any("shift scale units? basis compounding convention")));
  }

  /** Whether it names the trade's price. */
  boolean namesPrice() {
    return (has(PRICE) || String.join("", words).matches("(market|fair|present)value|marktomarket"))
        && !has(NOT_PRICE);
  }

  /** Whether a cell under it says that there is no such term. */
  public boolean isAnsweredNo(String cell) {
    return Cells.isBlank(cell)
        || (Cells.saysNone(cell) && !has(SWITCH))
        || (Cells.isZero(cell) && (!has(LEVEL) || has(FLAG)));
  }

  /** Whether it has a word that a pattern matches. */
  public boolean has(Pattern word) {
    return words.stream().anyMatch(word.asMatchPredicate());
  }

  /** The pattern of any of some patterns that spaces part. */
  public static Pattern any(String words) {
    return Pattern.compile(words.replace(' ', '|'));
  }
}
