package org.arrears.contract;

import static org.arrears.model.InvalidInputException.requireFinite;
import static org.arrears.model.InvalidInputException.requireNonNegative;
import static org.arrears.model.InvalidInputException.requirePositive;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.History;
import org.arrears.internal.flow.LastResolved;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.flow.Timetable;
import org.arrears.model.Curve;
import org.arrears.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Coupon} with further terms. Make one with {@link Coupon#asStrip()}.
 *
 * @param timetable internal: the periods
 * @param fixingRate as for a coupon
 * @param indexCurve projects the index; null if the model's own curve does
 * @param includeToday whether a payment that is due today counts
 */
public record Strip(
    Payoff payoff,
    CouponRate rate,
    Timetable timetable,
    double notional,
    Currency currency,
    @Nullable Double fixingRate,
    @Nullable Curve indexCurve,
    boolean includeToday)
    implements Contract {
  private static final double DAY_COUNT = 360.0 / 365;

  /** Checks the terms. */
  public Strip {
    Objects.requireNonNull(payoff, "payoff");
    Objects.requireNonNull(rate, "rate");
    Objects.requireNonNull(currency, "currency");
    Coupon.requireNotional(notional);
    List<Timetable.Slot> slots = timetable.slots();
    Timetable.Slot first = slots.get(0);
    requirePositive("accrual", first.accrual());
    if (slots.size() > 1 && payoff instanceof AdjustedRate) {
      throw new InvalidInputException(
          "periods",
          "a rate has one period; a strip is of fra, caplet, floorlet, digital, exchange or"
              + " custom");
    }
    if (first.index().type() == Index.Type.OVERNIGHT
        && first.dates().time() < first.index().end()) {
      throw new InvalidInputException(
          "payment",
          "an overnight rate is known only at its end ("
              + first.dates().end()
              + "), but is paid at "
              + first.dates().payment());
    }
    if (payoff instanceof Exchange) {
      requireNonNegative("fixing", first.index().fixing());
    }
    List<Timetable.Slot> unpaid = new ArrayList<>();
    for (int i = 0; i < slots.size(); i++) {
      Timetable.Slot slot = i == 0 ? first : slots.get(i);
      if (isUnpaid(slot, includeToday)) {
        unpaid.add(slot);
        if (slot.index().fixing() >= 0) {
          break;
        }
      }
    }
    requireFixings(unpaid, fixingRate);
  }

  /** The same periods, paying on another function of the index. */
  public Strip withRate(CouponRate other) {
    return new Strip(
        payoff, other, timetable, notional, currency, fixingRate, indexCurve, includeToday);
  }

  /** The same periods, with the index projected from a curve of its own. */
  public Strip withIndexCurve(Curve curve) {
    return new Strip(payoff, rate, timetable, notional, currency, fixingRate, curve, includeToday);
  }

  /** The same periods, without a payment that is due today. */
  public Strip withoutToday() {
    return new Strip(payoff, rate, timetable, notional, currency, fixingRate, indexCurve, false);
  }

  @Override
  public double payment() {
    return timetable.slots().get(0).dates().time();
  }

  @Override
  public double basisPoint() {
    return payoff instanceof AdjustedRate ? 1e-4 : Contract.super.basisPoint();
  }

  @Override
  public CashFlows cashFlows() {
    return LastResolved.of(this, this::resolve);
  }

  private CashFlows resolve() {
    boolean isRate = payoff instanceof AdjustedRate;
    String type =
        payoff instanceof WrittenPayoff
            ? "custom"
            : payoff.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    History history = new History(payoff);
    List<CashFlows.Line> lines = new ArrayList<>();
    for (Timetable.Slot slot : timetable.slots()) {
      Rate index = null;
      CashFlow flow = null;
      if (isUnpaid(slot, includeToday)) {
        StripReadings readings = new StripReadings(this, slot, 0);
        index = readings.index();
        flow =
            new CashFlow(
                slot.dates().time(),
                currency,
                isRate ? 1 : notional * slot.accrual(),
                history.next(readings, slot.accrual()));
      } else if (history.looksBack()) {
        throw new InvalidInputException(
            "payoff",
            "reads earlier periods, and some were paid before today; write a leg, with fixings, or"
                + " start at the first unpaid period, with initial");
      } else {
        history.skip();
      }
      lines.add(
          new CashFlows.Line(
              "", isRate ? "rate" : type, slot.dates(), slot.accrual(), notional, index, flow));
    }
    return CashFlows.of(
        isRate ? CashFlows.Quote.FORWARD : CashFlows.Quote.PRESENT_VALUE,
        lines,
        isRate ? Map::of : this::misreadings);
  }

  private Map<String, Supplier<Contract>> misreadings() {
    Map<String, Contract> others = new LinkedHashMap<>();
    for (double factor : new double[] {DAY_COUNT, 1 / DAY_COUNT}) {
      others.put(
          "year fractions times " + (factor < 1 ? "360/365" : "365/360") + ": a day-count mix-up",
          new Strip(
              payoff,
              rate,
              timetable.scaled(factor),
              notional,
              currency,
              fixingRate,
              indexCurve,
              includeToday));
    }
    if (indexCurve != null) {
      others.put(
          "one curve for two: the index is projected from the discount curve",
          new Strip(payoff, rate, timetable, notional, currency, fixingRate, null, includeToday));
    }
    Map<String, Supplier<Contract>> made = new LinkedHashMap<>();
    others.forEach((change, contract) -> made.put(change, () -> contract));
    return made;
  }

  private static boolean isUnpaid(Timetable.Slot slot, boolean includeToday) {
    return slot.dates().time() > 0 || (includeToday && slot.dates().time() == 0);
  }

  /** Takes the unpaid periods up to the first that has yet to fix. */
  private static void requireFixings(List<Timetable.Slot> unpaid, @Nullable Double fixingRate) {
    if (unpaid.isEmpty()) {
      throw new InvalidInputException("payment", "is in the past, so nothing is left to value");
    }
    int started = unpaid.size() - (unpaid.get(unpaid.size() - 1).index().fixing() < 0 ? 0 : 1);
    if (started > 1) {
      throw new InvalidInputException(
          "fixing_rate",
          started
              + " periods have fixed but not paid, and one rate covers one period; give each its"
              + " own row");
    }
    if (started == 1 && fixingRate == null) {
      throw new InvalidInputException(
          "fixing_rate",
          "is missing: the period has fixed but not paid, so its rate must be given");
    }
    if (fixingRate != null) {
      requireFinite("fixing_rate", fixingRate);
      if (started == 0) {
        throw new InvalidInputException(
            "fixing_rate",
            "is given, but no unpaid period fixed before today; a fixing from today on comes from"
                + " the model");
      }
      if (1 + fixingRate * unpaid.get(0).index().elapsed() <= 0) {
        throw new InvalidInputException(
            "fixing_rate", "is too negative to be a rate: " + fixingRate);
      }
    }
  }
}
