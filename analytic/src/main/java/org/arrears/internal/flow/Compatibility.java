package org.arrears.internal.flow;

import java.util.Locale;
import java.util.function.Consumer;
import org.arrears.contract.Currency;
import org.arrears.internal.dispatch.ModelVisitor;
import org.arrears.model.Cir;
import org.arrears.model.GaussianRate;
import org.arrears.model.InvalidInputException;
import org.arrears.model.Lognormal;
import org.arrears.model.MarketModel;
import org.arrears.model.Model;
import org.arrears.model.Smile;
import org.arrears.model.TwoCurrency;

/** Which cash flows each model can describe. Closed forms and simulation share these rules. */
public final class Compatibility implements ModelVisitor<Consumer<CashFlow>> {
  private final CashFlows.Quote quote;

  private Compatibility(CashFlows.Quote quote) {
    this.quote = quote;
  }

  /** Throws {@link InvalidInputException} unless {@code model} gives the cash flows a meaning. */
  public static void require(Model model, CashFlows cashFlows) {
    if (cashFlows.valuedIn() != null && !(model instanceof TwoCurrency)) {
      throw new InvalidInputException(
          "model",
          "a trade in two currencies needs vasicek or hull_white in each, with the foreign_, fx_"
              + " and corr_ keys or a market");
    }
    if (cashFlows.exercise() != null && model instanceof MarketModel) {
      throw new InvalidInputException(
          "model",
          "early exercise depends on the whole path of rates, and a market model has a law for each"
              + " rate alone; use hull_white or another short-rate model");
    }
    (model instanceof MarketModel market
            ? Scaled.atForwardAnnuities(cashFlows, market.curve())
            : cashFlows)
        .flows()
        .forEach(model.accept(new Compatibility(cashFlows.quote())));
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
        if (rate.kind() == Rate.Kind.COMPOUNDED && !isSeenAtOnce(rate)) {
          throw new InvalidInputException(
              "compounding",
              "the cir model takes one fixing for each payment; a Gaussian model takes any");
        }
        if (!isSeenAtOnce(rate)) {
          throw new InvalidInputException(
              "expiry", "under cir, no rate of the swap may fix between today and the expiry");
        }
      }
    };
  }

  @Override
  public Consumer<CashFlow> market(MarketModel model) {
    if (quote == CashFlows.Quote.FUTURES) {
      throw new InvalidInputException(
          "product",
          "a future is a risk-neutral mean, and a market model has no bank account; use a"
              + " short-rate model");
    }
    Lognormal plain = model instanceof Lognormal lognormal ? lognormal : null;
    return flow -> {
      if (flow.currency() == Currency.FOREIGN) {
        requireQuanto(model);
      }
      for (Rate rate : withoutFx(flow).rates()) {
        if (!rate.known()) {
          requireLaw(model, rate);
        }
      }
      if (flow.rates().stream()
          .anyMatch(
              rate ->
                  rate.kind() != Rate.Kind.UNDERLYING
                      && !rate.find(Expression.Extreme.class).isEmpty())) {
        throw new InvalidInputException(
            "model",
            "a market model has a law for a period's rate, and none for its days or parts, which"
                + " are floored or capped here; use a short-rate model");
      }
      long seconds = flow.rates().stream().filter(Rate::second).count();
      if (!flow.carried().isEmpty() || seconds > 1 || flow.rates().size() - seconds > 1) {
        throw new InvalidInputException(
            "payoff",
            "joins the rates of several fixings, and a market model gives only each one's own law;"
                + " use a short-rate model");
      }
      if (seconds > 0
          && flow.rates().stream().anyMatch(rate -> rate.kind() == Rate.Kind.OVERNIGHT)) {
        throw new InvalidInputException(
            "index",
            "a market model joins two term or swap rates, and no overnight one; use a short-rate"
                + " model");
      }
      if (seconds > 0 && (plain == null || plain.second() == null)) {
        throw plain == null
            ? new InvalidInputException(
                "model",
                "has no second rate; the unshifted lognormal model and the short-rate models have")
            : new InvalidInputException(
                "volatility_2", "is missing: a second rate needs it, and corr_rates");
      }
      if (plain != null
          && plain.stubVolatility() != null
          && !flow.rates().isEmpty()
          && !isPaidInsidePeriod(flow)) {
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
    return withoutFx(flow);
  }

  private void requireQuanto(MarketModel model) {
    Smile.Quanto quanto =
        model
            .foreign()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "currency",
                        "a foreign payment needs a two-currency model, or normal or lognormal with"
                            + " fx_volatility and corr_domestic_fx"));
    if (quanto.curve() == null && quote == CashFlows.Quote.PRESENT_VALUE) {
      throw new InvalidInputException(
          "foreign_curve",
          "is missing: a foreign payment is discounted on it, or at foreign_zero_rate");
    }
  }

  private static CashFlow withoutFx(CashFlow flow) {
    for (Rate rate : flow.rates()) {
      if (rate.kind() == Rate.Kind.FX) {
        throw new InvalidInputException(
            "payoff",
            "reads fx, which needs a two-currency model (the foreign_, fx_ and corr_ keys)");
      }
    }
    return flow;
  }

  private static void requireLaw(MarketModel model, Rate rate) {
    double forward = rate.forward(model.curve()::logDiscount);
    double shift = model.dynamics(rate).room();
    if (!(forward + shift > 0)) {
      String found =
          String.format(
              Locale.ROOT, "the curve gives %.6g from %s to %s", forward, rate.start(), rate.end());
      throw model instanceof Lognormal
          ? new InvalidInputException(
              "model",
              "a lognormal rate needs a positive forward, but "
                  + found
                  + "; give a shift, or use normal")
          : new InvalidInputException(
              "shift", "of " + shift + " needs a forward above minus that, but " + found);
    }
  }
}
