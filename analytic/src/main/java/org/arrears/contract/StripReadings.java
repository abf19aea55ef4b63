package org.arrears.contract;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.flow.Readings;
import org.arrears.internal.flow.Timetable;
import org.arrears.model.InvalidInputException;

/** What a strip's payoff reads in one period, at its fixing or some time after. */
final class StripReadings extends Readings {
  private final Strip strip;
  private final Timetable.Slot slot;
  private final double delay;
  private final Rate index;

  StripReadings(Strip strip, Timetable.Slot slot, double delay) {
    this.strip = strip;
    this.slot = slot;
    this.delay = delay;
    index = fix(slot.index(), false);
  }

  /** The index itself, with no gearing or spread. */
  Rate index() {
    return index;
  }

  @Override
  protected Expression readRate() {
    return strip.rate().on(index);
  }

  @Override
  protected Expression readSecond() {
    Timetable.Cover second = slot.second();
    if (second == null) {
      throw missing("end_2", "rate_2");
    }
    return fix(second, true);
  }

  @Override
  protected Expression readFx() {
    double fixing = slot.index().later(delay).fixing();
    requirePaidAfter(fixing, "fx is read at " + fixing);
    return unnamedFx(Math.min(fixing, slot.dates().time()));
  }

  @Override
  protected List<Readings> observe() {
    int count = strip.payoff() instanceof WrittenPayoff written ? written.observations() : 0;
    if (count == 0) {
      throw missing("observations", "average");
    }
    double length = slot.index().payments().get(0).time() - slot.index().fixing();
    return IntStream.range(0, count)
        .<Readings>mapToObj(k -> k == 0 ? this : new StripReadings(strip, slot, k * length / count))
        .toList();
  }

  private Rate fix(Timetable.Cover own, boolean second) {
    Timetable.Cover cover = own.later(delay);
    if (cover.fixing() < 0 && (second || delay > 0)) {
      throw new InvalidInputException(
          second ? "fixing_2" : "observations",
          "a rate fixed before today, and fixing_rate gives only the period's own; write a leg,"
              + " with fixings");
    }
    boolean overnight = cover.type() == Index.Type.OVERNIGHT;
    if (overnight || delay > 0) {
      double known = overnight ? cover.end() : cover.fixing();
      requirePaidAfter(known, "a rate that it reads is known only at " + known);
    }
    return cover.rate(
        slot.dates().time(),
        Objects.requireNonNullElse(strip.fixingRate(), 0.0),
        strip.indexCurve(),
        second);
  }

  private void requirePaidAfter(double time, String reason) {
    if (time > slot.dates().time() + Timetable.Even.SAME_TIME) {
      throw new InvalidInputException(
          "payment", "is at " + slot.dates().payment() + ", but " + reason);
    }
  }
}
