package org.arrears.internal.fpml;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.arrears.contract.Index;
import org.arrears.contract.Leg;
import org.arrears.contract.MarketIndex;
import org.arrears.contract.Tenor;
import org.arrears.internal.format.Xml;
import org.arrears.internal.outside.OutsideTrade;
import org.arrears.internal.outside.Streams;
import org.arrears.internal.schedule.DateShift;
import org.arrears.internal.schedule.Product;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.table.Words;
import org.arrears.internal.terms.IndexParser;
import org.arrears.internal.terms.TermReader;
import org.arrears.term.AmountTerms;
import org.arrears.term.Compounding;
import org.arrears.term.CurrencyTerms;
import org.arrears.term.PeriodDates;
import org.arrears.term.RateTerms;
import org.arrears.term.ScheduleTerms;
import org.arrears.term.StubRate;
import org.arrears.term.Term;

/** One stream of a swap or of a cap, as a leg. */
final class FpmlStream {
  private final Xml stream;
  private final OutsideTrade.Builder trade;
  private final Xml calculation;
  private final FpmlPeriods dates;
  private final String indexName;

  /** A stream, from the side of a party that pays it or receives it. */
  FpmlStream(Xml stream, FpmlParty us, OutsideTrade.Builder trade) {
    this.stream = stream.pass("cashflows", "payerAccountReference", "receiverAccountReference");
    this.trade = trade;
    Xml amount = stream.get("calculationPeriodAmount");
    calculation =
        amount
            .find("calculation")
            .orElseThrow(() -> amount.fault("knownAmountSchedule is not carried"));
    Optional<Xml> floating = calculation.find("floatingRateCalculation");
    indexName = floating.flatMap(own -> own.optional("floatingRateIndex")).orElse("");
    if (floating.isEmpty() && calculation.find("fixedRateSchedule").isEmpty()) {
      throw calculation.fault(
          "has no fixedRateSchedule or floatingRateCalculation, and no other is carried");
    }
    Terms leg =
        Terms.of(floating.isPresent() ? Product.FLOATING : Product.FIXED)
            .with(AmountTerms.SHORT, us.isFirst(stream, "payer", "receiver"))
            .with(ScheduleTerms.DAY_COUNT, calculation.get("dayCountFraction").as(Words::dayCount))
            .withAny(RateTerms.INDEX, floating.map(own -> index(own, own.find("indexTenor"))));
    dates = new FpmlPeriods(stream, leg);
  }

  /** The index that an element names. An overnight one has no use for a tenor. */
  static MarketIndex index(Xml holder, Optional<Xml> tenor) {
    Optional<Tenor> length = tenor.map(FpmlDates::length);
    return holder
        .get("floatingRateIndex")
        .as(
            name ->
                length
                    .flatMap(own -> IndexParser.usual(name + "-" + own))
                    .orElseGet(() -> MarketIndex.named(name)));
  }

  /**
   * The leg, with its caps and floors on its coupons, and any payments that stand for its
   * exchanges.
   */
  List<Terms> legs() {
    Terms leg = coupons();
    for (Map.Entry<String, Term<Double>> limit :
        Map.of("capRateSchedule", RateTerms.CAP_RATE, "floorRateSchedule", RateTerms.FLOOR_RATE)
            .entrySet()) {
      Xml schedule = calculation.find("floatingRateCalculation", limit.getKey()).orElse(null);
      if (schedule != null) {
        // A coupon's cap is its payer's, and its floor its receiver's. Whether the strike counts
        // the spread is left open by FpML.
        if (isReceivers(schedule, limit.getValue().equals(RateTerms.FLOOR_RATE))
                == limit.getValue().equals(RateTerms.CAP_RATE)
            || hasMargin(leg)) {
          trade.refuse(
              schedule
                  .fault(
                      "is carried on a swap only as a limit of a coupon that has no spread or"
                          + " multiplier")
                  .cause());
        }
        leg = stepped(leg, limit.getValue(), schedule);
      }
    }
    Optional<Xml> exchanges = stream.find("principalExchanges");
    Predicate<String> says =
        name ->
            exchanges
                .flatMap(own -> own.optional(name))
                .filter(text -> text.matches("true|1"))
                .isPresent();
    Streams.Exchanges which =
        new Streams.Exchanges(
            says.test("initialExchange"),
            says.test("intermediateExchange"),
            says.test("finalExchange"));
    if (leg.get(CurrencyTerms.FX_RESET)
        && !(which.initial() == which.between() && which.between() == which.last())) {
      trade.refuse(
          "principalExchanges: a notional that resets is carried with all its exchanges, or with"
              + " none");
    }
    return Streams.exchanging(
        leg, which, dates.paid().of(dates.periods().get(0).start()), PeriodDates::payment);
  }

  /** Adds the stream as a cap, a floor or both. */
  void addOptions() {
    Terms leg = coupons();
    List<Terms> options = new ArrayList<>();
    for (Product product : List.of(Product.CAP, Product.FLOOR)) {
      for (Xml schedule :
          calculation.get("floatingRateCalculation").all(product + "RateSchedule")) {
        if (hasMargin(leg)) {
          trade.refuse(
              schedule
                  .fault(
                      "is not carried beside a spread or a multiplier, which its strike may or may"
                          + " not count")
                  .cause());
        }
        Terms option =
            stepped(leg.with(AmountTerms.PRODUCT, product), AmountTerms.STRIKE, schedule);
        options.add(isReceivers(schedule, true) ? option : new Leg(option).reversed().terms());
      }
    }
    if (options.isEmpty()) {
      throw stream.fault("has no capRateSchedule or floorRateSchedule");
    }
    trade.add(options, options.size() == 1 ? options : List.of(leg));
  }

  private static boolean hasMargin(Terms leg) {
    return leg.hasEver(RateTerms.SPREAD) || leg.hasEver(RateTerms.GEARING);
  }

  /** Whether the stream's receiver is the buyer of a cap or a floor. */
  private static boolean isReceivers(Xml schedule, boolean usually) {
    return schedule
        .pass("seller")
        .optional("buyer")
        .map("Receiver"::equals)
        .orElseGet(() -> schedule.optional("seller").map("Payer"::equals).orElse(usually));
  }

  private Terms stepped(Terms leg, Term<Double> term, Xml schedule) {
    return Streams.stepped(leg, term, dates.values(schedule), dates.periods());
  }

  private Terms coupons() {
    return dates.leg(
        rules -> {
          Terms leg = notional(rules);
          leg =
              calculation.find("floatingRateCalculation").isPresent()
                  ? floating(leg, calculation.get("floatingRateCalculation"))
                  : stepped(leg, AmountTerms.STRIKE, calculation.get("fixedRateSchedule"));
          Optional<Compounding> method =
              calculation
                  .find("compoundingMethod")
                  .map(own -> own.as(text -> TermReader.word(RateTerms.COMPOUNDING, text)));
          boolean cut =
              dates.periods().stream().map(PeriodDates::payment).distinct().count()
                  < dates.periods().size();
          if (cut
              && leg.isOn(Index.Type.OVERNIGHT)
              && method.orElse(Compounding.NONE) != Compounding.NONE) {
            trade.refuse(
                "compoundingMethod: is not carried over several periods of an overnight index");
          }
          return cut && !leg.isOn(Index.Type.OVERNIGHT)
              ? leg.withAny(RateTerms.COMPOUNDING, method)
              : leg;
        });
  }

  private Terms notional(Terms leg) {
    Xml linked = calculation.find("fxLinkedNotionalSchedule").orElse(null);
    if (linked == null) {
      Xml schedule = calculation.get("notionalSchedule", "notionalStepSchedule");
      return stepped(
          leg.with(CurrencyTerms.PAID_IN, Streams.currency(schedule.get("currency"))),
          AmountTerms.NOTIONAL,
          schedule);
    }
    Xml fixing =
        linked
            .pass("constantNotionalScheduleReference", "fxSpotRateSource")
            .get("varyingNotionalFixingDates")
            .pass("dateRelativeTo");
    DateShift reset = FpmlDates.offset(fixing);
    Xml exchange = linked.get("varyingNotionalInterimExchangePaymentDates").pass("dateRelativeTo");
    if (linked.find("initialValue").isEmpty()
        || reset.days() != -2
        || FpmlDates.offset(exchange).days() != 0) {
      throw linked.fault(
          "is carried only with an initialValue, a fixing two days before each period, and"
              + " exchanges on the payment dates");
    }
    return leg.with(CurrencyTerms.PAID_IN, Streams.currency(linked.get("varyingNotionalCurrency")))
        .with(CurrencyTerms.FX_RESET, true)
        .with(CurrencyTerms.PAIR_CALENDAR, reset.counted())
        .with(AmountTerms.NOTIONAL, linked.get("initialValue").number());
  }

  private Terms floating(Terms rules, Xml rate) {
    Terms leg = rules;
    for (Map.Entry<String, Term<Double>> term :
        new TreeMap<>(
                Map.of(
                    "spreadSchedule",
                    RateTerms.SPREAD,
                    "floatingRateMultiplierSchedule",
                    RateTerms.GEARING))
            .entrySet()) {
      leg =
          rate.find(term.getKey()).isPresent()
              ? stepped(leg, term.getValue(), rate.get(term.getKey()))
              : leg;
    }
    if (rate.optional("negativeInterestRateTreatment")
        .filter("ZeroInterestRateMethod"::equals)
        .isPresent()) {
      leg = leg.with(RateTerms.FLOOR_RATE, 0.0);
    } else if (rate.optional("negativeInterestRateTreatment")
        .filter(text -> !text.equals("NegativeInterestRateMethod"))
        .isPresent()) {
      leg = leg.with(RateTerms.INDEX_FLOOR, 0.0);
    }
    leg = leg.isOn(Index.Type.OVERNIGHT) ? overnight(leg, rate) : term(leg, rate);
    Optional<Xml> stubs =
        stream
            .find("stubCalculationPeriodAmount")
            .map(own -> own.pass("calculationPeriodDatesReference"));
    Optional<StubRate> first = stubs.flatMap(own -> own.find("initialStub")).map(this::stub);
    Optional<Xml> initial = rate.find("initialRate").filter(own -> first.isEmpty());
    Optional<StubRate> last = stubs.flatMap(own -> own.find("finalStub")).map(this::stub);
    return Streams.bareStubs(
        leg.withAny(
                RateTerms.FIRST_STUB_RATE,
                first.or(() -> initial.map(own -> StubRate.of(own.number()))))
            .withAny(RateTerms.LAST_STUB_RATE, last),
        first.map(StubRate::rate).isPresent(),
        last.map(StubRate::rate).isPresent(),
        dates.periods());
  }

  private Terms term(Terms leg, Xml rate) {
    Optional<Xml> frequency = stream.find("resetDates", "resetFrequency");
    Tenor period =
        FpmlDates.length(stream.get("calculationPeriodDates", "calculationPeriodFrequency"));
    if (frequency
        .map(FpmlDates::length)
        .filter(
            own ->
                !own.equals(Tenor.TERM)
                    && !own.equals(period)
                    && own.after(dates.periods().get(0).start())
                        .plusDays(7)
                        .isBefore(
                            period.equals(Tenor.TERM)
                                ? dates.periods().get(0).end()
                                : period.after(dates.periods().get(0).start())))
        .isPresent()) {
      trade.refuse(
          frequency
              .orElseThrow()
              .fault("the average of several fixings in a period is not carried")
              .cause());
    }
    rate.pass("averagingMethod");
    return leg;
  }

  /**
   * The name of a floating rate option says whether it compounds, unless the 2021 definitions'
   * parameters do.
   */
  private Terms overnight(Terms leg, Xml rate) {
    Optional<Xml> parameters =
        rate.find("calculationParameters").map(own -> own.pass("applicableBusinessDays"));
    Optional<String> method = parameters.flatMap(own -> own.optional("calculationMethod"));
    Optional<Xml> resets = stream.find("resetDates");
    boolean daily =
        resets
            .flatMap(own -> own.find("resetFrequency"))
            .map(FpmlDates::length)
            .filter(new Tenor(0, 1)::equals)
            .isPresent();
    boolean compounded =
        method
            .map(text -> !text.equals("Averaging"))
            .orElse(indexName.toUpperCase(Locale.ROOT).contains("COMPOUND"));
    if (!compounded
        && method.isEmpty()
        && !(daily && rate.optional("averagingMethod").filter("Weighted"::equals).isPresent())) {
      trade.refuse(
          "floatingRateIndex: "
              + indexName
              + " is carried compounded, or reset daily with averagingMethod Weighted");
    }
    if (resets.isPresent()
        && resets.get().get("fixingDates", "periodMultiplier").as(Integer::valueOf) != 0
        && daily) {
      trade.refuse(
          "fixingDates: an offset of each day's overnight rate is carried only as a lookback under"
              + " calculationParameters");
    }
    Function<String, Optional<Integer>> days =
        name ->
            parameters
                .flatMap(own -> own.find(name, "offsetDays"))
                .map(own -> own.as(Integer::valueOf));
    parameters
        .flatMap(own -> own.find("observationShift", "observationPeriodDates"))
        .filter(own -> !own.text().equals("Standard"))
        .ifPresent(own -> trade.refuse(own.fault(own.text() + " is not carried").cause()));
    return leg.with(RateTerms.AVERAGED, !compounded)
        .withAny(
            RateTerms.LOOKBACK, days.apply("lookback").or(() -> days.apply("observationShift")))
        .with(RateTerms.OBSERVATION_SHIFT, days.apply("observationShift").orElse(0) > 0)
        .withAny(RateTerms.LOCKOUT, days.apply("lockout"))
        .withAny(
            RateTerms.DAILY_FLOOR,
            parameters.flatMap(own -> own.find("observationFloorRate")).map(Xml::number))
        .withAny(
            RateTerms.DAILY_CAP,
            parameters.flatMap(own -> own.find("observationCapRate")).map(Xml::number));
  }

  private StubRate stub(Xml stub) {
    if (stub.find("stubRate").isPresent()) {
      return StubRate.of(stub.get("stubRate").number());
    }
    List<MarketIndex> indices =
        stub.all("floatingRate").stream()
            .map(rate -> index(rate, rate.find("indexTenor")))
            .toList();
    if (indices.isEmpty()) {
      throw stub.fault("stubAmount is not carried");
    }
    return new StubRate(null, indices);
  }
}
