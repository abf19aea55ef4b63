package org.arrears.internal.bootstrap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.arrears.contract.MarketIndex;
import org.arrears.internal.schedule.Terms;
import org.arrears.model.InvalidInputException;
import org.arrears.term.CurrencyPair;
import org.arrears.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * One price of the market.
 *
 * @param name how messages refer to it
 * @param curve the one on which it sets a pillar
 * @param indices its own; for a spread, that and the one that it is against; none for an FX swap
 * @param pair null unless it is in two currencies
 * @param collateral the currency in which it is discounted at the overnight rate
 * @param value a rate or a spread; for a future, 1 less its price in hundreds; for an FX swap, the
 *     far exchange rate less the near one
 * @param conventions those that its table sets, in place of the market's usual ones. A term's
 *     default is a convention too, so they are not {@link Terms}.
 */
public record Quote(
    String name,
    Instrument instrument,
    String curve,
    List<MarketIndex> indices,
    @Nullable CurrencyPair pair,
    String collateral,
    Timing timing,
    double value,
    Map<Term<?>, Object> conventions) {

  /** The name of a currency's curve under another's collateral. */
  public static String collateralised(String currency, String collateral) {
    return currency + "-IN-" + collateral;
  }

  /** The result of a step, whose refusal has this quote's name for its key. */
  public <T> T blamed(Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(name, e.key() + ": " + e.reason());
    }
  }

  /** The same instrument at another price. */
  Quote at(double other) {
    return new Quote(
        name, instrument, curve, indices, pair, collateral, timing, other, conventions);
  }

  /** The value that the table gives a convention. */
  @SuppressWarnings("unchecked") // Each value was read in the form of its term.
  <T> Optional<T> said(Term<T> term) {
    return Optional.ofNullable((T) conventions.get(term));
  }

  /** Some terms, with those of some conventions that the table sets. */
  Terms onto(Terms usual, Term<?>... terms) {
    Terms own = usual;
    for (Term<?> term : terms) {
      own = ontoOne(own, term);
    }
    return own;
  }

  private <T> Terms ontoOne(Terms terms, Term<T> term) {
    return terms.withAny(term, said(term));
  }
}
