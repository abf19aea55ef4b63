package org.arrears.internal.strata;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.currency.AdjustablePayment;
import com.opengamma.strata.basics.schedule.PeriodicSchedule;
import com.opengamma.strata.basics.value.ValueSchedule;
import com.opengamma.strata.product.capfloor.IborCapFloorLeg;
import com.opengamma.strata.product.capfloor.IborCapFloorTrade;
import com.opengamma.strata.product.capfloor.OvernightInArrearsCapFloorLeg;
import com.opengamma.strata.product.capfloor.OvernightInArrearsCapFloorTrade;
import com.opengamma.strata.product.fra.FraDiscountingMethod;
import com.opengamma.strata.product.fra.FraTrade;
import com.opengamma.strata.product.fra.ResolvedFra;
import com.opengamma.strata.product.swap.SwapTrade;
import com.opengamma.strata.product.swaption.CashSwaptionSettlement;
import com.opengamma.strata.product.swaption.CashSwaptionSettlementMethod;
import com.opengamma.strata.product.swaption.SwaptionTrade;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.arrears.contract.MarketIndex;
import org.arrears.internal.format.BadText;
import org.arrears.internal.outside.OutsideTrade;
import org.arrears.internal.outside.Streams;
import org.arrears.internal.outside.SwapOptions;
import org.arrears.internal.schedule.LegFlows;
import org.arrears.internal.schedule.PeriodListing;
import org.arrears.internal.schedule.Product;
import org.arrears.internal.schedule.Terms;
import org.arrears.term.AmountTerms;
import org.arrears.term.CurrencyTerms;
import org.arrears.term.ExerciseDate;
import org.arrears.term.PeriodDates;
import org.arrears.term.RateTerms;
import org.arrears.term.ScheduleTerms;
import org.arrears.term.Settlement;
import org.arrears.term.StubRate;

/** Makes legs of a trade that Strata has loaded. Their dates are those that Strata resolves. */
record StrataTrade(OutsideTrade.Builder trade) {
  static final ReferenceData HOLIDAYS = ReferenceData.standard();

  void add(com.opengamma.strata.product.Trade loaded) {
    if (loaded instanceof SwapTrade swap) {
      swap(swap.getProduct());
    } else if (loaded instanceof FraTrade fra) {
      trade.add(List.of(fra(fra.getProduct())));
    } else if (loaded instanceof SwaptionTrade option) {
      swaption(option.getProduct());
      premium(option.getPremium());
    } else if (loaded instanceof IborCapFloorTrade cap) {
      cap(cap.getProduct().getCapFloorLeg());
      cap.getPremium().ifPresent(this::premium);
    } else if (loaded instanceof OvernightInArrearsCapFloorTrade cap) {
      cap(cap.getProduct().getCapFloorLeg());
      cap.getPremium().ifPresent(this::premium);
    } else {
      throw new BadText(
          "Strata Trade Type: "
              + loaded.getClass().getSimpleName().replaceFirst("Trade$", "")
              + " is not a FRA, a swap, a swaption, a cap or a floor");
    }
  }

  private void premium(AdjustablePayment premium) {
    trade.addPremium(
        "premium",
        premium.getCurrency().getCode(),
        premium.getAmount(),
        premium.getDate().adjusted(HOLIDAYS));
  }

  private List<Terms> streams(com.opengamma.strata.product.swap.Swap swap) {
    return swap.getLegs().stream()
        .flatMap(leg -> new StrataLeg(leg, trade).legs().stream())
        .toList();
  }

  /** A fixed leg against a floating one is one swap, where that has the same periods. */
  private void swap(com.opengamma.strata.product.swap.Swap swap) {
    List<Terms> streams = streams(swap);
    trade.add(SwapOptions.joined(streams), streams);
  }

  private void swaption(com.opengamma.strata.product.swaption.Swaption option) {
    List<Terms> streams = streams(option.getUnderlying());
    trade.attempt(
        () -> {
          List<ExerciseDate> dates =
              option
                  .getExerciseInfo()
                  .map(right -> right.getDateDefinition().adjusted(HOLIDAYS).stream())
                  .orElse(Stream.of(option.getExpiryDate().adjusted(HOLIDAYS)))
                  .map(ExerciseDate::of)
                  .toList();
          Settlement settlement = Settlement.PHYSICAL;
          if (option.getSwaptionSettlement() instanceof CashSwaptionSettlement cash) {
            settlement =
                cash.getMethod() == CashSwaptionSettlementMethod.PAR_YIELD
                    ? Settlement.PAR_YIELD
                    : Settlement.CASH;
            if (settlement == Settlement.PAR_YIELD
                && !cash.getSettlementDate().equals(PeriodListing.of(streams).get(0).start())) {
              throw new BadText(
                  "Payoff Settlement Date: cash at the par yield is carried only as paid on the"
                      + " swap's first day");
            }
          }
          return List.of(
              SwapOptions.swaption(streams, dates, settlement)
                  .with(AmountTerms.SHORT, option.getLongShort().isShort()));
        },
        streams);
  }

  private Terms fra(com.opengamma.strata.product.fra.Fra fra) {
    ResolvedFra resolved = fra.resolve(HOLIDAYS);
    String currency = fra.getCurrency().getCode();
    if (fra.getDiscounting()
        != (LegFlows.DISCOUNT_EACH_SIDE.contains(currency)
            ? FraDiscountingMethod.AFMA
            : FraDiscountingMethod.ISDA)) {
      trade.refuse(
          "FRA Discounting Method: " + fra.getDiscounting() + " is not carried in " + currency);
    }
    Terms leg =
        StrataLeg.counted(Terms.of(Product.FRA), fra.getDayCount())
            .with(RateTerms.INDEX, MarketIndex.named(fra.getIndex().getName()))
            .withAny(
                RateTerms.FIRST_STUB_RATE,
                fra.getIndexInterpolated()
                    .map(other -> StubRate.of(fra.getIndex().getName(), other.getName())))
            .with(AmountTerms.SHORT, fra.getBuySell().isSell())
            .with(CurrencyTerms.PAID_IN, currency)
            .with(AmountTerms.NOTIONAL, fra.getNotional())
            .with(AmountTerms.STRIKE, fra.getFixedRate())
            .with(ScheduleTerms.START, resolved.getStartDate())
            .with(ScheduleTerms.MATURITY, resolved.getEndDate());
    return Streams.dated(
        leg,
        List.of(
            new PeriodDates(
                resolved.getStartDate(),
                resolved.getEndDate(),
                resolved.getPaymentDate(),
                StrataLeg.fixing(resolved.getFloatingRate()),
                resolved.getYearFraction())));
  }

  private void cap(IborCapFloorLeg leg) {
    option(
        leg.getPaymentSchedule(),
        leg.getIndex().getName(),
        leg.getCurrency().getCode(),
        leg.getPayReceive().isPay(),
        leg.getNotional(),
        leg.getCapSchedule(),
        leg.getFloorSchedule(),
        leg.resolve(HOLIDAYS).getCapletFloorletPeriods().stream()
            .map(
                own ->
                    new PeriodDates(
                        own.getStartDate(),
                        own.getEndDate(),
                        own.getPaymentDate(),
                        own.getFixingDate(),
                        own.getYearFraction()))
            .toList());
  }

  private void cap(OvernightInArrearsCapFloorLeg leg) {
    option(
        leg.getPaymentSchedule(),
        leg.getIndex().getName(),
        leg.getCurrency().getCode(),
        leg.getPayReceive().isPay(),
        leg.getNotional(),
        leg.getCapSchedule(),
        leg.getFloorSchedule(),
        leg.resolve(HOLIDAYS).getCapletFloorletPeriods().stream()
            .map(
                own ->
                    new PeriodDates(
                        own.getStartDate(),
                        own.getEndDate(),
                        own.getPaymentDate(),
                        null,
                        own.getYearFraction()))
            .toList());
  }

  private void option(
      PeriodicSchedule schedule,
      String index,
      String currency,
      boolean sold,
      ValueSchedule notional,
      Optional<ValueSchedule> cap,
      Optional<ValueSchedule> floor,
      List<PeriodDates> periods) {
    Terms leg =
        Terms.of(cap.isPresent() ? Product.CAP : Product.FLOOR)
            .with(RateTerms.INDEX, MarketIndex.named(index))
            .with(CurrencyTerms.PAID_IN, currency)
            .with(AmountTerms.SHORT, sold)
            .with(AmountTerms.NOTIONAL, notional.getInitialValue())
            .with(AmountTerms.STRIKE, cap.or(() -> floor).orElseThrow().getInitialValue());
    trade.add(List.of(Streams.dated(StrataLeg.scheduled(leg, schedule), periods)));
  }
}
