package org.arrears.book;

import java.nio.file.Path;
import java.util.List;
import org.arrears.contract.Leg;
import org.arrears.internal.suite.MarketCases;
import org.arrears.model.Curve;
import org.arrears.model.InvalidInputException;
import org.arrears.validation.Case;
import org.arrears.validation.Sensitivity;

/**
 * One day's curves, models and fixings, by currency, index and pair.
 *
 * <pre>{@code
 * Market market = Market.read(Path.of("market.yaml"));
 * Case swap = market.caseOf("a", Swap.payFixed(0.028, "EURIBOR-6M").from(start).to(maturity));
 * Book book = Book.reader().withMarket(market).read(Path.of("trades.csv"));
 * }</pre>
 */
public final class Market {
  private final Path file;
  private final MarketCases cases;

  private Market(Path file, MarketCases cases) {
    this.file = file;
    this.cases = cases;
  }

  /**
   * Reads a market's file, as {@code --market} does.
   *
   * @throws BookException with every fault in it
   */
  public static Market read(Path file) {
    MarketCases cases = new MarketCases(file);
    if (!cases.errors().isEmpty()) {
      throw new BookException(cases.errors());
    }
    return new Market(file, cases);
  }

  /**
   * The case of a trade, with its valuation date, model, curves and fixings from this market.
   *
   * @throws InvalidInputException if the market lacks something that the trade needs
   */
  public Case caseOf(String id, Leg... legs) {
    return cases.of(id, List.of(legs));
  }

  /**
   * The sensitivity of a trade on this market, named as the key {@code sensitivity} names it:
   * {@code quotes:ESTR:5Y} goes through the bootstrap, and {@code volatility} through any fit.
   *
   * @throws InvalidInputException if the text names nothing of the trade's market
   */
  public Sensitivity sensitivity(String what, Leg... legs) {
    return cases.sensitivity(what, List.of(legs));
  }

  /**
   * A currency's discount curve, or an index's own, whether it is given or built from quotes.
   *
   * @throws InvalidInputException if the market has none
   */
  public Curve curve(String currencyOrIndex) {
    return cases.curve(currencyOrIndex);
  }

  Path file() {
    return file;
  }
}
