package org.arrears.contract;

import org.arrears.internal.schedule.Product;

/**
 * Fixed coupons against floating ones. {@link Leg#optionAt} makes a swaption of either.
 *
 * <pre>{@code
 * Trade swap = Swap.payFixed(0.028, "EURIBOR-6M").from(start).to(maturity).inArrears().asOf(today);
 * }</pre>
 */
public final class Swap {
  private Swap() {}

  /**
   * The swap that pays the fixed rate, and receives a {@linkplain MarketIndex#named named index}.
   */
  public static Leg payFixed(double rate, String index) {
    return Leg.struck(Product.SWAP, rate).withIndex(MarketIndex.named(index));
  }

  /** The swap that receives the fixed rate. */
  public static Leg receiveFixed(double rate, String index) {
    return payFixed(rate, index).reversed();
  }
}
