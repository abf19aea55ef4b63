package org.arrears.internal.flow;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.arrears.contract.Currency;

/**
 * A right that may be exercised once, on any of some dates. The contract is worth what is kept,
 * plus or less what the holder makes of the rest by exercising at best.
 *
 * @param holder 1 if the right is ours, and -1 if it is the counterparty's
 * @param kept what is paid whatever the holder does
 * @param calls in order, and at least one
 */
public record EarlyExercise(double holder, List<CashFlow> kept, List<Call> calls) {
  /**
   * One date. The amounts have the holder's sign.
   *
   * @param exercised what exercise then brings, all of which is known then
   * @param held what passing over this date, and all before it, brings before the next one matters
   * @param swapRate the par rate, then, of the periods that are at stake
   */
  public record Call(
      LocalDate date, double time, List<CashFlow> exercised, List<CashFlow> held, Rate swapRate) {
    /** A payment of its swap rate, by which a planner learns that the rate is read. */
    public CashFlow marker() {
      return new CashFlow(time, Currency.DOMESTIC, 1, swapRate);
    }
  }

  /** The same right on only some of its dates, from one position up to another. */
  public EarlyExercise between(int first, int end) {
    List<CashFlow> certain = new ArrayList<>(kept);
    calls
        .subList(0, first)
        .forEach(call -> call.held.forEach(flow -> certain.add(flow.times(holder))));
    List<Call> fewer = new ArrayList<>(calls.subList(first, end - 1));
    Call last = calls.get(end - 1);
    fewer.add(
        new Call(
            last.date,
            last.time,
            last.exercised,
            calls.subList(end - 1, calls.size()).stream()
                .flatMap(call -> call.held.stream())
                .toList(),
            last.swapRate));
    return new EarlyExercise(holder, certain, fewer);
  }

  /** Every cash flow that depends on the holder's choice. */
  public List<CashFlow> atStake() {
    List<CashFlow> all = new ArrayList<>();
    for (Call call : calls) {
      all.addAll(call.exercised);
      all.addAll(call.held);
    }
    return all;
  }

  /**
   * The time of the last payment that is at stake, or of the end of the swap that would be entered.
   */
  public double horizon() {
    return atStake().stream()
        .mapToDouble(CashFlow::payment)
        .reduce(calls.get(0).swapRate.end(), Math::max);
  }
}
