package org.arrears.internal.flow;

import java.util.Locale;
import java.util.function.Consumer;
import org.arrears.contract.Currency;
import org.arrears.internal.dispatch.ModelVisitor;
import org.arrears.model.Cir;
import org.arrears.model.Curve;
import org.arrears.model.GaussianRate;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Lognormal;
import org.arrears.model.Model;
import org.arrears.model.TwoCurrency;

/** Which cash flows each model can describe. Closed forms and simulation share these rules. */
public final class Compatibility implements ModelVisitor<Consumer<CashFlow>> {
  private final CashFlows.Quote quote;

  private Compatibility(CashFlows.Quote quote) {
    this.quote = quote;
  }

  /** Throws {@link InvalidInputException} unless {@code model} gives the cash flows a meaning. */
  public static void require(Model model, CashFlows cashFlows) {
    cashFlows.flows().forEach(model.accept(new Compatibility(cashFlows.quote())));
  }

  @Override
  public Consumer<CashFlow> gaussian(GaussianRate model) {
    return Compatibility::domestic;
  }

  @Override
  public Consumer<CashFlow> twoCurrency(TwoCurrency model) {
    return flow -> {};
  }

  @Override
  public Consumer<CashFlow> cir(Cir model) {
    return flow -> {
      for (Rate rate : domestic(flow).rates()) {
        if (rate.kind() == Rate.Kind.SWAP || rate.kind() == Rate.Kind.OVERNIGHT) {
          throw new InvalidInputException(
              "index",
              "the cir model takes only the term index, not "
                  + rate.kind().name().toLowerCase(Locale.ROOT)
                  + "; a Gaussian model takes any");
        }
      }

      if (!flow.rates().stream().allMatch(Compatibility::isSeenAtOnce)) {
        throw new InvalidInputException(
            "expiry", "under cir, no rate of the swap may fix between today and the expiry");
      }
    };
  }

  @Override
  public Consumer<CashFlow> lognormal(Lognormal model) {
    if (quote == CashFlows.Quote.FUTURES) {
      throw new InvalidInputException(
          "product",
          "a future is a risk-neutral mean, and the lognormal model has no bank account; use a"
              + " short-rate model");
    }
    return flow -> {
      for (Rate rate : domestic(flow).rates()) {
        if (!rate.known()) {
          requireLognormal(model.curve(), rate);
        }
      }
      long seconds = flow.rates().stream().filter(Rate::second).count();
      if (!flow.carried().isEmpty() || seconds > 1 || flow.rates().size() - seconds > 1) {
        throw new InvalidInputException(
            "payoff",
            "joins the rates of several fixings, and a market model gives only each one's own law;"
                + " use a short-rate model");
      }
      if (seconds > 0 && model.second() == null) {
        throw new InvalidInputException(
            "volatility_2", "is missing: a second rate needs it, and corr_rates");
      }
      if (model.stubVolatility() != null && !flow.rates().isEmpty() && !isPaidInsidePeriod(flow)) {
        throw new InvalidInputException(
            "stub_volatility",
            "applies only to a single term rate paid between its fixing and its end");
      }
    };
  }

  /** Whether all that makes up the rate is seen at one time. */
  public static boolean isSeenAtOnce(Rate rate) {
    for (Growth growth : rate.find(Growth.class)) {
      for (Growth.Span span : growth.spans()) {
        if (span.seen() != rate.seen() || span.seen() > Math.min(span.start(), span.end())) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether the cash flow pays on one term rate, between that rate's start and its end. */
  public static boolean isPaidInsidePeriod(CashFlow flow) {
    Rate rate = flow.rates().get(0);
    return flow.rates().size() == 1
        && !rate.second()
        && rate.kind() == Rate.Kind.TERM
        && flow.payment() >= rate.start()
        && flow.payment() <= rate.end();
  }

  private static CashFlow domestic(CashFlow flow) {
    if (flow.currency() == Currency.FOREIGN) {
      throw new InvalidInputException(
          "currency",
          "a foreign payment needs a two-currency model (the foreign_, fx_ and corr_ keys)");
    }
    for (Rate rate : flow.rates()) {
      if (rate.kind() == Rate.Kind.FX) {
        throw new InvalidInputException(
            "payoff",
            "reads fx, which needs a two-currency model (the foreign_, fx_ and corr_ keys)");
      }
    }
    return flow;
  }

  private static void requireLognormal(Curve curve, Rate rate) {
    if (rate.kind() == Rate.Kind.OVERNIGHT) {
      throw new InvalidInputException(
          "index",
          "the lognormal model takes the term and swap indices, not overnight, which fixes day by"
              + " day");
    }
    if (!(rate.forward(curve::logDiscount) > 0)) {
      throw new InvalidInputException(
          "model",
          "a lognormal rate needs a positive forward, but the curve gives none from "
              + rate.start()
              + " to "
              + rate.end());
    }
  }
}
