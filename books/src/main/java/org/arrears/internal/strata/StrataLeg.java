package org.arrears.internal.strata;

import com.opengamma.strata.basics.schedule.Frequency;
import com.opengamma.strata.basics.schedule.PeriodicSchedule;
import com.opengamma.strata.basics.schedule.StubConvention;
import com.opengamma.strata.product.rate.FixedRateComputation;
import com.opengamma.strata.product.rate.IborAveragedRateComputation;
import com.opengamma.strata.product.rate.IborInterpolatedRateComputation;
import com.opengamma.strata.product.rate.IborRateComputation;
import com.opengamma.strata.product.rate.RateComputation;
import com.opengamma.strata.product.swap.FixedRateCalculation;
import com.opengamma.strata.product.swap.FixingRelativeTo;
import com.opengamma.strata.product.swap.FxResetCalculation;
import com.opengamma.strata.product.swap.FxResetFixingRelativeTo;
import com.opengamma.strata.product.swap.IborRateCalculation;
import com.opengamma.strata.product.swap.NegativeRateMethod;
import com.opengamma.strata.product.swap.NotionalSchedule;
import com.opengamma.strata.product.swap.OvernightAccrualMethod;
import com.opengamma.strata.product.swap.OvernightRateCalculation;
import com.opengamma.strata.product.swap.PaymentSchedule;
import com.opengamma.strata.product.swap.RateAccrualPeriod;
import com.opengamma.strata.product.swap.RateCalculation;
import com.opengamma.strata.product.swap.RateCalculationSwapLeg;
import com.opengamma.strata.product.swap.RatePaymentPeriod;
import com.opengamma.strata.product.swap.SwapLeg;
import com.opengamma.strata.product.swap.SwapPaymentPeriod;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.arrears.contract.BusinessCalendar;
import org.arrears.contract.BusinessDay;
import org.arrears.contract.DayCount;
import org.arrears.contract.Index;
import org.arrears.contract.MarketIndex;
import org.arrears.contract.Stub;
import org.arrears.contract.Tenor;
import org.arrears.internal.format.BadText;
import org.arrears.internal.outside.OutsideTrade;
import org.arrears.internal.outside.Streams;
import org.arrears.internal.schedule.Conventions;
import org.arrears.internal.schedule.DateShift;
import org.arrears.internal.schedule.Product;
import org.arrears.internal.schedule.Terms;
import org.arrears.internal.spelling.Vocabulary;
import org.arrears.internal.table.Words;
import org.arrears.internal.terms.IndexParser;
import org.arrears.term.AmountTerms;
import org.arrears.term.Compounding;
import org.arrears.term.CurrencyTerms;
import org.arrears.term.PeriodDates;
import org.arrears.term.RateTerms;
import org.arrears.term.ScheduleTerms;
import org.arrears.term.StubRate;
import org.jspecify.annotations.Nullable;

/** One leg of a swap that Strata has loaded. */
final class StrataLeg {
  private final RateCalculationSwapLeg leg;
  private final OutsideTrade.Builder trade;
  private final List<PeriodDates> periods = new ArrayList<>();
  private final List<RateAccrualPeriod> accruals = new ArrayList<>();
  private final List<Double> notionals = new ArrayList<>();

  StrataLeg(SwapLeg loaded, OutsideTrade.Builder trade) {
    if (!(loaded instanceof RateCalculationSwapLeg rated)) {
      throw new BadText("Known Amount: is not carried");
    }
    leg = rated;
    this.trade = trade;
    for (SwapPaymentPeriod period : leg.resolve(StrataTrade.HOLIDAYS).getPaymentPeriods()) {
      if (!(period instanceof RatePaymentPeriod paid)) {
        throw new BadText("Stub Amount: is not carried");
      }
      for (RateAccrualPeriod part : paid.getAccrualPeriods()) {
        accruals.add(part);
        notionals.add(Math.abs(paid.getNotional()));
        periods.add(
            new PeriodDates(
                part.getStartDate(),
                part.getEndDate(),
                paid.getPaymentDate(),
                fixing(part.getRateComputation()),
                part.getYearFraction()));
      }
    }
  }

  /** The day on which a rate fixes, if it fixes once. */
  static @Nullable LocalDate fixing(RateComputation rate) {
    return rate instanceof IborRateComputation one
        ? one.getFixingDate()
        : rate instanceof IborInterpolatedRateComputation two
            ? two.getFixingDate()
            : rate instanceof IborAveragedRateComputation several
                ? several.getFixings().get(0).getObservation().getFixingDate()
                : null;
  }

  /** A leg with a day count. One that we do not have leaves its fractions to the leg's table. */
  static Terms counted(Terms leg, com.opengamma.strata.basics.date.DayCount count) {
    try {
      return leg.with(ScheduleTerms.DAY_COUNT, Words.dayCount(count.getName()));
    } catch (BadText notOurs) {
      return leg.with(ScheduleTerms.DAY_COUNT, DayCount.ACT_365F);
    }
  }

  /** A leg with those of a schedule's rules that we have too. */
  static Terms scheduled(Terms leg, PeriodicSchedule schedule) {
    String calendar = schedule.getBusinessDayAdjustment().getCalendar().getName();
    List<String> markets =
        Arrays.stream(calendar.replace("NoHolidays", "none").split("\\+"))
            .flatMap(name -> Conventions.findMarket(name).stream())
            .toList();
    BusinessDay rule =
        Vocabulary.of(ScheduleTerms.BUSINESS_DAY.form().words())
            .find(schedule.getBusinessDayAdjustment().getConvention().getName())
            .map(ScheduleTerms.BUSINESS_DAY.form().parser())
            .orElse(BusinessDay.UNADJUSTED);
    StubConvention stub = schedule.getStubConvention().orElse(StubConvention.SHORT_INITIAL);
    return Streams.adjusted(leg, DateShift.off(rule, new BusinessCalendar(markets, Set.of())))
        .with(ScheduleTerms.START, schedule.getStartDate())
        .with(ScheduleTerms.MATURITY, schedule.getEndDate())
        .with(ScheduleTerms.FREQUENCY, length(schedule.getFrequency()))
        .with(
            ScheduleTerms.STUB,
            stub.isCalculateForwards()
                ? (stub.isLong() ? Stub.LONG_LAST : Stub.SHORT_LAST)
                : stub.isLong() ? Stub.LONG_FIRST : Stub.SHORT_FIRST)
        .withAny(ScheduleTerms.FIRST_REGULAR, schedule.getFirstRegularStartDate())
        .withAny(ScheduleTerms.LAST_REGULAR, schedule.getLastRegularEndDate());
  }

  private static Tenor length(Frequency frequency) {
    return frequency.isTerm()
        ? Tenor.TERM
        : Tenor.of(frequency.getPeriod().toString().substring(1));
  }

  /** The leg, and any payments that stand for its exchanges. */
  List<Terms> legs() {
    PaymentSchedule payments = leg.getPaymentSchedule();
    Terms own =
        scheduled(
                counted(rate(leg.getCalculation()), leg.getCalculation().getDayCount()),
                leg.getAccrualSchedule())
            .with(AmountTerms.SHORT, leg.getPayReceive().isPay())
            .with(CurrencyTerms.PAID_IN, leg.getCurrency().getCode());
    own =
        Streams.lagged(
            Streams.stepped(own, AmountTerms.NOTIONAL, notionals, periods),
            ScheduleTerms.PAYMENT_LAG,
            payments.getPaymentDateOffset().getDays());
    if (periods.stream().map(PeriodDates::payment).distinct().count() < periods.size()) {
      Compounding method = Compounding.valueOf(payments.getCompoundingMethod().name());
      if (!own.isOn(Index.Type.OVERNIGHT)) {
        own =
            own.with(ScheduleTerms.RESET_FREQUENCY, own.get(ScheduleTerms.FREQUENCY))
                .with(ScheduleTerms.FREQUENCY, length(payments.getPaymentFrequency()))
                .with(RateTerms.COMPOUNDING, method);
      } else if (method != Compounding.NONE) {
        trade.refuse(
            "Compounding Method: is not carried over several periods of an overnight index");
      }
    }
    NotionalSchedule notional = leg.getNotionalSchedule();
    if (notional.getFxReset().isPresent()) {
      own = reset(own, notional);
    }
    return Streams.exchanging(
        Streams.dated(own, periods),
        new Streams.Exchanges(
            notional.isInitialExchange(),
            notional.isIntermediateExchange(),
            notional.isFinalExchange()),
        periods.get(0).start(),
        PeriodDates::payment);
  }

  private Terms reset(Terms own, NotionalSchedule notional) {
    FxResetCalculation reset = notional.getFxReset().orElseThrow();
    if (reset.getInitialNotionalValue().isEmpty()
        || reset.getFixingDateOffset().getDays() != -2
        || reset.getFixingRelativeTo() != FxResetFixingRelativeTo.PERIOD_START
        || notional.isInitialExchange() != notional.isIntermediateExchange()
        || notional.isIntermediateExchange() != notional.isFinalExchange()) {
      throw new BadText(
          "FX Reset Index: is carried only with an initial notional, a fixing two days before each"
              + " period, and all exchanges or none");
    }
    trade.expectNotional(
        reset.getReferenceCurrency().getCode(),
        notional.getAmount().getInitialValue(),
        "FX Reset Index");
    return own.without(AmountTerms.NOTIONALS)
        .with(CurrencyTerms.FX_RESET, true)
        .with(AmountTerms.NOTIONAL, reset.getInitialNotionalValue().getAsDouble());
  }

  private Terms rate(RateCalculation calculation) {
    if (calculation instanceof FixedRateCalculation fixed) {
      fixed
          .getFutureValueNotional()
          .ifPresent(
              own ->
                  trade.refuse(
                      "Future Value Notional: a fixed rate that compounds yearly is not carried"));
      return Streams.stepped(
          Terms.of(Product.FIXED),
          AmountTerms.STRIKE,
          accruals.stream()
              .map(
                  part ->
                      part.getRateComputation() instanceof FixedRateComputation own
                          ? own.getRate()
                          : fixed.getRate().getInitialValue())
              .toList(),
          periods);
    }
    Terms own;
    if (calculation instanceof IborRateCalculation term) {
      own = term(term);
    } else if (calculation instanceof OvernightRateCalculation overnight) {
      own = overnight(overnight);
    } else {
      throw new BadText("Index: an inflation index is not carried");
    }
    own =
        Streams.stepped(
            own,
            RateTerms.SPREAD,
            accruals.stream().map(RateAccrualPeriod::getSpread).toList(),
            periods);
    own =
        Streams.stepped(
            own,
            RateTerms.GEARING,
            accruals.stream().map(RateAccrualPeriod::getGearing).toList(),
            periods);
    return accruals.get(0).getNegativeRateMethod() == NegativeRateMethod.NOT_NEGATIVE
        ? own.with(RateTerms.FLOOR_RATE, 0.0)
        : own;
  }

  private Terms term(IborRateCalculation rate) {
    rate.getResetPeriods()
        .ifPresent(
            own ->
                trade.refuse(
                    "Reset Frequency: the average of several fixings in a period is not carried"));
    if (accruals.size() > 2
        && accruals.subList(1, accruals.size() - 1).stream()
            .anyMatch(part -> stub(part, rate).isPresent())) {
      trade.refuse("First Regular Rate: is not carried after a stub");
    }
    return Streams.lagged(
            Terms.of(Product.FLOATING), RateTerms.FIXING_LAG, -rate.getFixingDateOffset().getDays())
        .with(RateTerms.INDEX, MarketIndex.named(rate.getIndex().getName()))
        .with(RateTerms.IN_ARREARS, rate.getFixingRelativeTo() == FixingRelativeTo.PERIOD_END)
        .withAny(RateTerms.FIRST_STUB_RATE, stub(accruals.get(0), rate))
        .withAny(
            RateTerms.LAST_STUB_RATE,
            stub(accruals.get(accruals.size() - 1), rate).filter(own -> accruals.size() > 1));
  }

  /** What stands for the leg's index in a period, if anything does. */
  private static Optional<StubRate> stub(RateAccrualPeriod period, IborRateCalculation usual) {
    RateComputation rate = period.getRateComputation();
    return Optional.ofNullable(
        rate instanceof FixedRateComputation agreed
            ? StubRate.of(agreed.getRate())
            : rate instanceof IborInterpolatedRateComputation two
                ? StubRate.of(
                    two.getShortObservation().getIndex().getName(),
                    two.getLongObservation().getIndex().getName())
                : rate instanceof IborRateComputation one
                        && !one.getIndex().equals(usual.getIndex())
                    ? StubRate.of(one.getIndex().getName())
                    : null);
  }

  /** A cut-off of n days repeats the rate of the nth day from the end, on the days after it. */
  private Terms overnight(OvernightRateCalculation rate) {
    String name = rate.getIndex().getName();
    OvernightAccrualMethod method = rate.getAccrualMethod();
    if (method != OvernightAccrualMethod.COMPOUNDED && method != OvernightAccrualMethod.AVERAGED) {
      trade.refuse("Accrual Method: " + method + " is not carried");
    }
    MarketIndex index =
        IndexParser.usual(name)
            .orElseGet(
                () -> {
                  trade.refuse("Index: " + name + " is not built in");
                  return MarketIndex.overnight(name, DateShift.EVERY_DAY, DayCount.ACT_365F);
                });
    return Terms.of(Product.FLOATING)
        .with(RateTerms.INDEX, index)
        .with(RateTerms.AVERAGED, method == OvernightAccrualMethod.AVERAGED)
        .with(RateTerms.LOCKOUT, Math.max(0, rate.getRateCutOffDays() - 1));
  }
}
