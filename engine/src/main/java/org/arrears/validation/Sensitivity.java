package org.arrears.validation;

import static org.arrears.model.InvalidInputException.requirePositive;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.arrears.contract.Contract;
import org.arrears.contract.Currency;
import org.arrears.contract.Trade;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Model;
import org.arrears.model.TwoCurrency;
import org.arrears.term.CurrencyPair;
import org.jspecify.annotations.Nullable;

/**
 * Makes a case's value a difference: {@code (V(+bump) - V(-bump)) / 2}, or {@code V(+bump) - V}.
 * Both sides are simulated on the same random numbers.
 *
 * <pre>{@code
 * Case dv01 = Case.of("dv01", model, swap).withSensitivity(Sensitivity.toRates()).withClaim(mine);
 * Sensitivity vega = Sensitivity.to("volatility", move -> new HullWhite(curve, 0.03, 0.01 + move));
 * }</pre>
 */
public final class Sensitivity {
  /** The bump unless another is given: one basis point. */
  public static final double DEFAULT_BUMP = 1e-4;

  /** The tolerance of a sensitivity unless another is given, in basis points. */
  public static final double DEFAULT_TOLERANCE_BP = 1e-4;

  private final String name;
  private final Mover mover;
  private final double bump;
  private final boolean upOnly;

  /** A contract under a model, and the weight of its value in a case's. */
  record Side(double weight, Model model, Contract contract) {}

  private interface Mover {
    Side move(Side side, double amount);
  }

  private Sensitivity(String name, Mover mover, double bump, boolean upOnly) {
    requirePositive("bump", bump);
    this.name = name;
    this.mover = mover;
    this.bump = bump;
    this.upOnly = upOnly;
  }

  /**
   * To any parameter, given the model with that parameter moved by an amount. It is the case's own
   * model at 0.
   */
  public static Sensitivity to(String name, DoubleFunction<? extends Model> moved) {
    return new Sensitivity(
        name,
        (side, amount) -> new Side(side.weight, moved.apply(amount), side.contract),
        DEFAULT_BUMP,
        false);
  }

  /**
   * To anything that moves a trade's own curves as well as its model, such as a quote, given the
   * case with that thing moved by an amount.
   */
  public static Sensitivity toMarket(String name, DoubleFunction<Case> moved) {
    return new Sensitivity(
        name,
        (side, amount) -> {
          Case other = moved.apply(amount);
          return new Side(side.weight, other.model(), other.contract());
        },
        DEFAULT_BUMP,
        false);
  }

  /**
   * To a parallel shift of the continuous zero rates of the domestic curves: the model's, and any
   * index curve. For a trade with a pair, it is to every curve of both currencies.
   */
  public static Sensitivity toRates() {
    return toCurves(null, null);
  }

  /** To the same shift of one curve: a currency's discount curve, or an index's own. */
  public static Sensitivity toRates(String currencyOrIndex) {
    return toCurves(currencyOrIndex, null);
  }

  /**
   * To the zero rate at one pillar, in each of those curves that has one within ten days of this
   * time.
   */
  public static Sensitivity toPillar(double time) {
    return toCurves(null, time);
  }

  /** To the zero rate at one pillar of one currency's or one index's curve. */
  public static Sensitivity toPillar(String currencyOrIndex, double time) {
    return toCurves(currencyOrIndex, time);
  }

  /** To the spot rate of a trade's pair, either way round. */
  public static Sensitivity toSpot(CurrencyPair pair) {
    return new Sensitivity(
        "spot:" + pair,
        (side, amount) -> {
          if (!(side.model instanceof TwoCurrency two && side.contract instanceof Trade trade)
              || trade
                  .denomination()
                  .pair()
                  .filter(own -> own.equals(pair) || own.equals(pair.inverse()))
                  .isEmpty()) {
            throw new InvalidInputException("sensitivity", "the case is not a trade in " + pair);
          }
          double spot = MarketShift.spot(two, trade.denomination().spotTime());
          double moved =
              trade.denomination().of(pair.first()) == Currency.FOREIGN
                  ? spot + amount
                  : 1 / (1 / spot + amount);
          return new Side(
              side.weight, MarketShift.withToday(two, two.fxSpot() * moved / spot), trade);
        },
        DEFAULT_BUMP,
        false);
  }

  private static Sensitivity toCurves(@Nullable String only, @Nullable Double pillar) {
    return new Sensitivity(
        "rates" + (only == null ? "" : ":" + only) + (pillar == null ? "" : ":" + pillar),
        (side, amount) -> {
          MarketShift shift = new MarketShift(side.contract, only, pillar, amount);
          Side moved = new Side(side.weight, side.model.accept(shift), shift.contract());
          if (only != null && pillar == null && moved.equals(side)) {
            throw new InvalidInputException(
                "sensitivity",
                "the case has no curve of "
                    + only
                    + "'s own; an index with none moves with its currency's");
          }
          shift.requireFound();
          return moved;
        },
        DEFAULT_BUMP,
        false);
  }

  /** With another bump, in the parameter's own units. */
  public Sensitivity withBump(double other) {
    return new Sensitivity(name, mover, other, upOnly);
  }

  /** As {@code V(+bump) - V}. */
  public Sensitivity upOnly() {
    return new Sensitivity(name, mover, bump, true);
  }

  /** What is moved. */
  public String name() {
    return name;
  }

  /** How far it is moved. */
  public double bump() {
    return bump;
  }

  /** Whether it is moved only up. */
  public boolean isUpOnly() {
    return upOnly;
  }

  List<Side> sides(Model model, Contract contract) {
    Side up = mover.move(new Side(upOnly ? 1 : 0.5, model, contract), bump);
    Side base = new Side(-up.weight, model, contract);
    Side other = upOnly ? base : mover.move(base, -bump);
    if (up.model.equals(other.model) && up.contract.equals(other.contract)) {
      throw new InvalidInputException("bump", "of " + bump + " leaves " + name + " as it is");
    }
    return List.of(up, other);
  }

  /** The name stands for what is moved. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sensitivity that
        && name.equals(that.name)
        && bump == that.bump
        && upOnly == that.upOnly;
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, bump, upOnly);
  }

  @Override
  public String toString() {
    return name + (upOnly ? " +" : " +/-") + bump;
  }
}
