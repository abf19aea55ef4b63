package org.arrears.contract;

import static org.arrears.model.InvalidInputException.requireFinite;

import java.util.Objects;
import java.util.Optional;
import org.arrears.internal.flow.Expression;
import org.arrears.internal.flow.History;
import org.arrears.internal.flow.Readings;
import org.arrears.internal.script.Script;
import org.arrears.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Pays an expression in the language of docs/trades.md, which may read two indices, FX and earlier
 * periods.
 *
 * <pre>{@code
 * var ratchet = WrittenPayoff.of("max(rate, previous)").withInitial(0.03);
 * var strip = Coupon.of(ratchet, Index.term(0.5, 1), 1).withPeriods(10);
 * }</pre>
 *
 * @param script internal: the parsed text
 * @param strike null for none
 * @param initial what {@code previous} is in the first period
 * @param observations how many evenly spaced fixings {@code average} is over; 0 for none, or if a
 *     leg gives them
 * @param second the first period's {@code rate_2}; null for none, or if a leg gives it
 */
public record WrittenPayoff(
    Script script,
    @Nullable Double strike,
    double initial,
    int observations,
    @Nullable Index second)
    implements Payoff {
  /** Checks the terms. */
  public WrittenPayoff {
    Objects.requireNonNull(script, "script");
    requireFinite("strike", Objects.requireNonNullElse(strike, 0.0));
    requireFinite("initial", initial);
    if (observations < 0 || observations > Readings.MOST_OBSERVATIONS) {
      throw new InvalidInputException(
          "observations",
          "must be from 1 to " + Readings.MOST_OBSERVATIONS + ", but is " + observations);
    }
  }

  /**
   * The payoff that a text gives.
   *
   * @throws InvalidInputException with the character at fault
   */
  public static WrittenPayoff of(String text) {
    return new WrittenPayoff(Script.parse(text), null, 0, 0, null);
  }

  /** With this for {@code strike}. */
  public WrittenPayoff withStrike(double rate) {
    return new WrittenPayoff(script, rate, initial, observations, second);
  }

  /** With this for {@code previous} in the first period. */
  public WrittenPayoff withInitial(double payoff) {
    return new WrittenPayoff(script, strike, payoff, observations, second);
  }

  /** With {@code average} over this many evenly spaced fixings, the first at the period's own. */
  public WrittenPayoff withObservations(int count) {
    return new WrittenPayoff(script, strike, initial, count, second);
  }

  /** With this for the first period's {@code rate_2}. It moves on with the periods. */
  public WrittenPayoff withSecond(Index index) {
    return new WrittenPayoff(script, strike, initial, observations, index);
  }

  @Override
  public Optional<Index> secondIndex() {
    return Optional.ofNullable(second);
  }

  @Override
  public Expression on(Readings readings, History history) {
    if (strike == null && script.reads(Script.Name.STRIKE)) {
      throw new InvalidInputException("strike", "is missing, and the payoff reads it");
    }
    return script.on(readings, history, Objects.requireNonNullElse(strike, 0.0), initial);
  }
}
