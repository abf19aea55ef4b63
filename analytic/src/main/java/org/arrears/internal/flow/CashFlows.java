package org.arrears.internal.flow;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.arrears.contract.Contract;
import org.arrears.contract.Currency;
import org.jspecify.annotations.Nullable;

/**
 * A contract, resolved.
 *
 * @param flows the payments that are still to come
 * @param lines every period as a statement lists it, with those that are paid already
 * @param misreadings the contract with one convention changed, by the name of the change
 * @param valuedIn null if every payment is in the value's currency, on a domestic index
 * @param exercise null if there is no early exercise. Otherwise the flows and lines are those of
 *     the trade that cannot be cancelled, or of the first European swaption.
 */
public record CashFlows(
    Quote quote,
    List<CashFlow> flows,
    List<Line> lines,
    Supplier<Map<String, Supplier<Contract>>> misreadings,
    @Nullable Currency valuedIn,
    @Nullable EarlyExercise exercise) {
  /** What kind of number the contract's value is. */
  public enum Quote {
    /** The present value of the payments. */
    PRESENT_VALUE,
    /** The mean of the one payment under its own forward measure. */
    FORWARD,
    /** The mean of the one payment under the risk-neutral measure. */
    FUTURES
  }

  /**
   * One period. Its dates are {@link LocalDate dates} where it has them, and otherwise years.
   *
   * @param type what it pays, such as {@code floating} or {@code fixed}
   * @param notional negative if the holder pays
   * @param rate null if it has none, or is paid already
   * @param flow null if it is paid already, or only helps to make up another line's rate
   * @param currency its ISO code, or empty
   * @param reset the exchange rate that has yet to multiply the notional, if there is one
   */
  public record Line(
      String leg,
      String type,
      Dates dates,
      double accrual,
      double notional,
      @Nullable Rate rate,
      @Nullable CashFlow flow,
      String currency,
      @Nullable Rate reset) {
    /** What it has yet to pay, in parts that read as few rates as may be. */
    public List<CashFlow> flows() {
      return flow == null ? List.of() : flow.parts();
    }

    /** A period of a contract that names no currency. */
    public Line(
        String leg,
        String type,
        Dates dates,
        double accrual,
        double notional,
        @Nullable Rate rate,
        @Nullable CashFlow flow) {
      this(leg, type, dates, accrual, notional, rate, flow, "", null);
    }
  }

  /** When a period starts, ends, pays and fixes, and the time of its payment. */
  public record Dates(
      @Nullable Object start,
      @Nullable Object end,
      Object payment,
      @Nullable Object fixing,
      double time) {}

  /** The cash flows that the lines hold. */
  public static CashFlows of(
      Quote quote, List<Line> lines, Supplier<Map<String, Supplier<Contract>>> misreadings) {
    List<CashFlow> flows = new ArrayList<>();
    for (Line line : lines) {
      flows.addAll(line.flows());
    }
    return new CashFlows(quote, flows, lines, misreadings, null, null);
  }

  /** One cash flow, valued by itself. */
  public static CashFlows single(Quote quote, CashFlow flow) {
    return new CashFlows(quote, flow.parts(), List.of(), Map::of, null, null);
  }

  /** The same, with payments in either currency to be valued in one. */
  public CashFlows valuedIn(@Nullable Currency currency) {
    return new CashFlows(quote, flows, lines, misreadings, currency, exercise);
  }

  /** The same, with another right of early exercise, or with none. */
  public CashFlows withExercise(@Nullable EarlyExercise right) {
    return new CashFlows(quote, flows, lines, misreadings, valuedIn, right);
  }

  /** The same, with other payments and no early exercise. */
  public CashFlows with(List<CashFlow> others) {
    return new CashFlows(quote, others, lines, misreadings, valuedIn, null);
  }

  /**
   * What one unit of a currency counts for today, given the rate in domestic units for a foreign
   * one.
   */
  public double conversion(Currency currency, double fxSpot) {
    return valuedIn == null || valuedIn == currency
        ? 1
        : currency == Currency.FOREIGN ? fxSpot : 1 / fxSpot;
  }

  /** Whether any payment reads a rate. */
  public boolean readsRates() {
    return !allMatch(flow -> flow.rates().isEmpty() && flow.carried().isEmpty());
  }

  /** Whether every payment meets the test. */
  public boolean allMatch(Predicate<CashFlow> test) {
    for (CashFlow flow : flows) {
      if (!test.test(flow)) {
        return false;
      }
    }
    return true;
  }
}
