package org.arrears.internal.plan.piece;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.arrears.internal.flow.Carried;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.Rate;
import org.arrears.model.Measure;
import org.jspecify.annotations.Nullable;

/** A case's cash flows, and the measure that they are simulated under. */
public final class Payments {
  private final CashFlows cashFlows;
  private final CashFlows.Quote quote;
  private final @Nullable Measure asked;
  private final boolean readsRates;
  private final List<CashFlow> inOrder;
  private final double lastPayment;

  /** With a null measure if the case leaves it open. */
  public Payments(CashFlows cashFlows, @Nullable Measure asked) {
    this.cashFlows = cashFlows;
    this.asked = asked;
    quote = cashFlows.quote();
    readsRates = cashFlows.readsRates();
    inOrder = new ArrayList<>(cashFlows.flows());
    if (inOrder.size() > 1) {
      inOrder.sort(Comparator.comparingDouble(this::seen));
    }
    double last = Double.NEGATIVE_INFINITY;
    for (CashFlow flow : inOrder) {
      last = Math.max(last, flow.payment());
    }
    lastPayment = last;
  }

  public CashFlows.Quote quote() {
    return quote;
  }

  /** What one unit of a cash flow's currency counts for today. */
  public double conversion(CashFlow flow, double fxSpot) {
    return cashFlows.conversion(flow.currency(), fxSpot);
  }

  public @Nullable Measure asked() {
    return asked;
  }

  public boolean readsRates() {
    return readsRates;
  }

  public double lastPayment() {
    return lastPayment;
  }

  /** The cash flows, in the order in which they become known. */
  public List<CashFlow> inOrder() {
    return inOrder;
  }

  /** Every rate that is read, by a payment or by an earlier period that it depends on. */
  public List<Rate> rates() {
    List<Rate> rates = new ArrayList<>();
    Set<Carried> done = new HashSet<>();
    for (CashFlow flow : inOrder) {
      rates.addAll(flow.rates());
      for (Carried last : flow.carried()) {
        for (Carried carried : last.history(done::contains)) {
          done.add(carried);
          rates.addAll(carried.value().find(Rate.class));
        }
      }
    }
    return rates;
  }

  /**
   * Where no payment reads a rate, each is followed to its date, so that there is something to
   * test.
   */
  public double seen(CashFlow flow) {
    return readsRates ? flow.seen() : flow.payment();
  }

  /** The measure of whole paths. */
  public Measure measure() {
    return Objects.requireNonNullElse(
        asked,
        readsRates && quote != CashFlows.Quote.FUTURES ? Measure.PAYMENT : Measure.RISK_NEUTRAL);
  }

  /** Whether each part is free to use the forward measure of its own payment. */
  public boolean leavesMeasureOpen() {
    return asked == null && readsRates;
  }

  /**
   * The maturity of the measure's bond. With no rate left to read, a payment is the only date on
   * offer.
   */
  public double maturity() {
    Optional<Rate> last =
        inOrder.get(inOrder.size() - 1).rates().stream()
            .filter(rate -> !rate.second() && !rate.known())
            .findFirst();
    return switch (measure().numeraire()) {
      case MATURITY -> measure().maturity();
      case FIXING ->
          last.map(rate -> Math.max(0, Math.min(rate.start(), rate.fixing().seen())))
              .orElse(lastPayment);
      case END -> last.map(Rate::end).orElse(lastPayment);
      case PAYMENT, RISK_NEUTRAL -> lastPayment;
    };
  }
}
