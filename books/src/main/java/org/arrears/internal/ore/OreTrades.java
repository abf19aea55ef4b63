package org.arrears.internal.ore;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.arrears.contract.BusinessCalendar;
import org.arrears.contract.BusinessDay;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.contract.Tenor;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Xml;
import org.arrears.internal.outside.OutsideTrade;
import org.arrears.internal.outside.Streams;
import org.arrears.internal.outside.SwapOptions;
import org.arrears.internal.schedule.DateShift;
import org.arrears.internal.schedule.LegFlows;
import org.arrears.internal.schedule.Product;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.term.AmountTerms;
import org.arrears.term.CurrencyPair;
import org.arrears.term.CurrencyTerms;
import org.arrears.term.ExerciseDate;
import org.arrears.term.OptionTerms;
import org.arrears.term.Party;
import org.arrears.term.RateTerms;
import org.arrears.term.ScheduleTerms;
import org.arrears.term.Settlement;

/** Reads the trades of a portfolio. An element that is not read refuses its trade. */
record OreTrades(OreIndices indices, OutsideTrade.Builder trade) {

  /** The trades of a portfolio, each with what its envelope says. */
  static List<Map.Entry<OutsideTrade, Map<String, String>>> of(
      Xml portfolio, Path file, OreIndices indices) {
    return portfolio.children().stream()
        .filter(own -> own.name().equals("Trade"))
        .map(
            own -> {
              Map<String, String> envelope = new LinkedHashMap<>();
              Stream.of("CounterParty", "NettingSetId")
                  .forEach(
                      name ->
                          own.optional("Envelope", name)
                              .ifPresent(text -> envelope.put(name, text)));
              return Map.entry(
                  OutsideTrade.of(
                      own.attribute("id").orElse("line " + own.line()),
                      file + ", line " + own.line(),
                      trade -> new OreTrades(indices, trade).read(own)),
                  envelope);
            })
        .toList();
  }

  private void read(Xml whole) {
    Xml type = whole.pass("Envelope").get("TradeType");
    Supplier<Xml> data =
        () -> whole.find(type.text() + "Data").orElseGet(() -> whole.get("SwapData"));
    switch (type.text()) {
      case "Swap", "CrossCurrencySwap" -> trade.add(legs(data.get().pass("Settlement")));
      case "ForwardRateAgreement" -> trade.add(List.of(fra(data.get())));
      case "CapFloor" -> capFloor(data.get());
      case "Swaption" -> swaption(data.get());
      case "CallableSwap" -> callable(data.get());
      case "FxForward" -> fxForward(data.get());
      case "FxOption" -> fxOption(data.get());
      default ->
          throw new BadText("the trade type " + BadText.quote(type.text()) + " is out of scope");
    }
    if (type.text().endsWith("Swap")
        && data.get().optional("Settlement").filter("Cash"::equals).isPresent()) {
      trade.refuse("Settlement: a swap that is not delivered is not carried");
    }
    whole.requireRead();
  }

  private List<Terms> legs(Xml data) {
    return data.all("LegData").stream()
        .flatMap(
            leg ->
                (leg.get("LegType").text().equals("Cashflow")
                        ? amounts(leg)
                        : new OreLeg(leg, indices, trade).legs())
                    .stream())
        .toList();
  }

  private static List<Terms> amounts(Xml leg) {
    String currency = Streams.currency(leg.pass("PaymentConvention", "DayCounter").get("Currency"));
    double sign = OreWords.says(leg, "Payer") ? -1 : 1;
    return leg.get("CashflowData", "Cashflow").all("Amount").stream()
        .flatMap(
            amount ->
                Streams.payment(
                    "amount",
                    currency,
                    sign * amount.number(),
                    amount.as(text -> OreWords.date(amount.attribute("date").orElse(""))))
                    .stream())
        .toList();
  }

  private static boolean isLong(Xml holder) {
    return holder.get("LongShort").as(Vocabulary.of("long|l short|s")::require).equals("long");
  }

  /** It pays on its first day, as that is written. Only its last day moves off a holiday. */
  private Terms fra(Xml data) {
    LocalDate start = data.get("StartDate").as(OreWords::date);
    MarketIndex index = data.get("Index").as(indices::named);
    LocalDate end =
        DateShift.off(index.businessDay(), index.fixingCalendar())
            .of(data.get("EndDate").as(OreWords::date));
    if (index.type() != Index.Type.TERM || LegFlows.DISCOUNT_EACH_SIDE.contains(index.currency())) {
      trade.refuse("Index: a FRA on " + index.name() + " is not carried with ORE's discounting");
    }
    return Terms.of(Product.FRA)
        .with(RateTerms.INDEX, index)
        .with(ScheduleTerms.START, start)
        .with(ScheduleTerms.MATURITY, end)
        .with(ScheduleTerms.BUSINESS_DAY, BusinessDay.UNADJUSTED)
        .with(CurrencyTerms.PAID_IN, Streams.currency(data.get("Currency")))
        .with(AmountTerms.SHORT, !isLong(data))
        .with(AmountTerms.STRIKE, data.get("Strike").number())
        .with(AmountTerms.NOTIONAL, data.get("Notional").number());
  }

  private void capFloor(Xml data) {
    trade.add(new OreLeg(data.get("LegData"), indices, trade).options(data, isLong(data)));
    premiums(data, isLong(data));
  }

  /** The buyer pays a premium that is above zero. */
  private void premiums(Xml holder, boolean bought) {
    BiConsumer<Xml, String> one =
        (own, prefix) ->
            trade.addPremium(
                "premium",
                Streams.currency(own.get(prefix + "Currency")),
                (bought ? -1 : 1) * own.get(prefix + "Amount").number(),
                own.get(prefix + "PayDate").as(OreWords::date));
    holder
        .find("Premiums")
        .ifPresent(all -> all.all("Premium").forEach(own -> one.accept(own, "")));
    if (holder.find("PremiumAmount").filter(amount -> amount.number() != 0).isPresent()) {
      one.accept(holder, "Premium");
    }
    holder.pass("PremiumCurrency", "PremiumPayDate");
  }

  /**
   * Cash is at the par yield, with the coupons' own fractions as in QuantLib, unless a method says
   * otherwise.
   */
  private void swaption(Xml data) {
    Xml option = data.get("OptionData");
    List<Terms> streams = legs(data);
    List<ExerciseDate> dates = exercise(option, streams);
    boolean cash = option.optional("Settlement").filter("Cash"::equals).isPresent();
    boolean parYield =
        option.optional("SettlementMethod").map("ParYieldCurve"::equals).orElse(dates.size() == 1);
    boolean bought = isLong(option);
    trade.attempt(
        () ->
            List.of(
                SwapOptions.swaption(
                        streams,
                        dates,
                        !cash
                            ? Settlement.PHYSICAL
                            : parYield ? Settlement.PAR_YIELD_ACCRUALS : Settlement.CASH)
                    .with(AmountTerms.SHORT, !bought)),
        bought ? streams : Streams.reversed(streams));
    premiums(option, bought);
  }

  private void callable(Xml data) {
    Xml option = data.get("OptionData").pass("Settlement", "SettlementMethod");
    List<Terms> streams = legs(data);
    List<ExerciseDate> dates = exercise(option, streams);
    Party holder = isLong(option) ? Party.US : Party.THEM;
    trade.attempt(() -> SwapOptions.cancellable(streams, holder, dates), streams);
    premiums(option, holder == Party.US);
  }

  /** The days of notice. Each enters the periods that start on or after its exercise date. */
  private List<ExerciseDate> exercise(Xml option, List<Terms> streams) {
    option.pass(
        "OptionType",
        "PayOffAtExpiry",
        "ExerciseFeeSettlementPeriod",
        "ExerciseFeeSettlementCalendar",
        "ExerciseFeeSettlementConvention");
    if (option.optional("Style").filter("American"::equals).isPresent()
        || OreWords.says(option, "MidCouponExercise")) {
      trade.refuse("Style: an exercise inside a period, as an American's, is not carried");
    }
    if (option.find("ExerciseFees").map(fees -> fees.all("ExerciseFee")).orElse(List.of()).stream()
            .filter(fee -> fee.number() != 0)
            .count()
        > 0) {
      trade.refuse("ExerciseFees: are not carried, as ORE pays them on days of their own");
    }
    BusinessCalendar calendar =
        option
            .find("NoticeCalendar")
            .map(own -> own.as(indices.calendars()::named))
            .orElse(DateShift.EVERY_DAY);
    DateShift moved =
        DateShift.off(
            option
                .find("NoticeConvention")
                .map(own -> own.as(OreWords::rule))
                .orElse(BusinessDay.UNADJUSTED),
            calendar);
    String period = option.optional("NoticePeriod").orElse("0D");
    Tenor notice =
        option.find("NoticePeriod").map(own -> own.as(OreWords::length)).orElse(Tenor.TERM);
    List<LocalDate> dates =
        option
            .find("ExerciseSchedule")
            .map(own -> OreSchedule.of(own, indices.calendars()).dates())
            .orElseGet(
                () ->
                    option.get("ExerciseDates").all("ExerciseDate").stream()
                        .map(date -> date.as(OreWords::date))
                        .sorted()
                        .toList());
    if (dates.isEmpty()) {
      throw option.fault("has no ExerciseDate");
    }
    return dates.stream()
        .map(
            date -> {
              LocalDate day =
                  period.toUpperCase(Locale.ROOT).matches("\\d+D")
                      ? moved.after(-notice.days(), calendar).of(date)
                      : moved.of(date.minusMonths(notice.months()).minusDays(notice.days()));
              SwapOptions.requireSamePeriods(streams, day, date);
              return ExerciseDate.of(day);
            })
        .toList();
  }

  /** It pays on the first day from its value date on which both currencies are open. */
  private void fxForward(Xml data) {
    LocalDate date =
        DateShift.off(
                BusinessDay.FOLLOWING,
                indices
                    .calendars()
                    .ofCurrencies(
                        data.get("BoughtCurrency").text(), data.get("SoldCurrency").text()))
            .of(data.get("ValueDate").as(OreWords::date));
    if (data.optional("Settlement").filter("Cash"::equals).isPresent()) {
      trade.refuse("Settlement: a forward that is not delivered is not carried");
    }
    trade.add(
        Streams.payment(
            "sold",
            Streams.currency(data.get("SoldCurrency")),
            -data.get("SoldAmount").number(),
            date));
    trade.add(
        Streams.payment(
            "bought",
            Streams.currency(data.get("BoughtCurrency")),
            data.get("BoughtAmount").number(),
            date));
  }

  /** It is on the bought currency, and pays on the day of its expiry. */
  private void fxOption(Xml data) {
    Xml option =
        data.pass("FXIndex")
            .get("OptionData")
            .pass("Settlement", "PayOffAtExpiry", "AutomaticExercise");
    if (!option.optional("Style").orElse("European").equals("European")) {
      trade.refuse("Style: an FX option is carried only as a European");
    }
    LocalDate expiry = option.get("ExerciseDates", "ExerciseDate").as(OreWords::date);
    double amount = data.get("BoughtAmount").number();
    trade.add(
        List.of(
            Terms.of(
                    option
                            .get("OptionType")
                            .as(Vocabulary.of("call|c put|p")::require)
                            .equals("call")
                        ? Product.FX_CALL
                        : Product.FX_PUT)
                .with(
                    CurrencyTerms.PAIR,
                    new CurrencyPair(
                        Streams.currency(data.get("BoughtCurrency")),
                        Streams.currency(data.get("SoldCurrency"))))
                .with(AmountTerms.NOTIONAL, amount)
                .with(AmountTerms.STRIKE, data.get("SoldAmount").number() / amount)
                .with(AmountTerms.SHORT, !isLong(option))
                .with(OptionTerms.EXPIRY, expiry)
                .with(ScheduleTerms.MATURITY, expiry)));
    premiums(option, isLong(option));
  }
}
