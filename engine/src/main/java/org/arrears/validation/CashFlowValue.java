package org.arrears.validation;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.arrears.contract.Contract;
import org.arrears.internal.flow.CashFlow;
import org.arrears.internal.flow.CashFlows;
import org.arrears.internal.flow.Compatibility;
import org.arrears.internal.flow.EarlyExercise;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.Rate;
import org.arrears.internal.pricing.Pricers;
import org.arrears.internal.pricing.payoff.Pricer;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * One period of a contract, and what it is worth. A date is ISO text where the contract has dates,
 * and otherwise a number of years. What a period does not have is null, as are the rates of one
 * that is paid already.
 *
 * @param leg the leg's name, or empty
 * @param type what it pays, such as {@code floating}, {@code fixed} or {@code caplet}
 * @param notional negative if the holder pays; one that has yet to reset is at the forward exchange
 *     rate
 * @param forward the index on today's curves, or its fixing
 * @param adjustedRate the index's mean under the payment's measure
 * @param couponRate the mean of what is paid on notional and accrual
 * @param source {@code exact}, {@code simulated}, {@code paid}, or {@code underlying} for the
 *     floating side of a swaption's swap
 * @param currency the ISO code of the notional, if it has one; the value is in the contract's own
 */
public record CashFlowValue(
    String leg,
    String type,
    @Nullable String start,
    @Nullable String end,
    String payment,
    @Nullable String fixing,
    double accrual,
    double notional,
    @Nullable Double forward,
    @Nullable Double adjustedRate,
    @Nullable Double couponRate,
    @Nullable Double discountFactor,
    double value,
    String source,
    @Nullable String currency) {
  /** A period of a contract that names no currency. */
  public CashFlowValue(
      String leg,
      String type,
      @Nullable String start,
      @Nullable String end,
      String payment,
      @Nullable String fixing,
      double accrual,
      double notional,
      @Nullable Double forward,
      @Nullable Double adjustedRate,
      @Nullable Double couponRate,
      @Nullable Double discountFactor,
      double value,
      String source) {
    this(
        leg,
        type,
        start,
        end,
        payment,
        fixing,
        accrual,
        notional,
        forward,
        adjustedRate,
        couponRate,
        discountFactor,
        value,
        source,
        null);
  }

  /**
   * The mean of what it pays, undiscounted; null if it is paid already or pays nothing itself. An
   * FX option's is in the value's currency.
   */
  public @Nullable Double amount() {
    if (discountFactor == null || source.equals("underlying")) {
      return null;
    }
    return couponRate != null
        ? notional * accrual * couponRate
        : type.startsWith("fx_") ? value / discountFactor : notional;
  }

  /**
   * Every period of the contract. The values add up to the contract's, with a last line for what
   * any early exercise adds.
   */
  public static List<CashFlowValue> of(Model model, Contract contract) {
    CashFlows cashFlows = contract.cashFlows();
    Compatibility.require(model, cashFlows);
    Pricer pricer = Pricers.of(model);
    List<CashFlowValue> lines =
        cashFlows.lines().stream()
            .map(line -> of(line, cashFlows, pricer, new Valuer(model)))
            .toList();
    EarlyExercise right = cashFlows.exercise();
    if (right == null) {
      return lines;
    }
    Valuer.Value whole = new Valuer(model).of(cashFlows);
    List<EarlyExercise.Call> calls = right.calls();
    return Stream.concat(
            lines.stream(),
            Stream.of(
                new CashFlowValue(
                    "",
                    "early_exercise",
                    null,
                    null,
                    calls.get(calls.size() - 1).date().toString(),
                    calls.get(0).date().toString(),
                    1,
                    0,
                    null,
                    null,
                    null,
                    null,
                    whole.amount() - lines.stream().mapToDouble(CashFlowValue::value).sum(),
                    whole.halfWidth() == 0 ? "exact" : "simulated")))
        .toList();
  }

  private static CashFlowValue of(
      CashFlows.Line line, CashFlows cashFlows, Pricer pricer, Valuer valuer) {
    CashFlows.Quote quote = cashFlows.quote();
    double reset = line.reset() == null ? 1 : pricer.forward(line.reset());
    CashFlows.Dates dates = line.dates();
    CashFlow flow = line.flow();
    Rate rate = line.rate();
    Double discount = rate == null ? null : pricer.discount(rate.currency(), dates.time());
    Double adjusted = null;
    Double coupon = null;
    double value = 0;
    String source = rate == null ? "paid" : "underlying";
    if (flow != null) {
      Function<Expression, Valuer.Value> mean =
          payoff ->
              valuer.of(
                  CashFlows.single(
                      quote == CashFlows.Quote.FUTURES ? quote : CashFlows.Quote.FORWARD,
                      new CashFlow(flow.payment(), flow.currency(), 1, payoff)));
      Valuer.Value paid = mean.apply(flow.payoff());
      double unit =
          quote == CashFlows.Quote.FUTURES ? 1 : pricer.discount(flow.currency(), flow.payment());
      discount = unit;
      adjusted = rate == null ? null : mean.apply(rate).amount();
      coupon = dates.start() == null && !line.currency().isEmpty() ? null : paid.amount() / reset;
      value =
          flow.amount()
              * paid.amount()
              * (quote == CashFlows.Quote.PRESENT_VALUE
                  ? unit * cashFlows.conversion(flow.currency(), pricer.fxSpot())
                  : 1);
      source = paid.halfWidth() == 0 ? "exact" : "simulated";
    }
    Double forward = rate == null ? null : pricer.forward(rate);
    if (!Stream.of(forward, adjusted, discount, value)
        .allMatch(number -> number == null || Double.isFinite(number))) {
      throw new InvalidInputException(
          "model", "the value is infinite or overflows at these parameters");
    }
    return new CashFlowValue(
        line.leg(),
        line.type(),
        Objects.toString(dates.start(), null),
        Objects.toString(dates.end(), null),
        dates.payment().toString(),
        Objects.toString(dates.fixing(), null),
        line.accrual(),
        line.notional() * reset,
        forward,
        adjusted,
        coupon,
        discount,
        value,
        source,
        line.currency().isEmpty() ? null : line.currency());
  }
}
