package org.arrears.contract;

import java.util.Locale;
import org.arrears.model.Cir;
import org.arrears.model.Curve;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Lognormal;
import org.arrears.model.Model;
import org.arrears.model.TwoCurrency;

/** Which contracts each model can describe. Closed forms and simulation share these rules. */
public final class Compatibility {
  private Compatibility() {}

  /** Throws {@link InvalidInputException} unless {@code model} gives {@code contract} a meaning. */
  public static void require(Model model, Contract contract) {
    if (contract.currency() == Currency.FOREIGN && !(model instanceof TwoCurrency)) {
      throw new InvalidInputException(
          "currency",
          "a foreign payment needs a two-currency model (the foreign_, fx_ and corr_ keys)");
    }
    if (!(contract instanceof Coupon coupon)) {
      return;
    }
    if (model instanceof Cir && coupon.index().type() != Index.Type.TERM) {
      throw new InvalidInputException(
          "index",
          "the cir model takes only the term index, not "
              + coupon.index().type().name().toLowerCase(Locale.ROOT));
    }
    if (model instanceof Lognormal lognormal) {
      requireLognormal(lognormal, coupon);
    } else if (coupon.payoff() instanceof Exchange) {
      throw new InvalidInputException("product", "exchange needs the lognormal model");
    }
  }

  private static void requireLognormal(Lognormal model, Coupon coupon) {
    Index index = coupon.index();
    for (Period period : coupon.schedule()) {
      if (!period.fixed()) {
        requireLognormalRate(model.curve(), period.index());
      }
    }
    if (coupon.payoff() instanceof Exchange exchange) {
      requireLognormalRate(model.curve(), exchange.second());
      InvalidInputException.requireNonNegative("fixing", index.fixing());
      if (model.second() == null) {
        throw new InvalidInputException(
            "volatility_2", "is missing: exchange needs it, and corr_rates");
      }
    }
    boolean insidePeriod =
        index.type() == Index.Type.TERM
            && coupon.payment() >= index.fixing()
            && coupon.payment() <= index.end();
    if (model.stubVolatility() != null && (!insidePeriod || coupon.payoff() instanceof Exchange)) {
      throw new InvalidInputException(
          "stub_volatility",
          "applies only to a single term rate paid between its fixing and its end");
    }
  }

  private static void requireLognormalRate(Curve curve, Index index) {
    if (index.type() == Index.Type.OVERNIGHT) {
      throw new InvalidInputException(
          "index", "the lognormal model takes the term and swap indices, not overnight");
    }
    if (curve.logDiscount(index.end()) >= curve.logDiscount(index.fixing())) {
      throw new InvalidInputException(
          "model",
          "a lognormal rate needs a positive forward, but the curve gives none from "
              + index.fixing()
              + " to "
              + index.end());
    }
  }
}
