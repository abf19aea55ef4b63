package org.arrears.internal.fpml;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.arrears.contract.MarketIndex;
import org.arrears.internal.format.BadText;
import org.arrears.internal.format.Xml;
import org.arrears.internal.outside.OutsideTrade;
import org.arrears.internal.outside.Streams;
import org.arrears.internal.outside.SwapOptions;
import org.arrears.internal.schedule.LegFlows;
import org.arrears.internal.schedule.PeriodListing;
import org.arrears.internal.schedule.Product;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.table.Words;
import org.arrears.term.AmountTerms;
import org.arrears.term.CurrencyTerms;
import org.arrears.term.ExerciseDate;
import org.arrears.term.Party;
import org.arrears.term.PeriodDates;
import org.arrears.term.RateTerms;
import org.arrears.term.ScheduleTerms;
import org.arrears.term.Settlement;
import org.arrears.term.StubRate;

/**
 * Reads the swaps, FRAs, caps, floors and swaptions of an FpML document. An element that is not
 * read refuses its trade.
 */
public final class FpmlTrades {
  /** What says nothing of the value, wherever it stands in a product. */
  private static final Set<String> INERT =
      Set.of(
          "productType",
          "productId",
          "primaryAssetClass",
          "secondaryAssetClass",
          "assetClass",
          "embeddedOptionType",
          "calculationAgent",
          "exerciseProcedure",
          "exerciseNotice",
          "followUpConfirmation",
          "earliestExerciseTime",
          "latestExerciseTime",
          "expirationTime",
          "swaptionAdjustedDates",
          "cancelableProvisionAdjustedDates",
          "paymentType",
          "adjustedPaymentDate",
          "settlementInformation",
          "calculationPeriodNumberOfDays",
          "premiumType",
          "optionType");

  /** What bears on the value, and leaves the periods as they are. */
  private static final Set<String> OF_VALUE =
      Set.of(
          "earlyTerminationProvision",
          "extendibleProvision",
          "finalRateRounding",
          "rateTreatment",
          "settlementProvision",
          "discounting",
          "futureValueNotional",
          "rateCutOffDaysOffset",
          "fallbackRate",
          "additionalTerms",
          "initialRate");

  private final FpmlParty us;
  private final OutsideTrade.Builder trade;

  private FpmlTrades(FpmlParty us, OutsideTrade.Builder trade) {
    this.us = us;
    this.trade = trade;
  }

  /**
   * The trades of a document, from the side of a party.
   *
   * @throws BadText if it has no trade, or no such party
   */
  public static List<OutsideTrade> of(Xml root, Path file, String party) {
    List<Xml> trades = root.descendants("trade");
    if (trades.isEmpty()) {
      throw new BadText(
          "is not ORE's ore.xml or portfolio, nor FpML with a trade: its root is " + root.name());
    }
    FpmlParty us = FpmlParty.named(root, party);
    String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    return trades.stream()
        .map(
            own ->
                OutsideTrade.of(
                    id(own, us)
                        .orElse(trades.size() == 1 ? stem : stem + ":" + (trades.indexOf(own) + 1)),
                    file + ", line " + own.line(),
                    builder -> new FpmlTrades(us, builder).read(own)))
        .toList();
  }

  /** Our own id for the trade, or else the first that it has. */
  private static Optional<String> id(Xml trade, FpmlParty us) {
    return trade.descendants("partyTradeIdentifier").stream()
        .sorted(
            Comparator.comparing(
                own ->
                    !own.find("partyReference")
                        .flatMap(party -> party.attribute("href"))
                        .equals(Optional.of(us.id()))))
        .flatMap(own -> own.descendants("tradeId").stream())
        .map(Xml::text)
        .filter(text -> !text.isEmpty())
        .findFirst();
  }

  private void read(Xml whole) {
    Xml product =
        whole.children().stream()
            .filter(child -> !child.name().equals("tradeHeader"))
            .findFirst()
            .orElseThrow(() -> whole.fault("has no product"));
    switch (product.name()) {
      case "swap" -> swap(product);
      case "fra" -> trade.add(List.of(fra(product)));
      case "capFloor" -> new FpmlStream(product.get("capFloorStream"), us, trade).addOptions();
      case "swaption" -> swaption(product);
      default -> throw product.fault("is not a swap, a fra, a capFloor or a swaption");
    }
    Stream.of("premium", "additionalPayment")
        .flatMap(name -> product.all(name).stream())
        .forEach(this::payment);
    whole
        .all("otherPartyPayment")
        .forEach(
            own -> {
              if (Stream.of("payer", "receiver")
                  .anyMatch(role -> own.get(role + "PartyReference").reference().equals(us.id()))) {
                payment(own);
              }
            });
    for (Xml element : product.unread()) {
      if (OF_VALUE.contains(element.name())) {
        trade.refuse(element.fault("is not carried").cause());
      } else if (!INERT.contains(element.name())) {
        throw element.fault("is not carried");
      }
    }
  }

  private void payment(Xml payment) {
    Xml amount = payment.get("paymentAmount");
    trade.addPremium(
        payment.name().equals("premium") ? "premium" : "fee",
        Streams.currency(amount.get("currency")),
        (us.isFirst(payment, "payer", "receiver") ? -1 : 1) * amount.get("amount").number(),
        payment
            .find("paymentDate")
            .map(FpmlDates::adjustable)
            .map(FpmlDates.Adjustable::adjusted)
            .orElseGet(() -> FpmlDates.date(payment.get("adjustedPaymentDate"))));
  }

  private List<Terms> streams(Xml swap) {
    return swap.all("swapStream").stream()
        .flatMap(stream -> new FpmlStream(stream, us, trade).legs().stream())
        .toList();
  }

  private void swap(Xml swap) {
    List<Terms> streams = streams(swap);
    Xml right = swap.find("cancelableProvision").orElse(null);
    Party holder =
        right == null ? Party.NONE : us.isFirst(right, "buyer", "seller") ? Party.US : Party.THEM;
    trade.attempt(
        () ->
            right == null
                ? streams
                : SwapOptions.cancellable(streams, holder, exercise(right, streams)),
        streams);
    Optional.ofNullable(right).ifPresent(FpmlTrades::passExercise);
    Optional.ofNullable(right).flatMap(own -> own.find("initialFee")).ifPresent(this::payment);
  }

  private void swaption(Xml option) {
    boolean bought = us.isFirst(option, "buyer", "seller");
    boolean straddle =
        option.optional("swaptionStraddle").filter(text -> text.matches("true|1")).isPresent();
    List<Terms> streams = streams(option.get("swap"));
    trade.attempt(
        () -> {
          List<ExerciseDate> dates = exercise(option, streams);
          Terms own =
              SwapOptions.swaption(
                  bought ? streams : Streams.reversed(streams),
                  dates,
                  settlement(option, streams, dates));
          return List.of(
              (straddle ? own.with(AmountTerms.PRODUCT, Product.STRADDLE) : own)
                  .with(AmountTerms.SHORT, !bought));
        },
        streams);
    passExercise(option);
  }

  /** These have been read, or else have refused the trade already. */
  private static void passExercise(Xml option) {
    option.pass(
        "europeanExercise",
        "bermudaExercise",
        "americanExercise",
        "cashSettlement",
        "physicalSettlement");
  }

  /**
   * Cash at the swap's market value is worth what the swap is. At the par yield it is carried as
   * paid on the swap's first day.
   */
  private static Settlement settlement(Xml option, List<Terms> streams, List<ExerciseDate> dates) {
    Xml cash = option.pass("physicalSettlement").find("cashSettlement").orElse(null);
    if (cash == null) {
      return Settlement.PHYSICAL;
    }
    if (Stream.of(
            "cashPriceMethod",
            "cashPriceAlternateMethod",
            "collateralizedCashPriceMethod",
            "midMarketValuation",
            "zeroCouponYieldAdjustedMethod")
        .anyMatch(name -> cash.find(name).isPresent())) {
      return Settlement.CASH;
    }
    LocalDate start = PeriodListing.of(streams).get(0).start();
    Optional<LocalDate> paid =
        cash.find("cashSettlementPaymentDate")
            .map(
                own ->
                    own.find("adjustableDates")
                        .map(FpmlDates::listed)
                        .orElseGet(
                            () ->
                                List.of(
                                    FpmlDates.relative(own.get("relativeDate"), dates.get(0).date())
                                        .adjusted())))
            .flatMap(days -> days.stream().findFirst());
    if (cash.find("parYieldCurveUnadjustedMethod").isEmpty()
        || (dates.size() == 1 && paid.filter(day -> !day.equals(start)).isPresent())) {
      throw cash.fault(
          "is carried at the cash price, or at the unadjusted par yield and paid on the swap's"
              + " first day");
    }
    return Settlement.PAR_YIELD;
  }

  private List<ExerciseDate> exercise(Xml option, List<Terms> streams) {
    Xml right =
        option
            .find("europeanExercise")
            .or(() -> option.find("bermudaExercise"))
            .orElseThrow(
                () ->
                    option
                        .find("americanExercise")
                        .orElse(option)
                        .fault("is not carried: exercise must be European or Bermudan"));
    List<LocalDate> dates =
        right.name().equals("europeanExercise")
            ? List.of(FpmlDates.adjustable(right.get("expirationDate")).adjusted())
            : bermudan(right.get("bermudaExerciseDates"));
    right
        .find("relevantUnderlyingDate")
        .ifPresent(
            relevant -> {
              List<LocalDate> effective =
                  relevant
                      .find("adjustableDates")
                      .map(FpmlDates::listed)
                      .orElseGet(
                          () ->
                              dates.stream()
                                  .map(
                                      date ->
                                          FpmlDates.relative(relevant.get("relativeDates"), date)
                                              .adjusted())
                                  .toList());
              if (effective.size() != dates.size()) {
                throw relevant.fault("must have one date for each exercise");
              }
              for (int i = 0; i < dates.size(); i++) {
                SwapOptions.requireOnStart(streams, dates.get(i), effective.get(i));
              }
            });
    for (String name : List.of("exerciseFeeSchedule", "multipleExercise", "partialExercise")) {
      right
          .find(name)
          .ifPresent(
              own -> {
                throw own.fault("is not carried");
              });
    }
    double fee =
        right.find("exerciseFee").map(own -> fee(own, option, dates.get(0), streams)).orElse(0.0);
    return dates.stream().map(date -> new ExerciseDate(date, fee, 1)).toList();
  }

  private static List<LocalDate> bermudan(Xml dates) {
    return dates
        .find("adjustableDates")
        .map(FpmlDates::listed)
        .filter(own -> !own.isEmpty())
        .orElseThrow(() -> dates.fault("is carried only as adjustableDates"));
  }

  /** Ours is paid by whoever exercises, on the first day of the periods that are entered. */
  private double fee(Xml fee, Xml option, LocalDate exercise, List<Terms> streams) {
    LocalDate paid = FpmlDates.relative(fee.get("feePaymentDate"), exercise).adjusted();
    if (fee.find("feeAmount").isEmpty()
        || !SwapOptions.next(PeriodListing.dates(streams.get(0)), exercise)
            .equals(Optional.of(paid))) {
      throw fee.fault(
          "is carried only as an amount that is paid on the first day of the periods that are"
              + " entered");
    }
    return (us.isFirst(fee, "payer", "receiver") == us.isFirst(option, "buyer", "seller") ? 1 : -1)
        * fee.get("feeAmount").number();
  }

  private Terms fra(Xml fra) {
    List<MarketIndex> indices =
        fra.all("indexTenor").stream()
            .map(tenor -> FpmlStream.index(fra, Optional.of(tenor)))
            .toList();
    if (indices.isEmpty()) {
      throw fra.fault("has no indexTenor");
    }
    LocalDate start = FpmlDates.date(fra.get("adjustedEffectiveDate"));
    LocalDate end = FpmlDates.date(fra.get("adjustedTerminationDate"));
    Xml fixing = fra.get("fixingDateOffset").pass("dateRelativeTo");
    String currency = Streams.currency(fra.get("notional", "currency"));
    Xml discounting = fra.get("fraDiscounting");
    if (!discounting
        .text()
        .equals(LegFlows.DISCOUNT_EACH_SIDE.contains(currency) ? "AFMA" : "ISDA")) {
      trade.refuse(
          discounting.fault(discounting.text() + " is not carried in " + currency).cause());
    }
    Terms leg =
        Terms.of(Product.FRA)
            .with(RateTerms.INDEX, indices.get(0))
            .withAny(
                RateTerms.FIRST_STUB_RATE,
                Optional.of(indices)
                    .filter(own -> own.size() > 1)
                    .map(own -> new StubRate(null, own)))
            .with(AmountTerms.SHORT, !us.isFirst(fra, "buyer", "seller"))
            .with(CurrencyTerms.PAID_IN, currency)
            .with(AmountTerms.NOTIONAL, fra.get("notional", "amount").number())
            .with(AmountTerms.STRIKE, fra.get("fixedRate").number())
            .with(ScheduleTerms.DAY_COUNT, fra.get("dayCountFraction").as(Words::dayCount))
            .with(ScheduleTerms.START, start)
            .with(ScheduleTerms.MATURITY, end);
    return Streams.dated(
        leg,
        List.of(
            new PeriodDates(
                start,
                end,
                FpmlDates.adjustable(fra.get("paymentDate")).adjusted(),
                FpmlDates.offset(fixing).of(start),
                null)));
  }
}
