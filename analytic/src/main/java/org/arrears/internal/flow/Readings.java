package org.arrears.internal.flow;

import java.util.List;
import org.arrears.contract.Currency;
import org.arrears.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * What a payoff may read at one fixing. Each is worked out when it is first asked for, and may then
 * be refused.
 */
public abstract class Readings {
  /** The most observations that one strip or leg may average over. */
  public static final int MOST_OBSERVATIONS = 20_000;

  private @Nullable Expression rate;
  private @Nullable Expression second;
  private @Nullable Expression fx;
  private @Nullable List<Readings> observations;

  /** With nothing read yet. */
  protected Readings() {}

  /** The index, with its gearing, spread, floor and cap. */
  public final Expression rate() {
    rate = rate == null ? readRate() : rate;
    return rate;
  }

  /** The second index. */
  public final Expression second() {
    second = second == null ? readSecond() : second;
    return second;
  }

  /** The exchange rate. */
  public final Expression fx() {
    fx = fx == null ? readFx() : fx;
    return fx;
  }

  /** The readings at each of the period's observations. */
  public final List<Readings> observations() {
    observations = observations == null ? observe() : observations;
    return observations;
  }

  protected abstract Expression readRate();

  protected abstract Expression readSecond();

  protected abstract Expression readFx();

  /** The exchange rate of a model that names no pair, and so has no fixings and no spot lag. */
  protected static Rate unnamedFx(double time) {
    if (time < 0) {
      throw new InvalidInputException(
          "payoff",
          "reads fx at a fixing before today; past exchange rates need a leg, with a pair and"
              + " fixings");
    }
    return new Fx(time, time, Currency.DOMESTIC).asRate();
  }

  protected abstract List<Readings> observe();

  /** The fault of a payoff that reads what the contract does not give. */
  protected static InvalidInputException missing(String key, String name) {
    return new InvalidInputException(key, "is missing, and the payoff reads " + name);
  }
}
