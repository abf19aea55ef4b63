package org.arrears.internal.ore;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.arrears.contract.BusinessCalendar;
import org.arrears.contract.BusinessDay;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.internal.format.Xml;
import org.arrears.internal.outside.OutsideTrade;
import org.arrears.internal.outside.Streams;
import org.arrears.internal.schedule.DateShift;
import org.arrears.internal.schedule.Product;
import org.arrears.internal.schedule.Terms;
import org.arrears.term.AmountTerms;
import org.arrears.term.Compounding;
import org.arrears.term.CurrencyTerms;
import org.arrears.term.PeriodDates;
import org.arrears.term.RateTerms;
import org.arrears.term.ScheduleTerms;
import org.arrears.term.Term;
import org.jspecify.annotations.Nullable;

/** One {@code LegData}. */
final class OreLeg {
  private final Xml data;
  private final OutsideTrade.Builder trade;
  private final OreSchedule schedule;
  private final DateShift paid;
  private final List<PeriodDates> periods = new ArrayList<>();
  private final Terms coupons;
  private final @Nullable Xml floating;

  OreLeg(Xml data, OreIndices indices, OutsideTrade.Builder trade) {
    this.data = data.pass("StrictNotionalDates");
    this.trade = trade;
    String type = data.get("LegType").text();
    if (!type.matches("Fixed|Floating|CMS")) {
      throw data.get("LegType").fault(type + " is not a leg of interest rates that is carried");
    }
    floating = type.equals("Fixed") ? null : data.get(type + "LegData");
    schedule = OreSchedule.of(data.get("ScheduleData"), indices.calendars());
    Terms leg =
        schedule
            .rules()
            .apply(
                floating == null
                    ? Terms.of(Product.FIXED)
                    : rate(floating, floating.get("Index").as(indices::named)))
            .with(AmountTerms.SHORT, OreWords.says(data, "Payer"))
            .with(CurrencyTerms.PAID_IN, Streams.currency(data.get("Currency")))
            .with(ScheduleTerms.DAY_COUNT, data.get("DayCounter").as(OreWords::dayCount));
    BusinessCalendar calendar =
        data.find("PaymentCalendar")
            .map(own -> own.as(indices.calendars()::named))
            .orElse(
                leg.isOn(Index.Type.OVERNIGHT) && !leg.get(RateTerms.AVERAGED)
                    ? leg.get(RateTerms.INDEX).fixingCalendar()
                    : schedule.moved().closed());
    paid =
        DateShift.off(
            data.find("PaymentConvention")
                .map(own -> own.as(OreWords::rule))
                .orElse(BusinessDay.FOLLOWING),
            calendar);
    int lag = data.find("PaymentLag").map(own -> own.as(OreWords::days)).orElse(0);
    List<LocalDate> given =
        data.find("PaymentDates")
            .map(
                own ->
                    own.all("PaymentDate").stream().map(date -> date.as(OreWords::date)).toList())
            .orElse(List.of());
    if (!given.isEmpty() && given.size() != schedule.dates().size() - 1) {
      throw data.get("PaymentDates").fault("must have one date for each period");
    }
    for (int i = 1; i < schedule.dates().size(); i++) {
      LocalDate start = schedule.dates().get(i - 1);
      LocalDate end = schedule.dates().get(i);
      periods.add(
          new PeriodDates(
              start,
              end,
              given.isEmpty() ? paid.after(lag, calendar).of(end) : paid.of(given.get(i - 1)),
              fixing(leg, start, end),
              null));
    }
    coupons = Streams.dated(amounts(Streams.lagged(leg, ScheduleTerms.PAYMENT_LAG, lag)), periods);
  }

  private static @Nullable LocalDate fixing(Terms leg, LocalDate start, LocalDate end) {
    if (!leg.product().readsIndex() || leg.isOn(Index.Type.OVERNIGHT)) {
      return null;
    }
    MarketIndex index = leg.get(RateTerms.INDEX);
    return DateShift.off(BusinessDay.PRECEDING, index.fixingCalendar())
        .after(-leg.find(RateTerms.FIXING_LAG).orElse(index.fixingLag()), index.fixingCalendar())
        .of(leg.get(RateTerms.IN_ARREARS) ? end : start);
  }

  /**
   * A term index's coupons are par coupons. On an overnight one, {@code FixingDays} moves each
   * day's rate, {@code Lookback} moves the days themselves, and a cut-off of n days repeats the
   * rate of the nth from the end.
   */
  private Terms rate(Xml rate, MarketIndex index) {
    Terms leg = Terms.of(Product.FLOATING).with(RateTerms.INDEX, index);
    Optional<Integer> fixingDays = rate.find("FixingDays").map(own -> own.as(Integer::valueOf));
    boolean averaged = OreWords.says(rate, "IsAveraged");
    boolean withSpread = OreWords.says(rate, "IncludeSpread");
    boolean late = OreWords.says(rate, "IsInArrears");
    int lookback = rate.find("Lookback").map(own -> own.as(OreWords::days)).orElse(0);
    int cutOff = rate.find("RateCutoff").map(own -> own.as(Integer::valueOf)).orElse(0);
    if (index.type() != Index.Type.OVERNIGHT) {
      leg =
          leg.withAny(RateTerms.FIXING_LAG, fixingDays)
              .with(RateTerms.IN_ARREARS, late)
              .with(RateTerms.ACCRUAL_FORWARDS, !late && index.type() == Index.Type.TERM);
      if (!OreWords.says(rate, "HasSubPeriods")) {
        return leg;
      }
      trade.refuse("HasSubPeriods: ORE's sub-periods are not carried");
      return leg;
    }
    if ((rate.find("IsInArrears").isPresent() && !late)
        || (lookback > 0 && fixingDays.orElse(0) > 0)) {
      trade.refuse(
          (lookback > 0
                  ? "Lookback: beside FixingDays"
                  : "IsInArrears: an overnight rate that is set in advance")
              + " is not carried");
    }
    rate.pass("HasSubPeriods");
    return leg.with(RateTerms.AVERAGED, averaged)
        .with(
            RateTerms.COMPOUNDING,
            withSpread && !averaged ? Compounding.STRAIGHT : Compounding.NONE)
        .with(RateTerms.LOOKBACK, lookback + fixingDays.orElse(0))
        .with(RateTerms.OBSERVATION_SHIFT, lookback > 0)
        .with(RateTerms.LOCKOUT, Math.max(0, cutOff - 1));
  }

  private Terms amounts(Terms rules) {
    Xml notionals = data.get("Notionals");
    Terms leg = stepped(rules, AmountTerms.NOTIONAL, data, "Notionals", "Notional");
    Xml reset = notionals.find("FXReset").orElse(null);
    if (reset != null) {
      if (!leg.has(AmountTerms.NOTIONAL)
          || reset
              .pass("FXIndex", "FixingCalendar")
              .find("FixingDays")
              .filter(own -> own.as(Integer::valueOf) != 2)
              .isPresent()) {
        throw reset.fault(
            "is carried only with a first Notional, and a fixing two days before each period");
      }
      trade.expectNotional(
          Streams.currency(reset.get("ForeignCurrency")),
          reset.get("ForeignAmount").number(),
          "FXReset");
      leg = leg.with(CurrencyTerms.FX_RESET, true);
    }
    if (!leg.has(AmountTerms.NOTIONAL)) {
      throw notionals.fault("has no Notional");
    }
    return floating == null
        ? stepped(leg, AmountTerms.STRIKE, data.get("FixedLegData"), "Rates", "Rate")
        : stepped(
            stepped(leg, RateTerms.SPREAD, floating, "Spreads", "Spread"),
            RateTerms.GEARING,
            floating,
            "Gearings",
            "Gearing");
  }

  private Terms stepped(Terms leg, Term<Double> term, Xml holder, String list, String item) {
    return Streams.stepped(leg, term, schedule.values(holder, list, item), periods);
  }

  /**
   * The leg of a swap, and any payments that stand for its exchanges. Those are on the periods' own
   * dates, with no lag.
   */
  List<Terms> legs() {
    Terms leg = coupons;
    if (floating != null) {
      if (OreWords.says(floating, "NakedOption")) {
        return options(floating, !coupons.get(AmountTerms.SHORT));
      }
      boolean daily = OreWords.says(floating, "LocalCapFloor") && leg.isOn(Index.Type.OVERNIGHT);
      leg =
          stepped(
              stepped(
                  leg, daily ? RateTerms.DAILY_CAP : RateTerms.CAP_RATE, floating, "Caps", "Cap"),
              daily ? RateTerms.DAILY_FLOOR : RateTerms.FLOOR_RATE,
              floating,
              "Floors",
              "Floor");
      if (daily && leg.hasEver(RateTerms.SPREAD) && leg.has(RateTerms.COMPOUNDING)) {
        trade.refuse("LocalCapFloor: is not carried beside IncludeSpread");
      }
    }
    Optional<Xml> exchanges = data.find("Notionals", "Exchanges");
    Predicate<String> says =
        name ->
            exchanges.filter(own -> OreWords.says(own, "Notional" + name + "Exchange")).isPresent();
    Streams.Exchanges which =
        new Streams.Exchanges(says.test("Initial"), says.test("Amortizing"), says.test("Final"));
    if (leg.get(CurrencyTerms.FX_RESET) && !(which.initial() && which.last())) {
      trade.refuse("FXReset: is carried only with the first and the last exchange");
    }
    return Streams.exchanging(
        leg, which, paid.of(periods.get(0).start()), period -> paid.of(period.end()));
  }

  /**
   * The caps and the floors of an element on this leg's coupons. Of a collar, a buyer has the cap
   * and sells the floor; on a leg alone, it is the other way round.
   */
  List<Terms> options(Xml strikes, boolean bought) {
    List<Terms> options = new ArrayList<>();
    for (Product product : List.of(Product.CAP, Product.FLOOR)) {
      String item = product == Product.CAP ? "Cap" : "Floor";
      Terms option =
          stepped(
              coupons.with(AmountTerms.PRODUCT, product),
              AmountTerms.STRIKE,
              strikes,
              item + "s",
              item);
      if (option.has(AmountTerms.STRIKE)) {
        options.add(option.with(AmountTerms.SHORT, !bought));
      }
    }
    if (floating == null || options.isEmpty()) {
      throw strikes.fault("needs Caps or Floors, on a floating leg");
    }
    if (options.size() == 2) {
      int sold = strikes.equals(floating) ? 0 : 1;
      options.set(sold, options.get(sold).with(AmountTerms.SHORT, bought));
    }
    return options;
  }
}
